import { UIButton } from '@uikit-elements/controls';
import { declareElement, setAttribute, setStyles } from '@uikit-elements/element';
import { UIView, assignedBoxOf, isView, setBox } from '@uikit-elements/view';
import { glyph, nameOf, pathOf } from './system-items.js';
import type { UIBarButtonItem } from './ui-bar-button-item.js';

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
    setStyles(this, { flex: 'none', width: `${width}px`, height: `${height}px` });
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

function makeButton(item: UIBarButtonItem): UIButton {
  const button = new UIButton();
  button.setAttribute('part', 'bar-button');
  button.addTarget({ for: 'primaryActionTriggered', action: () => item.click() });
  // The page hears the item's click, and must not hear two.
  button.addEventListener('click', (event) => event.stopPropagation());
  return button;
}

/** Puts a button's text in a box of its own, which the bar's styles can truncate. */
const label = (textContent: string): HTMLElement =>
  Object.assign(document.createElement('span'), { textContent });

/** The element that shows an item, brought up to date. `previous` is reused if it can be. */
export function drawItem(item: UIBarButtonItem, previous?: HTMLElement): HTMLElement {
  const { systemItem, image, menu, customView } = item;
  if (customView) return wrapIfFramed(customView);
  const width = { 'min-width': item.width ? `${item.width}px` : null };
  if (systemItem === 'fixedSpace') {
    const space = document.createElement('span');
    setStyles(space, width);
    return space;
  }
  const isReusable = previous instanceof UIButton && previous.matches('[part=bar-button]');
  const button = isReusable ? previous : makeButton(item);
  const path = !image && pathOf(systemItem);
  const name = item.title || (systemItem ? nameOf(systemItem) : '');
  const stencil = image?.renderingMode === 'automatic' && image.withRenderingMode('alwaysTemplate');
  button.replaceChildren(path ? glyph(path) : image ? '' : label(name));
  button.setImage(stencil || image, { for: 'normal' });
  button.isEnabled = item.isEnabled;
  const isBold = item.itemStyle === 'done' || systemItem === 'done' || systemItem === 'save';
  button.buttonRole = isBold ? 'primary' : 'normal';
  setAttribute(button, 'aria-label', item.getAttribute('aria-label') ?? (name || null));
  setStyles(button, { ...width, '--ui-tint-color': item.tintColor?.toString() });
  // A button has these members only with the menus category, which comes with `UIMenu`.
  if (menu ?? button.menu) {
    button.menu = menu;
    button.showsMenuAsPrimaryAction = !item.action && !item.primaryAction;
  }
  return button;
}
