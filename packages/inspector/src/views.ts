import { libraryClassOf } from '@uikit-elements/element';
import { UIResponder, type UIView } from '@uikit-elements/view';
import { CGPoint, type CGRect } from '@uikit-elements/geometry';

/** The name of an object's class. An anonymous view class goes by the one it extends. */
export function classNameOf(item: object): string {
  const { constructor } = item as { constructor?: { name: string } };
  if (!constructor) return 'Object';
  return (
    constructor.name || (item instanceof UIResponder ? libraryClassOf(constructor).name : 'Object')
  );
}

/** Whether an element holds text that must not be shown. */
export const isSecure = (element: Element): boolean =>
  !!(element as { isSecureTextEntry?: boolean }).isSecureTextEntry ||
  element.matches('input[type=password]') ||
  /disc|circle|square/.test(getComputedStyle(element).getPropertyValue('-webkit-text-security'));

/** The `text` of a label, a field or the like, unless it is secure. */
export function textOf(view: UIView): string {
  const { text } = view as { text?: unknown };
  if (typeof text !== 'string') return '';
  return [view, ...view.querySelectorAll('input')].some(isSecure) ? '' : text;
}

/** Two decimals at most: measured geometry has more than anyone wants to read. */
export const rounded = (value: number): number => Math.round(value * 100) / 100 + 0;

/** Assigns a frame. A rotated view's is only a bounding box, so its bounds take the change. */
export function changeFrame(view: UIView, frame: CGRect): void {
  if (!view.transform.b && !view.transform.c) {
    view.frame = frame;
    return;
  }
  const { bounds, frame: before } = view;
  view.bounds = bounds.with({
    width: Math.max(0, bounds.width + frame.width - before.width),
    height: Math.max(0, bounds.height + frame.height - before.height),
  });
  const { center, frame: after } = view;
  view.center = new CGPoint(center.x + frame.x - after.x, center.y + frame.y - after.y);
}
