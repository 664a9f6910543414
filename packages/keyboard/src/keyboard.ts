import { lineage, localToClient, type UIView, type UIWindow } from '@uikit-elements/core';
import type { CGRect } from '@uikit-elements/geometry';
import { postKeyboardChange } from './notifications.js';

/** Reads a keyboard's frame afresh, in its window's coordinates; null while it is hidden. */
export type KeyboardSource = () => CGRect | null;

/** Where each window's keyboard comes from. A source calls `updateKeyboard` when it changes. */
export const keyboardSources = new WeakMap<UIView, KeyboardSource>();

/** Called after every `updateKeyboard`, whether or not there was anything to post. */
export const keyboardObservers = new Set<() => void>();

const postedFrames = new WeakMap<UIWindow, CGRect | null>();

/** Brings a window's observers up to date with its source, or with a `frame` that is foreseen. */
export function updateKeyboard(
  window: UIWindow,
  frame = keyboardSources.get(window)?.() ?? null,
): void {
  const previous = postedFrames.get(window);
  postedFrames.set(window, frame);
  // A pan or scroll of the page moves the frame, but not the keyboard.
  if (frame?.height !== previous?.height || frame?.width !== previous?.width) {
    // As in UIKit, a hidden keyboard keeps its size and lies just below the screen.
    const hidden = (frame ?? previous)!.with({ y: window.bounds.maxY });
    postKeyboardChange(window, frame ? 'Show' : 'Hide', previous ?? hidden, frame ?? hidden);
  }
  for (const observer of keyboardObservers) observer();
}

/** The frame, in client coordinates, of the keyboard of the nearest window around `view` with one. */
export function keyboardOver(view: UIView): CGRect | null {
  for (const ancestor of lineage(view)) {
    const frame = keyboardSources.get(ancestor)?.();
    const toClient = frame && localToClient(ancestor);
    if (toClient) return frame.applying(toClient);
  }
  return null;
}
