import { libraryClassOf, memoize } from '@uikit-elements/element';
import { FLEXIBLE_PARTS } from '../geometry/autoresizing.js';
import { viewState } from '../state.js';
import type { UIView } from '../ui-view.js';

/** A field of a description. One that is not a string is left out, as UIKit leaves out defaults. */
export type DescriptionField = string | false | null | undefined | 0;

/** What a class adds to `description`, by the place where UIKit prints it. */
export interface DescriptionFields {
  afterFrame?: DescriptionField[];
  beforeLayer?: DescriptionField[];
  afterLayer?: DescriptionField[];
}

/** Called on a view that has it, for the fields that its class adds to `description`. */
export const descriptionFields = Symbol();

const MASK_LETTERS = ['LM', 'W', 'RM', 'TM', 'H', 'BM'];
/** Characters of text that a description shows; observed in UIKit. */
const QUOTED_LENGTH = 25;

/** Made to look like a heap address, since that is what iOS developers search dumps for. */
let nextAddress = 0x1_0100_0000;

/** A number that stands for an object for its whole life, in hexadecimal. */
export const addressOf = memoize<object, string>(() => `0x${(nextAddress += 0x10).toString(16)}`);

/** Text in quotes, on one line and cut short. */
export function quoted(text: string): string {
  const characters = [...text.slice(0, 2 * QUOTED_LENGTH + 1).replace(/\s/g, ' ')];
  const rest = characters.length > QUOTED_LENGTH ? '...' : '';
  return `'${characters.slice(0, QUOTED_LENGTH).join('')}${rest}'`;
}

/** At most six significant digits, as `%g` prints. */
const short = (value: number): number => Number(value.toPrecision(6));

export function describe(view: UIView): string {
  const { x, y, width, height } = view.frame;
  const { alpha, autoresizingMask, backgroundColor, constructor, tag } = view;
  const { transform } = view[viewState];
  const base = libraryClassOf(constructor);
  const own = view[descriptionFields]?.() ?? {};
  const mask = MASK_LETTERS.filter((_, bit) => autoresizingMask.includes(FLEXIBLE_PARTS[bit]!));
  const fields: DescriptionField[] = [
    `${constructor.name || base.name}: ${addressOf(view)}`,
    base !== constructor && base.name !== 'UIView' && `baseClass = ${base.name}`,
    `frame = (${short(x)} ${short(y)}; ${short(width)} ${short(height)})`,
    transform &&
      `transform = [${Object.values<number>({ ...transform })
        .map(short)
        .join(', ')}]`,
    ...(own.afterFrame ?? []),
    view.clipsToBounds && 'clipsToBounds = YES',
    alpha !== 1 && `alpha = ${short(alpha)}`,
    view.isHidden && 'hidden = YES',
    mask.length && `autoresize = ${mask.join('+')}`,
    !view.isUserInteractionEnabled && 'userInteractionEnabled = NO',
    tag && `tag = ${tag}`,
    ...(own.beforeLayer ?? []),
    backgroundColor && `backgroundColor = ${backgroundColor.toString()}`,
    `layer = ${view.layer.description}`,
    ...(own.afterLayer ?? []),
  ];
  return `<${fields.filter(Boolean).join('; ')}>`;
}
