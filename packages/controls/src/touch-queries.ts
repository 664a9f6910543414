// What controls ask about a touch.
import { screenBoxOf } from '@uikit-elements/element';
import type { Offset } from '@uikit-elements/view';
import { CGPoint } from '@uikit-elements/geometry';
import { touchState, type UITouch } from '@uikit-elements/gestures';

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
export function isWithin(control: HTMLElement, touch: UITouch, margin: number): boolean {
  const at = locateIn(control, touch[touchState].point);
  return !!at && Math.max(-at.x, -at.y, at.x - at.width, at.y - at.height) <= margin;
}

/** The DOM event that last changed a touch. */
export const causeOf = (touch: UITouch | null): Event | undefined => touch?.[touchState].event;
