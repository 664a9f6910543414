import type { CSSResultGroup } from '@lit/reactive-element';
import { UIImageView } from '@uikit-elements/content';
import { appendPart, attachStyledShadow, declareElement, setStyles } from '@uikit-elements/element';
import { UIView } from '@uikit-elements/view';
import type { UIContextualAction } from './actions.js';
import {
  confirmationStyles,
  controlStyles,
  editControlStyles,
  reorderControlStyles,
} from './styles.js';

/** The key of the element in a control's shadow tree that is seen and pressed. */
export const innerElement = Symbol();

/**
 * The round button at a cell's leading edge in edit mode. The table makes it.
 *
 * @csspart button - The button.
 */
export class UITableViewCellEditControl extends UIView {
  static override styles: CSSResultGroup = [controlStyles, editControlStyles];

  /** @internal */
  readonly [innerElement] = appendPart(attachStyledShadow(this), 'button', 'button');

  static {
    declareElement(this, 'UITableViewCellEditControl');
  }
}

/**
 * The grip at a cell's trailing edge in edit mode. The table makes it.
 *
 * @csspart button - The handle.
 */
export class UITableViewCellReorderControl extends UIView {
  static override styles: CSSResultGroup = [controlStyles, reorderControlStyles];

  /** @internal */
  readonly [innerElement] = appendPart(attachStyledShadow(this), 'button', 'button');

  static {
    declareElement(this, 'UITableViewCellReorderControl');
  }
}

/**
 * Holds the Delete button, or the swipe actions, of an open row. The table makes it.
 *
 * @csspart button - Each action's button.
 */
export class UITableViewCellDeleteConfirmationView extends UIView {
  static override styles: CSSResultGroup = confirmationStyles;

  /** @internal */
  readonly [innerElement] = appendPart(attachStyledShadow(this), 'div');

  static {
    declareElement(this, 'UITableViewCellDeleteConfirmationView');
  }
}

export function addActionButton(
  view: UITableViewCellDeleteConfirmationView,
  action: UIContextualAction,
): HTMLButtonElement {
  const { title, image, style, backgroundColor } = action;
  const button = appendPart(view[innerElement], 'button', 'button');
  button.className = style;
  setStyles(button, { '--ui_color': backgroundColor?.toString() });
  if (image) {
    const picture = button.appendChild(new UIImageView({ image }));
    picture.renderingMode = 'alwaysTemplate';
    picture.contentMode = 'scaleAspectFit';
    if (title) button.setAttribute('aria-label', title);
  } else {
    button.textContent = title;
  }
  return button;
}
