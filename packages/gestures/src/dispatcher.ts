// Turns pointer events into touches, and hands them to the recognizers of the views they land in.
import { announcedSuperviewOf, announcedWindowOf, type UIView } from '@uikit-elements/view';
import {
  captureDrag,
  guardDrag,
  claims,
  mayClaimDrags,
  mayClick,
  type Listen,
} from './browser-defaults.js';
import { touchHooks } from './hooks.js';
import { shouldReceive } from './relations.js';
import { enrol, receive, touchState, willEnrol } from './symbols.js';
import { guardTap } from './tap-events.js';
import { UIEvent } from './ui-event.js';
import { resetFinished, type UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { UITouch, isDown, type UITouchPhase } from './ui-touch.js';

export const METHODS = {
  began: 'touchesBegan',
  moved: 'touchesMoved',
  ended: 'touchesEnded',
  cancelled: 'touchesCancelled',
} as const;

/** By the element that stands for the view, in the order in which they were added. */
export const recognizersByElement = new WeakMap<Element, readonly UIGestureRecognizer[]>();

/** Replaced at each change, so that every `UIEvent` can keep it without a copy. */
export let touchesDown: ReadonlySet<UITouch> = new Set();
/** Events kept for a touch's velocity: its window of 50 ms, even from a 1,000 Hz mouse. */
const TRAIL_LENGTH = 64;
/** Milliseconds to wait for a tap's click. Ours: iOS can take 350, and a busy page longer. */
const CLICK_WAIT = 1000;

/** Each view on the way hears the same `pointerdown`; the first deals with it for all. */
const seenPaths = new WeakMap<Event, Element[]>();

// Between tasks a view knows its place, which saves walking the DOM for each of its ancestors.
export function takesTouches(view: UIView): boolean {
  const window = announcedWindowOf(view);
  const superview = announcedSuperviewOf(view);
  return !!window && view.isUserInteractionEnabled && (!superview || takesTouches(superview));
}

export function onTouchMove(event: TouchEvent): void {
  for (const touch of touchesDown) {
    const { owner, isClaimed } = touch[touchState];
    if (((owner && isClaimed) || claims(touch, event.touches.length)) && event.cancelable) {
      event.preventDefault();
    }
  }
}

export function onPointerDown(event: PointerEvent): void {
  const seen = seenPaths.get(event);
  // A view in a closed shadow root is not on the path that those outside see.
  if (event.button || seen?.includes(event.currentTarget as Element)) return;
  const touch = new UITouch(event);
  seenPaths.set(event, touch.path);
  const uiEvent = new UIEvent(event, new Set(touchesDown).add(touch));
  // A label leaves its touches to the view around it.
  let { view } = touch;
  while (view && !takesTouches(view)) view = announcedSuperviewOf(view);
  Object.assign(touch, { view });
  const isForViews = touchHooks.didLand?.(touch, uiEvent);
  const recognizers = touch.path
    .filter((element) => !seen?.includes(element))
    // As in UIKit, the deepest view goes first, and on it the recognizer added last.
    .flatMap((element) => [...(recognizersByElement.get(element) ?? [])].reverse())
    .filter(
      (recognizer) =>
        recognizer.isEnabled &&
        recognizer.view &&
        takesTouches(recognizer.view) &&
        touchHooks.allows?.(recognizer, touch) !== false &&
        shouldReceive(recognizer, touch, uiEvent),
    );
  if (!recognizers.length && !isForViews) return;
  touch[touchState].recognizers = recognizers;
  for (const recognizer of recognizers) recognizer[willEnrol]?.(touch);
  resetFinished();
  for (const recognizer of recognizers) recognizer[enrol](touch);
  follow(touch, event);
}

/** Listens on the window, which hears of the pointer even if the touched element is removed. */
function follow(touch: UITouch, { pointerId }: PointerEvent): void {
  const state = touch[touchState];
  const latest: { phase: UITouchPhase } = touch;
  const { target, trail, recognizers } = state;
  const window = target.ownerDocument.defaultView!;
  const isFinger = touch.type === 'direct';
  const removers: (() => void)[] = [];
  let isLifted = false;
  let isCaptured = false;

  const stop = (): void => removers.splice(0).forEach((remove) => remove());
  const stopAfter = (delay: number): void => {
    const timer = setTimeout(stop, delay);
    removers.push(() => clearTimeout(timer));
  };
  const listen: Listen = (type, listener, on = window) => {
    // An element's `blur` must not be taken for the window's.
    const capture = type !== 'blur';
    on.addEventListener(type, listener as EventListener, { capture, passive: false });
    removers.push(() => on.removeEventListener(type, listener as EventListener, capture));
  };
  const advance = (phase: UITouchPhase, event: Event): void => {
    if (isLifted) return;
    isLifted = phase === 'ended' || phase === 'cancelled';
    latest.phase = phase;
    state.event = event;
    const uiEvent = new UIEvent(event, touchesDown);
    for (const recognizer of recognizers) recognizer[receive](METHODS[phase], touch, uiEvent);
    touchHooks.didDeliver?.(touch);
    if (isLifted) {
      touchesDown = new Set([...touchesDown].filter(isDown));
      resetFinished();
    } else if (!isCaptured && state.owner) {
      isCaptured = true;
      captureDrag(touch, pointerId, listen, cancel);
    }
  };
  const cancel = (event: Event): void => advance('cancelled', event);
  /** The browser took the pointer, or it was let go where we could not hear. */
  const lose = (event: PointerEvent): void => {
    if (isLifted || event.pointerId !== pointerId) return;
    cancel(event);
    stop();
  };
  const move = (event: PointerEvent, isUp?: boolean): void => {
    if (isLifted || event.pointerId !== pointerId) return;
    if (!(isUp ?? (isFinger || event.buttons & 1))) return lose(event);
    const { clientX: x, clientY: y } = event;
    const previous = (state.previous = state.point);
    state.point = { x, y };
    if (trail.push(event) > TRAIL_LENGTH) trail.shift();
    if (x === previous.x && y === previous.y) return;
    advance('moved', event);
  };

  // First, so that it sees where the focus is before the lift's actions run.
  guardTap(touch, listen);
  listen('pointermove', move);
  listen('pointerup', (event) => {
    if (event.pointerId !== pointerId) return;
    move(event, true);
    state.previous = state.point;
    advance('ended', event);
    // The mouse's click comes in this same task, and a tap's in one of its own.
    if (mayClick(touch)) stopAfter(touch.type === 'indirectPointer' ? 0 : CLICK_WAIT);
    else stop();
  });
  listen('click', () => state.hasClicked && stopAfter(0));
  listen('pointercancel', lose);
  listen('pointerdown', (event) => {
    if (!isLifted) lose(event);
    // On a busy page Chromium lets the next touch overtake a tap's click.
    else if (isFinger && !state.owner && !state.hasClicked) state.overtakenAt ??= event.timeStamp;
    else stop();
  });
  listen('blur', cancel);
  // Touch events stay with the touched element, and so miss the view once that is removed.
  if (recognizers.some(mayClaimDrags)) listen('touchmove', onTouchMove, target);
  guardDrag(touch, listen);
  touchesDown = new Set(touchesDown).add(touch);
  advance('began', state.down);
}
