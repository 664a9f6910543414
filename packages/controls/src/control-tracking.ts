// Turns the touches that reach a control into its tracking calls and touch events.
import { extend, screenBoxOf, callSafely } from '@uikit-elements/element';
import { elementOf, viewEvents, type UIView } from '@uikit-elements/view';
import { CGPoint } from '@uikit-elements/geometry';
import { touchState, type UIEvent, type UITouch } from '@uikit-elements/gestures';
import { UIControl, sendControlEvent, type UIControlEvent } from './ui-control.js';

/** Points beyond its bounds within which a touch still counts as inside a control, as in UIKit. */
const SLACK = 70;

/** What tracking adds to `UIControl`. */
export interface UIControlTracking {
  /** Whether the control is following a touch. */
  readonly isTracking: boolean;
  /** Whether that touch is in the control, or within 70 points of it. */
  readonly isTouchInside: boolean;
  /** Override to hear of a touch that lands. Returning false leaves it alone. */
  beginTracking(touch: UITouch, event: UIEvent): boolean;
  /** Override to hear it move. Returning false stops the tracking. */
  continueTracking(touch: UITouch, event: UIEvent): boolean;
  /** Override to hear it lift. */
  endTracking(touch: UITouch | null, event: UIEvent | null): void;
  /** Override to hear that it was taken away. Calling it lets go of the touch. */
  cancelTracking(event?: UIEvent | null): void;
}

declare module './ui-control.js' {
  interface UIControl extends UIControlTracking {}
}

/** @internal Called on a control that has it, after the events of a touch that it no longer follows. */
export const touchDidEnd = Symbol();

interface Follower {
  /** `isInside` is left out for a touch that was cancelled or dropped. */
  [touchDidEnd]?(touch: UITouch, isInside?: boolean): void;
}

interface Track {
  touch: UITouch;
  isInside: boolean;
}

const tracks = new WeakMap<UIView, Track>();

/** @internal Where a touch is in an element's own box, with that box's size. */
export function locateIn(
  element: HTMLElement,
  touch: UITouch,
): { x: number; y: number; width: number; height: number } | null {
  const box = screenBoxOf(element);
  if (!box) return null;
  const { x, y } = new CGPoint(touch[touchState].point).applying(box.toClient.inverted());
  return { x, y, width: box.width, height: box.height };
}

/** @internal Whether a touch is in a control's box, grown by `slack` on each side. */
export function isWithin(control: UIControl, touch: UITouch, slack: number): boolean {
  const at = locateIn(elementOf(control), touch);
  return !!at && Math.max(-at.x, -at.y, at.x - at.width, at.y - at.height) <= slack;
}

/** @internal The DOM event that last changed a touch. */
export const causeOf = (touch: UITouch | null): Event | undefined => touch?.[touchState].event;

/** Sends an event, unless an earlier action ended the tracking. */
function send(control: UIControl, track: Track, event: UIControlEvent): void {
  if (tracks.get(control) === track) control[sendControlEvent](event, causeOf(track.touch));
}

function release(control: UIControl): void {
  if (tracks.delete(control)) control.isHighlighted = false;
}

/** Lets go of a touch with no event, so that nothing more comes of it. */
function drop(control: UIControl): void {
  const track = tracks.get(control);
  release(control);
  if (track) (control as Follower)[touchDidEnd]?.(track.touch);
}

function trackAmong(control: UIControl, touches: ReadonlySet<UITouch>): Track | undefined {
  const track = tracks.get(control);
  return track && touches.has(track.touch) ? track : undefined;
}

function cancel(control: UIControl, event: UIEvent | null): void {
  const track = tracks.get(control);
  if (!track) return;
  release(control);
  callSafely(control, 'cancelTracking', event);
  control[sendControlEvent]('touchCancel', causeOf(track.touch));
  (control as Follower)[touchDidEnd]?.(track.touch);
}

/** @internal Cancels the touch of a control that can no longer have one. */
export function cancelIfUnusable(view: UIView): void {
  const control = view as UIControl;
  if (tracks.has(view) && !(control.isEnabled && control.window)) cancel(control, null);
}

/** @internal */
export function installTracking(): void {
  viewEvents.didMove.subscribe(cancelIfUnusable);
  const enabled = Object.getOwnPropertyDescriptor(UIControl.prototype, 'isEnabled')!;
  Object.defineProperty(UIControl.prototype, 'isEnabled', {
    set(this: UIControl, isEnabled: boolean) {
      enabled.set!.call(this, isEnabled);
      cancelIfUnusable(this);
    },
  });
  extend(UIControl.prototype, {
    get isTracking(): boolean {
      return tracks.has(this);
    },
    get isTouchInside(): boolean {
      return !!tracks.get(this)?.isInside;
    },
    beginTracking: (): boolean => true,
    continueTracking: (): boolean => true,
    endTracking(): void {},
    cancelTracking(): void {
      drop(this);
    },

    // As in UIKit, a control keeps its touches from the rest of the responder chain.
    touchesBegan(touches: ReadonlySet<UITouch>, event: UIEvent): void {
      const [touch] = touches;
      if (!touch || !this.isEnabled || tracks.has(this)) return;
      const track = { touch, isInside: true };
      tracks.set(this, track);
      if (callSafely(this, 'beginTracking', touch, event) === false) drop(this);
      if (!tracks.has(this)) return;
      this.isHighlighted = true;
      send(this, track, 'touchDown');
      if (touch.tapCount > 1) send(this, track, 'touchDownRepeat');
    },

    touchesMoved(touches: ReadonlySet<UITouch>, event: UIEvent): void {
      cancelIfUnusable(this);
      const track = trackAmong(this, touches);
      if (!track) return;
      const wasInside = track.isInside;
      const isInside = (track.isInside = isWithin(this, track.touch, SLACK));
      if (isInside !== wasInside) this.isHighlighted = isInside;
      if (callSafely(this, 'continueTracking', track.touch, event) === false) return drop(this);
      if (isInside !== wasInside) send(this, track, isInside ? 'touchDragEnter' : 'touchDragExit');
      send(this, track, isInside ? 'touchDragInside' : 'touchDragOutside');
    },

    touchesEnded(touches: ReadonlySet<UITouch>, event: UIEvent): void {
      cancelIfUnusable(this);
      const track = trackAmong(this, touches);
      if (!track) return;
      const { touch, isInside } = track;
      callSafely(this, 'endTracking', touch, event);
      if (!tracks.has(this)) return;
      release(this);
      this[sendControlEvent](isInside ? 'touchUpInside' : 'touchUpOutside', causeOf(touch));
      (this as Follower)[touchDidEnd]?.(touch, isInside);
    },

    touchesCancelled(touches: ReadonlySet<UITouch>, event: UIEvent): void {
      if (trackAmong(this, touches)) cancel(this, event);
    },
  });
}
