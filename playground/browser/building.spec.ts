import { expect } from "@playwright/test";
import examples from "../examples/examples.json" with { type: "json" };
import { NAP, NAP_BYTES, test } from "./playground";

test("it starts with an example that builds, in light and dark", async ({ playground, page }) => {
  await playground.open();
  await expect(playground.status).toHaveText(/^Built: \d+ bytes$/);
  await playground.editor.getByText("GET_CHAR_HEALTH").click();
  await expect(playground.text("Listing").locator(".linked")).toContainText("0226:");
  await playground.screenshot("light");

  const pane = page.locator("#source-pane");
  await expect(pane).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(pane).toHaveCSS("background-color", "rgb(24, 27, 36)");
  await playground.screenshot("dark");
  await playground.button("Dark").click();
  await expect(pane).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("every example builds", async ({ playground }) => {
  await playground.open();
  for (const example of examples) {
    await playground.type("WIAT");
    await expect(playground.status).toContainText("Not built");
    await playground.choice("Example").selectOption(example.title);
    await expect(playground.status).toContainText("Built: ");
    await expect(playground.choice("Game")).toHaveValue(example.game);
  }
});

test("both syntaxes have colours", async ({ playground }) => {
  const tokens = (kind: string) => playground.editor.locator(`.token-${kind}`);
  await playground.openWith({ text: "top: /* a /* b */\nc */\nIF NOT HAS_IT 1.5\n" });
  await expect(tokens("entity")).toHaveText(["top"]);
  await expect(tokens("comment")).toHaveText(["/* a /* b */", "c */"]);
  await expect(tokens("keyword")).toHaveText(["IF", "NOT"]);
  await expect(tokens("support")).toHaveText(["HAS_IT"]);
  await expect(tokens("constant")).toHaveText(["1.5"]);

  await playground.openWith({ text: "{note}\nint a\nscript_name 'x'\n", syntax: "sanny" });
  await expect(tokens("comment")).toHaveText(["{note}"]);
  await expect(tokens("storage")).toHaveText(["int"]);
  await expect(tokens("string")).toHaveText(["'x'"]);
  await expect(playground.text("Listing").locator(".token-support")).toContainText(["SCRIPT_NAME"]);
});

for (const syntax of ["gta3script", "sanny"] as const) {
  test(`an error in ${syntax} is underlined and goes to its place`, async ({
    playground,
    page,
  }) => {
    await playground.openWith({ text: "WAIT 0\n", syntax });
    await playground.type("WAIT 0\n/* 🚕🚕 */ WIAT 0\n");
    await expect(playground.status).toHaveText("Not built: 1 error");
    await expect(page.locator("#build-messages")).toContainText(/did you mean .?WAIT/i);
    await expect(playground.editor.locator(".cm-lintRange-error")).toHaveText("WIAT");
    await expect(page.getByRole("button", { name: "Download" })).toHaveCount(0);

    await playground.button("Line 2").click();
    await playground.screenshot(`error-${syntax}`);
    await page.keyboard.insertText("WAIT");
    await expect(playground.status).toContainText("Built: ");
    await expect(playground.editor.locator(".cm-lintRange-error")).toHaveCount(0);
  });
}

test("a hint that names an option says where options are", async ({ playground, page }) => {
  const messages = page.locator("#build-messages");
  await playground.openWith({ text: "{$CLEO .cs}\nrequest_model #MYCRATE\n", syntax: "sanny" });
  await expect(messages).toContainText(/--ide.*need the scmc program/);
  await playground.type("{$CLEO .cs}\nwiat 0\n");
  await expect(messages).toContainText("wiat");
  await expect(messages).not.toContainText("the scmc program");
});

test("the game, the kind and Optimise change what is built", async ({ playground, page }) => {
  await playground.openWith({ text: "WAIT 0\nGOTO next\nnext:\nWAIT 9\nGOTO next\n" });
  const listing = playground.text("Listing");
  for (const game of ["gta3", "vc", "lcs", "vcs", "sa"]) {
    await playground.choice("Game").selectOption(game);
    await expect(listing).toContainText(new RegExp(`\\.game ${game}\\.header`));
  }
  await playground.choice("Kind").selectOption("cleo");
  await expect(playground.button("Download script.cs")).toBeVisible();
  await expect(listing.getByText("GOTO")).toHaveCount(2);
  await page.getByLabel("Optimise").check();
  await expect(listing.getByText("GOTO")).toHaveCount(1);
});

test("source lines and built lines mark each other", async ({ playground, page }) => {
  const text = `WAIT 71\n${"WAIT 0\n".repeat(200)}WAIT 72\nWAIT 73\n`;
  await playground.openWith({ text });
  const marked = playground.editor.locator(".linked");
  for (const name of ["Listing", "IR"]) {
    const output = playground.text(name);
    await playground.tab(name).click();
    await playground.editor.press("ControlOrMeta+End");
    await page.keyboard.press("ArrowUp");
    await expect(output.locator(".linked")).toHaveText(/WAIT 73/);
    await expect(output.locator(".linked")).toBeInViewport();

    await output.getByText("72").hover();
    await expect(marked).toHaveText("WAIT 72");
    await playground.tab(name).hover();
    await expect(marked).toHaveText("WAIT 73");

    await output.press("ControlOrMeta+Home");
    await output.getByText("71").click();
    await expect(marked).toHaveText("WAIT 71");
    await expect(marked).toBeInViewport();
    await page.keyboard.press("Enter");
    await expect(playground.editor).toBeFocused();
  }
});

test("the download has the script's bytes", async ({ playground }) => {
  await playground.open();
  await playground.type(NAP);
  expect(await playground.download("script.cs")).toEqual(NAP_BYTES);
});

test("Format tidies the script, or says why it cannot", async ({ playground }) => {
  await playground.openWith({ text: "VAR_INT x\r\nIF x>1\r\nWAIT 0\r\nENDIF" });
  await playground.button("Format").click();
  await expect
    .poll(() => playground.editor.locator(".cm-line").allTextContents())
    .toEqual(["VAR_INT x", "IF x > 1", "    WAIT 0", "ENDIF"]);

  await playground.type("IF x > 1\n");
  await playground.button("Format").click();
  await expect(playground.notice).toContainText(/not formatted: .*IF/);
});

test("commands are completed and explained", async ({ playground, page }) => {
  await playground.openWith({ text: "", syntax: "sanny" });
  await playground.editor.pressSequentially("set_time_of_d");
  await page.getByRole("option", { name: "set_time_of_day", exact: true }).click();
  await expect(playground.editor).toHaveText("set_time_of_day");

  await playground.editor.getByText("set_time_of_day").hover();
  await expect(page.locator(".command code")).toContainText("hours");
  await expect(page.locator(".command p")).toContainText(/clock|time/);
  await playground.screenshot("command");
});
