import { checkLabels } from '@uikit-elements/geometry';
import {
  classType,
  coerce,
  enumType,
  extend,
  integerType,
  type ClassOf,
} from '@uikit-elements/element';
import { firstResponderIn } from '../responder/first-responder.js';
import type { UIResponder } from '../responder/ui-responder.js';
import { depthFirst, isDescendant, lineage, sharedAncestor, viewType } from './queries.js';
import { elementOf } from '../state.js';
import { subviewsOf } from './tree.js';
import { UIView } from '../ui-view.js';

declare module '../ui-view.js' {
  interface UIView {
    /** Whether this is that view or lies inside it. */
    isDescendant(options: { of: UIView }): boolean;
    /** The nearest view that holds both this one and the other; a view holds itself. */
    ancestorShared(options: { with: UIView | null }): UIView | null;
    /** Yields this view and all below it, lazily; depth first unless told otherwise. */
    traverse(options?: { order?: 'depthFirst' | 'breadthFirst' }): Generator<UIView, void>;
    /** The other subviews of the superview: all, or those of a class. */
    siblings<Kind = UIView>(Type?: ClassOf<Kind>): Kind[];
    /** The views below this one, depth first: all, or those of a class. */
    descendants<Kind = UIView>(Type?: ClassOf<Kind>): Kind[];
    /** The first of `descendants(Type)`, found without visiting the rest. */
    firstDescendant<Kind = UIView>(Type?: ClassOf<Kind>): Kind | null;
    /** The views above this one, nearest first: all, or those of a class. */
    ancestors<Kind = UIView>(Type?: ClassOf<Kind>): Kind[];
    /** The nearest of `ancestors(Type)`. */
    firstAncestor<Kind = UIView>(Type?: ClassOf<Kind>): Kind | null;
    /** The first view with that tag, depth first and starting with this one. */
    viewWithTag(tag: number): UIView | null;
    /** The first responder, if it is this view or lies inside it. */
    get firstResponderInSubtree(): UIResponder | null;
  }
}

const orderType = /* @__PURE__ */ enumType('depthFirst', 'breadthFirst');

/** A view and all below it, level by level. */
export function* breadthFirst(root: UIView): Generator<UIView, void> {
  const queue = [root];
  for (const view of queue) {
    yield view;
    for (const subview of subviewsOf(view)) queue.push(subview);
  }
}

/** Those of `views`, other than `subject`, that are instances of `Type`. */
function* ofKind<Kind>(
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

export function addQueries(): void {
  extend(UIView.prototype, {
    isDescendant(options: { of: UIView }): boolean {
      const call = 'UIView.isDescendant';
      checkLabels(call, options, ['of']);
      return isDescendant(this, coerce(viewType, options?.of, `${call}: of`));
    },
    ancestorShared(options: { with: UIView | null }): UIView | null {
      const call = 'UIView.ancestorShared';
      checkLabels(call, options, ['with']);
      const other =
        options?.with === null ? null : coerce(viewType, options?.with, `${call}: with`);
      return sharedAncestor(this, other);
    },
    traverse(options?: { order?: 'depthFirst' | 'breadthFirst' }): Generator<UIView, void> {
      checkLabels('UIView.traverse', options, ['order']);
      const order = coerce(orderType, options?.order ?? 'depthFirst', 'UIView.traverse: order');
      return order === 'depthFirst' ? depthFirst(this) : breadthFirst(this);
    },
    siblings<Kind>(Type?: ClassOf<Kind>): Kind[] {
      return [...ofKind('siblings', this, this.superview?.subviews ?? [], Type)];
    },
    descendants<Kind>(Type?: ClassOf<Kind>): Kind[] {
      return [...ofKind('descendants', this, depthFirst(this), Type)];
    },
    firstDescendant<Kind>(Type?: ClassOf<Kind>): Kind | null {
      const [first] = ofKind('firstDescendant', this, depthFirst(this), Type);
      return first ?? null;
    },
    ancestors<Kind>(Type?: ClassOf<Kind>): Kind[] {
      return [...ofKind('ancestors', this, lineage(this), Type)];
    },
    firstAncestor<Kind>(Type?: ClassOf<Kind>): Kind | null {
      const [first] = ofKind('firstAncestor', this, lineage(this), Type);
      return first ?? null;
    },
    viewWithTag(tag: number): UIView | null {
      const wanted = coerce(integerType, tag, "UIView.viewWithTag's argument");
      for (const view of depthFirst(this)) if (view.tag === wanted) return view;
      return null;
    },
    get firstResponderInSubtree(): UIResponder | null {
      return firstResponderIn(elementOf(this));
    },
  });
}
