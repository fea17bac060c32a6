import { expect } from "@playwright/test";
import { test } from "./playground";

test("a port has its report beside its text, and can be edited", async ({ playground, page }) => {
  await playground.open();
  await playground.choice("Example").selectOption("A port from GTA III");
  const port = playground.text("Ported script");
  await expect(port).toContainText("REQUEST_MODEL COPCARLA");
  await expect(page.locator("#port-status")).toContainText(/1 question for you.* 1 left to do/);

  const item = page.locator("#port-messages li", { hasText: "SET_CHAR_THREAT_SEARCH" });
  await item.getByRole("button").first().click();
  await expect(playground.editor.locator(".linked")).toContainText("SET_CHAR_THREAT_SEARCH");
  await playground.screenshot("port");

  await playground.choice("To syntax").selectOption("sanny");
  await expect(port).toContainText("#COPCARLA");
  await playground.button("Edit this port").click();
  await expect(playground.editor).toContainText("#COPCARLA");
  await expect(playground.choice("Game")).toHaveValue("sa");
  await expect(playground.choice("Syntax")).toHaveValue("sanny");
  await expect(playground.text("Listing")).toContainText(".game sa");
});

test("a script with errors is not ported", async ({ playground, page }) => {
  await playground.openWith({ text: "WIAT 0\n" }, { tab: "port" });
  await expect(page.locator("#port-messages")).toContainText("WIAT");
  await expect(playground.button("Edit this port")).toBeDisabled();
});
