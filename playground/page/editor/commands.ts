import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Compiler } from "../compiler/compiler";
import type { Command } from "../compiler/protocol";
import { element } from "../dom";
import type { Store } from "../state";

/** Shorter words are mostly keywords and variables. Ctrl+Space completes them too. */
const FEWEST_LETTERS = 3;

/** Completes the names of the game's commands, and explains the one under the mouse. */
export function commandHelp(store: Store, compiler: Compiler): Extension {
  const known = new Map<string, Command[]>();

  async function commands(): Promise<Command[]> {
    const { game, syntax } = store.state.script;
    const key = `${game} ${syntax}`;
    if (!known.has(key)) {
      // The next build reports a compiler that does not work.
      known.set(key, await compiler.ask("commands", { game, syntax }).catch(() => []));
    }
    return known.get(key) ?? [];
  }

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const word = context.matchBefore(/[\w$@#.:]*/);
    const isWanted = context.explicit || (word?.text.length ?? 0) >= FEWEST_LETTERS;
    if (word === null || !isWanted || isProse(context.state, context.pos)) {
      return null;
    }
    const options = (await commands()).map((it) => ({ label: it.name, info: () => describe(it) }));
    return { from: word.from, options, validFor: /^\w{3,}$/ };
  }

  async function explain({ state }: EditorView, position: number): Promise<Tooltip | null> {
    const word = state.wordAt(position);
    if (word === null || isProse(state, position)) {
      return null;
    }
    const name = state.sliceDoc(word.from, word.to).toUpperCase();
    const command = (await commands()).find((it) => it.name.toUpperCase() === name);
    if (command === undefined) {
      return null;
    }
    return { pos: word.from, end: word.to, create: () => ({ dom: describe(command) }) };
  }

  // With a name chosen from the start, Enter after a variable would replace it with a command.
  const completion = autocompletion({ override: [complete], selectOnOpen: false, icons: false });
  return [completion, hoverTooltip(explain)];
}

function isProse(state: EditorState, position: number): boolean {
  return /comment|string/.test(syntaxTree(state).resolveInner(position, -1).name);
}

function describe({ signature, summary }: Command): HTMLElement {
  return element("div", "command", element("code", "", signature), element("p", "", summary ?? ""));
}
