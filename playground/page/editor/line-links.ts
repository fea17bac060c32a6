import type { Editor } from "./editor";
import type { OutputView } from "./output-view";

/** Marks one line of the source together with the lines that were built from it. */
export class LineLinks {
  readonly #editor: Editor;
  readonly #outputs: OutputView[];
  /** The mouse marks other lines only for as long as it is over them. */
  #chosen: number | undefined;
  #marked: number | undefined;

  constructor(editor: Editor, outputs: OutputView[]) {
    this.#editor = editor;
    this.#outputs = outputs;
    editor.onCursor = (line) => {
      this.#chosen = line;
      this.refresh();
    };
    editor.onHover = (line) => this.#hover(line);
    editor.onLeave = () => this.#hover(this.#chosen);
    for (const output of outputs) {
      output.onCursor = (line) => this.#chooseFromOutput(output.sourceOf(line));
      output.onHover = (line) => this.#hover(output.sourceOf(line));
      output.onLeave = editor.onLeave;
      output.onEnter = (line) => {
        const source = output.sourceOf(line);
        if (source !== undefined) {
          editor.goToLine(source);
        }
      };
    }
  }

  /** For when the outputs have changed or come into view. */
  refresh(): void {
    this.#mark(this.#chosen);
    for (const output of this.#outputs) {
      const [first] = output.linesFrom(this.#chosen);
      if (first !== undefined) {
        output.reveal(first);
      }
    }
  }

  #chooseFromOutput(source: number | undefined): void {
    this.#chosen = source;
    this.#mark(source);
    if (source !== undefined) {
      this.#editor.reveal(source);
    }
  }

  #hover(source: number | undefined): void {
    if (source !== this.#marked) {
      this.#mark(source);
    }
  }

  #mark(source: number | undefined): void {
    this.#marked = source;
    this.#editor.markLines(source === undefined ? [] : [source]);
    for (const output of this.#outputs) {
      output.markLines(output.linesFrom(source));
    }
  }
}
