import { isInScript, type Location, type Message } from "../compiler/protocol";
import { button, byId, element } from "../dom";
import type { Editor } from "../editor/editor";

const NAMES_COMMAND_LINE = /(^|[\s`])(--[a-z]|-O\b)|`scmc /;
const ABOUT_COMMAND_LINE =
  "On this page, --game is Game, --syntax is Syntax and -O is Optimise. " +
  "Other options and scmc commands need the scmc program, on the command line.";

function namesCommandLine({ message, label, help }: Message): boolean {
  return [message, label, help].some((text) => NAMES_COMMAND_LINE.test(text ?? ""));
}

/** Errors and warnings, each with a button that goes to its place. */
export class MessageList {
  readonly #list: HTMLElement;
  readonly #editor: Editor;

  constructor(id: string, editor: Editor) {
    this.#list = byId(id, HTMLElement);
    this.#editor = editor;
  }

  show(messages: Message[], notes: string[] = []): void {
    const explanation = messages.some(namesCommandLine) ? [ABOUT_COMMAND_LINE] : [];
    this.#list.replaceChildren(
      ...messages.map((message) => this.#item(message)),
      ...[...notes, ...explanation].map((note) => element("li", "", note)),
    );
  }

  #item({ severity, code, message, location, label, help, related }: Message): HTMLElement {
    const heading = element("b", severity, `${severity} ${code}`);
    const hints = [label, help].filter((hint) => hint !== null);
    return element(
      "li",
      "",
      element("p", "", this.#place(location), heading, ` ${message}`),
      ...hints.map((hint) => element("p", "", hint)),
      ...related.map((it) => element("p", "", this.#place(it.location), it.message)),
    );
  }

  #place(location: Location | null): HTMLElement | string {
    if (location === null) {
      return "";
    }
    return isInScript(location)
      ? button("place", `Line ${location.line}`, () => this.#editor.select(location))
      : `${location.file}, line ${location.line}: `;
  }
}
