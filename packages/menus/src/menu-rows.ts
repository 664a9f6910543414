// Draws a menu's elements as the rows of a panel.
import type { UIAction } from '@uikit-elements/controls';
import { appendPart, setAttribute, setStyles } from '@uikit-elements/element';
import { UIMenu, type UIMenuElement } from './ui-menu.js';

/** What a row stands for. */
export interface Row {
  node: HTMLElement;
  element: UIMenuElement;
  /** The outermost menu around it in which one action at a time is on. */
  choice: UIMenu | undefined;
}

export const isShown = (element: UIMenuElement): boolean =>
  element instanceof UIMenu
    ? element.children.some(isShown)
    : !element.attributes.includes('hidden');

const isInline = (element: UIMenuElement): boolean =>
  element instanceof UIMenu && element.options.includes('displayInline');

export function appendRow(parent: HTMLElement, element: UIMenuElement): HTMLElement {
  const { title, subtitle, image } = element;
  const node = appendPart(parent, 'div', 'item');
  node.role = 'menuitem';
  node.tabIndex = -1;
  const flags: readonly string[] = element instanceof UIMenu ? element.options : element.attributes;
  node.classList.toggle('destructive', flags.includes('destructive'));
  if (flags.includes('disabled')) node.ariaDisabled = 'true';
  const text = Object.assign(appendPart(node, 'span'), { className: 'text', textContent: title });
  if (subtitle) appendPart(text, 'small').textContent = subtitle;
  if (image) {
    const picture = appendPart(node, 'span', 'image');
    const tint = image.tintColor?.toString();
    picture.classList.toggle('stencil', image.renderingMode === 'alwaysTemplate' || !!tint);
    setStyles(picture, { '--ui_image': `url("${CSS.escape(image.url)}")`, color: tint });
  }
  return node;
}

function describeState(node: HTMLElement, { state }: UIAction, isChoice: boolean): void {
  if (!isChoice && state === 'off') return;
  node.role = isChoice ? 'menuitemradio' : 'menuitemcheckbox';
  node.ariaChecked = state === 'mixed' ? state : `${state === 'on'}`;
}

export function appendTitle(parent: HTMLElement, title: string): void {
  // Screen readers get the title as the name of the menu or group.
  if (title)
    Object.assign(appendPart(parent, 'div', 'title'), { textContent: title, ariaHidden: 'true' });
}

/** Appends the rows of a menu and its inline groups. */
export function appendRows(parent: HTMLElement, menu: UIMenu, choice: UIMenu | undefined): Row[] {
  choice ??= menu.options.includes('singleSelection') ? menu : undefined;
  setAttribute(parent, 'aria-label', menu.title || parent.ariaLabel);
  return menu.children.filter(isShown).flatMap((element, index, shown) => {
    if (index && (isInline(element) || isInline(shown[index - 1]!))) {
      appendPart(parent, 'div').role = 'separator';
    }
    if (element instanceof UIMenu && isInline(element)) {
      const group = appendPart(parent, 'div');
      group.role = 'group';
      appendTitle(group, element.title);
      return appendRows(group, element, choice);
    }
    const node = appendRow(parent, element);
    if (element instanceof UIMenu)
      Object.assign(node, { ariaHasPopup: 'menu', ariaExpanded: 'false' });
    else describeState(node, element, !!choice);
    return { node, element, choice };
  });
}
