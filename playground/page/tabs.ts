import { byId } from "./dom";
import { type Store, TABS, type Tab } from "./state";

function buttonOf(tab: Tab): HTMLButtonElement {
  return byId(`tab-${tab}`, HTMLButtonElement);
}

function tabAfterKey(key: string, index: number): Tab | undefined {
  switch (key) {
    case "ArrowLeft":
      return TABS.at(index - 1);
    case "ArrowRight":
      return TABS.at((index + 1) % TABS.length);
    case "Home":
      return TABS.at(0);
    case "End":
      return TABS.at(-1);
    default:
      return undefined;
  }
}

/** The row of tabs is one stop for the Tab key, and the arrow keys move within it. */
export function setUpTabs(store: Store): void {
  for (const [index, tab] of TABS.entries()) {
    const button = buttonOf(tab);
    button.addEventListener("click", () => store.update({ tab }));
    button.addEventListener("keydown", (event) => {
      const next = tabAfterKey(event.key, index);
      if (next !== undefined && !event.altKey) {
        event.preventDefault();
        store.update({ tab: next });
        buttonOf(next).focus();
      }
    });
    store.watch(
      (state) => state.tab === tab,
      (isShown) => {
        button.setAttribute("aria-selected", String(isShown));
        button.tabIndex = isShown ? 0 : -1;
        byId(`panel-${tab}`, HTMLElement).hidden = !isShown;
      },
    );
  }
}
