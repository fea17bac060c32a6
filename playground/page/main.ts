import "./style.css";
import "./editor/code.css";
import { setUpChoices } from "./choices";
import { Compiler } from "./compiler/compiler";
import { byId, notify } from "./dom";
import { commandHelp } from "./editor/commands";
import { Editor } from "./editor/editor";
import { FIRST_STATE, setUpExamples } from "./examples";
import { setUpFormatting } from "./formatting";
import { setUpOpening } from "./opening";
import { setUpBuild } from "./panels/build";
import { setUpPort } from "./panels/port";
import { setUpRun } from "./panels/run";
import { setUpSharing } from "./sharing";
import { Store } from "./state";
import { setUpTabs } from "./tabs";
import { setUpTheme } from "./theme";
import { reasonOf } from "./words";

async function start(): Promise<void> {
  byId("dismiss", HTMLButtonElement).addEventListener("click", () => notify(""));
  setUpTheme();

  const store = new Store(FIRST_STATE);
  const compiler = new Compiler();
  const editor = new Editor(store, commandHelp(store, compiler));
  setUpExamples(store);
  setUpTabs(store);

  // The rest has to wait until the compiler is unpacked.
  const games = await compiler.ask("games", {});
  await setUpSharing(store, games);
  setUpChoices(store, games);
  setUpOpening(store, compiler);
  setUpFormatting(store, editor, compiler);
  setUpBuild(store, editor, compiler);
  setUpPort(store, editor, compiler);
  setUpRun(store, editor, new Compiler());
}

start().catch((error) => {
  notify(`The playground cannot start in this browser. ${reasonOf(error)}`);
});
