// Turns pointer events into touches, and hands them to the recognizers of the views they land in.
import { lineage, type UIView } from '@uikit-elements/core';
import {
  captureDrag,
  guardDrag,
  keepFromScrolling,
  mayClaimDrags,
  type Listen,
} from './browser-defaults.js';
import { touchHooks } from './hooks.js';
import { shouldReceive } from './relations.js';
import { enrol, isListening, receive, touchState, willEnrol } from './symbols.js';
import { UIEvent } from './ui-event.js';
import { resetFinished, type UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { UITouch, clientPoint, isDown, type UITouchPhase } from './ui-touch.js';

export const METHODS = {
  began: 'touchesBegan',
  moved: 'touchesMoved',
  ended: 'touchesEnded',
  cancelled: 'touchesCancelled',
} as const;

/** By the element that stands for the view, in the order in which they were added. */
export const recognizersByElement = new WeakMap<Element, readonly UIGestureRecognizer[]>();

export const touchesDown = new Set<UITouch>();
/** Each view on the way hears the same `pointerdown`; the first deals with it for all. */
const seenPaths = new WeakMap<Event, Element[]>();

export const takesTouches = (view: UIView): boolean =>
  !!view.window && [...lineage(view)].every((each) => each.isUserInteractionEnabled);

export function onTouchMove(event: TouchEvent): void {
  keepFromScrolling(event, touchesDown);
}

export function onPointerDown(event: PointerEvent): void {
  const seen = seenPaths.get(event);
  // A view in a closed shadow root is not on the path that those outside see.
  if (event.button || seen?.includes(event.currentTarget as Element)) return;
  const touch = new UITouch(event);
  seenPaths.set(event, touch.path);
  record(touch, 'began', event);
  const uiEvent = new UIEvent(touch.timestamp, [...touchesDown, touch]);
  // A label leaves its touches to the view around it.
  Object.assign(touch, {
    view: touch.view && ([...lineage(touch.view)].find(takesTouches) ?? null),
  });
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

/** Brings a touch up to date with an event. A cancellation says nothing of where it is. */
function record(touch: UITouch, phase: UITouchPhase, event: Event): void {
  Object.assign(touch, { phase, timestamp: event.timeStamp / 1000 });
  const state = touch[touchState];
  state.event = event;
  if (phase === 'cancelled') return;
  const pointer = event as PointerEvent;
  // Missing outside secure contexts, and empty for all but a real move.
  const samples = (pointer as Partial<PointerEvent>).getCoalescedEvents?.() ?? [];
  for (const { timeStamp, clientX, clientY } of samples.length ? samples : [pointer]) {
    state.tracker.add(timeStamp, clientX, clientY);
  }
  state.previous = state.point;
  state.point = clientPoint(pointer);
}

function deliver(touch: UITouch): void {
  const { phase } = touch;
  const event = new UIEvent(touch.timestamp, touchesDown);
  for (const recognizer of touch[touchState].recognizers) {
    if (!recognizer[isListening](touch)) continue;
    recognizer[receive](METHODS[phase], touch, event);
    if (phase === 'cancelled') recognizer.state = phase;
  }
  touchHooks.didDeliver?.(touch);
  if (isDown(touch)) return;
  touchesDown.delete(touch);
  resetFinished();
}

/** Listens on the window, which hears of the pointer even if the touched element is removed. */
function follow(touch: UITouch, down: PointerEvent): void {
  const state = touch[touchState];
  const { target } = state;
  const window = target.ownerDocument.defaultView!;
  const { pointerId } = down;
  const listening = new AbortController();
  const stop = (): void => listening.abort();
  let isCaptured = false;

  const listen: Listen = (type, listener, on = window) =>
    on.addEventListener(type, listener as EventListener, {
      // An element's `blur` must not be taken for the window's.
      capture: type !== 'blur',
      passive: false,
      signal: listening.signal,
    });
  const announce = (): void => {
    deliver(touch);
    if (isCaptured || !state.owner || !isDown(touch)) return;
    isCaptured = true;
    captureDrag(touch, pointerId, listen, cancel);
  };
  const advance = (phase: UITouchPhase, event: Event): void => {
    if (!isDown(touch)) return;
    record(touch, phase, event);
    const { point, previous } = state;
    if (phase !== 'moved' || point.x !== previous.x || point.y !== previous.y) announce();
  };
  const cancel = (event: Event): void => advance('cancelled', event);
  const onPointer = (event: PointerEvent): void => {
    const { type } = event;
    if (type === 'pointerdown' && !isDown(touch)) stop();
    if (event.pointerId !== pointerId) return;
    if (type === 'pointermove' && event.buttons & 1) return advance('moved', event);
    if (type === 'pointerup') {
      advance('moved', event);
      advance('ended', event);
      // The click that may have to be stopped comes in this same task.
      setTimeout(stop);
    } else {
      // The browser took the pointer, or it was let go where we could not hear.
      cancel(event);
      stop();
    }
  };

  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    listen(type, onPointer);
  }
  listen('blur', cancel);
  // Touch events stay with the touched element, and so miss the view once that is removed.
  if (state.recognizers.some(mayClaimDrags)) listen('touchmove', onTouchMove, target);
  guardDrag(touch, listen);
  touchesDown.add(touch);
  announce();
}
