import { Compartment, EditorState } from "@codemirror/state";
import { keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Line } from "../compiler/protocol";
import { CodeView } from "./code-view";

const gutter = new Compartment();

/** Text that scmc wrote. It has a cursor, so that it can be read and copied by keyboard. */
export class OutputView extends CodeView {
  #sources: Line["source"][] = [];

  /** For the line on which Enter is pressed. */
  onEnter: (line: number) => void = () => {};

  constructor(id: string, label: string, whenEmpty = "") {
    const enter = (): boolean => {
      this.onEnter(this.cursorLine);
      return true;
    };
    super(id, label, [
      EditorState.readOnly.of(true),
      gutter.of([]),
      placeholder(whenEmpty),
      keymap.of([{ key: "Enter", run: enter }]),
    ]);
  }

  showText(text: string): void {
    const { state, scrollDOM } = this.view;
    const { scrollTop } = scrollDOM;
    this.view.dispatch({ changes: { from: 0, to: state.doc.length, insert: text } });
    scrollDOM.scrollTop = scrollTop;
    this.#setSources([]);
    this.view.dom.parentElement?.classList.remove("stale");
  }

  showLines(lines: Line[]): void {
    this.showText(lines.map((line) => line.text).join("\n"));
    this.#setSources(lines.map((line) => line.source));
  }

  /** Fades a text that no longer comes from the script in the editor. */
  markStale(): void {
    this.#setSources(this.#sources.map(() => null));
    this.view.dom.parentElement?.classList.add("stale");
  }

  sourceOf(line: number): number | undefined {
    return this.#sources[line - 1] ?? undefined;
  }

  linesFrom(source: number | undefined): number[] {
    return this.#sources.flatMap((it, index) => (it === source ? [index + 1] : []));
  }

  #setSources(sources: Line["source"][]): void {
    this.#sources = sources;
    const numbers = lineNumbers({ formatNumber: (line) => String(sources[line - 1] ?? "") });
    this.view.dispatch({ effects: gutter.reconfigure(sources.length > 0 ? numbers : []) });
    this.markLines([]);
  }
}
