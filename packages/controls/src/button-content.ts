import {
  UIImageView,
  UILabel,
  asSpinner,
  type UIFont,
  type UIFontLike,
  type UIImage,
} from '@uikit-elements/content';
import { appendPart, declareElement, setStyles } from '@uikit-elements/element';
import type { UIColor } from '@uikit-elements/view';
import type { UIButtonConfiguration } from './button-configuration.js';

const FLOWS = { leading: 'row', trailing: 'row-reverse', top: 'column', bottom: 'column-reverse' };

/** A button's `titleLabel`. */
class UIButtonLabel extends UILabel {
  /** The slot that shows a title from the button's children, which takes the label's font too. */
  titleSlot?: HTMLElement;

  static {
    declareElement(this, 'UIButtonLabel');
  }

  override get font(): UIFont {
    return super.font;
  }
  override set font(font: UIFontLike | null) {
    super.font = font;
    if (this.titleSlot)
      setStyles(this.titleSlot, { font: font == null ? null : this.font.toString() });
  }
}

/** The inside of a button. Its parts are made when they are first needed. */
export class ButtonContent {
  readonly #box: HTMLElement;
  readonly #titles: HTMLElement;
  readonly #slot: HTMLSlotElement;
  #label?: UIButtonLabel;
  #imageView?: UIImageView;
  #subtitle?: HTMLElement;
  #spinner?: HTMLElement;

  constructor(root: ShadowRoot) {
    this.#box = appendPart(root, 'div', 'content');
    this.#box.className = 'content';
    this.#titles = appendPart(this.#box, 'div');
    this.#titles.className = 'titles';
    this.#slot = appendPart(this.#titles, 'slot');
  }

  get label(): UILabel {
    if (!this.#label) {
      this.#label = new UIButtonLabel();
      this.#label.titleSlot = this.#slot;
      this.#label.setAttribute('part', 'title');
    }
    return this.#label;
  }

  get imageView(): UIImageView {
    if (!this.#imageView) {
      this.#imageView = new UIImageView();
      this.#imageView.setAttribute('part', 'image');
    }
    return this.#imageView;
  }

  show(
    title: string | null,
    hasChildTitle: boolean,
    color: UIColor | null,
    image: UIImage | null,
    configuration: UIButtonConfiguration | null,
  ): void {
    const { subtitle, showsActivityIndicator: isBusy, contentInsets: insets } = configuration ?? {};
    if (title !== null) this.label.text = title;
    if (image ?? this.#imageView) this.imageView.image = image;
    if (subtitle)
      (this.#subtitle ??= appendPart(this.#titles, 'div', 'subtitle')).textContent = subtitle;
    if (this.#subtitle) this.#subtitle.hidden = !subtitle;
    if (isBusy)
      (this.#spinner ??= asSpinner(appendPart(this.#box, 'div', 'spinner'))).className = 'spinning';
    this.#slot.hidden = title !== null && hasChildTitle;
    place(this.#label, this.#slot, title !== null);
    place(this.#imageView, this.#titles, !!image && !isBusy);
    place(this.#spinner, this.#titles, !!isBusy);
    setStyles(this.#box, {
      color: color?.toString(),
      gap: configuration?.imagePadding ? `${configuration.imagePadding}px` : null,
      'flex-direction': configuration && FLOWS[configuration.imagePlacement],
      'padding-block': insets && `${insets.top}px ${insets.bottom}px`,
      'padding-inline': insets && `${insets.leading}px ${insets.trailing}px`,
    });
  }
}

/** Puts a part just before another, or takes it out, so that `subviews` lists only what shows. */
function place(part: Element | undefined, next: Element, isShown: boolean): void {
  if (!isShown) part?.remove();
  else if (part!.nextSibling !== next) next.before(part!);
}
