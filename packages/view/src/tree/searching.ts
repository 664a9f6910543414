import { classType, coerce, enumType, type ClassOf } from '@uikit-elements/element';
import { subviewsOf } from './tree.js';
import type { UIView } from '../ui-view.js';

export const orderType = /* @__PURE__ */ enumType('depthFirst', 'breadthFirst');

/** A view and all below it, level by level. */
export function* breadthFirst(root: UIView): Generator<UIView, void> {
  const queue = [root];
  for (const view of queue) {
    yield view;
    for (const subview of subviewsOf(view)) queue.push(subview);
  }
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
