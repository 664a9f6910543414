import {
  didRelocate,
  flatParent,
  flatSubtree,
  guarded,
  isForm,
  parentElementOf,
  callSafely,
  type UIElement,
} from '@uikit-elements/element';
import { forceFocus } from '../responder/first-responder.js';
import { didGetWindow } from '../responder/waiting-responders.js';
import { refreshAccessibility } from '../accessibility/accessibility.js';
import { invalidateLayout, syncLayoutTracking, trackFlexibleView } from '../layout/layout-pass.js';
import { applyIntrinsicSize } from '../layout/sizing.js';
import { place } from '../geometry/placement.js';
import { viewEvents } from '../events.js';
import { isView, viewState } from '../state.js';
import { invalidateTree, offstage, plainParentOf, superviewOf, windowOf } from './tree.js';
import type { UIView } from '../ui-view.js';
import type { UIWindow } from '../ui-window.js';

/** Compares a view's place with what it was last told, and sends the `did` callbacks. */
export function announcePlace(view: UIView): void {
  const state = view[viewState];
  const previous = state.superview;
  const direct = plainParentOf(view);
  const superview = direct ?? superviewOf(view);
  const { isConnected } = view;
  // The DOM tells parents before children, so a direct superview already knows the window.
  const inherited = isConnected && !state.isWindow && direct?.[viewState].window;
  const window = inherited && !offstage.has(view) ? inherited : windowOf(view);
  const hasNewSuperview = superview !== previous;
  const hasNewWindow = window !== state.window;
  state.superview = superview;
  state.window = window;
  if (state.box) place(view, direct ?? flatParent(view));
  if (!direct && isConnected) listenForSlotChanges(view, superview);
  if (!hasNewSuperview && !hasNewWindow) return;

  syncLayoutTracking(view);
  if (hasNewSuperview) {
    invalidateLayout(previous);
    invalidateLayout(superview);
  }
  // A view on a hidden page cannot refuse to resign. The browser would blur it only a frame later.
  if (!window && isConnected && view.isFirstResponder) forceFocus(view, false);
  trackFlexibleView(view);
  applyIntrinsicSize(view);
  refreshAccessibility(view);
  viewEvents.didMove.send(view);
  // These avoid `callSafely`, because V8 cannot cache its lookup by name.
  if (hasNewWindow) guarded(() => view.didMoveToWindow());
  if (hasNewSuperview) {
    guarded(() => view.didMoveToSuperview());
    guarded(() => superview?.didAddSubview(view));
  }
  if (!hasNewWindow || !window) return;
  didGetWindow(view);
  didGetWindow(state.controller);
}

/** Has every element in `root` check its place again, after a change that the DOM did not report. */
export function announceSubtree(root: Element): void {
  invalidateTree();
  // Nothing changes inside a controller's view that was in no window and is in none now.
  const isInWindow = !!windowOf(root);
  const mayChange = (element: Element): boolean =>
    isInWindow || !isView(element) || !element[viewState].controller || !!element[viewState].window;
  for (const element of [...flatSubtree(root, mayChange)])
    (element as Partial<UIElement>)[didRelocate]?.();
}

/** Sends `willMoveToWindow` to the views in `root` that are about to change window. */
export function announceWindowChange(root: Element, window: UIWindow | null): void {
  const current = windowOf(root);
  if (current === window) return;
  for (const view of [...flatSubtree(root)].filter(isView)) {
    // Views in a nested window change only when that comes or goes.
    const own = view[viewState].window;
    if (own === current || !window) callSafely(view, 'willMoveToWindow', window);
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
