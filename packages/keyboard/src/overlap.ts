import { emit, setStyles } from '@uikit-elements/element';
import { elementOf, type UIWindow } from '@uikit-elements/view';
import type { CGRect } from '@uikit-elements/geometry';
import { layoutViewportTop } from './viewport.js';

const VARIABLE = '--ui-keyboard-overlap';

/** Sent when a window's keyboard comes, goes, or covers a different amount of it. */
export type UIKeyboardChangeEvent = CustomEvent<{
  /** In the window's coordinates; null while the keyboard is hidden. */
  frame: CGRect | null;
  /** Points from the keyboard's top edge to the window's bottom edge. */
  overlap: number;
}>;

declare global {
  interface GlobalEventHandlersEventMap {
    keyboardchange: UIKeyboardChangeEvent;
  }
}

const overlaps = new WeakMap<UIWindow, number>();

/** Gives the variable a value of 0px while it is not set. */
export function registerOverlapVariable(): void {
  try {
    CSS.registerProperty({
      name: VARIABLE,
      syntax: '<length>',
      inherits: true,
      initialValue: '0px',
    });
  } catch {
    // Another copy of the library has registered it, or the browser cannot.
  }
}

/** Tells CSS and DOM listeners how much of a window its keyboard covers. */
export function publishOverlap(window: UIWindow, frame: CGRect | null, isResized: boolean): void {
  const element = elementOf(window);
  let overlap = 0;
  if (frame) {
    const pan = element === window ? 0 : layoutViewportTop(element.ownerDocument);
    overlap = Math.max(Math.round(window.bounds.maxY + pan - frame.minY), 0);
  }
  if (!isResized && overlap === (overlaps.get(window) ?? 0)) return;
  overlaps.set(window, overlap);
  setStyles(element, { [VARIABLE]: frame && `${overlap}px` });
  emit(element, 'keyboardchange', { frame, overlap }, { composed: true });
}
