import { createHash } from "node:crypto";
import { expect } from "@playwright/test";
import { fragmentOf, stateOf, test } from "./playground";

test("a copied link brings back the script and the choices", async ({ playground, page }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await playground.open();
  await playground.type("// Привет 🚕\nwait 7\n");
  await playground.choice("Game").selectOption("vc");
  await playground.choice("Syntax").selectOption("sanny");
  await playground.choice("Kind").selectOption("mission");
  await playground.tab("IR").click();
  await playground.button("Copy link").click();
  await expect(playground.notice).toContainText("The link is copied.");

  const link = await page.evaluate(() => navigator.clipboard.readText());
  await playground.open(new URL(link).hash);
  await expect(playground.editor).toContainText("// Привет 🚕");
  await expect(playground.choice("Game")).toHaveValue("vc");
  await expect(playground.choice("Syntax")).toHaveValue("sanny");
  await expect(playground.choice("Kind")).toHaveValue("mission");
  await expect(playground.text("IR")).toContainText("WAIT 7");
});

test("an edit outlasts a reload", async ({ playground, page }) => {
  await playground.open();
  const before = page.url();
  await playground.type("WAIT 123");
  await expect(page).not.toHaveURL(before);
  await page.reload();
  await expect(playground.editor).toHaveText("WAIT 123");
});

test("a damaged or huge link is refused in words", async ({ playground, page }) => {
  const whole = fragmentOf(stateOf({}));
  await playground.open(whole.slice(0, -9));
  await expect(playground.notice).toContainText("This link is damaged.");
  await expect(playground.editor).toContainText("Press F5");

  const refusals = [
    { fragment: "#what", words: "damaged" },
    { fragment: "#1.%%%", words: "damaged" },
    { fragment: fragmentOf(null), words: "damaged" },
    { fragment: fragmentOf({ ...stateOf({}), script: { text: 5 } }), words: "damaged" },
    { fragment: fragmentOf(stateOf({ game: "gta7" })), words: "damaged" },
    { fragment: fragmentOf(stateOf({}, { frames: -1 })), words: "damaged" },
    { fragment: whole.replace("#1.", "#2."), words: "newer playground" },
    { fragment: `#1.${"A".repeat(100_000)}`, words: "holds too much" },
    { fragment: fragmentOf(stateOf({ text: " ".repeat(20_000_000) })), words: "holds too much" },
  ];
  for (const { fragment, words } of refusals) {
    await playground.button("Close").click();
    await page.evaluate((hash) => location.assign(hash), fragment);
    await expect(playground.notice).toContainText(words);
  }
  await expect(playground.editor).toContainText("Press F5");
});

test("a script that is too long for a link says so", async ({ playground }) => {
  const noise = (index: number) => createHash("sha512").update(`${index}`).digest("hex");
  await playground.open();
  await playground.type(Array.from({ length: 1000 }, (_, at) => `// ${noise(at)}\n`).join(""));
  await playground.button("Copy link").click();
  await expect(playground.notice).toHaveText("This script is too long for a link.");
});
