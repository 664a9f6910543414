// A list makes its rows in the light DOM, so `cloneNode` and `innerHTML` copy them. The copies
// belong to no tile, and are removed when the copied list connects.

const MARK = 'ui-made';
const originals = new WeakSet<Element>();

/** Notes that a list, and not the page, put this element there. */
export function markAsGenerated(element: Element): void {
  if (originals.has(element)) return;
  originals.add(element);
  element.setAttribute(MARK, '');
}

/** Removes the copies of what another list made. */
export function removeCopies(list: Element): void {
  for (const element of list.querySelectorAll(`[${MARK}]`)) {
    if (!originals.has(element)) element.remove();
  }
}
