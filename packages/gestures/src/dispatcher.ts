// Turns pointer events into touches, and hands each to its recognizers and then to its view.
import { Emitter, isKindOf } from '@uikit-elements/element';
import {
  announcedSuperviewOf,
  announcedWindowOf,
  lineage,
  type UIView,
} from '@uikit-elements/view';
import {
  captureDrag,
  guardDrag,
  keepClaimedDrag,
  keepIdleDrag,
  listenUntil,
  mayClaimDrags,
} from './browser-defaults.js';
import { shouldReceive } from './relations.js';
import { breakDeadlock } from './requirements.js';
import { addTouch, receiveTouch, resetFinished, touchState, willAddTouch } from './symbols.js';
import { guardTap } from './tap-events.js';
import { countTaps, travelOf } from './taps.js';
import { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { UITouch, isDown, touchesDown, type UITouchPhase } from './ui-touch.js';
import { deliverToView, undecidedAbout } from './view-touches.js';

/** Events kept for a touch's velocity: its window of 50 ms, even from a 1,000 Hz mouse. */
const TRAIL_LENGTH = 64;
/** Milliseconds to wait for a tap's click. Ours: iOS can take 350, and a busy page longer. */
const CLICK_WAIT = 1000;
/** Client pixels past which no browser takes a finger for a tap. Ours: over thrice their slop. */
const TAP_REACH = 100;

/** By the element that stands for the view, in the order in which they were added. */
export const recognizersByElement = new WeakMap<Element, readonly UIGestureRecognizer[]>();

/** A touch has landed. A subscriber may change its view, its path and its `receiver`. */
export const touchDidLand = new Emitter<[touch: UITouch]>();

/** Many listeners get the same `pointerdown`; the first deals with it for all on its path. */
const handledPaths = new WeakMap<Event, EventTarget[]>();

// Between tasks a view knows its place, which saves walking the DOM for each of its ancestors.
export function takesTouches(view: UIView): boolean {
  const window = announcedWindowOf(view);
  const superview = announcedSuperviewOf(view);
  return !!window && view.isUserInteractionEnabled && (!superview || takesTouches(superview));
}

/** @internal Has a control's `touches…` methods called, with or without the `touches` category. */
export function listenForTouches(control: UIView): void {
  control.addEventListener('pointerdown', onPointerDown, true);
  control.addEventListener('touchmove', keepIdleDrag, { passive: false });
}

export function onPointerDown(event: PointerEvent): void {
  const handled = handledPaths.get(event);
  // A view in a closed shadow root is not on the path that listeners outside it see.
  if (event.button || handled?.includes(event.currentTarget!)) return;
  handledPaths.set(event, event.composedPath());
  const touch = new UITouch(event);
  const state = touch[touchState];
  // A view that takes no touches, such as a label, leaves them to the view around it.
  const views = [...lineage(touch.view)].filter(takesTouches);
  Object.assign(touch, { view: views[0] ?? null });
  state.receiver = views.find((view) => isKindOf(view, 'UIControl'));
  touchDidLand.send(touch);
  countTaps(touch);
  const recognizers = touch.path
    .filter((element) => !handled?.includes(element))
    // As in UIKit, the deepest view goes first, and on it the recognizer added last.
    .flatMap((element) => [...(recognizersByElement.get(element) ?? [])].reverse())
    .filter(
      (recognizer) =>
        recognizer.isEnabled &&
        recognizer.view &&
        takesTouches(recognizer.view) &&
        shouldReceive(recognizer, touch),
    );
  if (!recognizers.length && !state.receiver) return;
  state.recognizers = recognizers;
  for (const recognizer of recognizers) recognizer[willAddTouch]?.(touch);
  UIGestureRecognizer[resetFinished]();
  for (const recognizer of recognizers) recognizer[addTouch](touch);
  follow(touch);
}

/** Listens on the window, which hears of the pointer even if the touched element is removed. */
function follow(touch: UITouch): void {
  const state = touch[touchState];
  const { target, trail, recognizers, down } = state;
  const isFinger = touch.type === 'direct';
  const listening = new AbortController();
  const listen = listenUntil(listening.signal, target.ownerDocument.defaultView!);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isCaptured = false;

  const stop = (): void => {
    clearTimeout(timer);
    listening.abort();
  };
  const stopAfter = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(stop, delay);
  };
  const advance = (phase: UITouchPhase, event: Event): void => {
    if (!touchesDown.has(touch)) return;
    state.phase = phase;
    state.event = event;
    const isLifted = !isDown(touch);
    if (isLifted) touchesDown.delete(touch);
    if (phase !== 'began') countTaps(touch);
    for (const recognizer of recognizers) recognizer[receiveTouch](touch);
    if (isLifted) breakDeadlock(undecidedAbout(touch));
    deliverToView(touch);
    if (isLifted) {
      UIGestureRecognizer[resetFinished]();
    } else if (!isCaptured && state.owner) {
      isCaptured = true;
      captureDrag(touch, listen, cancel);
    }
  };
  const cancel = (event: Event): void => advance('cancelled', event);
  const isCurrent = (event: PointerEvent): boolean =>
    touchesDown.has(touch) && event.pointerId === down.pointerId;
  /** The browser took the pointer, or it was released where the page gets no events. */
  const lose = (event: PointerEvent): void => {
    if (!isCurrent(event)) return;
    cancel(event);
    stop();
  };
  const move = (event: PointerEvent): void => {
    if (!isCurrent(event)) return;
    const { clientX: x, clientY: y } = event;
    const previous = (state.previous = state.point);
    state.point = { x, y };
    if (trail.push(event) > TRAIL_LENGTH) trail.shift();
    if (x !== previous.x || y !== previous.y) advance('moved', event);
  };

  // This comes first, so that it sees where the focus is before the lift's actions run.
  guardTap(touch, listen);
  listen('pointermove', (event) => (isFinger || event.buttons & 1 ? move(event) : lose(event)));
  listen('pointerup', (event) => {
    if (event.pointerId !== down.pointerId) return;
    move(event);
    state.previous = state.point;
    advance('ended', event);
    // The mouse's click comes in this same task, and a tap's in one of its own.
    if (isFinger && travelOf(touch) >= TAP_REACH) stop();
    else stopAfter(touch.type === 'indirectPointer' ? 0 : CLICK_WAIT);
  });
  listen('click', () => state.hasClicked && stopAfter(0));
  listen('pointercancel', lose);
  listen('pointerdown', (event) => {
    if (touchesDown.has(touch)) lose(event);
    // On a busy page Chromium lets the next touch overtake a tap's click.
    else if (isFinger && !state.owner && !state.hasClicked) state.overtakenAt ??= event.timeStamp;
    else stop();
  });
  listen('blur', cancel);
  // Touch events stay with the touched element, and so miss the view once that is removed.
  if (recognizers.some(mayClaimDrags)) listen('touchmove', keepClaimedDrag, target);
  guardDrag(touch, listen);
  touchesDown.add(touch);
  advance('began', down);
}
