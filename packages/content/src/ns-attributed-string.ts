import {
  coerce,
  numberType,
  numberWhere,
  optionSetType,
  stringType,
  type ValueType,
} from '@uikit-elements/element';
import { colorType, type UIColor, type UIColorLike } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';
import { alignmentType, type NSTextAlignment } from './text-alignment.js';
import { fontType, type UIFont, type UIFontLike } from './ui-font.js';

/** The line under a text. */
export type NSUnderlineStyle = 'single' | 'thick' | 'double';

/** What a paragraph style can say of one line. */
export interface NSParagraphStyle {
  /** Where the line lies in its box. */
  readonly alignment: NSTextAlignment;
}

/** The attributes that a real input can show. */
export interface NSAttributedStringAttributes {
  /** The typeface and its size. */
  readonly font?: UIFont;
  /** The colour of the text. */
  readonly foregroundColor?: UIColor;
  /** Points added after each character. */
  readonly kern?: number;
  /** The line under the text; none if empty. */
  readonly underlineStyle?: readonly NSUnderlineStyle[];
  /** The alignment. */
  readonly paragraphStyle?: NSParagraphStyle;
}

/** Attributes as they may be given: a font and a colour also as CSS. */
export interface NSAttributedStringAttributesLike extends Omit<
  NSAttributedStringAttributes,
  'font' | 'foregroundColor'
> {
  /** The typeface and its size. */
  readonly font?: UIFontLike;
  /** The colour of the text. */
  readonly foregroundColor?: UIColorLike;
}

/** A change to attributes would show nowhere, so it throws, in sloppy scripts too. */
export function readOnlyAttributes<Value extends object>(value: Value): Value {
  const refuse = (_: object, key: string | symbol): never => {
    throw new TypeError(
      `Text attributes are immutable, so ${String(key)} cannot be changed. Assign new ones, as in field.defaultTextAttributes = { ...field.defaultTextAttributes, kern: 2 }.`,
    );
  };
  return new Proxy<Value>(value, { set: refuse, deleteProperty: refuse });
}

const ATTRIBUTE_TYPES: Record<keyof NSAttributedStringAttributes, ValueType<unknown>> = {
  font: fontType,
  foregroundColor: colorType,
  kern: numberType,
  underlineStyle: /* @__PURE__ */ optionSetType('single', 'thick', 'double'),
  paragraphStyle: {
    expected: '{ alignment }',
    read(value, call) {
      checkLabels(call, value, ['alignment']);
      const { alignment } = value as NSParagraphStyle;
      return readOnlyAttributes({
        alignment: coerce(alignmentType, alignment, `${call}: alignment`),
      });
    },
  },
};

/** Checks attributes, and gives a copy that cannot be changed. */
export function readAttributes(given: unknown, call: string): NSAttributedStringAttributes {
  const types: Partial<Record<string, ValueType<unknown>>> = ATTRIBUTE_TYPES;
  const names = Object.keys(types);
  const isRecord = typeof given === 'object' && !(Symbol.iterator in given!);
  if (!isRecord) throw new TypeError(`${call} must be a plain object, such as { kern: 2 }.`);
  const attributes: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given!)) {
    if (!names.includes(name)) {
      throw new TypeError(
        `${call}: an input cannot show "${name}". Use any of ${names.join(', ')}.`,
      );
    }
    if (value != null) attributes[name] = coerce(types[name]!, value, `${call}: ${name}`);
  }
  return readOnlyAttributes(attributes);
}

/** An immutable text in one style, which is all that an input's placeholder can have. */
export class NSAttributedString {
  readonly #string: string;
  readonly #attributes: NSAttributedStringAttributes;

  constructor(init: { string: string; attributes?: NSAttributedStringAttributesLike | null }) {
    const call = 'NSAttributedString';
    checkLabels(call, init, ['string', 'attributes']);
    this.#string = coerce(stringType, init?.string, `${call}: string`);
    this.#attributes = readAttributes(init.attributes ?? {}, `${call}: attributes`);
  }

  /** The text without its attributes. */
  get string(): string {
    return this.#string;
  }

  /** The length of the text in UTF-16 units. */
  get length(): number {
    return this.#string.length;
  }

  /** The attributes of the character at an index. */
  attributes(options: { at: number }): NSAttributedStringAttributes {
    const call = 'NSAttributedString.attributes';
    checkLabels(call, options, ['at']);
    const isInside = (at: number): boolean => Number.isInteger(at) && at >= 0 && at < this.length;
    coerce(
      numberWhere(`a whole number, 0 or more and under ${this.length}`, isInside),
      options?.at,
      `${call}: at`,
    );
    return this.#attributes;
  }
}
