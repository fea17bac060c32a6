import type { Compiler } from "../compiler/compiler";
import type { Answers, Outcome } from "../compiler/protocol";
import { byId, setStatus } from "../dom";
import type { Editor } from "../editor/editor";
import { OutputView } from "../editor/output-view";
import type { Store } from "../state";
import { count, reasonOf } from "../words";
import { MessageList } from "./messages";

/** The compiler must be the run's own, because Stop ends whatever it is doing. */
export function setUpRun(store: Store, editor: Editor, compiler: Compiler): void {
  const status = byId("run-status", HTMLElement);
  const start = byId("run", HTMLButtonElement);
  const stop = byId("stop", HTMLButtonElement);
  const messageList = new MessageList("run-messages", editor);
  const output = new OutputView("trace", "Trace", "The script's commands will be listed here.");

  function reset(text: string): void {
    output.showText("");
    messageList.show([]);
    setStatus(status, text);
  }

  async function run(): Promise<void> {
    const { script, frames, scenario } = store.state;
    reset("Running…");
    stop.disabled = false;
    try {
      const answer = await compiler.ask("run", { script, frames, scenario });
      if (script === store.state.script) {
        show(answer, scenario.trim() !== "");
      }
    } catch (error) {
      setStatus(status, reasonOf(error), "error");
    }
    // The focus would be lost on a disabled button.
    if (document.activeElement === stop) {
      start.focus();
    }
    stop.disabled = true;
  }

  function show({ messages, trace, untraced, outcome }: Answers["run"], isTest: boolean): void {
    const rest = untraced > 0 ? [`… and ${count(untraced, "more command")}`] : [];
    output.showText([...trace, ...rest].join("\n"));
    messageList.show(messages);
    if (outcome === null) {
      setStatus(status, "The run failed", "error");
    } else {
      setStatus(status, (isTest ? "Passed. " : "") + summaryOf(outcome), "good");
    }
  }

  byId("run-form", HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    if (stop.disabled) {
      void run();
    }
  });
  stop.addEventListener("click", () => compiler.stop());
  store.watch(
    (state) => state.script,
    () => reset("Press Run to try the script without the game."),
  );
  store.watch(
    (state) => state.scenario !== "",
    (hasScenario) => {
      byId("scenario-box", HTMLDetailsElement).open ||= hasScenario;
    },
  );
}

function summaryOf(outcome: Outcome): string {
  const ending = outcome.has_ended ? "Ended in" : "Still running after";
  const share = Math.floor((100 * outcome.code_run) / Math.max(outcome.code_size, 1));
  const instructions = count(outcome.instructions, "instruction");
  return `${ending} frame ${outcome.frames}. ${instructions} ran, covering ${share}% of the code.`;
}
