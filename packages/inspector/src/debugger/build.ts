/** Makes an element. Strings become text nodes, so nothing that a page holds is read as markup. */
export function build<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function button(label: string, action: () => void, className = ''): HTMLButtonElement {
  const element = build('button', { type: 'button', class: className }, label);
  element.addEventListener('click', action);
  return element;
}

/** Leaves equal text alone, which keeps a selection and spares screen readers a repeat. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Leaves the same children alone, so that a click in progress still lands. */
export function setChildren(parent: Element, children: Element[]): void {
  const old = [...parent.children];
  if (old.length === children.length && old.every((child, at) => child === children[at])) return;
  parent.replaceChildren(...children);
}
