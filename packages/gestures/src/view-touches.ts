// Hands touches to the touched view, once its recognizers have had their say.
import { callSafely } from '@uikit-elements/element';
import { UIResponder, type Offset } from '@uikit-elements/view';
import { METHODS, touchesDown } from './dispatcher.js';
import { ownTouches, touchState } from './symbols.js';
import { UIEvent } from './ui-event.js';
import type { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { isDown, type UITouch, type UITouchPhase } from './ui-touch.js';

/** A touch as it was at one moment. */
interface Moment {
  phase: UITouchPhase;
  event: Event;
  point: Offset;
  previous: Offset;
}

interface Delivery {
  held: Moment[];
  hasBegun?: boolean;
}

/** The touches that their views have yet to hear the last of. */
const deliveries = new WeakMap<UITouch, Delivery>();

function momentOf(touch: UITouch): Moment {
  const { event, point, previous } = touch[touchState];
  return { phase: touch.phase, event, point, previous };
}

function restore(touch: UITouch, { phase, ...rest }: Moment): void {
  Object.assign(touch, { phase });
  Object.assign(touch[touchState], rest);
}

function send(touch: UITouch, moment: Moment): void {
  const now = momentOf(touch);
  restore(touch, moment);
  touch[touchState].hasActed = true;
  if (!isDown(touch)) deliveries.delete(touch);
  const event = new UIEvent(moment.event, new Set(touchesDown).add(touch));
  callSafely(touch.view, METHODS[moment.phase], new Set([touch]), event);
  restore(touch, now);
}

function isHeard(responder: UIResponder | null): boolean {
  return (
    !!responder &&
    (Object.values(METHODS).some((name) => responder[name] !== UIResponder.prototype[name]) ||
      isHeard(responder.next))
  );
}

/** Starts delivering a touch, if its view can take it and anyone would notice. */
export function admit(touch: UITouch): boolean {
  const { view } = touch;
  if (!view || !(view.isExclusiveTouch || isHeard(view))) return false;
  const isShutOut = [...touchesDown].some(
    (other) =>
      deliveries.has(other) &&
      (other.view === view
        ? !view.isMultipleTouchEnabled
        : view.isExclusiveTouch || other.view!.isExclusiveTouch),
  );
  if (!isShutOut) deliveries.set(touch, { held: [] });
  return !isShutOut;
}

/** The recognizers that have the touch and have neither recognized nor failed. */
export const undecidedAbout = (touch: UITouch): UIGestureRecognizer[] =>
  touch[touchState].recognizers.filter(
    (recognizer) => recognizer.state === 'possible' && recognizer[ownTouches].includes(touch),
  );

/** Sends the view what no recognizer holds back any longer. */
export function release(touch: UITouch): void {
  for (let delivery; (delivery = deliveries.get(touch))?.held.length;) {
    const { phase } = delivery.held[0]!;
    const isHeld = undecidedAbout(touch).some((recognizer) =>
      phase === 'began'
        ? recognizer.delaysTouchesBegan
        : phase === 'ended' && recognizer.delaysTouchesEnded,
    );
    if (isHeld) return;
    delivery.hasBegun = true;
    send(touch, delivery.held.shift()!);
  }
}

/** Passes on the touch's latest phase. */
export function forward(touch: UITouch): void {
  deliveries.get(touch)?.held.push(momentOf(touch));
  release(touch);
}

function withdrawOne(recognizer: UIGestureRecognizer, touch: UITouch): void {
  const delivery = deliveries.get(touch);
  if (!delivery) return;
  if (recognizer.cancelsTouchesInView || (recognizer.delaysTouchesBegan && !delivery.hasBegun)) {
    deliveries.delete(touch);
    if (delivery.hasBegun) send(touch, { ...momentOf(touch), phase: 'cancelled' });
  } else {
    release(touch);
  }
}

/** Takes a touch from its view, if the recognizer that has recognized it is set to. */
export function withdraw(recognizer: UIGestureRecognizer, touch: UITouch): void {
  withdrawOne(recognizer, touch);
  const { down, owner } = touch[touchState];
  if (!owner) return;
  // A closed shadow root has a touch of its own for the same finger, and a drag takes that too.
  for (const other of touchesDown) {
    if (other !== touch && other[touchState].down === down) withdrawOne(recognizer, other);
  }
}
