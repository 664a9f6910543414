import { flatSubtree, isKindOf, preorder, typeWhere } from '@uikit-elements/element';
import type { UIViewController } from '../controller/ui-view-controller.js';
import { isView } from '../state.js';
import { subviewsOf, superviewOf } from './tree.js';
import type { UIView } from '../ui-view.js';

export const viewType = /* @__PURE__ */ typeWhere<UIView>('a UIView', isView);

export const controllerType = /* @__PURE__ */ typeWhere<UIViewController>(
  'a UIViewController',
  (value) => isKindOf(value, 'UIViewController'),
);

/** A view and all below it, each before its subviews. */
export const depthFirst = (root: UIView): Generator<UIView, void> => preorder(root, subviewsOf);

/** A view and its ancestors, nearest first. */
export function* lineage(view: UIView | null): Generator<UIView, void> {
  for (; view; view = superviewOf(view)) yield view;
}

export const isDescendant = (view: UIView, of: UIView): boolean => [...lineage(view)].includes(of);

function depthOf(view: UIView | null): number {
  let depth = 0;
  for (; view; view = superviewOf(view)) depth++;
  return depth;
}

/**
 * The nearest view that holds both; a view counts as holding itself. It allocates nothing, because
 * garbage collection would make it slower in a larger tree.
 */
export function sharedAncestor(first: UIView | null, second: UIView | null): UIView | null {
  let extraDepth = depthOf(first) - depthOf(second);
  for (; extraDepth > 0; extraDepth--) first = superviewOf(first!);
  for (; extraDepth < 0; extraDepth++) second = superviewOf(second!);
  while (first !== second) {
    first = superviewOf(first!);
    second = superviewOf(second!);
  }
  return first;
}

/** The views that are in the document now, for a category that is imported after they came. */
export function viewsInDocument(): UIView[] {
  const root = globalThis.document?.documentElement;
  return root ? [...flatSubtree(root)].filter(isView) : [];
}
