import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { Tag } from "@lezer/highlight";
import gta3script from "../../../editors/vscode/syntaxes/gta3script.json";
import sanny from "../../../editors/vscode/syntaxes/sanny.json";
import { type Grammar, type OpenBlocks, type Token, Tokenizer } from "./grammar";
import output from "./output.grammar.json";

/** The first words of the scopes that code.css has a colour for. */
const COLOURED = ["comment", "constant", "entity", "keyword", "storage", "string", "support"];
/** These bound the work on a text that is no script. */
const MOST_COLUMNS = 1000;
const MOST_OPEN_BLOCKS = 100;

const tags = Object.fromEntries(COLOURED.map((name) => [`token-${name}`, Tag.define()]));
const style = HighlightStyle.define(
  Object.entries(tags).map(([name, tag]) => ({ tag, class: name })),
);

interface Progress {
  open: OpenBlocks;
  /** What is left of the line. */
  tokens: Token[];
}

function highlighting(grammar: Grammar): Extension {
  const tokenizer = new Tokenizer(grammar);
  const language = StreamLanguage.define<Progress>({
    languageData: { commentTokens: { line: "//" } },
    tokenTable: tags,
    startState: () => ({ open: [], tokens: [] }),
    copyState: ({ open, tokens }) => ({ open: open.slice(-MOST_OPEN_BLOCKS), tokens: [...tokens] }),
    token(stream, progress) {
      if (stream.sol()) {
        const tokens = tokenizer.tokens(stream.string.slice(0, MOST_COLUMNS), progress.open);
        progress.tokens = tokens.filter((token) => token.from < token.to);
      }
      const [next] = progress.tokens;
      if (next === undefined || stream.pos < next.from) {
        stream.pos = next?.from ?? stream.string.length;
        return null;
      }
      progress.tokens.shift();
      stream.pos = next.to;
      const name = `token-${next.scope.split(".")[0]}`;
      return name in tags ? name : null;
    },
  });
  return [language, syntaxHighlighting(style)];
}

export const HIGHLIGHTING = {
  gta3script: highlighting(gta3script),
  sanny: highlighting(sanny),
  output: highlighting(output),
};
