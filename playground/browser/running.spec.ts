import { expect } from "@playwright/test";
import { NAP, test } from "./playground";

/** A million frames of this take hours. */
const SLOW = `VAR_INT n
top:
n = 0
WHILE n < 50000
    n += 1
ENDWHILE
WAIT 0
GOTO top
`;

test("a run has a trace, and follows its scenario", async ({ playground, page }) => {
  await playground.open();
  await playground.choice("Example").selectOption("An altimeter, with a test");
  await playground.button("Run").click();
  await expect(playground.text("Trace")).toContainText('PRINT_FORMATTED_NOW "120 m" 150');
  await expect(page.locator("#run-status")).toContainText("Passed. Still running after frame 50.");
  await playground.screenshot("run");

  await playground.text("Scenario").fill("version: 1\nexpect: {ends: true}\n");
  await playground.button("Run").click();
  await expect(page.locator("#run-status")).toHaveText("The run failed");
  await expect(page.locator("#run-messages")).toContainText("scenario.yaml, line 2");
});

test("a fault goes to its line", async ({ playground, page }) => {
  await playground.open();
  await playground.choice("Example").selectOption("Mistakes that scmc finds");
  await playground.button("Run").click();
  const fault = page.locator("#run-messages li", { hasText: "S0802" });
  await fault.getByRole("button").click();
  await expect(playground.editor.locator(".linked")).toContainText("GOTO main_loop");
  await playground.screenshot("fault");
});

test("a long run can be stopped, and the page works meanwhile", async ({ playground, page }) => {
  await playground.openWith({ text: SLOW }, { tab: "run", frames: 1_000_000 });
  await playground.button("Run").click();
  await playground.type(NAP);
  await expect(playground.status).toHaveText("Built: 6 bytes");
  await playground.button("Stop").click();
  await expect(page.locator("#run-status")).toHaveText("Stopped.");
  await playground.button("Run").click();
  await expect(page.locator("#run-status")).toContainText("Ended in frame");
});

test("a worker that is stuck is replaced", async ({ playground, page }) => {
  await page.clock.install();
  await playground.openWith({ text: SLOW }, { tab: "run", frames: 1_000_000 });
  await playground.button("Run").click();
  await expect.poll(() => page.workers().length).toBe(2);
  await page.clock.fastForward(31_000);
  await expect(page.locator("#run-status")).toContainText("so it was restarted");
  await expect.poll(() => page.workers().length).toBe(1);

  await page.getByLabel("Frames").fill("2");
  await playground.button("Run").click();
  await expect(page.locator("#run-status")).toContainText("Still running after frame 2.");
});

test("a worker that has crashed is replaced", async ({ playground, page }) => {
  await playground.open();
  // No script is known to make scmc panic, so this worker is made to throw what a panic does.
  await page.workers()[0]?.evaluate(() => {
    TextDecoder.prototype.decode = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await playground.type("WAIT 0");
  await expect(playground.status).toContainText("scmc crashed and was restarted");
  await playground.type(NAP);
  await expect(playground.status).toHaveText("Built: 6 bytes");
});
