// All text reaches the page through these functions or CodeMirror, and neither reads it as HTML.

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${type.name} #${id}`);
  }
  return found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, text: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", className, text);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

export type Tone = "" | "good" | "warning" | "error";

export function setStatus(status: HTMLElement, text: string, tone: Tone = ""): void {
  status.className = tone;
  // A screen reader would read the same words again after each edit.
  if (status.textContent !== text) {
    status.textContent = text;
  }
}

/** Shows the text above the panes, with any button that it offers. The empty text hides it. */
export function notify(text: string, ...offers: HTMLButtonElement[]): void {
  byId("notice-offers", HTMLElement).replaceChildren(...offers);
  byId("notice", HTMLElement).textContent = text;
  byId("notice-bar", HTMLElement).classList.toggle("empty", text === "");
}
