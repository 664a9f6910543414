import { flatPath, isFocusedInPlace, isRendered } from '@uikit-elements/element';
import { afterLayout, isView, responderFor, safeAreaOf, viewAround } from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import {
  caretLine,
  clearPan,
  focusedEditable,
  installKeyboard,
  isDocked,
  isKeyboardOverlaid,
  isMultiline,
  keyboardObservers,
  keyboardOver,
} from '@uikit-elements/keyboard';
import { SLACK } from './axes.js';
import { dropLift, lift, liftOf } from './keyboard-lift.js';
import {
  extendPage,
  pageEdge,
  restorePage,
  revealInPage,
  settledTop,
  shownPage,
} from './keyboard-page.js';
import {
  MARGIN,
  insetOf,
  isObscured,
  isScrollView,
  overlapOf,
  reveal,
  roomIn,
  scaleOf,
  scrollToEnd,
  setInset,
  topInsetOf,
  wasAtEnd,
} from './keyboard-scrollers.js';
import { controllerOf, listAbove, surroundingsOf } from './keyboard-surroundings.js';

/** One round of avoidance. */
interface Pass {
  editable: HTMLElement;
  /** The editable, or the text field around it. */
  field: HTMLElement;
  /** The keyboard's top edge in client coordinates; infinite while it is hidden. */
  edge: number;
  /** Only for a new field, typing or a loss of room: the user may have scrolled away on purpose. */
  mustReveal: boolean;
  /** Whether the browser reveals nothing: it was told not to, or it does not know of the keyboard. */
  isOurs: boolean;
}

/** The scrollers around the field being edited, and the height of each that is not covered. */
let clearHeights = new Map<HTMLElement, number>();
/** The list above a composer, and its height when it was last seen. */
let list: [element: HTMLElement, height: number] | undefined;
let lastEditable: HTMLElement | null = null;
let lastHeight: number | undefined;
let mayClearPan = false;
let isAvoiding = false;
let caretRequest = 0;

/** What to show in `room` client pixels: the whole field if it fits, or else its caret. */
function targetIn({ field, editable }: Pass, room: number): CGRect {
  const box = CGRect.from(field.getBoundingClientRect());
  return box.height > room && isMultiline(editable) ? caretLine(editable) : box;
}

/** Insets and scrolls each scroller, nearest first. Returns whether the last had room enough. */
function scrollClear(pass: Pass, scrollers: HTMLElement[], canLift: boolean): boolean {
  const previous = clearHeights;
  // A browser that shrinks the layout shows no keyboard, and may shrink only the outermost.
  const isSqueezed = scrollers.some((box) => box.offsetHeight < (previous.get(box) ?? 0) - SLACK);
  let hasRoom = false;
  pass.mustReveal ||= isSqueezed;
  clearHeights = new Map();
  for (const scroller of scrollers) {
    const isOutermost = scroller === scrollers.at(-1);
    const { offsetHeight } = scroller;
    const scale = scaleOf(scroller);
    const belowBar = offsetHeight - topInsetOf(scroller);
    let overlap = overlapOf(scroller, pass.edge);
    // The caret alone will do only where nothing further out can show the whole field.
    const target = targetIn(pass, (belowBar - (isOutermost ? overlap : 0)) * scale);
    // One that was passed over stays so, while the scroller around it brings it out.
    const wasPassedOver =
      !isOutermost && !pass.mustReveal && previous.get(scroller) === offsetHeight;
    hasRoom = (belowBar - overlap) * scale >= target.height - SLACK && !wasPassedOver;
    // With no room left for the field, it is for what lies around this scroller to lift it.
    if (!hasRoom && (canLift || !isOutermost)) overlap = 0;
    const clearHeight = offsetHeight - overlap;
    const didShrink = clearHeight < (previous.get(scroller) ?? 0) - SLACK;
    const { scrollTop } = scroller;
    setInset(scroller, overlap);
    clearHeights.set(scroller, clearHeight);
    // A smaller inset can take away the range that was holding the field up.
    pass.mustReveal ||= didShrink || !previous.has(scroller) || scroller.scrollTop < scrollTop;
    if (!pass.mustReveal) continue;
    const rect = targetIn(pass, roomIn(scroller) * scale);
    // A click's caret shows, and its text must not move from under the mouse.
    const isHidden = (): boolean =>
      isScrollView(scroller)
        ? isObscured(scroller, rect)
        : pass.isOurs && isObscured(scroller, targetIn(pass, 0));
    if (pass.edge < Infinity || isSqueezed || isHidden()) {
      // Inner scrollers jump, so that the next one out measures where the field will stay.
      reveal(scroller, rect, isOutermost && (hasRoom || !canLift));
    }
  }
  return hasRoom;
}

/** Lifts the nearest box that has room for the field, or else the outermost. */
function liftClear(pass: Pass, boxes: HTMLElement[]): () => void {
  const { edge } = pass;
  for (const box of edge < Infinity ? boxes : []) {
    const { top, bottom } = box.getBoundingClientRect();
    const room = edge - Math.max(top, 0);
    const bar = isView(box) ? safeAreaOf(box).top : 0;
    const target = targetIn(pass, (room > 0 ? room : edge) - bar);
    const hasRoom = room >= target.height;
    if (!hasRoom && box !== boxes.at(-1)) continue;
    const scale = scaleOf(box);
    // A field that the screen has put on top of the keyboard needs no margin.
    const least = target.maxY > edge + SLACK ? (target.maxY - edge) / scale + MARGIN : 0;
    // It stays where it is for as long as that shows the field, and never leaves a gap below it.
    const most = hasRoom ? (target.minY - edge + room) / scale : least;
    const by = Math.min(Math.max(liftOf(box), least), most, (bottom - edge) / scale);
    return lift(box, Math.max(by, 0), hasRoom ? controllerOf(box) : undefined);
  }
  return lift(undefined, 0);
}

/** Insets the list above a composer, and keeps it at its end if it was there. */
function keepListClear({ field, edge }: Pass): void {
  if (!list) return;
  const [element, height] = list;
  const isAtEnd = wasAtEnd(element, height);
  const before = height - insetOf(element);
  if (edge < Infinity && isScrollView(element)) {
    // The keyboard's inset replaces the one that the page keeps for the composer's bar.
    const outside = flatPath(element);
    const bar = flatPath(field)
      .filter((box) => !outside.includes(box))
      .at(-1)!;
    const { top } = bar.getBoundingClientRect();
    if (top > element.getBoundingClientRect().top) edge = Math.min(edge, top);
  }
  setInset(element, overlapOf(element, edge));
  list = [element, element.clientHeight];
  if (isAtEnd && list[1] - insetOf(element) !== before) scrollToEnd(element);
}

/** Whether the page is to scroll for a field in these views, since lifting them will not do. */
function needsPage(pass: Pass, liftable: HTMLElement[]): boolean {
  const outermost = liftable.at(-1);
  if (!outermost) return true;
  if (document.documentElement.scrollHeight <= innerHeight) return false;
  const caret = targetIn(pass, 0);
  const y = settledTop(pass.field, caret);
  const room = pageEdge() - outermost.getBoundingClientRect().top;
  return y < 0 || y >= innerHeight || room < caret.height;
}

/** `isClear` says that a scroller keeps the field from the keyboard, if that is on screen itself. */
function scrollPageClear(pass: Pass, isClear: boolean): void {
  const edge = isClear ? Infinity : pageEdge();
  if (edge < Infinity && isKeyboardOverlaid()) extendPage(innerHeight - edge);
  if (!pass.mustReveal) return;
  const [top, bottom] = shownPage(edge);
  if (edge === Infinity) {
    const caret = targetIn(pass, 0);
    const y = settledTop(pass.field, caret);
    if (y >= top - SLACK && y + caret.height <= bottom + SLACK) return;
  }
  const before = scrollY;
  revealInPage(pass.field, () => targetIn(pass, bottom - top));
  // The scrollers now overlap the keyboard by another amount.
  if (scrollY !== before && clearHeights.size) avoidNextFrame(false);
}

function setList(element: HTMLElement | undefined): void {
  if (element === list?.[0]) return;
  if (list) setInset(list[0], 0);
  list = element && [element, element.clientHeight];
}

function avoid(didEdit: boolean): void {
  const editable = focusedEditable();
  const around = editable && isRendered(editable) ? surroundingsOf(editable) : null;
  const { scrollers = [], liftable = [], fixed, isOnPage } = around ?? {};
  const view = around && viewAround(editable!);
  let keyboard = view && keyboardOver(view);
  const isNew = editable !== lastEditable || (keyboard?.height ?? 0) > (lastHeight ?? 0);
  lastEditable = editable;
  lastHeight = keyboard?.height;
  // Once for each field and height, so as not to fight a user who pans.
  mayClearPan ||= isNew;
  if (keyboard && mayClearPan && scrollers.length + liftable.length && clearPan(false)) {
    mayClearPan = false;
    keyboard = keyboardOver(view!);
  }

  dropLift();
  for (const left of clearHeights.keys()) if (!scrollers.includes(left)) setInset(left, 0);
  if (!around || scrollers.length) setList(undefined);
  else if (!list) setList(listAbove(editable!));
  if (!around || pageEdge() === Infinity) restorePage();
  if (!editable || !around) {
    clearHeights.clear();
    lift(undefined, 0)();
    return;
  }

  const responder = responderFor(editable);
  const field = responder && !isScrollView(responder) ? responder : editable;
  // A field in an accessory view rides on the keyboard.
  const isOurs = (isFocusedInPlace(editable) || isKeyboardOverlaid()) && !isDocked(editable);
  const edge = keyboard?.minY ?? Infinity;
  const pass = { editable, field, edge, mustReveal: isNew || didEdit, isOurs };
  if (fixed && isOurs && !liftable.length && pageEdge() < Infinity) liftable.push(fixed);
  // A text view grows only after the browser has followed its caret, however it was focused.
  const mayHaveGrown = didEdit && field !== editable && !liftable.length && !isDocked(editable);
  const movesPage = isOnPage && (isOurs || mayHaveGrown) && needsPage(pass, liftable);
  // The page takes a window's simulated keyboard along, and cannot bring a field out from under it.
  const pageLifts = !!movesPage && pageEdge() < Infinity;
  const isClear = scrollClear(pass, scrollers, liftable.length > 0 || pageLifts);
  const startSlide = liftClear(pass, isClear || pageLifts ? [] : liftable);
  if (movesPage) scrollPageClear(pass, isClear);
  keepListClear(pass);
  startSlide();
}

function avoidKeyboard(didEdit = false): void {
  // A delegate that hears of an inset or a scroll may move the focus.
  if (isAvoiding) return avoidNextFrame(didEdit);
  isAvoiding = true;
  try {
    avoid(didEdit);
  } finally {
    isAvoiding = false;
  }
}

function avoidNextFrame(didEdit: boolean): void {
  requestAnimationFrame(() => avoidKeyboard(didEdit));
}

function keyboardDidUpdate(): void {
  // A tap that ends editing is yet to click: what it aims at must not move from under it.
  if (lastEditable && !focusedEditable()) avoidNextFrame(false);
  // The screen may move the field itself, by the keyboard's layout guide or on a notification.
  else afterLayout(avoidKeyboard);
}

/** A browser that shrinks the layout does so before any event, so scrollers are measured now. */
function didFocus(): void {
  const editable = focusedEditable();
  const scrollers = editable && surroundingsOf(editable)?.scrollers;
  if (!scrollers) return;
  if (!scrollers.length) setList(listAbove(editable) ?? list?.[0]);
  for (const box of scrollers) if (!clearHeights.has(box)) clearHeights.set(box, box.offsetHeight);
}

function caretDidMove({ type }: Event): void {
  const editable = focusedEditable();
  if (!editable || (type !== 'input' && !isMultiline(editable))) return;
  // With no keyboard the browser follows the caret.
  if (!lastHeight) return;
  // By the next frame a text view has grown to fit its text.
  cancelAnimationFrame(caretRequest);
  caretRequest = requestAnimationFrame(() => avoidKeyboard(true));
}

/** Keeps the focused editable clear of the keyboard, wherever it is. */
export function installKeyboardAvoidance(): void {
  installKeyboard();
  keyboardObservers.add(keyboardDidUpdate);
  if (!globalThis.visualViewport) return;
  addEventListener('focusin', didFocus, true);
  for (const type of ['input', 'selectionchange']) addEventListener(type, caretDidMove, true);
}
