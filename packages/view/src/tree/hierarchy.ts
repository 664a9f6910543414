import {
  coerce,
  isChildOf,
  isLibraryClass,
  isRenderedIn,
  reassignShadowedProperties,
  callSafely,
} from '@uikit-elements/element';
import { moveNode } from './move-node.js';
import { invalidateLayout } from '../layout/layout-pass.js';
import { viewType } from './queries.js';
import { announcePlace, announceWindowChange } from './relocation.js';
import { basePrototype, isView, viewState } from '../state.js';
import { subviewsOf, superviewOf, windowOf } from './tree.js';
import type { UIView } from '../ui-view.js';

/** Where `insertSubview` puts a view. */
export type SubviewPosition = { at: number } | { aboveSubview: UIView } | { belowSubview: UIView };

type InsertionPoint = readonly [parent: Node, before: Node | null];

/** The element that moves when a view does: a root view takes its controller along. */
function movedElementOf(view: UIView): HTMLElement {
  const { controller } = view[viewState];
  return controller && isChildOf(view, controller) ? controller : view;
}

/** The element that a view's new subviews are appended to. */
function containerOf(view: UIView): HTMLElement {
  const { page, subviewHost } = view[viewState];
  return page ? (page.ownerDocument.body ?? page) : (subviewHost ?? view);
}

/** The place in the DOM between two subviews. A view stays in its wrapper (a form) if it can. */
function pointBetween(parent: UIView, node: Node, below?: UIView, above?: UIView): InsertionPoint {
  const container = containerOf(parent);
  const previous = below && movedElementOf(below);
  if (previous?.parentNode && previous.parentNode === node.parentNode) {
    return [previous.parentNode, previous.nextSibling];
  }
  if (!above) return [container, null];
  let next: HTMLElement = movedElementOf(above);
  for (
    let wrapper;
    (wrapper = next.parentElement) &&
    ![container, parent, node.parentNode].includes(wrapper) &&
    !wrapper.contains(previous ?? null);
  ) {
    next = wrapper;
  }
  return [next.parentNode!, next];
}

/** The DOM does not report moves of a detached view. This sends the callbacks that are still owed. */
function announceDetachedMove(view: UIView): void {
  if (view.isConnected) return;
  if (!isLibraryClass(view.constructor)) reassignShadowedProperties(view);
  if (view.parentNode ?? view[viewState].superview) announcePlace(view);
}

/** Puts `view` among the subviews of `parent`, at the index that `indexAmong` picks from the rest. */
export function insert(
  call: string,
  parent: UIView,
  view: UIView,
  indexAmong?: (others: UIView[]) => number,
): void {
  const node = movedElementOf(coerce(viewType, view, `${call}'s argument`));
  const canHoldParent = node.firstChild ?? node.shadowRoot;
  if (
    view === parent ||
    view[viewState].page ||
    (canHoldParent && (node.contains(parent) || isRenderedIn(parent, node)))
  ) {
    throw new DOMException(
      `${call}: a view cannot be added to itself or to a view inside it. Remove the inner view from its superview first.`,
      'HierarchyRequestError',
    );
  }
  announceDetachedMove(view);
  const previous = view.parentNode && superviewOf(view);
  if (previous !== parent) {
    callSafely(previous, 'willRemoveSubview', view);
    announceWindowChange(node, windowOf(parent));
    callSafely(view, 'willMoveToSuperview', parent);
  }
  let point: InsertionPoint = [containerOf(parent), null];
  if (indexAmong || previous === parent) {
    const subviews = subviewsOf(parent);
    const others = subviews.filter((subview) => subview !== view);
    const index = Math.min(indexAmong?.(others) ?? Infinity, others.length);
    if (subviews[index] === view) return;
    point = pointBetween(parent, node, others[index - 1], others[index]);
  }
  moveNode(point[0], node, point[1]);
  // A detached tree gets no callbacks from the DOM.
  if (!view.isConnected) announcePlace(view);
  invalidateLayout(parent);
}

/** Whether a view of one of our classes is empty, has no parent, and overrides no `willMove` method. */
function isUnattachedLeaf(view: UIView): boolean {
  if (!isView(view)) return false;
  const { superview, page } = view[viewState];
  const base = view[basePrototype];
  return (
    !(superview ?? page ?? view.parentNode ?? view.firstChild ?? view.shadowRoot) &&
    isLibraryClass(view.constructor) &&
    view.willMoveToSuperview === base.willMoveToSuperview &&
    view.willMoveToWindow === base.willMoveToWindow
  );
}

export function addSubview(parent: UIView, view: UIView): void {
  if (view === parent || !isUnattachedLeaf(view)) return insert('UIView.addSubview', parent, view);
  // Most views are such leaves, which can form no cycle and need no callback before the move.
  containerOf(parent).appendChild(view);
  if (!view[viewState].superview) announcePlace(view);
}

/** Moves a subview to an index. As in UIKit, a view that is no subview is left alone. */
export function reorderSubview(call: string, parent: UIView, view: UIView, index: number): void {
  if (superviewOf(coerce(viewType, view, `${call}'s argument`)) === parent) {
    insert(call, parent, view, () => index);
  }
}

export function removeFromSuperview(view: UIView): void {
  announceDetachedMove(view);
  const node = movedElementOf(view);
  const superview = superviewOf(view);
  if (superview) {
    callSafely(superview, 'willRemoveSubview', view);
    callSafely(view, 'willMoveToSuperview', null);
    announceWindowChange(node, null);
  }
  node.remove();
  announcePlace(view);
}
