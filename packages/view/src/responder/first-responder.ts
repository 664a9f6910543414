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
let announced: UIResponder | undefined;
/** True during a move of the focus that nobody is left to be asked about. */
let isAgreed = false;
let isLending = false;
/** True while the focus is away only because what has it is being moved. */
let isCarrying = false;
/** The responder for which the present one is being asked to resign. */
let heir: UIResponder | undefined;
/** What the responder that the browser is about to focus said to that. */
let answer: readonly [UIResponder, boolean] | undefined;

type Move = 'becomeFirstResponder' | 'resignFirstResponder';
/** A move that the browser is making, with what is left for the responder's own method to do. */
let followed: readonly [UIResponder, Move, () => boolean] | undefined;

/** The responder that is first responder while `element` has the focus. */
export function responderFor(element: Element | null): UIResponder | null {
  const path: Partial<UIResponder>[] = flatPath(element);
  return (path.find((responder) => responder[focusTarget] === element) as UIResponder) ?? null;
}

/** The responder that the focus belongs to. */
export const currentFirstResponder = (owner: Document = document): UIResponder | null =>
  responderFor(focusedElement(owner));

export function firstResponderIn(root: Element): UIResponder | null {
  const responder = currentFirstResponder(root.ownerDocument);
  return isRenderedIn(responder, root) ? responder : null;
}

/** For before code reads the text that is being edited: Android composes even ordinary words. */
export const commitComposition = (): void => announced?.[commitText]?.();

/** Tells the last first responder if it lost the focus, then `responder` if it gained it. */
export function announceFocus(responder: UIResponder): void {
  if (isCarrying) return;
  const previous = announced;
  if (previous && !previous.isFirstResponder) {
    announced = undefined;
    previous[focusDidChange]?.(false);
  }
  if (responder[focusDidChange] && announced !== responder && responder.isFirstResponder) {
    announced = responder;
    responder[focusDidChange](true);
  }
}

/** Gives a responder the focus, or takes it away, without asking anyone. */
export function forceFocus(responder: UIResponder, isFocused: boolean): void {
  const target = responder[focusTarget];
  const wasAgreed = isAgreed;
  isAgreed = true;
  // At once: iOS raises its keyboard only for a focus made within the user's gesture.
  if (isFocused) moveFocus(target);
  else target.blur();
  isAgreed = wasAgreed;
  // A page in the background gets no focus events.
  watchFirstResponder();
  announceFocus(responder);
}

/** Runs `move`, which may take the focus from `focused`, and gives that back with nobody told. */
export function carryFocus(focused: HTMLElement, move: () => void): void {
  const owner = focused.ownerDocument;
  const carried = new AbortController();
  const hide = (event: Event): void => {
    if (event.composedPath()[0] === focused) event.stopImmediatePropagation();
  };
  for (const type of ['blur', 'focusout', 'focus', 'focusin']) {
    owner.defaultView?.addEventListener(type, hide, { capture: true, signal: carried.signal });
  }
  const wasCarrying = isCarrying;
  isCarrying = true;
  try {
    move();
    // A callback may have put the focus somewhere else, and then that stands.
    if (!focusedElement(owner) && windowOf(focused)) focused.focus({ preventScroll: true });
  } finally {
    isCarrying = wasCarrying;
    carried.abort();
  }
  const responder = currentFirstResponder(owner) ?? announced;
  if (responder) announceFocus(responder);
}

/** An override that throws has not refused. */
const agrees = (
  responder: UIResponder,
  to: 'canBecomeFirstResponder' | 'canResignFirstResponder',
): boolean => guarded(() => !!responder[to]) ?? true;

function undoRefusedBlur(this: UIResponder): void {
  if (!isAgreed && !this.isFirstResponder && !agrees(this, 'canResignFirstResponder'))
    forceFocus(this, true);
}

/** Lets the first responder refuse to lose the focus, if it does not follow the focus itself. */
export function watchFirstResponder(): void {
  const responder = currentFirstResponder();
  if (!responder?.[focusDidChange]) responder?.addEventListener('blur', undoRefusedBlur);
}

/** Has a move of the browser's go through the responder's override, as a tap does in UIKit. */
function follow(responder: UIResponder, move: Move, decide: () => boolean): boolean {
  let isAllowed: boolean | undefined;
  const finish = (): boolean => {
    followed = undefined;
    if ((isAllowed = decide())) announceFocus(responder);
    return isAllowed;
  };
  followed = [responder, move, finish];
  const reply = callSafely(responder, move);
  followed = undefined;
  return isAllowed ?? (reply !== false && finish());
}

const finishFollowing = (responder: UIResponder, move: Move): boolean | undefined =>
  followed?.[0] === responder && followed[1] === move ? followed[2]() : undefined;

export function becomeFirstResponder(responder: UIResponder): boolean {
  const result = finishFollowing(responder, 'becomeFirstResponder');
  if (result !== undefined) return result;
  if (responder.isFirstResponder) return true;
  if (!windowOf(responder)) {
    waitForWindow(responder);
    return false;
  }
  if (!agrees(responder, 'canBecomeFirstResponder')) return false;
  const target = responder[focusTarget];
  if (target.tabIndex < 0) target.tabIndex = -1;
  const current = currentFirstResponder(responder.ownerDocument);
  if (current && current !== responder) {
    heir = responder;
    const hasRefused = callSafely(current, 'resignFirstResponder') === false;
    heir = undefined;
    if (hasRefused) return false;
  }
  // A callback may have put the focus somewhere else, and then that stands.
  const now = currentFirstResponder(responder.ownerDocument);
  if (!now || now === current) forceFocus(responder, true);
  return responder.isFirstResponder;
}

export function resignFirstResponder(responder: UIResponder): boolean {
  const result = finishFollowing(responder, 'resignFirstResponder');
  if (result !== undefined) return result;
  const next = heir;
  heir = undefined;
  stopWaiting((other) => other === responder);
  if (!responder.isFirstResponder) return true;
  commitComposition();
  if (!agrees(responder, 'canResignFirstResponder')) return false;
  // iOS keeps its keyboard up for a direct move between fields, so there is no blur in between.
  if (responder.isFirstResponder) forceFocus(next ?? responder, !!next);
  return true;
}

/**
 * After a `blur()` WebKit starts tabbing from the top, so Tab would never get past a responder that
 * refuses. The next Tab lends it the focus, unannounced, for the browser to move on from.
 */
function resumeTabbingFrom(responder: UIResponder): void {
  const owner = responder.ownerDocument;
  const lend = ({ key }: KeyboardEvent): void => {
    if (key === 'Shift') resumeTabbingFrom(responder);
    if (key !== 'Tab' || focusedElement(owner)) return;
    isLending = true;
    responder[focusTarget].focus({ preventScroll: true });
    isLending = false;
  };
  owner.addEventListener('keydown', lend, { once: true });
}

/**
 * Handles a responder's `focusin` and `focusout`. The browser cannot be stopped from moving the
 * focus, so those concerned are asked as it moves, in UIKit's order, and a refusal undoes the move.
 */
export function followFocus(responder: UIResponder, { type, relatedTarget }: FocusEvent): void {
  if (isLending) return;
  const isFirst = responder.isFirstResponder;
  // When the browser's window comes or goes there are events, but the focus stays where it is.
  if (!isAgreed && isFirst !== (announced === responder)) {
    const [asked, isWilling] = answer ?? [];
    answer = undefined;
    if (type === 'focusin') {
      const decide = (): boolean =>
        asked === responder ? !!isWilling : agrees(responder, 'canBecomeFirstResponder');
      if (!follow(responder, 'becomeFirstResponder', decide)) {
        forceFocus(responder, false);
        resumeTabbingFrom(responder);
      }
    } else {
      const next = responderFor(relatedTarget as Element | null);
      const reply =
        next?.[focusDidChange] && ([next, agrees(next, 'canBecomeFirstResponder')] as const);
      const decide = (): boolean => {
        const isAllowed = agrees(responder, 'canResignFirstResponder');
        if (isAllowed) answer = reply;
        return isAllowed;
      };
      if (!follow(responder, 'resignFirstResponder', decide)) forceFocus(responder, true);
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
