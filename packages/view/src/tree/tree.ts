import {
  NSClassFromString,
  flatParent,
  flatSubtree,
  isForm,
  memoize,
  parentElementOf,
} from '@uikit-elements/element';
import { elementOf, isView, viewState } from '../state.js';
import type { UIView } from '../ui-view.js';
import type { UIWindow } from '../ui-window.js';

/** Elements that are rendered, but hold a page or screen that their container is not showing. */
export const offstage = new WeakSet<Element>();

/** The window that stands for a document. It is an element, but never in the DOM. */
export const documentWindow = memoize((owner: Document): UIWindow => {
  // By name, because `UIWindow` extends `UIView`, which imports this module.
  const window = new (NSClassFromString('UIWindow') as typeof UIWindow)();
  window[viewState].page = owner.documentElement;
  window[viewState].window = window;
  return window;
});

let chosenWindow: WeakRef<UIWindow> | undefined;

export function setKeyWindow(window: UIWindow): void {
  chosenWindow = new WeakRef(window);
}

/** The window that was last made key, while it is in the document; otherwise the document's own. */
export function keyWindow(): UIWindow {
  const chosen = chosenWindow?.deref();
  return chosen?.isConnected ? chosen : documentWindow(document);
}

const isRoot = (element: Element): boolean =>
  !isForm(element) && element === element.ownerDocument.documentElement;

/** The superview in the commonest case, found cheaply: a parent that renders its own children. */
export function plainParentOf(view: UIView): UIView | null {
  const parent = view.parentNode;
  return isView(parent) && !parent.shadowRoot ? parent : null;
}

/** The nearest view that `element` is rendered in. */
export function superviewOf(element: Element): UIView | null {
  const direct = isView(element) && plainParentOf(element);
  if (direct) return direct;
  for (let child = element; ;) {
    const parent = flatParent(child);
    if (!parent) return isRoot(child) ? documentWindow(child.ownerDocument) : null;
    // Nothing outside can list what a closed shadow root holds, so nothing outside is its superview.
    if (!parentElementOf(child) && !parent.shadowRoot) return null;
    if (isView(parent)) return parent;
    child = parent;
  }
}

/** `element` if it is a view, else the nearest view that it is rendered in. */
export const viewAround = (element: Element): UIView | null =>
  isView(element) ? element : superviewOf(element);

/** Whether `element` is rendered in `ancestor`, and no container between them is hiding it. */
export function isShownIn(element: Element, ancestor: Element): boolean {
  let box: Element | null = element;
  while (box && box !== ancestor && !offstage.has(box)) box = flatParent(box);
  return box === ancestor;
}

/** The window that `element` shows in. */
export function windowOf(element: Element): UIWindow | null {
  if (!element.isConnected)
    return isView(element) && element[viewState].page ? (element as UIWindow) : null;
  let nearest: UIWindow | undefined;
  for (let box: Element | null = element; box && !offstage.has(box); box = flatParent(box)) {
    if (isView(box) && box[viewState].isWindow) nearest ??= box as UIWindow;
    if (isRoot(box)) return nearest ?? documentWindow(box.ownerDocument);
  }
  return null;
}

/*
 * Lists of subviews are cached until anything changes in a tree that one was read from. The observer
 * is asked for pending records at every read, so a list is never stale.
 */
let cachedSubviews: WeakMap<UIView, readonly UIView[]> | undefined;
let treeObserver: MutationObserver | undefined;
const NO_SUBVIEWS: readonly UIView[] = /* @__PURE__ */ Object.freeze([]);
const CHANGES = { childList: true, subtree: true, attributeFilter: ['slot', 'name'] };

/** Drops every cached list of subviews. */
export function invalidateTree(): void {
  if (cachedSubviews) treeObserver?.disconnect();
  cachedSubviews = undefined;
}

/** Whether what the element renders can change with no mutation record. */
const canChangeUnobserved = (element: Element): boolean =>
  element.shadowRoot
    ? element.shadowRoot.slotAssignment === 'manual'
    : element.localName.includes('-') && !isView(element) && !customElements.get(element.localName);

/** The views rendered in `view` with no other view between, back to front. */
export function subviewsOf(view: UIView): readonly UIView[] {
  // Most views are leaves, which are not worth watching.
  if (!elementOf(view).firstElementChild && !view.shadowRoot) return NO_SUBVIEWS;
  treeObserver ??= new MutationObserver(invalidateTree);
  if (treeObserver.takeRecords().length) invalidateTree();
  const cached = (cachedSubviews ??= new WeakMap<UIView, readonly UIView[]>()).get(view);
  if (cached) return cached;

  const found: UIView[] = [];
  const root = elementOf(view);
  let canCache = true;
  treeObserver.observe(root, CHANGES);
  for (const element of flatSubtree(root, (each) => each === root || !isView(each))) {
    if (element !== root && isView(element)) {
      found.push(element);
      continue;
    }
    const slotRoot = element.localName === 'slot' && (element.getRootNode() as Partial<ShadowRoot>);
    const host = slotRoot ? slotRoot.host : element.shadowRoot && element;
    for (const node of host?.shadowRoot ? [host, host.shadowRoot] : []) {
      treeObserver.observe(node, CHANGES);
    }
    if (canChangeUnobserved(host ?? element)) canCache = false;
  }
  if (canCache) cachedSubviews.set(view, found);
  return Object.freeze(found);
}
