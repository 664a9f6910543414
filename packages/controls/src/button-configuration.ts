import { imageType, type UIImage, type UIImageLike } from '@uikit-elements/content';
import {
  booleanType,
  defineProperties,
  enumType,
  lengthType,
  stringType,
  structType,
  type ValueType,
} from '@uikit-elements/element';
import { colorType, type UIColor, type UIColorLike } from '@uikit-elements/view';
import {
  NSDirectionalEdgeInsets,
  type NSDirectionalEdgeInsetsLike,
} from '@uikit-elements/geometry';

const styleType = /* @__PURE__ */ enumType('plain', 'gray', 'tinted', 'filled');
const sizeType = /* @__PURE__ */ enumType('mini', 'small', 'medium', 'large');
const cornerType = /* @__PURE__ */ enumType('dynamic', 'small', 'medium', 'large', 'capsule');

/** @internal Called when a configuration changes. The button that owns it sets this. */
export const didChange = Symbol();

const FIELDS = [
  'title',
  'subtitle',
  'image',
  'imagePlacement',
  'imagePadding',
  'buttonSize',
  'cornerStyle',
  'contentInsets',
  'baseBackgroundColor',
  'baseForegroundColor',
  'showsActivityIndicator',
] as const;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- defineProperties adds these */

/** The members that take more kinds of value than they give. */
export interface UIButtonConfiguration {
  /** The picture beside the title. */
  get image(): UIImage | null;
  set image(image: UIImageLike | null);
  /** The room around the content. By default it follows `buttonSize`. */
  get contentInsets(): NSDirectionalEdgeInsets | null;
  set contentInsets(insets: NSDirectionalEdgeInsetsLike | null);
  /** The colour that the background is made from. By default, the tint colour. */
  get baseBackgroundColor(): UIColor | null;
  set baseBackgroundColor(color: UIColorLike | null);
  /** The colour of the title and of a template image. */
  get baseForegroundColor(): UIColor | null;
  set baseForegroundColor(color: UIColorLike | null);
}

/** How a button looks: `UIButton.Configuration`. A button copies the one that it is given. */
export class UIButtonConfiguration {
  /** Shown unless the button has a title for its state. */
  declare title: string | null;
  /** A smaller line below the title. */
  declare subtitle: string | null;
  /** The side of the title that the image is on. */
  declare imagePlacement: 'leading' | 'trailing' | 'top' | 'bottom';
  /** Points between the image and the title. */
  declare imagePadding: number;
  /** `'medium'` at first. */
  declare buttonSize: 'mini' | 'small' | 'medium' | 'large';
  /** `'dynamic'` at first, which follows `buttonSize`. */
  declare cornerStyle: 'dynamic' | 'small' | 'medium' | 'large' | 'capsule';
  /** Whether a spinner takes the image's place. */
  declare showsActivityIndicator: boolean;
  /** @internal */
  readonly style: string;
  /** @internal */
  [didChange]?: () => void;

  static {
    const didSet = (configuration: UIButtonConfiguration): void => configuration[didChange]?.();
    defineProperties<UIButtonConfiguration>(
      { prototype: this.prototype, name: 'UIButton.Configuration' },
      {
        title: { type: stringType, didSet },
        subtitle: { type: stringType, didSet },
        image: { type: imageType, didSet },
        imagePlacement: {
          type: enumType('leading', 'trailing', 'top', 'bottom'),
          initial: 'leading',
          didSet,
        },
        imagePadding: { type: lengthType, initial: 0, didSet },
        buttonSize: { type: sizeType, initial: 'medium', didSet },
        cornerStyle: { type: cornerType, initial: 'dynamic', didSet },
        contentInsets: {
          type: structType<NSDirectionalEdgeInsets>(
            NSDirectionalEdgeInsets,
            'top leading bottom trailing',
          ),
          didSet,
        },
        baseBackgroundColor: { type: colorType, didSet },
        baseForegroundColor: { type: colorType, didSet },
        showsActivityIndicator: { type: booleanType, initial: false, didSet },
      },
    );
  }

  private constructor(style: string) {
    this.style = style;
  }

  /** Tinted text on nothing. */
  static plain(): UIButtonConfiguration {
    return new UIButtonConfiguration('plain');
  }

  /** Tinted text on grey. */
  static gray(): UIButtonConfiguration {
    return new UIButtonConfiguration('gray');
  }

  /** Tinted text on a wash of the tint colour. */
  static tinted(): UIButtonConfiguration {
    return new UIButtonConfiguration('tinted');
  }

  /** White text on the tint colour. */
  static filled(): UIButtonConfiguration {
    return new UIButtonConfiguration('filled');
  }
}

/** @internal Reads a configuration into a copy, or makes one from words such as `filled large`. */
export const configurationType: ValueType<UIButtonConfiguration> = {
  expected:
    'a UIButton.Configuration, or one of plain, gray, tinted, filled, then if wanted a size and "capsule"',
  read(value, call) {
    const isObject = value instanceof UIButtonConfiguration;
    const [first, ...words] = isObject
      ? [value.style]
      : typeof value === 'string'
        ? value.trim().split(/[\s,]+/)
        : [];
    const style = styleType.read(first, call);
    if (!style) return undefined;
    const made = UIButtonConfiguration[style]();
    if (isObject) for (const field of FIELDS) Object.assign(made, { [field]: value[field] });
    for (const word of words) {
      const size = sizeType.read(word, call);
      if (size) made.buttonSize = size;
      else if (cornerType.read(word, call) === 'capsule') made.cornerStyle = 'capsule';
      else return undefined;
    }
    return made;
  },
};
