import { CGPoint } from '@uikit-elements/geometry';
import {
  flatChildren,
  flatParent,
  flatPath,
  isContainingBlock,
  memoize,
  pixels,
  screenBoxOf,
  unwatchedStyle,
} from '@uikit-elements/element';
import { hasActiveContentBox } from './content-box.js';
import { clientToLocal } from './coordinates.js';
import { beforePaint } from '../layout/scheduler.js';
import { containingBlockOrigin, elementOf, isView, viewState, type Offset } from '../state.js';
import { viewAround } from '../tree/tree.js';
import type { UIView } from '../ui-view.js';

/*
 * A frame is in its superview's coordinates, but `left` and `top` count from the containing block.
 * The difference is found once for each DOM parent in a turn, and checked in the next layout pass.
 */

/** Marks a view whose geometry is assigned, for the rules that keep the page's CSS off it. */
const FRAMED = 'ui-framed';
const GEOMETRY_STYLES = ['left', 'top', 'width', 'height'];
const NO_OFFSET: Offset = { x: 0, y: 0 };

const origins = new WeakMap<Element, Offset>();
/** Parents whose origin was looked up since the last pass. */
const uncheckedParents = new Set<Element>();
/** Parents behind a positioned wrapper, which can move without anything telling us. */
const wrappedParents = new Set<WeakRef<Element>>();
const referenceTo = memoize((parent: Element) => new WeakRef(parent));

/** The origin of the box that a view's own children are positioned in, in its coordinates. */
export function ownBlockOrigin(view: UIView): Offset {
  const style = getComputedStyle(view);
  const isPadded = hasActiveContentBox(view);
  const x = pixels(style.borderLeftWidth) + (isPadded ? pixels(style.paddingLeft) : 0);
  const y = pixels(style.borderTopWidth) + (isPadded ? pixels(style.paddingTop) : 0);
  return x || y ? { x, y } : NO_OFFSET;
}

/** The origin of the containing block of `parent`'s children; undefined if that needs a layout that `mayMeasure` forbids. */
function findOrigin(parent: Element, mayMeasure: boolean): Offset | undefined {
  const superview = viewAround(parent);
  if (!superview || !parent.isConnected) return NO_OFFSET;
  const { contentBox, page } = superview[viewState];
  const block = flatPath(parent).find((box) => isContainingBlock(getComputedStyle(box), box));
  if (block ? block === superview || block === contentBox : page) {
    return page ? NO_OFFSET : (superview[containingBlockOrigin]?.() ?? ownBlockOrigin(superview));
  }
  if (!mayMeasure) return undefined;
  wrappedParents.add(referenceTo(parent));
  const wrapper = (block ?? elementOf(superview).ownerDocument.documentElement) as HTMLElement;
  const measured = screenBoxOf(wrapper);
  const toSuperview = clientToLocal(superview);
  if (!measured || !toSuperview) return undefined;
  const scroll = block ? wrapper : { scrollLeft: 0, scrollTop: 0 };
  return new CGPoint(wrapper.clientLeft - scroll.scrollLeft, wrapper.clientTop - scroll.scrollTop)
    .applying(measured.toClient)
    .applying(toSuperview);
}

/** Where the children of an element count their `left` and `top` from. */
function originIn(parent: Element | null): Offset {
  if (!parent?.isConnected) return NO_OFFSET;
  if (!uncheckedParents.has(parent)) {
    uncheckedParents.add(parent);
    beforePaint(correctPlacements);
    const origin = findOrigin(parent, false);
    if (origin) origins.set(parent, origin);
  }
  return origins.get(parent) ?? NO_OFFSET;
}

const isSame = (a: Offset | undefined, b: Offset): boolean => a?.x === b.x && a.y === b.y;

/** Writes a view's assigned geometry to its style. */
export function writeBox(
  view: UIView,
  origin = originIn(view.parentNode && flatParent(view)),
): void {
  const state = view[viewState];
  const { x, y, width, height } = state.box!;
  const style = view[unwatchedStyle];
  const isFirst = !state.placedAgainst;
  // A clone has its original's geometry styles, which are not the page's to get back.
  if (isFirst && style.length && !view.hasAttribute(FRAMED)) {
    state.replacedStyles = Object.fromEntries(
      GEOMETRY_STYLES.map((name) => [name, style.getPropertyValue(name)]),
    );
  }
  state.placedAgainst = origin;
  // Four setters are faster than one `cssText`: Chromium reads a lone length without its parser.
  style.left = `${x - origin.x}px`;
  style.top = `${y - origin.y}px`;
  style.width = `${width}px`;
  style.height = `${height}px`;
  if (isFirst) view.toggleAttribute(FRAMED, true);
}

/** Writes a view's assigned geometry again, if its style has lost any of it. */
export function restoreBox(view: UIView): void {
  const style = view[unwatchedStyle];
  if (view[viewState].box && !GEOMETRY_STYLES.every((name) => style.getPropertyValue(name)))
    writeBox(view);
}

/** Hands a view's geometry back to CSS. */
export function releaseBox(view: UIView): void {
  const state = view[viewState];
  if (!view.hasAttribute(FRAMED)) return;
  view.removeAttribute(FRAMED);
  for (const name of GEOMETRY_STYLES) {
    view[unwatchedStyle].setProperty(name, state.replacedStyles?.[name] ?? '');
  }
  state.box = state.placedAgainst = state.replacedStyles = undefined;
}

/** Keeps a framed view at its frame after it moved in the DOM. */
export function place(view: UIView, parent: Element | null, origin = originIn(parent)): void {
  if (!isSame(view[viewState].placedAgainst, origin)) writeBox(view, origin);
}

/** Places the framed subviews of `view` anew, after its borders or padding changed. */
export function replaceSubviews(view: UIView): void {
  const framed = view.subviews.filter((subview) => subview[viewState].box);
  for (const subview of framed) uncheckedParents.delete(flatParent(subview)!);
  for (const subview of framed) place(subview, flatParent(subview));
}

/** The layout pass's first step: measures every origin that may have moved, then moves what is out of place. */
export function correctPlacements(): void {
  const parents = new Set(uncheckedParents);
  for (const ref of wrappedParents) parents.add(ref.deref()!);
  uncheckedParents.clear();
  wrappedParents.clear();
  const measured = [...parents].map(
    (parent) => [parent, parent?.isConnected && findOrigin(parent, true)] as const,
  );
  for (const [parent, origin] of measured) {
    if (!origin || isSame(origins.get(parent) ?? NO_OFFSET, origin)) continue;
    origins.set(parent, origin);
    for (const child of flatChildren(parent)) {
      if (isView(child) && child[viewState].box) place(child, parent, origin);
    }
  }
}
