import { defaultKeymap } from "@codemirror/commands";
import { searchKeymap } from "@codemirror/search";
import { Compartment, type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
} from "@codemirror/view";
import { byId } from "../dom";
import { HIGHLIGHTING } from "./highlighting";

const linkedLine = Decoration.line({ class: "linked" });
const setLinked = StateEffect.define<DecorationSet>();
const linkedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (lines, transaction) =>
    transaction.effects.find((it) => it.is(setLinked))?.value ?? lines.map(transaction.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** What the editor and the results share. Lines count from 1. */
export class CodeView {
  protected readonly view: EditorView;
  readonly #colours = new Compartment();

  /** For the line with the cursor, and for the one under the mouse. */
  onCursor: (line: number) => void = () => {};
  onHover: (line: number) => void = () => {};
  onLeave: () => void = () => {};

  constructor(id: string, label: string, extensions: Extension) {
    this.view = new EditorView({
      parent: byId(id, HTMLElement),
      extensions: [
        extensions,
        linkedLines,
        this.#colours.of(HIGHLIGHTING.output),
        highlightSpecialChars(),
        keymap.of([...defaultKeymap, ...searchKeymap]),
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.updateListener.of((update) => {
          if (update.view.hasFocus && (update.selectionSet || update.focusChanged)) {
            this.onCursor(this.cursorLine);
          }
        }),
        EditorView.domEventHandlers({
          mousemove: (event, view) => {
            const block = view.lineBlockAtHeight(event.clientY - view.documentTop);
            this.onHover(view.state.doc.lineAt(block.from).number);
          },
          mouseleave: () => this.onLeave(),
        }),
      ],
    });
  }

  get cursorLine(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  colourAs(language: keyof typeof HIGHLIGHTING): void {
    this.view.dispatch({ effects: this.#colours.reconfigure(HIGHLIGHTING[language]) });
  }

  /** The lines are in ascending order. */
  markLines(lines: number[]): void {
    const { doc } = this.view.state;
    const present = lines.filter((line) => line <= doc.lines);
    const marks = present.map((line) => linkedLine.range(doc.line(line).from));
    this.view.dispatch({ effects: setLinked.of(Decoration.set(marks)) });
  }

  /** CodeMirror's own way would also scroll the page, away from the pane that is in use. */
  reveal(line: number): void {
    const { state, scrollDOM } = this.view;
    if (line > state.doc.lines) {
      return;
    }
    const { top, bottom } = this.view.lineBlockAt(state.doc.line(line).from);
    if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight) {
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
    }
  }
}
