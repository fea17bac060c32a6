// A link ends in `#VERSION.DATA`, where the data is the state as compressed JSON in base64.
// Browsers do not send that part to a server. Later releases must read every earlier version.

import { compress, decompress, fromBase64, TooLarge, toBase64 } from "./bytes";
import { KINDS, SYNTAXES } from "./compiler/protocol";
import { isFrameCount, oneOf, type State, TABS } from "./state";

const VERSION = 1;
const MOST_LINK_LENGTH = 64_000;
const MOST_STATE_BYTES = 1_000_000;

const DAMAGED = "This link is damaged. Perhaps only a part of it was copied.";
const TOO_LARGE = "This link holds too much, so it was not opened.";
const TOO_NEW = "This link was made by a newer playground.";

/** `undefined` if the script is too long for a link. */
export async function toFragment(state: State): Promise<string | undefined> {
  const json = new TextEncoder().encode(JSON.stringify(state));
  if (json.length > MOST_STATE_BYTES) {
    return undefined;
  }
  const fragment = `#${VERSION}.${toBase64(await compress(json))}`;
  return fragment.length <= MOST_LINK_LENGTH ? fragment : undefined;
}

/** Rejects with a sentence for the user. */
export async function fromFragment(fragment: string, games: string[]): Promise<State> {
  if (fragment.length > MOST_LINK_LENGTH) {
    throw new Error(TOO_LARGE);
  }
  const [, version, data] = /^#([1-9]\d*)\.(.+)$/.exec(fragment) ?? [];
  if (data === undefined) {
    throw new Error(DAMAGED);
  }
  if (Number(version) > VERSION) {
    throw new Error(TOO_NEW);
  }
  try {
    const json = await decompress(fromBase64(data), MOST_STATE_BYTES);
    return readState(JSON.parse(new TextDecoder().decode(json)), games);
  } catch (error) {
    throw new Error(error instanceof TooLarge ? TOO_LARGE : DAMAGED);
  }
}

function readState(json: unknown, games: string[]): State {
  const state = checked(json, isRecord);
  const script = checked(state.script, isRecord);
  return {
    script: {
      text: checked(script.text, isString),
      syntax: oneOf(SYNTAXES, script.syntax),
      game: oneOf(games, script.game),
      kind: oneOf(KINDS, script.kind),
      optimise: script.optimise === true,
    },
    tab: oneOf(TABS, state.tab),
    portGame: oneOf(games, state.portGame),
    portSyntax: oneOf(SYNTAXES, state.portSyntax),
    frames: checked(state.frames, isFrameCount),
    scenario: checked(state.scenario, isString),
  };
}

function checked<T>(value: unknown, isRight: (value: unknown) => value is T): T {
  if (!isRight(value)) {
    throw new Error("a value has the wrong type");
  }
  return value;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}
