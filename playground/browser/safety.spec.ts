import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { expect, test as plainTest } from "@playwright/test";
import { NAP_BYTES, PAGE, test } from "./playground";

const MARKUP = "<img src=x class=planted>";

test("the page is at most 3 MB compressed", () => {
  const page = readFileSync(PAGE);
  const size = gzipSync(page).length;
  console.log(`The page has ${page.length} bytes, and ${size} compressed.`);
  expect(size).toBeLessThanOrEqual(3_000_000);
});

test("markup in a source, a string or a file's name stays text", async ({ playground, page }) => {
  const text = `{$CLEO .cs}\n// ${MARKUP}\nprint_string_now "${MARKUP}" 1\n0A93:\n`;
  await playground.openWith({ text, syntax: "sanny" });
  await expect(playground.editor).toContainText(`// ${MARKUP}`);
  await expect(playground.text("Listing")).toContainText(MARKUP);
  await playground.tab("IR").click();
  await expect(playground.text("IR")).toContainText(MARKUP);
  await playground.tab("Port").click();
  await expect(playground.text("Ported script")).toContainText(MARKUP);
  await playground.tab("Run").click();
  await playground.button("Run").click();
  await expect(playground.text("Trace")).toContainText(MARKUP);
  await expect(page.locator(".planted")).toHaveCount(0);

  await playground.type(`{$INCLUDE ${MARKUP}}\n`);
  await expect(page.locator("#build-messages")).toContainText(MARKUP);
  await playground.editor.locator(".cm-lintRange-error").first().hover();
  await expect(page.locator(".cm-tooltip-lint")).toContainText(MARKUP);
  await expect(page.locator(".planted")).toHaveCount(0);

  for (const bytes of [[0xff, 0xff], NAP_BYTES]) {
    await playground.drop(`${MARKUP}${bytes.length}.cs`, bytes);
    await expect(playground.notice).toContainText(`${MARKUP}${bytes.length}.cs`);
    await expect(playground.notice).not.toContainText("Opening");
    await expect(page.locator(".planted")).toHaveCount(0);
  }
});

plainTest("on a server, neither the page nor its worker may make a request", async ({ page }) => {
  const requested: unknown[] = [];
  const server = createServer((request, response) => {
    requested.push(request.url);
    response.writeHead(200, { "Content-Type": "text/html", "Access-Control-Allow-Origin": "*" });
    response.end(readFileSync(PAGE));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await page.goto(`${origin}/any/folder/`);
    await expect(page.locator("#build-status")).toContainText("Built: ");

    const canFetch = (url: string) => fetch(url).then(Boolean, () => false);
    expect(await page.evaluate(canFetch, `${origin}/from-page`)).toBe(false);
    expect(await page.workers()[0]?.evaluate(canFetch, `${origin}/from-worker`)).toBe(false);
    expect(requested).toEqual(["/any/folder/"]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
