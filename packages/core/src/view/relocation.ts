import { flatParent, flatSubtree, isForm, parentElementOf } from '../dom/flat-tree.js';
import { didRelocate, type UIElement } from '../element/ui-element.js';
import { tell } from '../reporting.js';
import { forceFocus } from '../responder/first-responder.js';
import { invalidateLayout, syncLayoutTracking, trackFlexibleView } from './layout-pass.js';
import { place } from './placement.js';
import { isView, overrides, viewHooks, viewState } from './state.js';
import { invalidateTree, offstage, superviewOf, windowOf } from './tree.js';
import type { UIView } from './ui-view.js';
import type { UIWindow } from './ui-window.js';

/** Compares a view's place with what it was last told, and sends the `did` callbacks. */
export function announcePlace(view: UIView): void {
  const state = view[viewState];
  const previous = state.superview;
  const superview = superviewOf(view);
  // The DOM tells parents before children, so a direct superview already knows the window.
  const isDirect = superview && superview === view.parentNode && !superview.shadowRoot;
  const inherited = isDirect && !state.isWindow && view.isConnected && superview[viewState].window;
  const window = inherited && !offstage.has(view) ? inherited : windowOf(view);
  const hasNewSuperview = superview !== previous;
  const hasNewWindow = window !== state.window;
  state.superview = superview;
  state.window = window;
  if (state.box) place(view);
  if (!isDirect && view.isConnected) listenForSlotChanges(view, superview);
  if (!hasNewSuperview && !hasNewWindow) return;

  trackFlexibleView(view);
  syncLayoutTracking(view);
  if (hasNewSuperview) {
    invalidateLayout(previous);
    invalidateLayout(superview);
  }
  // Off stage it has no say, and the browser would take the focus only with the next frame.
  if (!window && view.isConnected && view.isFirstResponder) forceFocus(view, false);
  for (const hook of viewHooks.didMove) hook(view);
  if (hasNewWindow) tell(view, 'didMoveToWindow');
  if (hasNewSuperview) {
    tell(view, 'didMoveToSuperview');
    tell(superview, 'didAddSubview', view);
  }
}

/** Has every element in `root` look at its place again, after a change that the DOM did not tell. */
export function announceSubtree(root: Element): void {
  invalidateTree();
  for (const element of [...flatSubtree(root)]) (element as Partial<UIElement>)[didRelocate]?.();
}

/** Sends `willMoveToWindow` to the views in `root` that are about to change window. */
export function announceWindowChange(root: Element, window: UIWindow | null): void {
  const isLeaf = !root.firstElementChild && !root.shadowRoot;
  if (isLeaf && !(isView(root) && overrides(root, 'willMoveToWindow'))) return;
  const current = windowOf(root);
  if (current === window) return;
  for (const view of [...flatSubtree(root)].filter(isView)) {
    // Views in a nested window change only when that comes or goes.
    const own = view[viewState].window;
    if (own === current || !window) tell(view, 'willMoveToWindow', window);
  }
}

function announceSlotted(this: ShadowRoot): void {
  for (const child of [...this.host.children]) announceSubtree(child);
}

/** Someone else's component can show, hide or move a view by changing its own slots. */
function listenForSlotChanges(view: UIView, superview: UIView | null): void {
  let element: Element | null = view;
  for (; element && element !== superview; element = flatParent(element)) {
    const host = parentElementOf(element);
    if (host && !isForm(host) && host.shadowRoot && ('render' in host || !(didRelocate in host))) {
      host.shadowRoot.addEventListener('slotchange', announceSlotted);
    }
  }
}
