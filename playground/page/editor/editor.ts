import { history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { type Extension, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { isInScript, type Location, type Message } from "../compiler/protocol";
import type { Store } from "../state";
import { CodeView } from "./code-view";

/** The text of the script. */
export class Editor extends CodeView {
  constructor(store: Store, help: Extension) {
    let shown: string | undefined;
    super("editor", "Script", [
      help,
      lineNumbers(),
      lintGutter(),
      history(),
      indentUnit.of("    "),
      keymap.of([indentWithTab, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-describedby": "editor-keys" }),
      EditorView.updateListener.of((update) => {
        const isTyped = update.transactions.some((it) => !it.isUserEvent("load"));
        if (update.docChanged && isTyped) {
          shown = update.state.doc.toString();
          store.updateScript({ text: shown });
        }
      }),
    ]);
    store.watch(
      (state) => state.script.text,
      (text) => {
        if (text !== shown) {
          this.#load(text, shown !== undefined);
          shown = text;
        }
      },
    );
    store.watch(
      (state) => state.script.syntax,
      (syntax) => this.colourAs(syntax),
    );
  }

  underline(messages: Message[]): void {
    const diagnostics = messages.flatMap((it): Diagnostic[] => {
      if (it.location === null || !isInScript(it.location)) {
        return [];
      }
      const message = [it.message, it.label, it.help].filter((part) => part !== null).join("\n");
      return [{ ...this.#rangeOf(it.location), severity: it.severity, message }];
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  select(location: Location): void {
    const { from, to } = this.#rangeOf(location);
    this.#moveTo(from, to);
  }

  goToLine(line: number): void {
    const start = this.#offsetOf(line, 1);
    this.#moveTo(start, start);
  }

  /** For a text with as many lines. Replacing each by itself keeps the cursor on its line. */
  replaceLines(text: string): void {
    const { doc } = this.view.state;
    const changes = text.split(/\r\n?|\n/).flatMap((insert, index) => {
      const line = doc.line(index + 1);
      return line.text === insert ? [] : [{ from: line.from, to: line.to, insert }];
    });
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  #moveTo(anchor: number, head: number): void {
    this.view.focus();
    this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  }

  #load(text: string, canUndo: boolean): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      userEvent: "load",
      annotations: [isolateHistory.of("full"), Transaction.addToHistory.of(canUndo)],
    });
    this.view.scrollDOM.scrollTo(0, 0);
    this.underline([]);
  }

  #rangeOf(location: Location): { from: number; to: number } {
    return {
      from: this.#offsetOf(location.line, location.column),
      to: this.#offsetOf(location.end_line, location.end_column),
    };
  }

  /** scmc counts characters, of which some are two units of a JavaScript string. */
  #offsetOf(lineNumber: number, column: number): number {
    const { doc } = this.view.state;
    const line = doc.line(Math.min(lineNumber, doc.lines));
    const before = [...line.text.slice(0, 2 * column)].slice(0, column - 1);
    return line.from + before.join("").length;
  }
}
