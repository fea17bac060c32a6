// The requests and answers of ../../src, where each field is described.

export const SYNTAXES = ["gta3script", "sanny"] as const;
export const KINDS = ["auto", "cleo", "mission", "main"] as const;

export type Syntax = (typeof SYNTAXES)[number];
export type Kind = (typeof KINDS)[number];

export interface Script {
  readonly text: string;
  readonly syntax: Syntax;
  readonly game: string;
  readonly kind: Kind;
  readonly optimise: boolean;
}

export interface Game {
  id: string;
  title: string;
  group: "gta" | "variant" | "other";
}

export interface Command {
  name: string;
  signature: string;
  summary: string | null;
}

/** Lines and columns count from 1, in characters. */
export interface Location {
  file: string;
  line: number;
  column: number;
  end_line: number;
  end_column: number;
}

export interface Message {
  severity: "error" | "warning";
  code: string;
  message: string;
  location: Location | null;
  label: string | null;
  help: string | null;
  related: { message: string; location: Location }[];
}

export interface Line {
  text: string;
  source: number | null;
}

export interface Built {
  files: { name: string; bytes: number[] }[];
  notes: string[];
  ir: Line[];
  listing: Line[];
}

export interface Ported {
  files: { name: string; text: string }[];
  summary: {
    statements: number;
    carried_over: number;
    rewritten: number;
    left_to_do: number;
    questions: number;
  };
}

export interface Outcome {
  frames: number;
  has_ended: boolean;
  instructions: number;
  code_run: number;
  code_size: number;
}

export interface Opened {
  script: Script;
  is_decompiled: boolean;
  is_recoded: boolean;
}

export interface Requests {
  games: object;
  commands: { game: string; syntax: Syntax };
  build: { script: Script };
  format: { script: Script };
  port: { script: Script; game: string; syntax: Syntax };
  run: { script: Script; frames: number; scenario: string };
  open: {
    name: string;
    bytes: number[];
    archive: number[] | null;
    game: string;
    syntax: Syntax;
    readable: boolean;
  };
}

export interface Answers {
  games: Game[];
  commands: Command[];
  build: { messages: Message[]; error_count: number; built: Built | null };
  format: { messages: Message[]; text: string | null };
  port: { messages: Message[]; ported: Ported | null };
  run: { messages: Message[]; trace: string[]; untraced: number; outcome: Outcome | null };
  open: { messages: Message[]; opened: Opened | null };
}

export type Job = keyof Requests;

export interface ToWorker {
  module: WebAssembly.Module;
  request: string;
}

export type FromWorker = { answer: string } | { crash: string };

/** Other places are in a scenario or in a port. */
export function isInScript({ file }: Location): boolean {
  return file === "script.sc" || file === "script.txt";
}
