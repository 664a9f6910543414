import { Emitter, typeWhere } from '@uikit-elements/element';
import { isView, sharedAncestor, superviewOf, type UIView } from '@uikit-elements/view';
import type { NSLayoutConstraint } from './ns-layout-constraint.js';
import type { UILayoutGuide } from './ui-layout-guide.js';

/** What a constraint can speak of. */
export type NSLayoutItem = UIView | UILayoutGuide;

/** The key of a layout guide's owner and frame. It also tells a guide from any other object. */
export const guideState = Symbol();

export const itemType = /* @__PURE__ */ typeWhere<NSLayoutItem>(
  'a UIView or a UILayoutGuide',
  (value) => isView(value) || guideState in Object(value),
);

/** An active constraint's place in the view tree. */
export interface Link {
  readonly constraint: NSLayoutConstraint;
  /** The nearest view that holds both items, in whose coordinates they are compared. */
  readonly ancestor: UIView;
  /** The view that lists it in `constraints`. */
  readonly holder: UIView;
  /** The holder, then the views on the way up to it from each item. */
  readonly views: UIView[];
  /** The superview that each of those had. The holder's is of no concern, and is null. */
  readonly superviews: (UIView | null)[];
  /** Counts activations: in a conflict the newest gives way. */
  readonly order: number;
}

/** Sent when a view's constraints came or went, or with `isSameGraph` when only numbers changed. */
export const didChangeConstraints = new Emitter<[view: UIView, isSameGraph?: boolean]>();

const links = new WeakMap<NSLayoutConstraint, Link>();
const linksByView = new WeakMap<UIView, Set<Link>>();
const NONE: ReadonlySet<Link> = new Set();
let activations = 0;

/** A view itself, or the view that owns a guide. */
export const viewOf = (item: NSLayoutItem): UIView | null =>
  isView(item) ? item : item.owningView;

/** A view's superview, found at once in the usual case that this is its parent. */
export function parentOf(view: UIView): UIView | null {
  const { parentNode } = view;
  return isView(parentNode) && !parentNode.shadowRoot ? parentNode : superviewOf(view);
}

/** The links that name a view or its guides, pass through it, or are held by it. */
export const linksThrough = (view: UIView): ReadonlySet<Link> => linksByView.get(view) ?? NONE;

function isIntact({ views, superviews }: Link): boolean {
  for (let index = 1; index < views.length; index++) {
    if (parentOf(views[index]!) !== superviews[index]) return false;
  }
  return true;
}

/** The DOM tells nobody of changes in a detached tree, so a link is checked as it is read. */
export function linkOf(constraint: NSLayoutConstraint): Link | undefined {
  const link = links.get(constraint);
  if (!link || isIntact(link)) return link;
  unlink(constraint);
  return undefined;
}

/** The links through a view, after dropping those whose views have left. */
export const liveLinksThrough = (view: UIView): Link[] =>
  [...linksThrough(view)].filter((link) => linkOf(link.constraint));

/** The active constraints that a view lists in `constraints`. */
export const constraintsHeldBy = (view: UIView): NSLayoutConstraint[] =>
  liveLinksThrough(view)
    .filter((link) => link.holder === view)
    .map((link) => link.constraint);

/** Most constraints are on one view, its superview or a sibling, and need no walk to the root. */
function nearestAround(first: UIView, second: UIView): UIView | null {
  if (first === second) return first;
  const parent = parentOf(first);
  return parent === second || parent === parentOf(second) ? parent : sharedAncestor(first, second);
}

/** `views`, and then those from `start` up to, but without, the first of them. */
function withWayUp(views: UIView[], start: UIView): UIView[] {
  const holder = views[0];
  if (start === holder) return views;
  // The usual case. An array that is pushed to takes room for 17, and each link keeps its own.
  if (parentOf(start) === holder) return views.length > 1 ? views.concat([start]) : [holder, start];
  for (let view = start; view !== holder; view = parentOf(view)!) views.push(view);
  return views;
}

/** Works out a constraint's link without changing anything. Throws if its items are unrelated. */
export function planLink(call: string, constraint: NSLayoutConstraint, given?: UIView): Link {
  const first = viewOf(constraint.firstItem);
  const second = constraint.secondItem ? viewOf(constraint.secondItem) : first;
  const ancestor = first && second && nearestAround(first, second);
  if (!ancestor) {
    throw new DOMException(
      `${call}: the items of ${constraint.description} have no common ancestor. Add them to one hierarchy first, with addSubview or addLayoutGuide.`,
      'HierarchyRequestError',
    );
  }
  if (given && sharedAncestor(given, ancestor) !== given) {
    throw new DOMException(
      `${call}: the view does not contain the items of ${constraint.description}. Set isActive instead, which finds the right view.`,
      'HierarchyRequestError',
    );
  }
  const holder = given ?? ancestor;
  const views = withWayUp(withWayUp([holder], first), first === second ? holder : second);
  const superviews = views.map((view, index) => (index ? parentOf(view) : null));
  return { constraint, ancestor, holder, views, superviews, order: ++activations };
}

export function addLink(link: Link): void {
  unlink(link.constraint);
  links.set(link.constraint, link);
  for (const view of link.views) {
    if (!linksByView.get(view)?.add(link)) linksByView.set(view, new Set([link]));
    didChangeConstraints.send(view);
  }
}

export function unlink(constraint: NSLayoutConstraint): void {
  const link = links.get(constraint);
  if (!link) return;
  links.delete(constraint);
  for (const view of link.views) {
    linksByView.get(view)!.delete(link);
    didChangeConstraints.send(view);
  }
}
