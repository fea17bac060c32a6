import type { Script, Syntax } from "./compiler/protocol";

export const TABS = ["listing", "ir", "port", "run"] as const;
export const MOST_FRAMES = 1_000_000;

export type Tab = (typeof TABS)[number];

/** All that a link holds. */
export interface State {
  readonly script: Script;
  readonly tab: Tab;
  readonly portGame: string;
  readonly portSyntax: Syntax;
  readonly frames: number;
  readonly scenario: string;
}

/** The page's state. Controls write to it, and everything on the page follows it. */
export class Store {
  #state: State;
  readonly #listeners: (() => void)[] = [];

  constructor(state: State) {
    this.#state = state;
  }

  get state(): State {
    return this.#state;
  }

  update(change: Partial<State>): void {
    this.#state = { ...this.#state, ...change };
    for (const listener of this.#listeners) {
      listener();
    }
  }

  updateScript(change: Partial<Script>): void {
    this.update({ script: { ...this.#state.script, ...change } });
  }

  /** Calls the listener after each change. */
  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Calls the listener now, and whenever that part of the state changes. */
  watch<T>(part: (state: State) => T, listener: (value: T) => void): void {
    let last = part(this.#state);
    listener(last);
    this.subscribe(() => {
      const value = part(this.#state);
      if (value !== last) {
        last = value;
        listener(value);
      }
    });
  }
}

export function oneOf<T extends string>(choices: readonly T[], value: unknown): T {
  const found = choices.find((choice) => choice === value);
  if (found === undefined) {
    throw new Error(`not one of ${choices.join(", ")}`);
  }
  return found;
}

export function isFrameCount(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= MOST_FRAMES;
}
