export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const element = document.getElementById(id);
  if (element === null) throw new Error(`The page has no #${id}`);
  return element as Type;
}

/** Strings among the children stay text. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// These run in every frame. Writing an unchanged value would make a screen reader say it again.

export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element: HTMLElement, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** After a click by pointer the element gives up the focus, so that Space goes back to the instrument. */
export function leaveUnfocused(element: HTMLElement): void {
  element.addEventListener('click', (event) => {
    if (event.detail > 0) element.blur();
  });
}

export function onClick(button: HTMLElement, act: () => void): void {
  leaveUnfocused(button);
  button.addEventListener('click', act);
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  create('a', { href, download: file.name }).click();
  URL.revokeObjectURL(href);
}
