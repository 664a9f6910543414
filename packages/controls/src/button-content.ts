import {
  UIImageView,
  UILabel,
  asSpinner,
  type UIFont,
  type UIFontLike,
  type UIImage,
} from '@uikit-elements/content';
import { appendPart, extend, setStyles } from '@uikit-elements/element';
import type { UIColor } from '@uikit-elements/view';
import type { UIButtonConfiguration } from './button-configuration.js';

const FLOWS = { leading: 'row', trailing: 'row-reverse', top: 'column', bottom: 'column-reverse' };

/** The inside of a button. Its parts are made when they are first needed. */
export class ButtonContent {
  readonly #box: HTMLElement;
  readonly #titles: HTMLElement;
  readonly #slot: HTMLSlotElement;
  #label?: UILabel;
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
    if (this.#label) return this.#label;
    const label = (this.#label = new UILabel());
    const slot = this.#slot;
    label.setAttribute('part', 'title');
    // A title from the children is shown by the slot, which takes the label's font too.
    extend(label, {
      get font(): UIFont {
        return Reflect.get(UILabel.prototype, 'font', label);
      },
      set font(font: UIFontLike | null) {
        Reflect.set(UILabel.prototype, 'font', font, label);
        setStyles(slot, { font: font == null ? null : label.font.toString() });
      },
    });
    return label;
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
