import { appendPart, setAttribute, setStyles } from '@uikit-elements/element';
import type { UITabBarItem } from './ui-tab-bar-item.js';

export function makeTabButton(): HTMLButtonElement {
  const button = document.createElement('button');
  button.setAttribute('role', 'tab');
  const icon = appendPart(button, 'span');
  icon.className = 'icon';
  appendPart(icon, 'span', 'tab-image');
  appendPart(icon, 'span', 'tab-badge');
  appendPart(button, 'span', 'tab-title');
  return button;
}

export function drawTabButton(
  button: HTMLButtonElement,
  item: UITabBarItem,
  isSelected: boolean,
): void {
  const [icon, picture, badge, label] = button.querySelectorAll('span');
  const { title, badgeValue } = item;
  const image = (isSelected && item.selectedImage) || item.image;
  const isOriginal = image?.renderingMode === 'alwaysOriginal';
  const name = [item.accessibilityLabel ?? title, item.accessibilityValue ?? badgeValue];
  button.disabled = !item.isEnabled;
  setAttribute(button, 'part', isSelected ? 'tab selected-tab' : 'tab');
  setAttribute(button, 'aria-selected', `${isSelected}`);
  setAttribute(button, 'aria-label', name.filter(Boolean).join(', ') || null);
  icon!.classList.toggle('empty', !image);
  picture!.classList.toggle('original', isOriginal && !image.tintColor);
  setStyles(picture!, {
    '--ui_image': image && `url("${CSS.escape(image.element.src)}")`,
    color: isOriginal ? image.tintColor?.toString() : null,
  });
  badge!.hidden = badgeValue === null;
  badge!.textContent = badgeValue;
  setStyles(badge!, { background: item.badgeColor?.toString() });
  label!.textContent = title;
}
