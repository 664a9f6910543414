import type { ClassOf } from '../element/registry.js';
import { classType, coerce, typeWhere } from '../element/value-types.js';
import { isView } from './state.js';
import { subviewsOf, superviewOf } from './tree.js';
import type { UIView } from './ui-view.js';

export const viewType = /* @__PURE__ */ typeWhere<UIView>('a UIView', isView);

/** A view and all below it, each before its subviews. */
export function* depthFirst(root: UIView): Generator<UIView, void> {
  const stack = [root];
  for (let view; (view = stack.pop());) {
    yield view;
    for (const subview of [...subviewsOf(view)].reverse()) stack.push(subview);
  }
}

/** A view and all below it, level by level. */
export function* breadthFirst(root: UIView): Generator<UIView, void> {
  const queue = [root];
  for (const view of queue) {
    yield view;
    for (const subview of subviewsOf(view)) queue.push(subview);
  }
}

/** A view and its ancestors, nearest first. */
export function* lineage(view: UIView | null): Generator<UIView, void> {
  for (; view; view = superviewOf(view)) yield view;
}

export function isDescendant(view: UIView, of: UIView): boolean {
  for (const ancestor of lineage(view)) if (ancestor === of) return true;
  return false;
}

/** The nearest view that holds both; a view counts as holding itself. */
export function sharedAncestor(first: UIView, second: UIView | null): UIView | null {
  const candidates = new Set(lineage(first));
  for (const view of lineage(second)) if (candidates.has(view)) return view;
  return null;
}

/** Those of `views`, other than `subject`, that are instances of `Type`. */
export function* ofKind<Kind>(
  call: string,
  subject: UIView,
  views: Iterable<UIView>,
  Type: ClassOf<Kind> | undefined,
): Generator<Kind, void> {
  if (Type !== undefined) coerce(classType, Type, `UIView.${call}'s argument`);
  for (const view of views) {
    if (view !== subject && (!Type || view instanceof Type)) yield view as Kind;
  }
}
