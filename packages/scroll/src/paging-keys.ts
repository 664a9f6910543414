// The keys of paging views: those pressed in one, and those that nothing else has a use for.
import {
  flatPath,
  isElement,
  isRenderedIn,
  pixels,
  prefersReducedMotion,
} from '@uikit-elements/element';
import { lineage } from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import { deepestElementAt } from '@uikit-elements/gestures';
import type { Axis } from './axes.js';
import { OVERLAY, innerScrollerWins, outerScrollerCanMove, pathInside } from './ownership.js';
import { activeDriver } from './symbols.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** Pixels that an arrow scrolls, and the share of a scroller that Page Down does, as in Chromium. */
const LINE = 40;
const PAGE_SHARE = 0.875;

type Move = [axis: Axis, direction: number, reach?: 'page' | 'end'];

const MOVES: Record<string, Move | undefined> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [1, -1],
  ArrowDown: [1, 1],
  PageUp: [1, -1, 'page'],
  PageDown: [1, 1, 'page'],
  ' ': [1, 1, 'page'],
  'Shift+ ': [1, -1, 'page'],
  Home: [1, -1, 'end'],
  End: [1, 1, 'end'],
};
const USES_KEYS = `input:not([type=button],[type=submit],[type=reset],[type=checkbox]),textarea,select,:read-write,[controls],${OVERLAY},[role=slider],[role=tab],[role=radio],[role=option],[role=listbox],[role=menuitem],[role=spinbutton],[role=grid],[role=tree],[role=toolbar],[role=dialog]`;

/** What a scroll view does with keys of its own, for when a paging view around it has them. */
export const keyHandlers = new WeakMap<Element, (event: KeyboardEvent) => void>();
/** The paging views that are in a window. */
const pagingViews = new Set<UIScrollView>();

/** The middle of what the viewport shows of a view. */
function middleOf(element: Element): [x: number, y: number] {
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView!;
  const rect = CGRect.from(element.getBoundingClientRect());
  const { midX, midY, isEmpty } = rect.intersection([0, 0, innerWidth, innerHeight]);
  return isEmpty ? [-1, -1] : [midX, midY];
}

/** The elements in the middle of a view, from the deepest to the view; none if it is covered. */
function pathInMiddle(view: UIScrollView): Element[] {
  const path = flatPath(deepestElementAt(view.ownerDocument, ...middleOf(view)));
  return path.slice(0, path.indexOf(view) + 1);
}

/** Turns a page for an arrow or a page key. */
function step(view: UIScrollView, event: KeyboardEvent, [axis, direction]: Move): boolean {
  const driver = view[activeDriver];
  const isForPages = /^(Arrow|Page)/.test(event.key) && view.allowsKeyboardScrolling;
  if (!isForPages || !driver?.canMove(axis, direction)) return false;
  driver.step(axis, direction);
  return true;
}

/** Does what the browser would do with the key if the scroller had the focus. */
function scroll(scroller: Element, event: KeyboardEvent, move: Move): boolean {
  const [axis, direction, reach] = move;
  if (pagingViews.has(scroller as UIScrollView)) return step(scroller as UIScrollView, event, move);
  if (!innerScrollerWins([scroller], axis, direction, true)) return false;
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(scroller);
  const room = scroller.clientHeight - pixels(scrollPaddingTop) - pixels(scrollPaddingBottom);
  const distance = reach ? (reach === 'end' ? scroller.scrollHeight : room * PAGE_SHARE) : LINE;
  scroller.scrollBy({
    [axis ? 'top' : 'left']: direction * distance,
    // Each smooth scroll would start afresh under a key that is held.
    behavior: event.repeat || prefersReducedMotion() ? 'instant' : 'smooth',
  });
  return true;
}

/**
 * Gives a key to a paging view, unless something nearer the focus has a use for it. While the focus
 * is not in a page, the browser would scroll nothing there, so the key is passed on to the page.
 */
export function takeKey(view: UIScrollView, event: KeyboardEvent): void {
  const { defaultPrevented, altKey, ctrlKey, metaKey, shiftKey, key } = event;
  if (!view.isPagingEnabled || defaultPrevented || altKey || ctrlKey || metaKey) return;
  const path = event.composedPath();
  const isAimed = path.includes(view);
  const nearer = isAimed
    ? pathInside(view, path)
    : path.filter(isElement).filter((element) => !isRenderedIn(view, element));
  if (
    [...lineage(view)].some((outer) => !outer.isUserInteractionEnabled) ||
    nearer.some((element) => element.matches(USES_KEYS))
  ) {
    return;
  }
  const inMiddle = isAimed && nearer.length ? [] : pathInMiddle(view).slice(0, -1);
  const move = MOVES[shiftKey ? `Shift+${key}` : key];
  if (!move) return inMiddle.forEach((element) => keyHandlers.get(element)?.(event));
  const [axis, direction] = move;
  if (
    // Space presses the button that has the focus.
    (key === ' ' && nearer.length) ||
    innerScrollerWins(nearer, axis, direction, true) ||
    (!isAimed && outerScrollerCanMove(view, axis, direction, true))
  ) {
    return;
  }
  // Left and Right turn pages whatever is on them; a long page is read to its end first.
  const candidates = !axis && view[activeDriver]?.scrollsAlong(axis) ? [view] : [...inMiddle, view];
  if (candidates.some((each) => scroll(each, event, move))) event.preventDefault();
}

/** A key pressed outside goes to the paging view that shows nearest the focus, or the middle. */
function takeUnaimedKey(event: KeyboardEvent): void {
  const owner = event.currentTarget as Document;
  const path = event.composedPath();
  const target = path[0] as Element;
  const isInOne = path.some((node) => pagingViews.has(node as UIScrollView));
  // Typing, which is most keys, measures nothing.
  if (isInOne || event.defaultPrevented || !isElement(target) || target.matches(USES_KEYS)) return;
  const { innerWidth, innerHeight } = owner.defaultView!;
  const [x, y] = target === owner.body ? [innerWidth / 2, innerHeight / 2] : middleOf(target);
  const distance = (view: UIScrollView): number => {
    const [midX, midY] = middleOf(view);
    return Math.hypot(midX - x, midY - y);
  };
  const [nearest] = [...pagingViews]
    .filter((view) => view.ownerDocument === owner && pathInMiddle(view).length)
    .sort((a, b) => distance(a) - distance(b));
  // Nested paging views get the key from the innermost out, until one of them can move.
  const chain = flatPath(nearest ? pathInMiddle(nearest)[0]! : null);
  for (const view of chain as UIScrollView[]) if (pagingViews.has(view)) takeKey(view, event);
}

/** Call it when a view enters or leaves a window, and when it starts or stops paging. */
export function followUnaimedKeys(view: UIScrollView): void {
  const owner = view.ownerDocument;
  if (view.isPagingEnabled && view.window) {
    pagingViews.add(view);
    owner.addEventListener('keydown', takeUnaimedKey);
  } else if (pagingViews.delete(view) && !pagingViews.size) {
    owner.removeEventListener('keydown', takeUnaimedKey);
  }
}
