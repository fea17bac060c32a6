// The controls that only set a part of the state.

import { type Game, KINDS, SYNTAXES, type Syntax } from "./compiler/protocol";
import { byId } from "./dom";
import { isFrameCount, MOST_FRAMES, oneOf, type State, type Store } from "./state";

const SYNTAX_TITLES: Record<Syntax, string> = { gta3script: "GTA3script", sanny: "Sanny Builder" };
const GROUP_TITLES: Record<Game["group"], string> = {
  gta: "Grand Theft Auto",
  variant: "Other platforms",
  other: "Other games",
};

export function setUpChoices(store: Store, games: Game[]): void {
  function bind(
    control: HTMLSelectElement | HTMLTextAreaElement,
    read: (state: State) => string,
    write: (value: string) => void,
  ): void {
    control.addEventListener("input", () => write(control.value));
    store.watch(read, (value) => {
      control.value = value;
    });
  }

  const portable = games.filter((game) => game.group !== "other");
  bind(
    gameSelect("game", games),
    (state) => state.script.game,
    (game) => store.updateScript({ game }),
  );
  bind(
    syntaxSelect("syntax"),
    (state) => state.script.syntax,
    (syntax) => store.updateScript({ syntax: oneOf(SYNTAXES, syntax) }),
  );
  bind(
    byId("kind", HTMLSelectElement),
    (state) => state.script.kind,
    (kind) => store.updateScript({ kind: oneOf(KINDS, kind) }),
  );
  bind(
    gameSelect("port-game", portable),
    (state) => state.portGame,
    (portGame) => store.update({ portGame }),
  );
  bind(
    syntaxSelect("port-syntax"),
    (state) => state.portSyntax,
    (syntax) => store.update({ portSyntax: oneOf(SYNTAXES, syntax) }),
  );
  bind(
    byId("scenario", HTMLTextAreaElement),
    (state) => state.scenario,
    (scenario) => store.update({ scenario }),
  );
  bindOptimise(store);
  bindFrames(store);
}

function bindOptimise(store: Store): void {
  const box = byId("optimise", HTMLInputElement);
  box.addEventListener("change", () => store.updateScript({ optimise: box.checked }));
  store.watch(
    (state) => state.script.optimise,
    (optimise) => {
      box.checked = optimise;
    },
  );
}

function bindFrames(store: Store): void {
  const input = byId("frames", HTMLInputElement);
  input.max = String(MOST_FRAMES);
  input.addEventListener("input", () => {
    if (isFrameCount(input.valueAsNumber)) {
      store.update({ frames: input.valueAsNumber });
    }
  });
  store.watch(
    (state) => state.frames,
    (frames) => {
      input.valueAsNumber = frames;
    },
  );
}

function gameSelect(id: string, games: Game[]): HTMLSelectElement {
  const select = byId(id, HTMLSelectElement);
  for (const [group, label] of Object.entries(GROUP_TITLES)) {
    const members = games.filter((game) => game.group === group);
    if (members.length > 0) {
      const options = document.createElement("optgroup");
      options.label = label;
      options.append(...members.map((game) => new Option(game.title, game.id)));
      select.append(options);
    }
  }
  return select;
}

function syntaxSelect(id: string): HTMLSelectElement {
  const select = byId(id, HTMLSelectElement);
  select.append(...SYNTAXES.map((syntax) => new Option(SYNTAX_TITLES[syntax], syntax)));
  return select;
}
