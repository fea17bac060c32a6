import { expect } from "@playwright/test";
import { test } from "./playground";

test("the Tab key visits every control in order", async ({ playground, page }) => {
  await playground.open();
  const stops = [
    playground.choice("Example"),
    playground.button("Open or decompile…"),
    playground.button("Copy link"),
    playground.button("Dark"),
    playground.choice("Game"),
    playground.choice("Syntax"),
    playground.choice("Kind"),
    playground.editor,
  ];
  for (const stop of stops) {
    await page.keyboard.press("Tab");
    await expect(stop).toBeFocused();
  }

  await page.keyboard.press("Tab");
  await expect(playground.editor).toBeFocused();
  await expect(playground.editor).toHaveText(/^ {4}\/\/ Press F5/);
  await expect(playground.editor).toHaveAccessibleDescription(/Escape and then Tab/);
  await page.keyboard.press("Escape");
  const rest = [
    page.getByRole("checkbox", { name: "Optimise" }),
    playground.button("Format"),
    playground.button("Download script.cs"),
    playground.tab("Listing"),
    playground.text("Listing"),
  ];
  for (const stop of rest) {
    await page.keyboard.press("Tab");
    await expect(stop).toBeFocused();
  }
});

test("the keyboard changes tabs and starts a run", async ({ playground, page }) => {
  await playground.open();
  await playground.tab("Listing").press("ArrowRight");
  await expect(page.getByRole("tabpanel")).toHaveAccessibleName("IR");
  await page.keyboard.press("End");
  await expect(playground.tab("Run")).toBeFocused();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(playground.text("Trace")).toContainText("IS_PLAYER_PLAYING");
});

test("at 390 px nothing is wider than the screen or without a name", async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await playground.open();
  await playground.screenshot("narrow");
  await playground.type(`${"W".repeat(200)} 0`);
  await expect(playground.status).toContainText("Not built");
  await playground.drop(`${"w".repeat(200)}.cs`, []);
  await expect(playground.notice).toContainText("not opened");

  for (const name of ["Listing", "IR", "Port", "Run"]) {
    await playground.tab(name).click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const controls = page.locator("button, select, input, textarea").filter({ visible: true });
    for (const control of await controls.all()) {
      await expect(control).toHaveAccessibleName(/\w/);
      const right = await control.evaluate((it) => it.getBoundingClientRect().right);
      expect(right).toBeLessThanOrEqual(390);
    }
  }
  await playground.screenshot("narrow-error");
});
