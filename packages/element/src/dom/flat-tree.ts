import { closedRoots } from './roots.js';

const FRAGMENT_NODE = 11; // Node.DOCUMENT_FRAGMENT_NODE

const assignedTo = (element: Element): Node[] | undefined => {
  const nodes = element.localName === 'slot' && (element as HTMLSlotElement).assignedNodes();
  return nodes && nodes.length ? nodes : undefined;
};

/** The element that this one is rendered in; null at the top, and where no slot shows it. */
export function flatParent(element: Element): Element | null {
  const parent = parentElementOf(element);
  if (!parent) {
    const root = isForm(element)
      ? Reflect.get(HTMLFormElement.prototype, 'parentNode', element)
      : element.parentNode;
    return (root?.nodeType === FRAGMENT_NODE && (root as Partial<ShadowRoot>).host) || null;
  }
  if (isForm(parent)) return parent;
  if (!parent.shadowRoot) return assignedTo(parent) ? null : parent;
  const slot: HTMLSlotElement | null | undefined = element.assignedSlot;
  if (slot !== undefined) return slot;
  // happy-dom has no assignedSlot.
  const slots = [...parent.shadowRoot.querySelectorAll('slot')];
  return slots.find((each) => assignedTo(each)?.includes(element)) ?? null;
}

/** The elements rendered directly in this one, in order. */
export function flatChildren(element: Element): Element[] {
  if (assignedTo(element)) return (element as HTMLSlotElement).assignedElements();
  // Not `children`, which a form field of that name hides.
  const children: Element[] = [];
  let child = (element.shadowRoot ?? element).firstElementChild;
  for (; child; child = child.nextElementSibling) children.push(child);
  return children;
}

/** The nodes of any tree, each before its children. It does not recurse, so a tree may be of any depth. */
export function* preorder<Item>(
  root: Item,
  childrenOf: (item: Item) => readonly Item[],
): Generator<Item, void> {
  const stack = [root];
  for (let item; (item = stack.pop());) {
    yield item;
    for (const child of [...childrenOf(item)].reverse()) stack.push(child);
  }
}

/** The element and all that is rendered in it, in order. `descend` may leave subtrees out. */
export const flatSubtree = (
  root: Element,
  descend: (element: Element) => boolean = () => true,
): Generator<Element, void> =>
  preorder(root, (element) => (descend(element) ? flatChildren(element) : []));

/** The element and all that it is rendered in, nearest first. */
export function flatPath(element: Element | null): Element[] {
  const path: Element[] = [];
  for (; element; element = flatParent(element)) path.push(element);
  return path;
}

/** The element that has focus, looking into shadow roots; null if none has. */
export function focusedElement(owner: Document = document): HTMLElement | null {
  let element = owner.activeElement;
  for (let inner; (inner = (element?.shadowRoot ?? closedRoots.get(element!))?.activeElement);) {
    element = inner;
  }
  return element === owner.body ? null : (element as HTMLElement | null);
}

/** Whether `value` is an element, of this or any other document. */
export const isElement = (value: unknown): value is HTMLElement =>
  (value as Partial<Node> | null | undefined)?.nodeType === 1;

/** Whether `element` is `ancestor` or is rendered in it. */
export const isRenderedIn = (element: Element | null, ancestor: Element): boolean =>
  flatPath(element).includes(ancestor);

/** Whether `element` is a child of `host` or of its shadow root. */
export const isChildOf = (element: Element, host: Element): boolean =>
  element.parentNode === host || (!!host.shadowRoot && element.parentNode === host.shadowRoot);

/**
 * Reading any property of a form first looks for a field of that name. Chromium lists the fields
 * anew after each insertion, which makes building a long form quadratic.
 */
export function isForm(element: Element): boolean {
  return Object.getPrototypeOf(element) === globalThis.HTMLFormElement?.prototype;
}

export const parentElementOf = (element: Element): Element | null =>
  isForm(element)
    ? Reflect.get(HTMLFormElement.prototype, 'parentElement', element)
    : element.parentElement;
