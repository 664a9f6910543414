import { CGSize, checkLabels } from '@uikit-elements/geometry';
import { coerce, enumType, numberWhere, typeWhere, type ValueType } from '@uikit-elements/element';
import { colorType, type UIColor, type UIColorLike } from '@uikit-elements/view';

/** Whether an image keeps its colours, or is a stencil for the tint colour. */
export type UIImageRenderingMode = 'automatic' | 'alwaysOriginal' | 'alwaysTemplate';
/** A `UIImage` or a URL. */
export type UIImageLike = UIImage | string;

export const renderingModeType = /* @__PURE__ */ enumType<UIImageRenderingMode>(
  'automatic',
  'alwaysOriginal',
  'alwaysTemplate',
);
const urlType = /* @__PURE__ */ typeWhere<string>(
  'a URL',
  (value) => typeof value === 'string' && value.trim(),
);
const scaleType = /* @__PURE__ */ numberWhere(
  'a finite number above 0',
  (scale) => scale > 0 && scale < Infinity,
);

/** An immutable picture from a URL. It starts to load when it is first shown or asked about. */
export class UIImage {
  /** Where the picture comes from. */
  readonly url: string;
  /** Pixels to a point: as given, else from an `@2x` in the file's name, else 1. */
  readonly scale: number;
  #renderingMode: UIImageRenderingMode = 'automatic';
  #tintColor: UIColor | null = null;
  #element?: HTMLImageElement;
  #loaded?: Promise<this>;

  constructor(init: string | { named: string; scale?: number }) {
    const options = typeof init === 'string' ? { named: init } : init;
    checkLabels('UIImage', options, ['named', 'scale']);
    this.url = coerce(urlType, options?.named, 'UIImage: named');
    const suffix = /@([1-9])x\.\w+(?:[?#]|$)/.exec(this.url)?.[1];
    this.scale = coerce(scaleType, options.scale ?? suffix ?? 1, 'UIImage: scale');
  }

  /** The size in points; zero until the picture has loaded. */
  get size(): CGSize {
    const { naturalWidth = 0, naturalHeight = 0 } = this.element;
    return new CGSize(naturalWidth / this.scale, naturalHeight / this.scale);
  }

  /** Resolves with this image once its size is known. Rejects if it cannot be loaded. */
  get loaded(): Promise<this> {
    return (this.#loaded ??= new Promise((resolve, reject) => {
      const { element } = this;
      const fail = (): void =>
        reject(new Error(`UIImage: "${this.url.slice(0, 200)}" could not be loaded as an image.`));
      if (element.complete) return element.naturalWidth ? resolve(this) : fail();
      element.addEventListener('load', () => resolve(this));
      element.addEventListener('error', fail);
    }));
  }

  /** The picture as an `<img>` that is in no document, for a canvas's `drawImage`. */
  get element(): HTMLImageElement {
    return (this.#element ??= Object.assign(document.createElement('img'), { src: this.url }));
  }

  /** `'alwaysTemplate'` if only its shape is used. */
  get renderingMode(): UIImageRenderingMode {
    return this.#renderingMode;
  }

  /** @internal */
  get tintColor(): UIColor | null {
    return this.#tintColor;
  }

  /** The same picture, rendered another way. */
  withRenderingMode(mode: UIImageRenderingMode): UIImage {
    const copy = new UIImage({ named: this.url, scale: this.scale });
    copy.#renderingMode = coerce(renderingModeType, mode, "UIImage.withRenderingMode's argument");
    copy.#tintColor = this.#tintColor;
    copy.#element = this.#element;
    return copy;
  }

  /** The picture's shape in one colour. */
  withTintColor(color: UIColorLike): UIImage {
    const copy = this.withRenderingMode(this.#renderingMode);
    copy.#tintColor = coerce(colorType, color, "UIImage.withTintColor's argument");
    return copy;
  }
}

export const imageType: ValueType<UIImage> = {
  expected: 'a UIImage or a URL',
  read: (value, call) =>
    value instanceof UIImage
      ? value
      : urlType.read(value, call)
        ? new UIImage(value as string)
        : undefined,
};
