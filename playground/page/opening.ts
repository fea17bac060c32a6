import type { Compiler } from "./compiler/compiler";
import type { Message, Opened } from "./compiler/protocol";
import { button, byId, notify } from "./dom";
import type { Store } from "./state";
import { reasonOf } from "./words";

/** Above the size of any game's main.scm. */
const MOST_MEGABYTES = 4;
const MOST_MESSAGES = 3;

/** A file that is chosen or dropped replaces the text in the editor. */
export function setUpOpening(store: Store, compiler: Compiler): void {
  async function open(files: File[], readable = false): Promise<void> {
    const archive = files.find((file) => file.name.toLowerCase() === "script.img");
    const [file, ...others] = files.filter((it) => it !== archive);
    if (file === undefined || others.length > 0) {
      notify("Open one script at a time. A main.scm may come with its script.img.");
      return;
    }
    notify(`Opening ${file.name}…`);
    try {
      const { opened, messages } = await compiler.ask("open", {
        name: file.name,
        bytes: await bytesOf(file),
        archive: archive === undefined ? null : await bytesOf(archive),
        game: store.state.script.game,
        syntax: store.state.script.syntax,
        readable,
      });
      if (opened !== null) {
        store.update({ script: opened.script, scenario: "" });
      }
      const offers = opened?.is_decompiled && !readable ? [readableButton(files)] : [];
      notify(describe(file, opened, messages), ...offers);
    } catch (error) {
      notify(`${file.name} was not opened. ${reasonOf(error)}`);
    }
  }

  function readableButton(files: File[]): HTMLButtonElement {
    const offer = button("", "Make it readable", () => {
      // This button goes away, and the focus would be lost with it.
      byId("dismiss", HTMLButtonElement).focus();
      void open(files, true);
    });
    offer.title = "Writes loops as a person would. The script does the same, in other bytes";
    return offer;
  }

  const input = byId("file", HTMLInputElement);
  byId("open", HTMLButtonElement).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    // Otherwise the same file could not be chosen twice.
    input.value = "";
    if (files.length > 0) {
      void open(files);
    }
  });
  onDrop(open);
}

async function bytesOf(file: File): Promise<number[]> {
  if (file.size > MOST_MEGABYTES * 2 ** 20) {
    throw new Error(`The playground takes files of up to ${MOST_MEGABYTES} MB.`);
  }
  return [...new Uint8Array(await file.arrayBuffer())];
}

function describe(file: File, opened: Opened | null, messages: Message[]): string {
  const details = messages.slice(0, MOST_MESSAGES).map((it) => `${it.severity}: ${it.message}`);
  if (opened === null) {
    return [`${file.name} was not opened.`, ...details].join("\n");
  }
  if (opened.is_recoded) {
    details.push("The file is not in UTF-8, so its accented letters will build to other bytes.");
  }
  const verb = opened.is_decompiled ? "Decompiled" : "Opened";
  return [`${verb} ${file.name}. Undo in the editor brings your text back.`, ...details].join("\n");
}

function onDrop(open: (files: File[]) => void): void {
  const hint = byId("drop-hint", HTMLElement);

  function follow(event: DragEvent): void {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      event.stopPropagation();
      hint.hidden = event.type !== "dragover";
      if (event.type === "drop") {
        open([...event.dataTransfer.files]);
      }
    }
  }

  for (const type of ["dragover", "dragleave", "drop"] as const) {
    // Before the editor, which would paste a file's bytes as text.
    addEventListener(type, follow, { capture: true });
  }
}
