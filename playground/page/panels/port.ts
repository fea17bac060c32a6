import type { Compiler } from "../compiler/compiler";
import type { Answers, Ported, Script } from "../compiler/protocol";
import { debounce } from "../debounce";
import { byId, notify, setStatus } from "../dom";
import type { Editor } from "../editor/editor";
import { OutputView } from "../editor/output-view";
import type { Store } from "../state";
import { count, reasonOf } from "../words";
import { MessageList } from "./messages";

/** Ports after each change, for as long as its tab is shown. */
export function setUpPort(store: Store, editor: Editor, compiler: Compiler): void {
  const status = byId("port-status", HTMLElement);
  const edit = byId("edit-port", HTMLButtonElement);
  const messageList = new MessageList("port-messages", editor);
  const output = new OutputView("port", "Ported script", "Nothing is ported yet.");
  /** The port as a script for the editor, if it is up to date and in one file. */
  let editable: Script | undefined;

  function setEditable(script: Script | undefined): void {
    editable = script;
    edit.disabled = script === undefined;
  }

  async function port(): Promise<void> {
    const state = store.state;
    if (state.tab !== "port") {
      return;
    }
    const target = { game: state.portGame, syntax: state.portSyntax };
    try {
      const answer = await compiler.ask("port", { script: state.script, ...target });
      if (state === store.state) {
        show(answer, { ...state.script, ...target });
      }
    } catch (error) {
      output.markStale();
      setStatus(status, reasonOf(error), "error");
    }
  }

  function show({ messages, ported }: Answers["port"], target: Script): void {
    messageList.show(messages);
    if (ported === null) {
      output.markStale();
      setStatus(status, "Not ported", "error");
      return;
    }
    const text = textOf(ported);
    output.colourAs(target.syntax);
    output.showText(text);
    setEditable(ported.files.length === 1 ? { ...target, text } : undefined);
    const isDone = messages.every((it) => it.severity !== "error");
    setStatus(status, summaryOf(ported), isDone ? "good" : "warning");
  }

  const schedule = debounce(port);
  store.watch(
    (state) => state,
    () => {
      setEditable(undefined);
      schedule();
    },
  );
  edit.addEventListener("click", () => {
    if (editable !== undefined) {
      store.update({ script: editable, tab: "listing" });
      editor.goToLine(1);
      notify("The port is in the editor. Undo there brings your text back.");
    }
  });
}

function textOf({ files }: Ported): string {
  const heading = (name: string): string => (files.length > 1 ? `// File: ${name}\n` : "");
  return files.map((file) => heading(file.name) + file.text).join("\n");
}

function summaryOf({ summary }: Ported): string {
  const parts = [
    `${summary.carried_over} carried over`,
    `${summary.rewritten} rewritten`,
    `${summary.left_to_do} left to do`,
  ];
  const questions =
    summary.questions > 0 ? `${count(summary.questions, "question")} for you. ` : "";
  return `${questions}${count(summary.statements, "statement")}: ${parts.join(", ")}`;
}
