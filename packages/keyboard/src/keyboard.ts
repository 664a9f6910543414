import { lineage, localToClient, type UIView, type UIWindow } from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import { postKeyboardChange } from './notifications.js';
import { publishOverlap } from './overlap.js';

/** Reads a keyboard's frame afresh, in its window's coordinates; null while it is hidden. */
export type KeyboardSource = () => CGRect | null;

/** Where each window's keyboard comes from. A source calls `updateKeyboard` when it changes. */
export const keyboardSources = new WeakMap<UIView, KeyboardSource>();

/**
 * The height of each window's accessory view. As in UIKit it counts as part of the keyboard, and as
 * all of it while no keyboard is up. Call `updateKeyboard` after a change.
 */
export const keyboardAccessoryHeights = new WeakMap<UIWindow, number>();

/** Called after every `updateKeyboard`, whether or not there was anything to post. */
export const keyboardObservers = new Set<() => void>();

const postedFrames = new WeakMap<UIWindow, CGRect | null>();

const readKeys = (window: UIView): CGRect | null => keyboardSources.get(window)?.() ?? null;

function withAccessory(window: UIView, keys: CGRect | null): CGRect | null {
  const top = keyboardAccessoryHeights.get(window as UIWindow);
  if (!top) return keys;
  const { bounds } = window;
  const { x, y, width, height } = keys ?? bounds.with({ y: bounds.maxY, height: 0 });
  return new CGRect(x, y - top, width, height + top);
}

/** Brings a window's observers up to date with its source, or with `keys` that are foreseen. */
export function updateKeyboard(window: UIWindow, keys = readKeys(window)): void {
  const frame = withAccessory(window, keys);
  const previous = postedFrames.get(window);
  postedFrames.set(window, frame);
  // A pan or scroll of the page moves the frame, but not the keyboard.
  const isResized = frame?.height !== previous?.height || frame?.width !== previous?.width;
  if (isResized) {
    // As in UIKit, a hidden keyboard keeps its size and lies just below the screen.
    const hidden = (frame ?? previous)!.with({ y: window.bounds.maxY });
    postKeyboardChange(window, frame ? 'Show' : 'Hide', previous ?? hidden, frame ?? hidden);
  }
  // An observer that ended editing has published a newer frame already.
  if (postedFrames.get(window) === frame) publishOverlap(window, frame, isResized);
  for (const observer of keyboardObservers) observer();
}

/** The frame, in client coordinates, of the keyboard of the nearest window around `view` with one. */
export function keyboardOver(view: UIView): CGRect | null {
  for (const ancestor of lineage(view)) {
    const frame = withAccessory(ancestor, readKeys(ancestor));
    const toClient = frame && localToClient(ancestor);
    if (toClient) return frame.applying(toClient);
  }
  return null;
}
