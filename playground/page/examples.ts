import { byId } from "./dom";
import type { State, Store } from "./state";

export interface Example {
  title: string;
  state: State;
}

/** tools/bundle.ts fills this in from ../examples/examples.json. */
declare const EXAMPLES: [Example, ...Example[]];

const examples = EXAMPLES;

export const FIRST_STATE = examples[0].state;

export function setUpExamples(store: Store): void {
  const select = byId("example", HTMLSelectElement);
  const own = new Option("Your script");
  own.disabled = true;
  select.append(...examples.map((example) => new Option(example.title)), own);
  select.addEventListener("change", () => {
    const example = examples[select.selectedIndex];
    if (example !== undefined) {
      store.update(example.state);
    }
  });
  store.watch(
    (state) => state.script.text,
    (text) => {
      const index = examples.findIndex((example) => example.state.script.text === text);
      select.selectedIndex = index >= 0 ? index : own.index;
    },
  );
}
