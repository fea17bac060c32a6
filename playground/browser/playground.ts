import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import type { Script } from "../page/compiler/protocol";
import type { State } from "../page/state";

export const PAGE = new URL("../dist/index.html", import.meta.url);
export const NAP = "SCRIPT_START\nWAIT 40\nSCRIPT_END\n";
export const NAP_BYTES = [0x01, 0x00, 0x04, 40, 0x93, 0x0a];

/** Written apart from the page's own code, so that a change to version 1 of the link shows. */
export function fragmentOf(json: unknown): string {
  return `#1.${deflateSync(JSON.stringify(json)).toString("base64url")}`;
}

export function stateOf(script: Partial<Script>, rest: Partial<State> = {}): State {
  return {
    script: {
      text: NAP,
      syntax: "gta3script",
      game: "sa",
      kind: "auto",
      optimise: false,
      ...script,
    },
    tab: "listing",
    portGame: "vc",
    portSyntax: "gta3script",
    frames: 100,
    scenario: "",
    ...rest,
  };
}

/** The page, as a user finds their way on it. */
export class Playground {
  readonly editor: Locator;
  readonly status: Locator;
  readonly notice: Locator;

  constructor(readonly page: Page) {
    this.editor = this.text("Script");
    this.status = page.locator("#build-status");
    this.notice = page.locator("#notice");
  }

  async open(fragment = ""): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(PAGE.href + fragment);
    await expect(this.status).toContainText(/built/i);
  }

  async openWith(script: Partial<Script>, rest: Partial<State> = {}): Promise<void> {
    await this.open(fragmentOf(stateOf(script, rest)));
  }

  text(name: string): Locator {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  choice(name: string): Locator {
    return this.page.getByRole("combobox", { name, exact: true });
  }

  tab(name: string): Locator {
    return this.page.getByRole("tab", { name });
  }

  async type(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async drop(name: string, bytes: number[]): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(file.bytes)], file.name));
        return transfer;
      },
      { name, bytes },
    );
    await this.editor.dispatchEvent("drop", { dataTransfer });
  }

  async download(name: string): Promise<number[]> {
    const started = this.page.waitForEvent("download");
    await this.button(`Download ${name}`).click();
    const download = await started;
    expect(download.suggestedFilename()).toBe(name);
    return [...readFileSync(await download.path())];
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: `test-results/${name}.png`, fullPage: true });
  }
}

/** Every test also shows that the page requests nothing, throws nothing and logs no error. */
export const test = base.extend<{ playground: Playground }>({
  playground: async ({ page, context }, use) => {
    const faults: string[] = [];
    context.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(PAGE.href) && !url.startsWith("blob:")) {
        faults.push(`requested ${url}`);
      }
    });
    page.on("pageerror", (error) => faults.push(`threw ${error.stack}`));
    page.on("console", (message) => {
      if (message.type() === "error") {
        faults.push(`logged ${message.text()}`);
      }
    });
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});
