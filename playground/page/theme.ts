import { byId } from "./dom";

/** The page follows the system's choice of light or dark until the button is pressed. */
export function setUpTheme(): void {
  const toggle = byId("dark", HTMLButtonElement);
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen: boolean | undefined;

  function show(): void {
    const isDark = chosen ?? system.matches;
    document.documentElement.style.colorScheme = isDark ? "dark" : "light";
    toggle.setAttribute("aria-pressed", String(isDark));
  }

  toggle.addEventListener("click", () => {
    chosen = !(chosen ?? system.matches);
    show();
  });
  system.addEventListener("change", show);
  show();
}
