import { coerce, instanceType } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import {
  amountType,
  axisOf,
  isSize,
  type NSLayoutRelation,
  type PLAIN_ATTRIBUTES,
  type PlainAttribute,
} from './attributes.js';
import type { NSLayoutItem } from './graph.js';
import { NSLayoutConstraint } from './ns-layout-constraint.js';

/** Exactly one of the three relations, under its label with that ending. */
type Relating<Ending extends string, Value> =
  | Record<`equalTo${Ending}`, Value>
  | Record<`greaterThanOrEqualTo${Ending}`, Value>
  | Record<`lessThanOrEqualTo${Ending}`, Value>;

type ToAnchor<Anchor, Multiplier = never> = Relating<'', Anchor> & {
  constant?: number;
  multiplier?: Multiplier;
};
type BySpacing<Ending extends string, Anchor> = Relating<`SystemSpacing${Ending}`, Anchor> & {
  multiplier?: number;
  constant?: never;
};

const RELATIONS = ['equal', 'greaterThanOrEqual', 'lessThanOrEqual'] as const;

/** Points between siblings: what a bare dash means in UIKit's visual format. */
const SYSTEM_SPACING = 8;

/** One attribute of a view or guide, from which constraints are made. */
export abstract class NSLayoutAnchor {
  readonly #item: NSLayoutItem;
  readonly #attribute: PlainAttribute;

  /** @internal */
  constructor(item: NSLayoutItem, attribute: PlainAttribute) {
    this.#item = item;
    this.#attribute = attribute;
  }

  /** @internal `ending` is that of the labels which only this kind of anchor takes. */
  protected relate(options: object, ending: string): NSLayoutConstraint {
    const call = `${this.#attribute}Anchor.constraint`;
    const given = Object(options) as Record<string, unknown>;
    const labels = RELATIONS.flatMap((name) => [`${name}To`, `${name}To${ending}`]);
    const label = labels.find((name) => name in given);
    if (!label) throw new TypeError(`${call} needs one of the labels ${labels.join(', ')}.`);
    const [relatedBy, kind] = label.split('To') as [NSLayoutRelation, string];
    const first = { item: this.#item, attribute: this.#attribute, relatedBy };
    const amount = (name: string, initial?: number): number =>
      coerce(amountType, given[name] ?? initial, `${call}: ${name}`);
    if (kind === 'Constant') {
      checkLabels(call, options, [label]);
      return new NSLayoutConstraint({ ...first, constant: amount(label) });
    }
    const extras = isSize(this.#attribute) ? ['multiplier', 'constant'] : ['constant'];
    checkLabels(call, options, [label, ...(kind ? ['multiplier'] : extras)]);
    const other = coerce(anchorType, given[label], `${call}: ${label}`);
    return new NSLayoutConstraint({
      ...first,
      toItem: other.#item,
      toAttribute: other.#attribute,
      multiplier: kind ? 1 : amount('multiplier', 1),
      constant: kind ? SYSTEM_SPACING * amount('multiplier', 1) : amount('constant', 0),
    });
  }
}

const anchorType = instanceType(NSLayoutAnchor, 'an anchor such as view.topAnchor');

/** A place along the horizontal axis. */
export class NSLayoutXAxisAnchor extends NSLayoutAnchor {
  /** Keeps the kinds of anchor apart for the type checker. */
  declare private readonly horizontal: never;

  /** An inactive constraint to another horizontal anchor. */
  constraint(
    options: ToAnchor<NSLayoutXAxisAnchor> | BySpacing<'After', NSLayoutXAxisAnchor>,
  ): NSLayoutConstraint {
    return this.relate(options, 'SystemSpacingAfter');
  }
}

/** A place along the vertical axis. */
export class NSLayoutYAxisAnchor extends NSLayoutAnchor {
  declare private readonly vertical: never;

  /** An inactive constraint to another vertical anchor. */
  constraint(
    options: ToAnchor<NSLayoutYAxisAnchor> | BySpacing<'Below', NSLayoutYAxisAnchor>,
  ): NSLayoutConstraint {
    return this.relate(options, 'SystemSpacingBelow');
  }
}

/** A width or a height. */
export class NSLayoutDimension extends NSLayoutAnchor {
  declare private readonly dimension: never;

  /** An inactive constraint to another dimension, or to a constant. */
  constraint(
    options: ToAnchor<NSLayoutDimension, number> | Relating<'Constant', number>,
  ): NSLayoutConstraint {
    return this.relate(options, 'Constant');
  }
}

type AnchorFor<Attribute extends PlainAttribute> = Attribute extends 'width' | 'height'
  ? NSLayoutDimension
  : (typeof PLAIN_ATTRIBUTES)[Attribute][0] extends 0
    ? NSLayoutXAxisAnchor
    : NSLayoutYAxisAnchor;

const anchorsByItem = new WeakMap<NSLayoutItem, Map<PlainAttribute, NSLayoutAnchor>>();

/** An item's anchor for an attribute, which is made on first use. */
export function anchorOf<Attribute extends PlainAttribute>(
  item: NSLayoutItem,
  attribute: Attribute,
): AnchorFor<Attribute> {
  if (!anchorsByItem.has(item)) anchorsByItem.set(item, new Map());
  const anchors = anchorsByItem.get(item)!;
  if (!anchors.has(attribute)) {
    const Place = axisOf(attribute) ? NSLayoutYAxisAnchor : NSLayoutXAxisAnchor;
    const Anchor = isSize(attribute) ? NSLayoutDimension : Place;
    anchors.set(attribute, new Anchor(item, attribute));
  }
  return anchors.get(attribute) as AnchorFor<Attribute>;
}
