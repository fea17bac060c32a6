import { expect } from "@playwright/test";
import { NAP_BYTES, test } from "./playground";

test("a dropped binary is decompiled, and builds to the same bytes", async ({ playground }) => {
  await playground.open();
  const bytes = await playground.download("script.cs");
  await playground.openWith({ text: "// mine\nwait 0", syntax: "sanny", game: "vc" });
  await playground.drop("wind.cs", bytes);
  await expect(playground.notice).toContainText("Decompiled wind.cs.");
  await expect(playground.editor).toContainText("is_player_playing");
  await expect(playground.choice("Game")).toHaveValue("sa");
  expect(await playground.download("script.cs")).toEqual(bytes);
  await playground.screenshot("decompiled");

  await playground.editor.press("ControlOrMeta+z");
  await expect(playground.editor).toContainText("// mine");
});

test("a decompiled script can be made readable", async ({ playground }) => {
  const text = "{$CLEO .cs}\nnop\n:top\nwait 0\nif is_key_pressed 9\njf @top\nwait 7\njump @top\n";
  await playground.openWith({ text, syntax: "sanny" });
  await playground.drop("keys.cs", await playground.download("script.cs"));
  await expect(playground.notice).toContainText("Decompiled keys.cs.");
  await expect(playground.editor).toContainText("goto_if_false");
  await playground.button("Make it readable").press("Enter");
  await expect(playground.editor).toContainText("until is_key_pressed");
  await expect(playground.button("Make it readable")).toHaveCount(0);
  await expect(playground.button("Close")).toBeFocused();
});

test("the button opens a source", async ({ playground, page }) => {
  await playground.open();
  const chooser = page.waitForEvent("filechooser");
  await playground.button("Open or decompile…").click();
  const buffer = Buffer.from("{$CLEO .cs}\r\nwait 40\r\nterminate_this_custom_script\r\n");
  await (await chooser).setFiles({ name: "NAP.TXT", mimeType: "text/plain", buffer });
  await expect(playground.choice("Syntax")).toHaveValue("sanny");
  expect(await playground.download("script.cs")).toEqual(NAP_BYTES);
});

test("a damaged or huge file is refused, and the text stays", async ({ playground, page }) => {
  await playground.openWith({ text: "// mine\nWAIT 0" });
  await playground.drop("noise.cs", Array(40).fill(0xff));
  await expect(playground.notice).toContainText(/noise\.cs was not opened\.\s+error: .*byte 0/);
  await playground.drop("empty.cs", []);
  await expect(playground.notice).toContainText("empty.cs was not opened.");

  const huge = { name: "film.scm", mimeType: "", buffer: Buffer.alloc(5 * 2 ** 20) };
  await page.locator("#file").setInputFiles(huge);
  await expect(playground.notice).toContainText("files of up to 4 MB");
  const two = ["a.cs", "b.cs"].map((name) => ({ ...huge, name, buffer: Buffer.from(NAP_BYTES) }));
  await page.locator("#file").setInputFiles(two);
  await expect(playground.notice).toContainText("one script at a time");

  await expect(playground.editor).toContainText("// mine");
  await playground.button("Close").click();
  await expect(playground.notice).toBeEmpty();
});
