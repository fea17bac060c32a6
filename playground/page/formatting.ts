import type { Compiler } from "./compiler/compiler";
import { byId, notify } from "./dom";
import type { Editor } from "./editor/editor";
import type { Store } from "./state";
import { reasonOf } from "./words";

export function setUpFormatting(store: Store, editor: Editor, compiler: Compiler): void {
  async function format(): Promise<void> {
    const { script } = store.state;
    try {
      const { text, messages } = await compiler.ask("format", { script });
      if (text === null) {
        notify(`The script was not formatted: ${messages[0]?.message}`);
      } else if (script === store.state.script) {
        editor.replaceLines(text);
      }
    } catch (error) {
      notify(reasonOf(error));
    }
  }

  byId("format", HTMLButtonElement).addEventListener("click", format);
}
