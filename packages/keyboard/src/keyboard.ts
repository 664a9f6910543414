import { Emitter } from '@uikit-elements/element';
import {
  documentWindow,
  lineage,
  localToClient,
  type UIView,
  type UIWindow,
} from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import { postKeyboardChange } from './notifications.js';
import { publishOverlap } from './overlap.js';
import { measureDeviceKeyboard, type DeviceKeyboard } from './viewport.js';

/** What the keyboard announces, once its category is imported. */
export const keyboardEvents = {
  /** A window's keyboard was brought up to date with this measurement, whether or not it changed. */
  didUpdate: new Emitter<[device: DeviceKeyboard | null]>(),
  /** A `focusin`, in the document or in a shadow root. One event can come more than once. */
  didFocus: new Emitter<[event: FocusEvent]>(),
  /** A `focusout`, in the same way. */
  didBlur: new Emitter<[event: FocusEvent]>(),
};

/**
 * The heights of what the page itself shows at the foot of each window: keys in place of the
 * device's, and an accessory view, which counts as part of the keyboard as it does in UIKit. Call
 * `updateKeyboard` after a change.
 */
export const dockedHeights = new WeakMap<UIView, { keys: number; accessory: number }>();

/** A keyboard that the page draws, and that can therefore follow a finger. */
export interface DraggableKeyboard {
  /** Pushes it down by `distance` points; null lets it go back. */
  push(distance: number | null): void;
}

/** The windows that are showing such a keyboard. */
export const draggableKeyboards = new WeakMap<UIView, DraggableKeyboard>();

const postedFrames = new WeakMap<UIWindow, CGRect | null>();

/** The frame of a window's keyboard in the window's coordinates; null while it is hidden. */
function keyboardFrameOf(window: UIView, device: DeviceKeyboard | null): CGRect | null {
  const { keys = 0, accessory = 0 } = dockedHeights.get(window) ?? {};
  if (device && !keys && window === documentWindow(document)) {
    const y = scrollY + device.top - accessory;
    return new CGRect(scrollX, y, innerWidth, device.height + accessory);
  }
  const height = keys + accessory;
  return height ? window.bounds.with({ y: window.bounds.maxY - height, height }) : null;
}

/** Posts a window's notifications if its keyboard has changed, and then sends `didUpdate`. */
export function updateKeyboard(window: UIWindow, device = measureDeviceKeyboard()): void {
  const frame = keyboardFrameOf(window, device);
  const previous = postedFrames.get(window);
  postedFrames.set(window, frame);
  // A pan or scroll of the page moves the frame, but not the keyboard.
  const isResized = frame?.height !== previous?.height || frame?.width !== previous?.width;
  if (isResized) {
    // As in UIKit, a hidden keyboard keeps its size and lies just below the screen.
    const hidden = (frame ?? previous)!.with({ y: window.bounds.maxY });
    postKeyboardChange(window, !!frame, previous ?? hidden, frame ?? hidden);
  }
  // An observer that ended editing has published a newer frame already.
  if (postedFrames.get(window) !== frame) return;
  publishOverlap(window, frame, isResized);
  keyboardEvents.didUpdate.send(device);
}

/** The frame, in client coordinates, of the keyboard of the nearest window around `view` with one. */
export function keyboardOver(view: UIView, device = measureDeviceKeyboard()): CGRect | null {
  for (const ancestor of lineage(view)) {
    const frame = keyboardFrameOf(ancestor, device);
    const toClient = frame && localToClient(ancestor);
    if (toClient) return frame.applying(toClient);
  }
  return null;
}
