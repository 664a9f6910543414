import type { CSSResultGroup } from '@lit/reactive-element';
import {
  imageType,
  type UIImage,
  type UIImageLike,
  type UIImageView,
  type UILabel,
} from '@uikit-elements/content';
import {
  appendPart,
  attachStyledShadow,
  booleanType,
  coerce,
  countType,
  declareElement,
  enumType,
  insetsType,
  lengthType,
  localize,
  prefersReducedMotion,
  setStyles,
  stringType,
} from '@uikit-elements/element';
import { UIView, viewType, type UIViewInit } from '@uikit-elements/view';
import { checkLabels, type UIEdgeInsets, type UIEdgeInsetsLike } from '@uikit-elements/geometry';
import { MethodCall } from '../shared/method-call.js';
import { reuseKey } from '../shared/reuse-pool.js';
import { CellContent, handFrameToCSS } from './cell-content.js';
import { UIListContentConfiguration } from './content-configuration.js';
import { cellEditors, editorOf } from './editing/cell-editor.js';
import {
  customActionsType,
  showCustomActions,
  type UIAccessibilityCustomAction,
} from './editing/custom-actions.js';
import { showMarkupContent } from './static/cell-markup.js';
import { cellStyles } from './styles.js';

/** Where a cell's labels stand. */
export type UITableViewCellStyle = 'default' | 'value1' | 'value2' | 'subtitle';
/** The mark or button at a cell's trailing edge. */
export type UITableViewCellAccessoryType =
  'none' | 'disclosureIndicator' | 'detailDisclosureButton' | 'checkmark' | 'detailButton';
/** The control at a row's leading edge in edit mode. */
export type UITableViewCellEditingStyle = 'none' | 'delete' | 'insert';
/** Which of its editing controls a cell shows. */
export type UITableViewCellStateMask = readonly (
  'showingEditControl' | 'showingDeleteConfirmation'
)[];

/** The labels of a cell's initialiser. */
export interface UITableViewCellInit extends UIViewInit {
  /** Sets `cellStyle`. */
  style?: UITableViewCellStyle;
  reuseIdentifier?: string | null;
}

/** Milliseconds for the selection's colour to fade; matched by eye. */
const FADE_TIME = 400;

/** Checks a call such as `setSelected(true, { animated })`, and gives its flag. */
const readFlag = (method: string, flag: boolean, options: object = {}): boolean =>
  new MethodCall(`UITableViewCell.${method}`, options, ['animated']).argument(booleanType, flag);

/** Has a cell's or a table's separators start and end at `inset`. */
export const insetSeparators = (view: UIView, inset: UIEdgeInsets | null): void =>
  setStyles(view, {
    '--ui_separator-start': inset && `${inset.left}px`,
    '--ui_separator-end': inset && `${inset.right}px`,
  });

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The properties that read as a struct or a `UIImage`, and take their other forms too. */
export interface UITableViewCell {
  /** Where the line under the cell starts (`left`) and ends (`right`). Null follows the table. */
  get separatorInset(): UIEdgeInsets | null;
  set separatorInset(insets: UIEdgeInsetsLike | null);
  /** The picture before the texts. */
  get image(): UIImage | null;
  set image(image: UIImageLike | null);
}

/**
 * A row of a table.
 *
 * @tag ui-table-view-cell
 * @slot - The content.
 * @slot image - What stands before the text, in a cell written in markup.
 * @slot accessory - The `accessoryView`.
 * @csspart cell - The box around the content and the accessory.
 * @csspart content - The box of the content configuration.
 * @csspart text - The configuration's text.
 * @csspart secondary-text - The configuration's secondary text.
 * @csspart image - The configuration's image.
 * @csspart checkmark - The checkmark accessory.
 * @csspart disclosure-indicator - The chevron accessory.
 * @csspart detail-button - The detail button accessory.
 * @csspart custom-action - The button of each of `accessibilityCustomActions`.
 */
export class UITableViewCell extends UIView {
  static override styles: CSSResultGroup = cellStyles;

  /** @internal */
  [reuseKey]: string | null = null;
  readonly #box = appendPart(attachStyledShadow(this), 'div', 'cell');
  readonly #content = new CellContent(this, this.#box);
  #accessory?: HTMLElement | undefined;
  #accessorySlot?: HTMLSlotElement;
  #isSelected = false;
  #isHighlighted = false;
  #looksSelected = false;
  #fade?: Animation | undefined;
  #textStart: number | null = null;

  /** UIKit's `style`. */
  declare cellStyle: UITableViewCellStyle;
  /** `'none'` at first. */
  declare accessoryType: UITableViewCellAccessoryType;
  /** Shown at the trailing edge, in place of `accessoryType`. */
  declare accessoryView: UIView | null;
  /** With `'none'` the cell looks the same when it is selected or highlighted. */
  declare selectionStyle: 'default' | 'none' | 'gray' | 'blue';
  /** How many times `indentationWidth` the content is moved in by. */
  declare indentationLevel: number;
  /** 10 at first. */
  declare indentationWidth: number;
  /** The main text. For markup: it writes `contentConfiguration`, as `detailText` and `image` do. */
  declare text: string | null;
  /** The second text, which `cellStyle` places. */
  declare detailText: string | null;
  /** Whether edit mode moves the content in when the cell has no edit control. */
  declare shouldIndentWhileEditing: boolean;
  /** Buttons that show while one of them has the focus. */
  declare accessibilityCustomActions: readonly UIAccessibilityCustomAction[] | null;

  static {
    const indent = (cell: UITableViewCell): void =>
      setStyles(cell.#box, { '--ui_indent': `${cell.indentationLevel * cell.indentationWidth}px` });
    declareElement(this, 'UITableViewCell', {
      cellStyle: {
        type: enumType('default', 'value1', 'value2', 'subtitle'),
        initial: 'default',
        didSet(cell, style) {
          cell.#content.setStyle(style);
          if (cell.text ?? cell.detailText ?? cell.image) showMarkupContent(cell);
        },
      },
      accessoryType: {
        type: enumType(
          'none',
          'disclosureIndicator',
          'detailDisclosureButton',
          'checkmark',
          'detailButton',
        ),
        initial: 'none',
        didSet: (cell) => cell.#showAccessory(),
      },
      accessoryView: {
        type: viewType,
        attribute: false,
        didSet(cell, view, previous) {
          if (previous?.parentNode === cell) {
            previous.remove();
            previous.removeAttribute('slot');
          }
          cell.#showAccessory();
          if (!view) return;
          (cell.#accessorySlot ??= appendPart(cell.#box, 'slot')).name = view.slot = 'accessory';
          handFrameToCSS(view, true);
          if (view.parentNode !== cell) cell.append(view);
        },
      },
      selectionStyle: {
        type: enumType('default', 'none', 'gray', 'blue'),
        initial: 'default',
        didSet: (cell) => cell.#updateBackground(),
      },
      indentationLevel: { type: countType, initial: 0, didSet: indent },
      indentationWidth: { type: lengthType, initial: 10, didSet: indent },
      separatorInset: { type: insetsType, didSet: insetSeparators },
      text: { type: stringType, didSet: showMarkupContent },
      detailText: { type: stringType, didSet: showMarkupContent },
      image: { type: imageType, didSet: showMarkupContent },
      shouldIndentWhileEditing: {
        type: booleanType,
        initial: true,
        didSet: (cell) => cellEditors.get(cell)?.update(false),
      },
      accessibilityCustomActions: {
        type: customActionsType,
        attribute: false,
        didSet: showCustomActions,
      },
    });
  }

  constructor(init?: UITableViewCellInit) {
    const call = 'new UITableViewCell';
    checkLabels(call, init, ['style', 'reuseIdentifier', 'frame']);
    super(init?.frame ? { frame: init.frame } : undefined);
    this.#box.className = 'cell';
    this.#box.setAttribute('role', 'gridcell');
    appendPart(this.#box, 'slot');
    if (init?.style) this.cellStyle = init.style;
    if (init?.reuseIdentifier != null)
      this[reuseKey] = coerce(stringType, init.reuseIdentifier, `${call}: reuseIdentifier`);
  }

  // Reuse

  /** What the cell is dequeued by; null for one that is never reused. */
  get reuseIdentifier(): string | null {
    return this[reuseKey];
  }

  /** Override to reset the cell before `dequeueReusableCell` returns it again. */
  prepareForReuse(): void {}

  // Content

  /** Holds your subviews. It fills the cell as far as the accessory. */
  get contentView(): UIView {
    return this.#content.view;
  }

  /** The main label. */
  get textLabel(): UILabel {
    return this.#content.textLabel;
  }

  /** The second label; null in the default style. */
  get detailTextLabel(): UILabel | null {
    return this.cellStyle === 'default' ? null : this.#content.detailTextLabel;
  }

  /** The image before the labels; null in the style `'value2'`. */
  get imageView(): UIImageView | null {
    return this.cellStyle === 'value2' ? null : this.#content.imageView;
  }

  /** Texts and an image, shown in place of the labels and `imageView`. */
  get contentConfiguration(): UIListContentConfiguration | null {
    return this.#content.configuration;
  }
  set contentConfiguration(configuration: UIListContentConfiguration | null) {
    this.#content.configuration = configuration;
    const start = this.#content.list?.textStart ?? null;
    if (start !== this.#textStart)
      setStyles(this.#box, { '--ui_text-start': start && `${start}px` });
    this.#textStart = start;
  }

  /** An empty configuration for the cell's style. */
  defaultContentConfiguration(): UIListContentConfiguration {
    return this.cellStyle.startsWith('value')
      ? UIListContentConfiguration.valueCell()
      : UIListContentConfiguration.cell();
  }

  // Selection

  /** Whether the cell looks selected. Select rows through the table. */
  get isSelected(): boolean {
    return this.#isSelected;
  }
  set isSelected(isSelected: boolean | null) {
    this.setSelected(isSelected ?? false, { animated: false });
  }

  /** Whether the cell looks pressed. */
  get isHighlighted(): boolean {
    return this.#isHighlighted;
  }
  set isHighlighted(isHighlighted: boolean | null) {
    this.setHighlighted(isHighlighted ?? false, { animated: false });
  }

  /** Override to follow the selection. */
  setSelected(selected: boolean, options?: { animated?: boolean }): void {
    this.#isSelected = readFlag('setSelected', selected, options);
    this.#updateBackground(options?.animated);
  }

  /** Override to follow the highlight. */
  setHighlighted(highlighted: boolean, options?: { animated?: boolean }): void {
    this.#isHighlighted = readFlag('setHighlighted', highlighted, options);
    this.#updateBackground(options?.animated);
  }

  // Editing. A cell has no editor until it is first edited.

  /** Whether the cell is in edit mode. */
  get isEditing(): boolean {
    return !!cellEditors.get(this)?.isEditing;
  }
  set isEditing(editing: boolean | null) {
    this.setEditing(editing ?? false);
  }

  /** The cell's edit control; `'none'` outside edit mode. */
  get editingStyle(): UITableViewCellEditingStyle {
    return cellEditors.get(this)?.style ?? 'none';
  }

  /** Whether the Delete button or the swipe actions are among the subviews. */
  get showingDeleteConfirmation(): boolean {
    return !!cellEditors.get(this)?.confirmation;
  }

  /** Override to follow edit mode, and call `super`. */
  setEditing(editing: boolean, options?: { animated?: boolean }): void {
    const isEditing = readFlag('setEditing', editing, options);
    const editor = editorOf(this);
    editor.isEditing = isEditing;
    editor.update(!!options?.animated);
  }

  /** Override to hear that editing controls are about to be added or taken away. */
  willTransitionToState(_state: UITableViewCellStateMask): void {}

  /** Override to hear that they have been. */
  didTransitionToState(_state: UITableViewCellStateMask): void {}

  #updateBackground(isAnimated = false): void {
    const looksSelected =
      (this.#isSelected || this.#isHighlighted) && this.selectionStyle !== 'none';
    if (looksSelected === this.#looksSelected) return;
    const box = this.#box;
    const fades = isAnimated && this.isConnected && !prefersReducedMotion();
    const backgroundColor = fades && getComputedStyle(box).backgroundColor;
    box.classList.toggle('lit', (this.#looksSelected = looksSelected));
    this.#fade?.finish();
    this.#fade = backgroundColor
      ? box.animate([{ backgroundColor, offset: 0 }], FADE_TIME)
      : undefined;
  }

  #showAccessory(): void {
    const type = this.accessoryView ? 'none' : this.accessoryType;
    this.#accessory?.remove();
    if (type === 'none') return;
    const accessory = (this.#accessory = appendPart(this.#box, 'span'));
    accessory.className = 'accessory';
    if (type.startsWith('detail')) {
      const button = appendPart(accessory, 'button', 'detail-button');
      button.textContent = 'i';
      localize(button, 'moreInfo', 'More info');
    }
    if (/disclosure/i.test(type)) appendPart(accessory, 'span', 'disclosure-indicator');
    if (type === 'checkmark') {
      const mark = appendPart(accessory, 'span', 'checkmark');
      mark.setAttribute('role', 'img');
      localize(mark, 'checked', 'Checked');
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-table-view-cell': UITableViewCell;
  }
}
