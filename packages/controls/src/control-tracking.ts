// Turns the touches that reach a control into its tracking calls and touch events.
import { callSafely, screenBoxOf } from '@uikit-elements/element';
import { viewEvents, type Offset, type UIView } from '@uikit-elements/view';
import { CGPoint } from '@uikit-elements/geometry';
import { touchState, type UIEvent, type UITouch } from '@uikit-elements/gestures';
import { sendControlEvent, touchDidEnd } from './symbols.js';
import type { UIControl, UIControlEvent } from './ui-control.js';

/** Points beyond its bounds within which a touch still counts as inside a control, as in UIKit. */
const TRACKING_MARGIN = 70;

/** The touch that a control follows. */
interface Tracking {
  touch: UITouch;
  isInside: boolean;
}

const trackings = new WeakMap<UIView, Tracking>();

export const trackingOf = (control: UIControl): Readonly<Tracking> | undefined =>
  trackings.get(control);

/** Where a client point is in an element's own box, with that box's size. */
export function locateIn(
  element: HTMLElement,
  point: Offset,
): { x: number; y: number; width: number; height: number } | null {
  const box = screenBoxOf(element);
  if (!box) return null;
  const { x, y } = new CGPoint(point).applying(box.toClient.inverted());
  return { x, y, width: box.width, height: box.height };
}

/** Whether a touch is in a control's box, grown by `margin` on each side. */
export function isWithin(control: UIControl, touch: UITouch, margin: number): boolean {
  const at = locateIn(control, touch[touchState].point);
  return !!at && Math.max(-at.x, -at.y, at.x - at.width, at.y - at.height) <= margin;
}

/** The DOM event that last changed a touch. */
export const causeOf = (touch: UITouch | null): Event | undefined => touch?.[touchState].event;

/** Sends an event, unless an earlier action ended the tracking. */
function send(control: UIControl, tracking: Tracking, event: UIControlEvent): void {
  if (trackings.get(control) === tracking)
    control[sendControlEvent](event, causeOf(tracking.touch));
}

/** The control's tracking, if its touch is among these and the control can still use it. */
function trackingAmong(control: UIControl, touches: ReadonlySet<UITouch>): Tracking | undefined {
  cancelIfUnusable(control);
  const tracking = trackings.get(control);
  return tracking && touches.has(tracking.touch) ? tracking : undefined;
}

/** Lets go of the control's touch, if it has one. With no `event`, no action hears of that. */
export function stopTracking(
  control: UIControl,
  event?: UIControlEvent,
  cause: UIEvent | null = null,
): void {
  const touch = trackings.get(control)?.touch;
  if (!touch) return;
  trackings.delete(control);
  control.isHighlighted = false;
  if (event === 'touchCancel') callSafely(control, 'cancelTracking', cause);
  if (event) control[sendControlEvent](event, causeOf(touch));
  control[touchDidEnd]?.(touch, event);
}

/** Cancels the touch of a control that is disabled or has left its window. */
export function cancelIfUnusable(view: UIView): void {
  const control = view as UIControl;
  if (trackings.has(view) && !(control.isEnabled && control.window))
    stopTracking(control, 'touchCancel');
}

viewEvents.didMove.subscribe(cancelIfUnusable);

export function trackLanding(
  control: UIControl,
  [touch]: ReadonlySet<UITouch>,
  event: UIEvent,
): void {
  if (!touch || !control.isEnabled || trackings.has(control)) return;
  const tracking = { touch, isInside: true };
  trackings.set(control, tracking);
  if (callSafely(control, 'beginTracking', touch, event) === false) stopTracking(control);
  if (!trackings.has(control)) return;
  control.isHighlighted = true;
  send(control, tracking, 'touchDown');
  if (touch.tapCount > 1) send(control, tracking, 'touchDownRepeat');
}

export function trackMove(control: UIControl, touches: ReadonlySet<UITouch>, event: UIEvent): void {
  const tracking = trackingAmong(control, touches);
  if (!tracking) return;
  const { touch, isInside: wasInside } = tracking;
  const isInside = (tracking.isInside = isWithin(control, touch, TRACKING_MARGIN));
  if (isInside !== wasInside) control.isHighlighted = isInside;
  if (callSafely(control, 'continueTracking', touch, event) === false) return stopTracking(control);
  if (isInside !== wasInside)
    send(control, tracking, isInside ? 'touchDragEnter' : 'touchDragExit');
  send(control, tracking, isInside ? 'touchDragInside' : 'touchDragOutside');
}

export function trackLift(control: UIControl, touches: ReadonlySet<UITouch>, event: UIEvent): void {
  const tracking = trackingAmong(control, touches);
  if (!tracking) return;
  callSafely(control, 'endTracking', tracking.touch, event);
  stopTracking(control, tracking.isInside ? 'touchUpInside' : 'touchUpOutside');
}

export function trackCancellation(
  control: UIControl,
  touches: ReadonlySet<UITouch>,
  event: UIEvent,
): void {
  if (trackingAmong(control, touches)) stopTracking(control, 'touchCancel', event);
}
