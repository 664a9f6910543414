import type { CSSResultGroup } from '@lit/reactive-element';
import {
  appendPart,
  attachStyledShadow,
  booleanType,
  coerce,
  countType,
  declareElement,
  enumType,
  lengthType,
  numberWhere,
  setStyles,
  stringType,
} from '@uikit-elements/element';
import {
  UIView,
  addContentLayout,
  contentRole,
  descriptionFields,
  invalidateLayout,
  measureContent,
  quoted,
  type DescriptionFields,
  type UIColor,
  type UIColorLike,
  type UIViewInit,
} from '@uikit-elements/view';
import { CGSize, type CGSizeLike } from '@uikit-elements/geometry';
import { childTextOf, watchChildText } from './child-text.js';
import { fitLabel, isShortenedByScript } from './label-fitter.js';
import { labelStyles } from './label-styles.js';
import type { NSTextAlignment } from './text-alignment.js';
import { fontOf, setFont, setTextColor, textColorOf, textStyleProperties } from './text-style.js';
import type { UIFont, UIFontLike } from './ui-font.js';

const LINE_BREAK_MODES = [
  'byWordWrapping',
  'byCharWrapping',
  'byClipping',
  'byTruncatingHead',
  'byTruncatingTail',
  'byTruncatingMiddle',
] as const;

/** What happens to text that is too long for its lines. */
export type NSLineBreakMode = (typeof LINE_BREAK_MODES)[number];

/**
 * Read-only text, from the `text` property or from the element's children.
 *
 * @tag ui-label
 * @slot - The text, unless `text` is assigned.
 * @csspart text - The box of the text.
 */
export class UILabel extends UIView {
  static override styles: CSSResultGroup = labelStyles;

  #box = appendPart(attachStyledShadow(this), 'div');
  #lines = appendPart(this.#box, 'div', 'text');
  #own = appendPart(this.#lines, 'span');
  #slot = appendPart(this.#lines, 'slot');
  #text: string | null = null;
  #isFitted = false;

  /** The most lines to show: 1 at first, 0 for no limit. */
  declare numberOfLines: number;
  /** `'byTruncatingTail'` at first. */
  declare lineBreakMode: NSLineBreakMode;
  /** `'natural'` at first. */
  declare textAlignment: NSTextAlignment;
  /** Whether the font shrinks until the text fits. */
  declare adjustsFontSizeToFitWidth: boolean;
  /** How far the font may shrink, as a fraction of its size. */
  declare minimumScaleFactor: number;
  /** The width at which text of several lines wraps for `intrinsicContentSize`; 0 for none. */
  declare preferredMaxLayoutWidth: number;

  static {
    const didSet = (label: UILabel): void => label.#restyle();
    declareElement(this, 'UILabel', {
      text: { type: stringType },
      ...textStyleProperties,
      numberOfLines: { type: countType, initial: 1, didSet },
      lineBreakMode: { type: enumType(...LINE_BREAK_MODES), initial: 'byTruncatingTail', didSet },
      adjustsFontSizeToFitWidth: { type: booleanType, initial: false, didSet },
      minimumScaleFactor: {
        type: numberWhere('a number from 0 to 1', (value) => value >= 0 && value <= 1),
        initial: 0,
        didSet,
      },
      preferredMaxLayoutWidth: { type: lengthType, initial: 0, didSet },
      // Only `hitTest` heeds this: text stays selectable, and links in it clickable.
      isUserInteractionEnabled: { type: booleanType, initial: false },
    });
  }

  constructor(init?: UIViewInit) {
    super(init);
    this.#box.className = 'box';
    this.#writeStyles();
    watchChildText(this, () => this.#restyle());
  }

  /** The text. Once assigned it is shown instead of the children; `null` shows them again. */
  get text(): string | null {
    return this.#text ?? (childTextOf(this) || null);
  }
  set text(given: string | null) {
    const text = given == null ? null : coerce(stringType, given, 'UILabel.text');
    if (text === this.#text) return;
    this.#own.textContent = this.#text = text;
    this.#restyle();
  }

  /** The font, assigned or from CSS. `null` hands it back to CSS. */
  get font(): UIFont {
    return fontOf(this);
  }
  set font(font: UIFontLike | null) {
    setFont(this, font, 'UILabel.font');
    this.#restyle();
  }

  /** The colour of the text, assigned or from CSS. `null` hands it back to CSS. */
  get textColor(): UIColor {
    return textColorOf(this);
  }
  set textColor(color: UIColorLike | null) {
    setTextColor(this, color, 'UILabel.textColor');
  }

  /** The size of the text at its full font size, wrapped at `preferredMaxLayoutWidth`. */
  override get intrinsicContentSize(): CGSize {
    return this.#measure(this.preferredMaxLayoutWidth);
  }

  /** The size of the text, wrapped at that width unless the label has one line. */
  override sizeThatFits(size: CGSizeLike): CGSize {
    return this.#measure(CGSize.from(size, 'UILabel.sizeThatFits').width, true);
  }

  /** @internal */
  override get [contentRole](): 'text' {
    return 'text';
  }

  /** @internal */
  override [descriptionFields](): DescriptionFields {
    const { text } = this;
    return { afterFrame: [text !== null && `text = ${quoted(text)}`] };
  }

  #measure(width: number, ignoresPreferredWidth = false): CGSize {
    const { style } = this.#box;
    const { maxWidth } = style;
    if (ignoresPreferredWidth) style.maxWidth = '';
    const size = measureContent(this, this.numberOfLines !== 1 && width > 0 ? width : Infinity);
    style.maxWidth = maxWidth;
    return size;
  }

  #restyle(): void {
    this.#writeStyles();
    // A label of one line that CSS can cut short needs no part in layout, and no observer.
    const needsFitting =
      this.numberOfLines !== 1 || this.adjustsFontSizeToFitWidth || isShortenedByScript(this);
    if (needsFitting && !this.#isFitted) {
      this.#isFitted = true;
      const naturalWidth = (): number => this.#measure(0).width;
      addContentLayout(this, () => fitLabel(this, this.#box, this.#lines, naturalWidth));
    }
    invalidateLayout(this);
    this.invalidateIntrinsicContentSize();
  }

  #writeStyles(): void {
    const { numberOfLines: count, lineBreakMode: mode, preferredMaxLayoutWidth: width } = this;
    const isOneLine = count === 1 && !mode.endsWith('Wrapping');
    const endsInEllipsis = mode === 'byTruncatingTail';
    const limit = `var(--ui_fit${count ? `,${count}` : ''})`;
    const isClamped = endsInEllipsis && !isOneLine;
    this.#slot.hidden = this.#text !== null && !!childTextOf(this);
    setStyles(this.#box, { 'max-width': width && count !== 1 ? `${width}px` : null });
    setStyles(this.#lines, {
      display: isClamped ? '-webkit-box' : null,
      '-webkit-line-clamp': isClamped ? limit : null,
      // Children may hold larger text, so their one line is as tall as it needs.
      'max-height': isClamped || (isOneLine && this.#text === null) ? null : `calc(${limit}*1lh)`,
      'white-space': isOneLine ? 'nowrap' : null,
      'text-overflow': endsInEllipsis ? 'ellipsis' : null,
      'word-break': mode === 'byCharWrapping' ? 'break-all' : null,
    });
    setStyles(this.#own, { 'white-space': isOneLine ? 'pre' : 'pre-wrap' });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-label': UILabel;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UILabel: UILabel;
  }
}
