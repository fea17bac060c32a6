// Reads as much of the TextMate format as the grammars in editors/vscode use, so that the
// playground and VS Code colour a script alike.

interface Pattern {
  name?: string;
  match?: string;
  begin?: string;
  end?: string;
  include?: string;
  captures?: Record<string, Pattern | undefined>;
  patterns?: Pattern[];
}

export interface Grammar {
  patterns: Pattern[];
  repository?: Record<string, Pattern>;
}

export interface Token {
  from: number;
  to: number;
  /** Such as `keyword.control.sanny`. */
  scope: string;
}

/** The block comments that are open, with the innermost last. */
export type OpenBlocks = Pattern[];

const expressions = new Map<string, RegExp>();

function matchAt(source: string | undefined, text: string, at: number): RegExpExecArray | null {
  if (source === undefined) {
    return null;
  }
  let expression = expressions.get(source);
  if (expression === undefined) {
    const plain = source.replace("(?i)", "").replaceAll("\\h", "[0-9A-Fa-f]");
    expression = new RegExp(plain, source.startsWith("(?i)") ? "dyi" : "dy");
    expressions.set(source, expression);
  }
  expression.lastIndex = at;
  return expression.exec(text);
}

export class Tokenizer {
  readonly #grammar: Grammar;

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
  }

  /** The coloured parts of a line, in order. It brings `open` up to date. */
  tokens(line: string, open: OpenBlocks, patterns = this.#grammar.patterns): Token[] {
    const tokens: Token[] = [];
    let from = 0;
    while (from < line.length) {
      const block = open.at(-1);
      const end = matchAt(block?.end, line, from);
      const rules = block === undefined ? patterns : (block.patterns ?? []);
      const found = end === null ? this.#find(rules, line, from) : undefined;
      const to = from + ((end ?? found?.match)?.[0].length || 1);
      const scope = found?.rule.name ?? block?.name;
      if (scope !== undefined) {
        tokens.push({ from, to, scope });
      } else if (found !== undefined) {
        tokens.push(...this.#captured(found.rule, found.match));
      }
      if (end !== null) {
        open.pop();
      } else if (found?.rule.begin !== undefined) {
        open.push(found.rule);
      }
      from = to;
    }
    return tokens;
  }

  #find(
    patterns: Pattern[],
    line: string,
    at: number,
  ): { rule: Pattern; match: RegExpExecArray } | undefined {
    for (const pattern of patterns) {
      const rule = this.#grammar.repository?.[pattern.include?.slice(1) ?? ""] ?? pattern;
      const source = rule.match ?? rule.begin;
      const match = matchAt(source, line, at);
      if (match !== null) {
        return { rule, match };
      }
      const inner = source === undefined ? this.#find(rule.patterns ?? [], line, at) : undefined;
      if (inner !== undefined) {
        return inner;
      }
    }
    return undefined;
  }

  #captured(rule: Pattern, match: RegExpExecArray): Token[] {
    return Object.entries(rule.captures ?? {}).flatMap(([group, capture]) => {
      const range = match.indices?.[Number(group)];
      if (range === undefined) {
        return [];
      }
      const [from, to] = range;
      if (capture?.name !== undefined) {
        return [{ from, to, scope: capture.name }];
      }
      const inner = this.tokens(match.input.slice(from, to), [], capture?.patterns ?? []);
      return inner.map((token) => ({ ...token, from: from + token.from, to: from + token.to }));
    });
  }
}
