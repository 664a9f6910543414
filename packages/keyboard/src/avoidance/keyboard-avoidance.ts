import { flatPath, isFocusedInPlace, isRendered } from '@uikit-elements/element';
import { afterLayout, isView, responderFor, safeAreaOf, viewAround } from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import { focusedEditable, isDocked } from '../editable.js';
import { keyboardOver } from '../keyboard.js';
import { clearPan, measureDeviceKeyboard, type DeviceKeyboard } from '../viewport.js';
import { caretLine, isMultiline } from './caret.js';
import { Lift } from './lift.js';
import { PageScroller, pageKeyboardTop, settledTop, shownPage } from './page.js';
import { isScrollView, scrollToEnd } from './scroll-view.js';
import {
  MARGIN,
  ROUNDING_ERROR,
  insetOf,
  isObscured,
  overlapOf,
  reveal,
  roomIn,
  scaleOf,
  setInset,
  topInsetOf,
} from './scrollers.js';
import { controllerOwning, listAbove, surroundingsOf } from './surroundings.js';

/** One round of avoidance. */
interface Pass {
  editable: HTMLElement;
  /** The editable, or the text field around it. */
  field: HTMLElement;
  /** The top edge of the field's keyboard in client coordinates; infinite while it is hidden. */
  edge: number;
  /** The same for the page's keyboard, which differs where a window simulates its own. */
  pageEdge: number;
  /** True only for a new field, typing or a loss of room: the user may have scrolled away on purpose. */
  mustReveal: boolean;
  /** Whether the browser reveals nothing: it was told not to, or it does not know of the keyboard. */
  isBrowserIdle: boolean;
}

/** What to show in `room` client pixels: the whole field if it fits, or else its caret. */
function targetIn({ field, editable }: Pass, room: number): CGRect {
  const box = CGRect.from(field.getBoundingClientRect());
  return box.height > room && isMultiline(editable) ? caretLine(editable) : box;
}

/** Whether the page is to scroll for a field in these boxes, since lifting them will not do. */
function needsPage(pass: Pass, liftable: HTMLElement[]): boolean {
  const outermost = liftable.at(-1);
  if (!outermost) return true;
  if (document.documentElement.scrollHeight <= innerHeight) return false;
  const caret = targetIn(pass, 0);
  const y = settledTop(pass.field, caret);
  const room = pass.pageEdge - outermost.getBoundingClientRect().top;
  return y < 0 || y >= innerHeight || room < caret.height;
}

/**
 * Keeps the focused editable clear of the keyboard. It insets and scrolls the scrollers around the
 * field; failing that it lifts a controller's view; failing that it scrolls the page.
 */
export class KeyboardAvoidance {
  readonly #lift = new Lift();
  readonly #page = new PageScroller();
  /** The latest measurement of the device's keyboard. */
  #device: DeviceKeyboard | null = null;
  /** The field of the last pass, and the height that its keyboard had. */
  #editable: HTMLElement | null = null;
  #keyboardHeight = 0;
  /** The scrollers around the field being edited, and the height of each that is not covered. */
  #clearHeights = new Map<HTMLElement, number>();
  /** The list above a composer, and its height when it was last seen. */
  #list?: HTMLElement;
  #listHeight = 0;
  #mayClearPan = false;
  #isAvoiding = false;
  #caretRequest = 0;

  keyboardDidUpdate(device: DeviceKeyboard | null): void {
    this.#device = device;
    // A tap that ends editing is yet to click: what it aims at must not move from under it.
    if (this.#editable && !focusedEditable()) this.#runNextFrame(false);
    // The screen may move the field itself, by the keyboard's layout guide or on a notification.
    else afterLayout(() => this.#run(false));
  }

  /** A browser that shrinks the layout does so before any event, so scrollers are measured now. */
  didFocus(): void {
    const editable = focusedEditable();
    const scrollers = editable && surroundingsOf(editable)?.scrollers;
    if (!scrollers) return;
    if (!scrollers.length) this.#setList(listAbove(editable) ?? this.#list);
    for (const box of scrollers) {
      if (!this.#clearHeights.has(box)) this.#clearHeights.set(box, box.offsetHeight);
    }
  }

  caretDidMove(isTyping: boolean): void {
    const editable = focusedEditable();
    // With no keyboard the browser follows the caret.
    if (!editable || !this.#keyboardHeight || !(isTyping || isMultiline(editable))) return;
    // By the next frame a text view has grown to fit its text.
    cancelAnimationFrame(this.#caretRequest);
    this.#caretRequest = this.#runNextFrame(true);
  }

  #runNextFrame(didEdit: boolean): number {
    return requestAnimationFrame(() => {
      this.#device = measureDeviceKeyboard();
      this.#run(didEdit);
    });
  }

  #run(didEdit: boolean): void {
    // A delegate that is told of an inset or a scroll may move the focus.
    if (this.#isAvoiding) return void this.#runNextFrame(didEdit);
    this.#isAvoiding = true;
    try {
      this.#avoid(didEdit);
    } finally {
      this.#isAvoiding = false;
    }
  }

  #avoid(didEdit: boolean): void {
    const editable = focusedEditable();
    const around = editable && isRendered(editable) ? surroundingsOf(editable) : null;
    const { scrollers = [], liftable = [], fixed, isOnPage } = around ?? {};
    const view = around && viewAround(editable!);
    let keyboard = view && keyboardOver(view, this.#device);
    const height = keyboard?.height ?? 0;
    const isNew = editable !== this.#editable || height > this.#keyboardHeight;
    this.#editable = editable;
    this.#keyboardHeight = height;
    // A pan is cleared once for each field and height, so as not to fight a user who pans.
    this.#mayClearPan ||= isNew;
    if (keyboard && this.#mayClearPan && scrollers.length + liftable.length && clearPan(false)) {
      this.#mayClearPan = false;
      this.#device = measureDeviceKeyboard();
      keyboard = keyboardOver(view!, this.#device);
    }

    this.#lift.suspend();
    for (const left of this.#clearHeights.keys()) if (!scrollers.includes(left)) setInset(left, 0);
    this.#setList(around && !scrollers.length ? (this.#list ?? listAbove(editable!)) : undefined);
    const pageEdge = pageKeyboardTop(this.#device);
    if (!around || pageEdge === Infinity) this.#page.restore();
    if (!editable || !around) {
      this.#clearHeights.clear();
      return this.#lift.hold()();
    }

    const responder = responderFor(editable);
    const field = responder && !isScrollView(responder) ? responder : editable;
    // A field in an accessory view rides on the keyboard.
    const isRiding = isDocked(editable);
    const isBrowserIdle = (isFocusedInPlace(editable) || !!this.#device?.isOverlaid) && !isRiding;
    const edge = keyboard?.minY ?? Infinity;
    const pass = { editable, field, edge, pageEdge, mustReveal: isNew || didEdit, isBrowserIdle };
    if (fixed && isBrowserIdle && !liftable.length && pageEdge < Infinity) liftable.push(fixed);
    // A text view grows only after the browser has followed its caret, however it was focused.
    const mayHaveGrown = didEdit && field !== editable && !liftable.length && !isRiding;
    const movesPage = isOnPage && (isBrowserIdle || mayHaveGrown) && needsPage(pass, liftable);
    // The page takes a window's simulated keyboard along, and cannot bring a field out from under it.
    const pageLifts = !!movesPage && pageEdge < Infinity;
    const isClear = this.#scrollClear(pass, scrollers, liftable.length > 0 || pageLifts);
    const startSlide = this.#liftClear(pass, isClear || pageLifts ? [] : liftable);
    if (movesPage) this.#scrollPageClear(pass, isClear);
    this.#keepListClear(pass);
    startSlide();
  }

  /** Insets and scrolls each scroller, nearest first. Returns whether the last had room enough. */
  #scrollClear(pass: Pass, scrollers: HTMLElement[], canLift: boolean): boolean {
    const previous = this.#clearHeights;
    const didShrinkTo = (box: HTMLElement, height: number): boolean =>
      height < (previous.get(box) ?? 0) - ROUNDING_ERROR;
    // A browser that shrinks the layout shows no keyboard, and may shrink only the outermost.
    const isSqueezed = scrollers.some((box) => didShrinkTo(box, box.offsetHeight));
    let hasRoom = false;
    pass.mustReveal ||= isSqueezed;
    this.#clearHeights = new Map();
    for (const scroller of scrollers) {
      const isOutermost = scroller === scrollers.at(-1);
      const { offsetHeight, scrollTop } = scroller;
      const scale = scaleOf(scroller);
      const belowBar = offsetHeight - topInsetOf(scroller);
      let overlap = overlapOf(scroller, pass.edge);
      // The caret alone will do only where nothing further out can show the whole field.
      const target = targetIn(pass, (belowBar - (isOutermost ? overlap : 0)) * scale);
      // A scroller that was left without an inset stays so, while the one around it brings it out.
      const wasSkipped =
        !isOutermost && !pass.mustReveal && previous.get(scroller) === offsetHeight;
      hasRoom = (belowBar - overlap) * scale >= target.height - ROUNDING_ERROR && !wasSkipped;
      // With no room left for the field, it is for what lies around this scroller to lift it.
      if (!hasRoom && (canLift || !isOutermost)) overlap = 0;
      const clearHeight = offsetHeight - overlap;
      setInset(scroller, overlap);
      this.#clearHeights.set(scroller, clearHeight);
      // A smaller inset can take away the range that was holding the field up.
      pass.mustReveal ||=
        didShrinkTo(scroller, clearHeight) ||
        !previous.has(scroller) ||
        scroller.scrollTop < scrollTop;
      if (!pass.mustReveal) continue;
      const rect = targetIn(pass, roomIn(scroller) * scale);
      // After a click the caret shows, and its text must not move from under the mouse.
      const isHidden = (): boolean =>
        isScrollView(scroller)
          ? isObscured(scroller, rect)
          : pass.isBrowserIdle && isObscured(scroller, targetIn(pass, 0));
      if (pass.edge < Infinity || isSqueezed || isHidden()) {
        // Inner scrollers jump, so that the next one out measures where the field will stay.
        reveal(scroller, rect, isOutermost && (hasRoom || !canLift));
      }
    }
    return hasRoom;
  }

  /** Lifts the nearest box that has room for the field, or else the outermost. */
  #liftClear(pass: Pass, boxes: HTMLElement[]): () => void {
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
      const least = target.maxY > edge + ROUNDING_ERROR ? (target.maxY - edge) / scale + MARGIN : 0;
      // The box stays where it is for as long as that shows the field, and leaves no gap below it.
      const most = hasRoom ? (target.minY - edge + room) / scale : least;
      const by = Math.min(Math.max(this.#lift.heightOf(box), least), most, (bottom - edge) / scale);
      return this.#lift.hold(box, Math.max(by, 0), hasRoom ? controllerOwning(box) : undefined);
    }
    return this.#lift.hold();
  }

  /** `isClear` says that a scroller keeps the field from the keyboard, if that is on screen itself. */
  #scrollPageClear(pass: Pass, isClear: boolean): void {
    const edge = isClear ? Infinity : pass.pageEdge;
    if (edge < Infinity && this.#device?.isOverlaid) this.#page.extend(innerHeight - edge);
    if (!pass.mustReveal) return;
    const [top, bottom] = shownPage(edge);
    if (edge === Infinity) {
      const caret = targetIn(pass, 0);
      const y = settledTop(pass.field, caret);
      if (y >= top - ROUNDING_ERROR && y + caret.height <= bottom + ROUNDING_ERROR) return;
    }
    const before = scrollY;
    this.#page.reveal(pass.field, pass.pageEdge, () => targetIn(pass, bottom - top));
    // The scrollers now overlap the keyboard by another amount.
    if (scrollY !== before && this.#clearHeights.size) this.#runNextFrame(false);
  }

  #setList(list: HTMLElement | undefined): void {
    if (list === this.#list) return;
    if (this.#list) setInset(this.#list, 0);
    this.#list = list;
    this.#listHeight = list?.clientHeight ?? 0;
  }

  /** Insets the list above a composer, and keeps it at its end if it was there. */
  #keepListClear({ field, edge }: Pass): void {
    const list = this.#list;
    if (!list) return;
    const shownEnd = list.scrollTop + Math.max(this.#listHeight, list.clientHeight);
    const wasAtEnd = shownEnd >= list.scrollHeight - ROUNDING_ERROR;
    const roomBefore = this.#listHeight - insetOf(list);
    if (edge < Infinity && isScrollView(list)) {
      // The keyboard's inset replaces the one that the page keeps for the composer's bar.
      const outside = flatPath(list);
      const bar = flatPath(field)
        .filter((box) => !outside.includes(box))
        .at(-1)!;
      const { top } = bar.getBoundingClientRect();
      if (top > list.getBoundingClientRect().top) edge = Math.min(edge, top);
    }
    setInset(list, overlapOf(list, edge));
    this.#listHeight = list.clientHeight;
    if (!wasAtEnd || this.#listHeight - insetOf(list) === roomBefore) return;
    if (isScrollView(list)) list[scrollToEnd]();
    else list.scrollTo({ top: list.scrollHeight, behavior: 'instant' });
  }
}
