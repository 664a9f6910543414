import {
  UIImageView,
  fontType,
  imageType,
  type NSTextAlignment,
  type UIFontLike,
  type UIImageLike,
} from '@uikit-elements/content';
import {
  appendPart,
  coerce,
  countType,
  enumType,
  instanceType,
  lengthType,
  setStyles,
  sizeType,
  stringType,
  type ValueType,
} from '@uikit-elements/element';
import type { CGSizeLike } from '@uikit-elements/geometry';
import { colorType, type UIColorLike } from '@uikit-elements/view';

/** How one of a content configuration's texts looks. Null leaves it to the style. */
export interface UIListContentTextProperties {
  /** The text's font. */
  font: UIFontLike | null;
  /** The text's colour. */
  color: UIColorLike | null;
  /** How the lines are aligned. */
  alignment: NSTextAlignment;
  /** 0, as at first, for no limit. */
  numberOfLines: number;
}

/** How a content configuration's image looks. */
export interface UIListContentImageProperties {
  /** The colour of a template image. */
  tintColor: UIColorLike | null;
  /** The radius of the image's corners. */
  cornerRadius: number;
  /** The most room that the image takes. */
  maximumSize: CGSizeLike | null;
}

const plainText = (): UIListContentTextProperties => ({
  font: null,
  color: null,
  alignment: 'natural',
  numberOfLines: 0,
});

/** What a cell, header or footer shows. Fill one in and assign it: the view takes a copy. */
export class UIListContentConfiguration {
  /** The main text. */
  text: string | null = null;
  /** The text below the main one, or beside it. */
  secondaryText: string | null = null;
  /** The image before the texts. */
  image: UIImageLike | null = null;
  /** Whether the secondary text stands at the trailing edge, rather than below the text. */
  prefersSideBySideTextAndSecondaryText = false;
  /** How `text` looks. */
  textProperties: UIListContentTextProperties = plainText();
  /** How `secondaryText` looks. */
  secondaryTextProperties: UIListContentTextProperties = plainText();
  /** How `image` looks. */
  imageProperties: UIListContentImageProperties = {
    tintColor: null,
    cornerRadius: 0,
    maximumSize: null,
  };

  /** For a cell with a text. */
  static cell(): UIListContentConfiguration {
    return new UIListContentConfiguration();
  }

  /** For a cell with a secondary text below its text. */
  static subtitleCell(): UIListContentConfiguration {
    return new UIListContentConfiguration();
  }

  /** For a cell with a value beside its text. */
  static valueCell(): UIListContentConfiguration {
    const configuration = new UIListContentConfiguration();
    configuration.prefersSideBySideTextAndSecondaryText = true;
    return configuration;
  }
}

const configurationType = instanceType(
  UIListContentConfiguration,
  'a UIListContentConfiguration, as from defaultContentConfiguration()',
);
const alignmentType = enumType('natural', 'left', 'center', 'right', 'justified');

const optional = <Value>(type: ValueType<Value>, value: unknown, name: string): Value | null =>
  value == null ? null : coerce(type, value, name);

const NAME = 'UIListContentConfiguration';

const copyText = (text: UIListContentTextProperties): UIListContentTextProperties => ({
  font: optional(fontType, text.font, `${NAME}: font`),
  color: optional(colorType, text.color, `${NAME}: color`),
  alignment: coerce(alignmentType, text.alignment, `${NAME}: alignment`),
  numberOfLines: coerce(countType, text.numberOfLines, `${NAME}: numberOfLines`),
});

/** A checked copy, since a configuration is a value in Swift. */
export function copyConfiguration(given: unknown): UIListContentConfiguration {
  const source = coerce(configurationType, given, 'contentConfiguration');
  const { tintColor, cornerRadius, maximumSize } = source.imageProperties;
  const copy = new UIListContentConfiguration();
  copy.text = optional(stringType, source.text, `${NAME}.text`);
  copy.secondaryText = optional(stringType, source.secondaryText, `${NAME}.secondaryText`);
  copy.image = optional(imageType, source.image, `${NAME}.image`);
  copy.prefersSideBySideTextAndSecondaryText = !!source.prefersSideBySideTextAndSecondaryText;
  copy.textProperties = copyText(source.textProperties);
  copy.secondaryTextProperties = copyText(source.secondaryTextProperties);
  copy.imageProperties = {
    tintColor: optional(colorType, tintColor, `${NAME}: tintColor`),
    cornerRadius: coerce(lengthType, cornerRadius, `${NAME}: cornerRadius`),
    maximumSize: optional(sizeType, maximumSize, `${NAME}: maximumSize`),
  };
  return copy;
}

/** Points kept for an image, and those that the margin and its gap add; as in the styles. */
const IMAGE_WIDTH = 28;
const IMAGE_MARGINS = 32;

/** One text of a configuration. It writes only what changed. */
class TextElement {
  readonly #element: HTMLElement;
  readonly #node: Text;
  #properties = plainText();

  constructor(parent: HTMLElement, part: 'text' | 'secondary-text') {
    this.#element = appendPart(parent, 'div', part);
    this.#node = this.#element.appendChild(new Text());
  }

  show(text: string | null, properties: UIListContentTextProperties): void {
    const { font, color, alignment, numberOfLines: lines } = properties;
    const old = this.#properties;
    this.#node.data = text ?? '';
    const isSame = font === old.font && color === old.color && alignment === old.alignment;
    if (isSame && lines === old.numberOfLines) return;
    this.#properties = properties;
    setStyles(this.#element, {
      font: font?.toString(),
      color: color?.toString(),
      'text-align':
        alignment === 'natural' ? null : alignment === 'justified' ? 'justify' : alignment,
      display: lines ? '-webkit-box' : null,
      overflow: lines ? 'hidden' : null,
      '-webkit-box-orient': lines ? 'vertical' : null,
      '-webkit-line-clamp': lines || null,
    });
  }
}

/** Shows a configuration in plain elements, which cost far less than labels. */
export class ListContent {
  readonly element = document.createElement('div');
  configuration!: UIListContentConfiguration;
  readonly #texts = appendPart(this.element, 'div');
  readonly #text = new TextElement(this.#texts, 'text');
  #secondaryText?: TextElement;
  #imageView?: UIImageView;
  #arrangement = '';

  constructor(parent: ParentNode) {
    this.element.setAttribute('part', 'content');
    parent.prepend(this.element);
  }

  /** Where the text starts, in points from the leading edge, if an image comes before it. */
  get textStart(): number | null {
    const { image, imageProperties } = this.configuration;
    if (!image) return null;
    const size = optional(sizeType, imageProperties.maximumSize, '');
    return Math.max(size?.width ?? 0, IMAGE_WIDTH) + IMAGE_MARGINS;
  }

  show(configuration: UIListContentConfiguration): void {
    const { text, secondaryText, image, imageProperties } = (this.configuration = configuration);
    this.#text.show(text, configuration.textProperties);
    if (secondaryText) this.#secondaryText ??= new TextElement(this.#texts, 'secondary-text');
    this.#secondaryText?.show(secondaryText, configuration.secondaryTextProperties);
    const arrangement = !secondaryText
      ? 'texts'
      : configuration.prefersSideBySideTextAndSecondaryText
        ? 'texts beside'
        : 'texts stacked';
    if (arrangement !== this.#arrangement) this.#texts.className = this.#arrangement = arrangement;
    if (image && !this.#imageView) {
      this.element.prepend((this.#imageView = new UIImageView()));
      this.#imageView.setAttribute('part', 'image');
      this.#imageView.contentMode = 'scaleAspectFit';
    }
    const view = this.#imageView;
    if (!view) return;
    const size = optional(sizeType, imageProperties.maximumSize, '');
    view.hidden = !image;
    view.image = image;
    setStyles(view, {
      '--ui-tint-color': imageProperties.tintColor?.toString(),
      'border-radius': `${imageProperties.cornerRadius}px`,
      overflow: 'clip',
      'max-width': size?.width ? `${size.width}px` : null,
      'max-height': size?.height ? `${size.height}px` : null,
    });
  }
}
