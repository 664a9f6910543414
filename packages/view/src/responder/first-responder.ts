import {
  flatPath,
  focusedElement,
  guarded,
  isRenderedIn,
  moveFocus,
  callSafely,
} from '@uikit-elements/element';
import { windowOf } from '../tree/tree.js';
import type { UIResponder } from './ui-responder.js';
import { stopWaiting, waitForWindow } from './waiting-responders.js';

/** The element that has DOM focus while a responder is first responder. */
export const focusTarget = Symbol();
/** Called on a responder that has it, once for each time that it gains or loses the focus. */
export const focusDidChange = Symbol();
/** Called on a responder that has it, to make final what an input method is composing. */
export const commitText = Symbol();

/** The responder that was told it has the focus, and not yet that it lost it. */
let announcedResponder: UIResponder | undefined;
/** True while `forceFocus` moves the focus, which no responder may refuse. */
let isForcingFocus = false;
/** True while `resumeTabbingFrom` focuses a responder, which must not be told. */
let isResumingTabOrder = false;
/** True while the focused element is moved in the DOM, and so may lose the focus for a moment. */
let isMovingFocusedElement = false;
/** The responder for which the present one is being asked to resign. */
let successor: UIResponder | undefined;
/** The next responder's `canBecomeFirstResponder`, read at `focusout` and kept for its `focusin`. */
let earlyAnswer: readonly [UIResponder, boolean] | undefined;

type Move = 'becomeFirstResponder' | 'resignFirstResponder';
/** A move that the browser is making, with what is left for the responder's own method to do. */
let browserMove: readonly [UIResponder, Move, () => boolean] | undefined;

/** The responder that is first responder while `element` has the focus. */
export function responderFor(element: Element | null): UIResponder | null {
  const path: Partial<UIResponder>[] = flatPath(element);
  return (path.find((responder) => responder[focusTarget] === element) as UIResponder) ?? null;
}

/** The responder that the focus belongs to. */
export const currentFirstResponder = (owner: Document = document): UIResponder | null =>
  responderFor(focusedElement(owner));

/** Call this before code reads the text that is being edited: Android composes even ordinary words. */
export const commitComposition = (): void => announcedResponder?.[commitText]?.();

/** Tells the last first responder if it lost the focus, then `responder` if it gained it. */
export function announceFocus(responder: UIResponder): void {
  if (isMovingFocusedElement) return;
  const previous = announcedResponder;
  if (previous && !previous.isFirstResponder) {
    announcedResponder = undefined;
    previous[focusDidChange]?.(false);
  }
  if (responder[focusDidChange] && announcedResponder !== responder && responder.isFirstResponder) {
    announcedResponder = responder;
    responder[focusDidChange](true);
  }
}

/** Gives a responder the focus, or takes it away, without asking anyone. */
export function forceFocus(responder: UIResponder, isFocused: boolean): void {
  const target = responder[focusTarget];
  const wasForcingFocus = isForcingFocus;
  isForcingFocus = true;
  // This is synchronous, because iOS raises its keyboard only for a focus made within the user's gesture.
  if (isFocused) moveFocus(target);
  else target.blur();
  isForcingFocus = wasForcingFocus;
  // A page in the background gets no focus events.
  watchFirstResponder();
  announceFocus(responder);
}

/** Runs `move`, which may take the focus from `focused`, and restores it with no callbacks or events. */
export function keepFocusDuring(focused: HTMLElement, move: () => void): void {
  const owner = focused.ownerDocument;
  const listeners = new AbortController();
  const hide = (event: Event): void => {
    if (event.composedPath()[0] === focused) event.stopImmediatePropagation();
  };
  for (const type of ['blur', 'focusout', 'focus', 'focusin']) {
    owner.defaultView?.addEventListener(type, hide, { capture: true, signal: listeners.signal });
  }
  const wasMoving = isMovingFocusedElement;
  isMovingFocusedElement = true;
  try {
    move();
    // A callback may have put the focus somewhere else, which is then left alone.
    if (!focusedElement(owner) && windowOf(focused)) focused.focus({ preventScroll: true });
  } finally {
    isMovingFocusedElement = wasMoving;
    listeners.abort();
  }
  const responder = currentFirstResponder(owner) ?? announcedResponder;
  if (responder) announceFocus(responder);
}

/** An override that throws has not refused. */
const allows = (
  responder: UIResponder,
  to: 'canBecomeFirstResponder' | 'canResignFirstResponder',
): boolean => guarded(() => !!responder[to]) ?? true;

function undoRefusedBlur(this: UIResponder): void {
  if (!isForcingFocus && !this.isFirstResponder && !allows(this, 'canResignFirstResponder'))
    forceFocus(this, true);
}

/** Lets the first responder refuse to lose the focus, if it does not follow the focus itself. */
export function watchFirstResponder(): void {
  const responder = currentFirstResponder();
  if (!responder?.[focusDidChange]) responder?.addEventListener('blur', undoRefusedBlur);
}

/** Sends a move that the browser makes through the responder's override, as a tap goes in UIKit. */
function routeBrowserMove(responder: UIResponder, move: Move, decide: () => boolean): boolean {
  let isAllowed: boolean | undefined;
  const finish = (): boolean => {
    browserMove = undefined;
    if ((isAllowed = decide())) announceFocus(responder);
    return isAllowed;
  };
  browserMove = [responder, move, finish];
  const reply = callSafely(responder, move);
  browserMove = undefined;
  return isAllowed ?? (reply !== false && finish());
}

const finishBrowserMove = (responder: UIResponder, move: Move): boolean | undefined =>
  browserMove?.[0] === responder && browserMove[1] === move ? browserMove[2]() : undefined;

export function becomeFirstResponder(responder: UIResponder): boolean {
  const result = finishBrowserMove(responder, 'becomeFirstResponder');
  if (result !== undefined) return result;
  if (responder.isFirstResponder) return true;
  if (!windowOf(responder)) {
    waitForWindow(responder);
    return false;
  }
  if (!allows(responder, 'canBecomeFirstResponder')) return false;
  const target = responder[focusTarget];
  if (target.tabIndex < 0) target.tabIndex = -1;
  const current = currentFirstResponder(responder.ownerDocument);
  if (current && current !== responder) {
    successor = responder;
    const hasRefused = callSafely(current, 'resignFirstResponder') === false;
    successor = undefined;
    if (hasRefused) return false;
  }
  // A callback may have put the focus somewhere else, which is then left alone.
  const now = currentFirstResponder(responder.ownerDocument);
  if (!now || now === current) forceFocus(responder, true);
  return responder.isFirstResponder;
}

export function resignFirstResponder(responder: UIResponder): boolean {
  const result = finishBrowserMove(responder, 'resignFirstResponder');
  if (result !== undefined) return result;
  const next = successor;
  successor = undefined;
  stopWaiting((other) => other === responder);
  if (!responder.isFirstResponder) return true;
  commitComposition();
  if (!allows(responder, 'canResignFirstResponder')) return false;
  // iOS keeps its keyboard up for a direct move between fields, so there is no blur in between.
  if (responder.isFirstResponder) forceFocus(next ?? responder, !!next);
  return true;
}

/**
 * After a `blur()` WebKit starts tabbing from the top, so Tab would never get past a responder that
 * refuses. The next Tab focuses it silently, so that the browser moves on from there.
 */
function resumeTabbingFrom(responder: UIResponder): void {
  const owner = responder.ownerDocument;
  const focusSilently = ({ key }: KeyboardEvent): void => {
    if (key === 'Shift') resumeTabbingFrom(responder);
    if (key !== 'Tab' || focusedElement(owner)) return;
    isResumingTabOrder = true;
    responder[focusTarget].focus({ preventScroll: true });
    isResumingTabOrder = false;
  };
  owner.addEventListener('keydown', focusSilently, { once: true });
}

/**
 * Handles a responder's `focusin` and `focusout`. The browser cannot be stopped from moving the
 * focus, so those concerned are asked as it moves, in UIKit's order, and a refusal undoes the move.
 */
export function followFocus(responder: UIResponder, { type, relatedTarget }: FocusEvent): void {
  if (isResumingTabOrder) return;
  const isFirst = responder.isFirstResponder;
  // When the browser's window comes or goes there are events, but the focus stays where it is.
  if (!isForcingFocus && isFirst !== (announcedResponder === responder)) {
    const [asked, isWilling] = earlyAnswer ?? [];
    earlyAnswer = undefined;
    if (type === 'focusin') {
      const decide = (): boolean =>
        asked === responder ? !!isWilling : allows(responder, 'canBecomeFirstResponder');
      if (!routeBrowserMove(responder, 'becomeFirstResponder', decide)) {
        forceFocus(responder, false);
        resumeTabbingFrom(responder);
      }
    } else {
      const next = responderFor(relatedTarget as Element | null);
      const reply =
        next?.[focusDidChange] && ([next, allows(next, 'canBecomeFirstResponder')] as const);
      const decide = (): boolean => {
        const isAllowed = allows(responder, 'canResignFirstResponder');
        if (isAllowed) earlyAnswer = reply;
        return isAllowed;
      };
      if (!routeBrowserMove(responder, 'resignFirstResponder', decide)) forceFocus(responder, true);
    }
  }
  announceFocus(responder);
}

export function endEditing(root: Element, force: boolean): boolean {
  stopWaiting((responder) => isRenderedIn(responder, root));
  const focused = focusedElement(root.ownerDocument);
  if (!focused) return true;
  if (!isRenderedIn(focused, root)) return false;
  const responder = currentFirstResponder(root.ownerDocument);
  if (responder) return responder.resignFirstResponder() || force;
  focused.blur();
  return true;
}
