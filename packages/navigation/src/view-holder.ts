import { declareElement, setStyles } from '@uikit-elements/element';
import { UIView, assignedBoxOf, isView, setBox } from '@uikit-elements/view';

/** Reserves space in the bar's row for a subview that has a frame, and so is out of the flow. */
class UIBarViewHolder extends UIView {
  static {
    declareElement(this, 'UIBarViewHolder');
  }

  override layoutSubviews(): void {
    const [view] = this.subviews;
    const box = view ? assignedBoxOf(view) : undefined;
    if (!box) return;
    const { x, y, width, height } = box;
    setStyles(this, {
      flex: 'none',
      width: `${width}px`,
      height: `${height}px`,
    });
    // As in UIKit, the bar keeps the size and chooses the place.
    if (view && (x || y)) setBox(view, { x: 0, y: 0, width, height });
  }
}

/** What goes in the bar for a title view or a custom view: itself, unless it has a frame. */
export function wrapIfFramed(element: HTMLElement): HTMLElement {
  if (!isView(element) || !assignedBoxOf(element)) return element;
  if (element.parentNode instanceof UIBarViewHolder) return element.parentNode;
  const holder = new UIBarViewHolder();
  holder.append(element);
  return holder;
}
