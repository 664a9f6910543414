import { css, type CSSResultGroup } from '@lit/reactive-element';
import {
  imageType,
  renderingModeType,
  type UIImage,
  type UIImageLike,
  type UIImageRenderingMode,
} from './ui-image.js';
import {
  appendPart,
  attachStyledShadow,
  booleanType,
  coerce,
  countType,
  declareElement,
  lengthType,
  reflectAttributes,
  setStyles,
  type ValueType,
} from '@uikit-elements/element';
import {
  UIView,
  asContentBackdrop,
  contentModeDidChange,
  contentRole,
  initialSize,
  placeContent,
  type UIViewInit,
} from '@uikit-elements/view';
import { CGSize, checkLabels, type CGSizeLike } from '@uikit-elements/geometry';

/** Frames a second when no duration is set, as UIKit documents. */
const FRAME_RATE = 30;
const LABEL_ATTRIBUTES = ['alt', 'accessibility-label'];

const imagesType: ValueType<readonly UIImage[]> = {
  expected: 'an array of UIImages or URLs',
  read: (value, call) =>
    Array.isArray(value)
      ? Object.freeze(value.map((image, at) => coerce(imageType, image, `${call}[${at}]`)))
      : undefined,
};

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The images, which read as `UIImage` and take URLs too. */
export interface UIImageView {
  /** The picture. */
  get image(): UIImage | null;
  set image(image: UIImageLike | null);
  /** Shown instead while `isHighlighted`. */
  get highlightedImage(): UIImage | null;
  set highlightedImage(image: UIImageLike | null);
  /** The frames that `startAnimating` plays. */
  get animationImages(): readonly UIImage[] | null;
  set animationImages(images: readonly UIImageLike[] | null);
}

/**
 * A picture, or a series of them. Fires `load` or `error` for each picture that it comes to show.
 *
 * @tag ui-image-view
 * @attr alt - What the picture shows, for screen readers.
 * @attr accessibility-label - The same as `alt`.
 * @fires load - The picture has loaded.
 * @fires error - The picture could not be loaded.
 * @csspart image - The `<img>`.
 */
export class UIImageView extends UIView {
  static override styles: CSSResultGroup = css`
    :host {
      width: fit-content;
      min-width: 0;
      max-width: 100%;
      min-height: 0;
      aspect-ratio: var(--ui-image-ratio);
      --ui-image-ratio: auto;
      --ui_strut-ratio: auto;
    }
    :host([ui-framed]:not([ui-interactive])) {
      pointer-events: none;
    }
    .strut {
      max-width: 100%;
      min-height: 0;
      aspect-ratio: var(--ui_strut-ratio);
    }
    .stencil {
      object-position: -100000px 0;
      mask: var(--ui_shape) 0 0 / 100% 100%;
      background: var(
        --ui_color,
        var(--ui-dimmed-tint-color, var(--ui-tint-color, light-dark(#007aff, #0a84ff)))
      );
      print-color-adjust: exact;
    }
    @media (forced-colors: active) {
      .stencil {
        background: CanvasText;
      }
    }
  `;

  #pictures = asContentBackdrop(appendPart(attachStyledShadow(this), 'div'));
  /** Gives the view the picture's width where CSS gives it none, and in a stack its height. */
  #strut = appendPart(this.shadowRoot!, 'div');
  #still?: HTMLImageElement;
  #shown: UIImage | null = null;
  #frames: [UIImage, HTMLImageElement, Animation][] = [];

  /** Whether `highlightedImage` is shown. */
  declare isHighlighted: boolean;
  /** How images whose own rendering mode is `'automatic'` are shown. For markup; not in UIKit. */
  declare renderingMode: UIImageRenderingMode;
  /** Seconds for one round of the frames; 0 for 30 frames a second. */
  declare animationDuration: number;
  /** How many rounds to play; 0 for no end. */
  declare animationRepeatCount: number;

  static {
    const didSet = (view: UIImageView): void => view.#update();
    const restart = (view: UIImageView): void => {
      if (!view.isAnimating) return;
      view.stopAnimating();
      view.startAnimating();
    };
    declareElement(this, 'UIImageView', {
      image: { type: imageType, didSet },
      highlightedImage: { type: imageType, didSet },
      isHighlighted: { type: booleanType, initial: false, didSet },
      renderingMode: { type: renderingModeType, initial: 'automatic', didSet },
      animationImages: { type: imagesType, attribute: false, didSet: restart },
      animationDuration: { type: lengthType, initial: 0, didSet: restart },
      animationRepeatCount: { type: countType, initial: 0, didSet: restart },
      isUserInteractionEnabled: {
        type: booleanType,
        initial: false,
        didSet: (view, isEnabled) => view.toggleAttribute('ui-interactive', isEnabled),
      },
    });
    reflectAttributes(this, ['alt']);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...LABEL_ATTRIBUTES];
  }

  /** Given an image and no frame, the view is as large as the image once that has loaded. */
  constructor(
    init?: UIViewInit & { image?: UIImageLike | null; highlightedImage?: UIImageLike | null },
  ) {
    checkLabels('new UIImageView', init, ['frame', 'image', 'highlightedImage']);
    super({ frame: init?.frame });
    this.#strut.className = 'strut';
    appendPart(this.shadowRoot!, 'slot');
    if (init?.image) this.image = init.image;
    if (init?.highlightedImage) this.highlightedImage = init.highlightedImage;
  }

  /** Whether `animationImages` are playing. */
  get isAnimating(): boolean {
    const state = this.#frames[0]?.[2].playState;
    return !!state && state !== 'finished';
  }

  /** Plays `animationImages` from the first, unless they are playing. */
  startAnimating(): void {
    if (this.isAnimating) return;
    this.stopAnimating();
    const images = this.animationImages ?? [];
    const timing = {
      duration: 1000 * (this.animationDuration || images.length / FRAME_RATE),
      iterations: this.animationRepeatCount || Infinity,
    };
    this.#frames = images.map((image, index) => {
      const element = this.#addPicture(image);
      element.style.opacity = '0';
      const offset = [0, index / images.length, (index + 1) / images.length, 1];
      const keyframes = { opacity: [0, 1, 0, 0], offset, easing: 'step-end' };
      return [image, element, element.animate(keyframes, timing)];
    });
    this.#frames[0]?.[2].addEventListener('finish', () => this.isAnimating || this.stopAnimating());
    this.#playOnlyWhileConnected();
    this.#place();
  }

  /** Stops the frames, and shows `image` again. */
  stopAnimating(): void {
    for (const [, element, animation] of this.#frames.splice(0)) {
      animation.cancel();
      element.remove();
    }
    this.#place();
  }

  /** The picture's size; no metric while there is none. */
  override get intrinsicContentSize(): CGSize {
    return this.#shown?.size ?? super.intrinsicContentSize;
  }

  /** The picture's size, whatever size is offered. */
  override sizeThatFits(size: CGSizeLike): CGSize {
    CGSize.from(size, 'UIImageView.sizeThatFits');
    return this.#shown?.size ?? CGSize.zero;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#playOnlyWhileConnected();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#playOnlyWhileConnected();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (!LABEL_ATTRIBUTES.includes(name)) return;
    const other = LABEL_ATTRIBUTES.find((each) => each !== name)!;
    this.accessibilityLabel = text ?? this.getAttribute(other);
  }

  /** @internal */
  get [initialSize](): CGSize | undefined {
    return this.#shown?.size;
  }

  /** @internal */
  override get [contentRole](): 'img' {
    return 'img';
  }

  /** @internal */
  override [contentModeDidChange](): void {
    this.#place();
  }

  /** The document holds on to an animation, even a paused one, and so to an endless one's view. */
  #playOnlyWhileConnected(): void {
    if (this.animationRepeatCount) return;
    for (const [, , animation] of this.#frames) animation[this.isConnected ? 'play' : 'cancel']();
  }

  #addPicture(image: UIImage): HTMLImageElement {
    const element = appendPart(this.#pictures, 'img', 'image');
    // The host carries the name. Dragging the picture out would break off a pan.
    Object.assign(element, { alt: '', draggable: false, src: image.url });
    const settle = (type: 'load' | 'error'): void => {
      if (!element.parentNode) return;
      this.#place();
      if (element !== this.#still) return;
      element.hidden = type === 'error';
      this.invalidateIntrinsicContentSize();
      this.dispatchEvent(new Event(type));
    };
    image.loaded.then(
      () => settle('load'),
      () => settle('error'),
    );
    return element;
  }

  #update(): void {
    const image = (this.isHighlighted && this.highlightedImage) || this.image;
    const previous = this.#shown;
    this.#shown = image;
    // A framework assigns the same URL again on every render.
    if (image?.url !== previous?.url) {
      this.#still?.remove();
      this.#still = image ? this.#addPicture(image) : undefined;
    } else if (image !== previous && !image?.size.width) {
      // The picture stays, but the new object has yet to learn its size.
      image?.loaded.then(
        () => this.#update(),
        () => {},
      );
    }
    this.#place();
    this.invalidateIntrinsicContentSize();
  }

  #place(): void {
    const { width, height } = this.#shown?.size ?? CGSize.zero;
    setStyles(this.#strut, { width: `${width}px` });
    setStyles(this, { '--ui-image-ratio': width && height ? `${width}/${height}` : null });
    for (const [image, element] of this.#frames) this.#show(image, element);
    if (!this.#shown || !this.#still) return;
    this.#show(this.#shown, this.#still);
    setStyles(this.#still, { opacity: this.#frames.length ? 0 : null });
  }

  #show(image: UIImage, element: HTMLImageElement): void {
    const mode = image.renderingMode === 'automatic' ? this.renderingMode : image.renderingMode;
    const isTemplate = mode === 'alwaysTemplate';
    const isStencil = element.classList.toggle('stencil', isTemplate || !!image.tintColor);
    placeContent(element, this.contentMode, image.size);
    setStyles(element, {
      '--ui_shape': isStencil ? `url("${CSS.escape(element.src)}")` : null,
      '--ui_color': (!isTemplate && image.tintColor?.toString()) || 'initial',
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-image-view': UIImageView;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UIImageView: UIImageView;
  }
}
