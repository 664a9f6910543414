import { enumType, numberWhere } from '@uikit-elements/element';

/** 0 is horizontal and 1 vertical. */
export type Axis = 0 | 1;
export const AXES = [0, 1] as const;
export const SIZES = ['width', 'height'] as const;

/** The attributes that have an anchor, each with its axis and, for a place, how far along it is. */
export const PLAIN_ATTRIBUTES = {
  left: [0, 0],
  right: [0, 1],
  leading: [0, 0],
  trailing: [0, 1],
  centerX: [0, 0.5],
  width: [0],
  top: [1, 0],
  bottom: [1, 1],
  centerY: [1, 0.5],
  firstBaseline: [1, 0],
  lastBaseline: [1, 1],
  height: [1],
} as const;

export type PlainAttribute = keyof typeof PLAIN_ATTRIBUTES;

const MARGIN_ATTRIBUTES = [
  'leftMargin',
  'rightMargin',
  'topMargin',
  'bottomMargin',
  'leadingMargin',
  'trailingMargin',
  'centerXWithinMargins',
  'centerYWithinMargins',
] as const;

/** The part of a view or guide that a constraint speaks of. */
export type NSLayoutAttribute =
  PlainAttribute | (typeof MARGIN_ATTRIBUTES)[number] | 'notAnAttribute';
/** How the two sides of a constraint compare. */
export type NSLayoutRelation = 'lessThanOrEqual' | 'equal' | 'greaterThanOrEqual';
/** A direction of layout. */
export type NSLayoutConstraintAxis = 'horizontal' | 'vertical';

export const attributeType = enumType<NSLayoutAttribute>(
  ...(Object.keys(PLAIN_ATTRIBUTES) as PlainAttribute[]),
  ...MARGIN_ATTRIBUTES,
  'notAnAttribute',
);
export const relationType = enumType('lessThanOrEqual', 'equal', 'greaterThanOrEqual');
export const axisType = enumType('horizontal', 'vertical');

/** Points. Browsers lay out nothing past about 3e7, and sums of larger numbers lose their pixels. */
const MAX_MAGNITUDE = 1e9;
export const amountType = numberWhere(
  'a finite number within ±1e9',
  (value) => Math.abs(value) <= MAX_MAGNITUDE,
);

const WITHIN_MARGINS = new Map<string, string>(
  MARGIN_ATTRIBUTES.map((name) => [name, name.replace(/(Within)?Margins?/, '')]),
);

export const isMargin = (attribute: NSLayoutAttribute): boolean => WITHIN_MARGINS.has(attribute);

/** The attribute of the margins guide that a margin attribute stands for; any other as it is. */
export const plain = (attribute: NSLayoutAttribute): PlainAttribute =>
  (WITHIN_MARGINS.get(attribute) ?? attribute) as PlainAttribute;

export const axisOf = (attribute: NSLayoutAttribute): Axis => PLAIN_ATTRIBUTES[plain(attribute)][0];

export const isSize = (attribute: NSLayoutAttribute): boolean =>
  attribute === 'width' || attribute === 'height';

export const isDirectional = (attribute: NSLayoutAttribute): boolean =>
  plain(attribute) === 'leading' || plain(attribute) === 'trailing';
