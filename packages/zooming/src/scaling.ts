// Shows the zooming element at a scale.
import { isRightToLeft, screenBoxOf, setStyles } from '@uikit-elements/element';
import { assignedBoxOf, clientToLocal, isView, type UIView } from '@uikit-elements/view';
import { CGAffineTransform, CGRect, CGSize } from '@uikit-elements/geometry';
import {
  PIXEL_TOLERANCE,
  ZERO,
  assignedSize,
  perAxis,
  scrollEngine,
  type UIScrollView,
  type Vector,
} from '@uikit-elements/scroll';

export const isFramed = (element: HTMLElement): element is UIView =>
  isView(element) && !!assignedBoxOf(element);

/** Where the element shows in the content; null if it is not rendered. */
export function rectIn(view: UIScrollView, element: HTMLElement): CGRect | null {
  if (isFramed(element) && element.superview === view) return element.frame;
  const toLocal = element.getClientRects().length ? clientToLocal(view) : null;
  // Under a rotation the client rect is larger than the element.
  const box = toLocal && (toLocal.b || toLocal.c) ? screenBoxOf(element) : null;
  if (box) {
    return new CGRect(0, 0, box.width, box.height).applying(box.toClient.concatenating(toLocal!));
  }
  return toLocal && CGRect.from(element.getBoundingClientRect()).applying(toLocal);
}

/** The size of the bounds less the insets. */
function roomIn(view: UIScrollView): Vector {
  const { top, left, bottom, right } = view.adjustedContentInset;
  return [view.clientWidth - left - right, view.clientHeight - top - bottom];
}

/** As UIKit does: the frame keeps its origin, and the content takes the frame's size. */
export function scaleFramed(view: UIScrollView, element: UIView, scale: number): void {
  const { x, y } = element.frame;
  element.transform = new CGAffineTransform(scale, 0, 0, scale, 0, 0);
  const { frame, center } = element;
  element.center = [center.x + x - frame.x, center.y + y - frame.y];
  view[assignedSize] = new CGSize(frame.width, frame.height);
}

/** Scales about the top left corner, which moves by `shift`. `size` is the unscaled one. */
function transform(element: HTMLElement, scale: number, shift = ZERO, size = ZERO): void {
  if (isView(element)) {
    const { x, y } = element.anchorPoint;
    const [tx, ty] = perAxis((axis) => shift[axis] + (scale - 1) * size[axis] * (axis ? y : x));
    element.transform = new CGAffineTransform(scale, 0, 0, scale, tx, ty);
  } else {
    const isScaled = scale !== 1;
    setStyles(element, {
      transform: isScaled ? `translate(${shift[0]}px,${shift[1]}px) scale(${scale})` : null,
      'transform-origin': isScaled ? '0 0' : null,
    });
  }
}

export const unscale = (element: HTMLElement): void => transform(element, 1);

/**
 * Scales an element that CSS lays out, and gives the content's size. The space around it shrinks
 * as it grows, so a centred photo stays centred until it fills the view.
 */
export function scaleLaidOut(
  view: UIScrollView,
  element: HTMLElement,
  scale: number,
): Vector | undefined {
  unscale(element);
  const rect = rectIn(view, element);
  if (!rect) return undefined;
  const room = roomIn(view);
  const size: Vector = [rect.width, rect.height];
  // Right to left, layout hangs from the far end of the range, wherever zooming puts that.
  const isReversed = isRightToLeft(view);
  const { min, max } = view[scrollEngine].spans()[0];
  const overhang = rect.x - (max - min);
  const start: Vector = [isReversed ? Math.max(overhang, 0) : rect.x, rect.y];
  const origin = perAxis((axis) => {
    const free = room[axis] - size[axis];
    const left = room[axis] - size[axis] * scale;
    return free >= PIXEL_TOLERANCE && start[axis] <= free + PIXEL_TOLERANCE
      ? (Math.max(left, 0) * start[axis]) / free
      : start[axis] + Math.max(left - start[axis], 0) / 2;
  });
  const extent = perAxis((axis) => origin[axis] + size[axis] * scale);
  const x = isReversed ? overhang + Math.max(extent[0] - room[0], 0) : rect.x;
  transform(element, scale, [origin[0] - x, origin[1] - rect.y], size);
  return extent;
}
