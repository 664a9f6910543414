import type { UIView } from '@uikit-elements/view';

/** A keyboard that the page draws, and that can therefore follow a finger. */
export interface DraggableKeyboard {
  /** Pushes it down by `distance` points; null lets it go back. */
  push(distance: number | null): void;
}

/** The windows that are showing such a keyboard. */
export const draggableKeyboards = new WeakMap<UIView, DraggableKeyboard>();
