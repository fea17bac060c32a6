import type { Compiler } from "../compiler/compiler";
import type { Answers, Built } from "../compiler/protocol";
import { debounce } from "../debounce";
import { button, byId, element, notify, setStatus } from "../dom";
import type { Editor } from "../editor/editor";
import { LineLinks } from "../editor/line-links";
import { OutputView } from "../editor/output-view";
import type { Store } from "../state";
import { count, reasonOf } from "../words";
import { MessageList } from "./messages";

const NOTHING_BUILT = "Nothing is built yet.";

/** Builds after each edit, for the messages, the listing, the IR and the download. */
export function setUpBuild(store: Store, editor: Editor, compiler: Compiler): void {
  const status = byId("build-status", HTMLElement);
  const downloads = byId("downloads", HTMLElement);
  const messageList = new MessageList("build-messages", editor);
  const listing = new OutputView("listing", "Listing", NOTHING_BUILT);
  const ir = new OutputView("ir", "IR", NOTHING_BUILT);
  const links = new LineLinks(editor, [listing, ir]);

  async function build(): Promise<void> {
    const { script } = store.state;
    try {
      const answer = await compiler.ask("build", { script });
      if (script === store.state.script) {
        show(answer);
        summarise(status, answer);
      }
    } catch (error) {
      show({ messages: [], error_count: 0, built: null });
      setStatus(status, reasonOf(error), "error");
    }
  }

  function show({ messages, built }: Answers["build"]): void {
    editor.underline(messages);
    messageList.show(messages, built?.notes);
    offer(built?.files ?? []);
    if (built === null) {
      listing.markStale();
      ir.markStale();
    } else {
      listing.showLines(built.listing);
      ir.showLines(built.ir);
    }
    links.refresh();
  }

  function offer(files: Built["files"]): void {
    const buttons = files.map(({ name }, index) =>
      button("primary", `Download ${name}`, () => download(index)),
    );
    // Replacing a button would take the focus from it.
    if (downloads.textContent !== buttons.map((it) => it.textContent).join("")) {
      downloads.replaceChildren(...buttons);
    }
  }

  /** It builds again, as the last edit may be newer than the last build. */
  async function download(index: number): Promise<void> {
    try {
      const { built } = await compiler.ask("build", { script: store.state.script });
      const file = built?.files[index];
      if (file !== undefined) {
        save(file.name, file.bytes);
      }
    } catch (error) {
      notify(reasonOf(error));
    }
  }

  store.watch((state) => state.script, debounce(build));
  store.watch(
    (state) => state.tab,
    () => requestAnimationFrame(() => links.refresh()),
  );
}

function summarise(status: HTMLElement, { messages, error_count, built }: Answers["build"]): void {
  if (built === null) {
    setStatus(status, `Not built: ${count(error_count, "error")}`, "error");
    return;
  }
  const size = count(built.files[0]?.bytes.length ?? 0, "byte");
  if (messages.length === 0) {
    setStatus(status, `Built: ${size}`, "good");
  } else {
    setStatus(status, `Built: ${size}, with ${count(messages.length, "warning")}`, "warning");
  }
}

function save(name: string, bytes: number[]): void {
  const link = element("a", "");
  const file = new Blob([Uint8Array.from(bytes)], { type: "application/octet-stream" });
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
