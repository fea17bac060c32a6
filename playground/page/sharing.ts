import type { Game } from "./compiler/protocol";
import { debounce } from "./debounce";
import { byId, notify } from "./dom";
import { fromFragment, toFragment } from "./link";
import type { Store } from "./state";
import { reasonOf } from "./words";

/** Opens the link in the address bar, and from then on keeps the state there. */
export async function setUpSharing(store: Store, games: Game[]): Promise<void> {
  const gameIds = games.map((game) => game.id);

  async function openLink(): Promise<void> {
    if (location.hash === "") {
      return;
    }
    try {
      store.update(await fromFragment(location.hash, gameIds));
      notify("");
    } catch (error) {
      notify(reasonOf(error));
    }
  }

  /** Whether the state fits. */
  async function writeLink(): Promise<boolean> {
    const fragment = await toFragment(store.state);
    history.replaceState(null, "", fragment ?? "#");
    return fragment !== undefined;
  }

  async function copyLink(): Promise<void> {
    if (!(await writeLink())) {
      notify("This script is too long for a link.");
      return;
    }
    try {
      await navigator.clipboard.writeText(location.href);
      notify("The link is copied. It holds the script and your choices.");
    } catch {
      notify("The browser does not let this page copy. The link is in the address bar.");
    }
  }

  await openLink();
  addEventListener("hashchange", openLink);
  store.subscribe(
    debounce(async () => {
      await writeLink();
    }),
  );
  byId("copy-link", HTMLButtonElement).addEventListener("click", copyLink);
}
