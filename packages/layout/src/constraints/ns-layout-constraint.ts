import { booleanType, coerce, instanceType, stringType, typeWhere } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { isView, type UIView } from '@uikit-elements/view';
import type { NSLayoutAnchor } from './anchors.js';
import {
  amountType,
  attributeType,
  axisOf,
  isDirectional,
  isMargin,
  isSize,
  plain,
  relationType,
  type NSLayoutAttribute,
  type NSLayoutRelation,
} from './attributes.js';
import { describeConstraint } from './description.js';
import {
  addLink,
  didChangeConstraints,
  itemType,
  linkOf,
  planLink,
  unlink,
  type NSLayoutItem,
} from './graph.js';
import { UILayoutPriority, priorityType } from './priority.js';
import { constraintsWithFormat, type NSLayoutVisualFormat } from './visual-format.js';

/** The labels of a constraint's initialiser. Swift's second `attribute` is `toAttribute`. */
export interface NSLayoutConstraintInit {
  /** The view or guide on the left of the equation. */
  item: NSLayoutItem;
  /** The attribute of `item`. */
  attribute: NSLayoutAttribute;
  /** How the two sides compare. */
  relatedBy?: NSLayoutRelation;
  /** The view or guide on the right; null for a constant size. */
  toItem?: NSLayoutItem | null;
  /** The attribute of `toItem`: Swift's second `attribute` label. */
  toAttribute?: NSLayoutAttribute;
  multiplier?: number;
  constant?: number;
}

const LABELS = 'item attribute relatedBy toItem toAttribute multiplier constant'.split(' ');

/** Why an item cannot have an attribute, if it cannot. */
const lacks = (item: NSLayoutItem | null, attribute: string): string | false =>
  !!item &&
  !isView(item) &&
  /Margin|Baseline/.test(attribute) &&
  `a layout guide has no ${attribute}. Use one of its edges`;

/** Why two attributes cannot be related, if they cannot. */
function faultIn(first: NSLayoutAttribute, second: NSLayoutAttribute): string | false {
  if (first === 'notAnAttribute') return 'the first attribute must be a real one, such as top';
  if (second === 'notAnAttribute') {
    return !isSize(first) && `${first} cannot be a constant. Relate it to another item`;
  }
  const pair = `${first} cannot be related to ${second}`;
  if (isSize(first) !== isSize(second)) return `${pair}. Relate sizes to sizes, places to places`;
  if (isSize(first)) return false;
  if (axisOf(first) !== axisOf(second)) return `${pair}. Use two attributes of one axis`;
  const mixesSides =
    isDirectional(first) !== isDirectional(second) && /left|right/.test(first + second);
  return mixesSides && `${pair}. Use leading and trailing, or left and right`;
}

function anchorFor(item: NSLayoutItem, attribute: NSLayoutAttribute): NSLayoutAnchor {
  const owner = isMargin(attribute) ? (item as UIView).layoutMarginsGuide : item;
  return (owner as UIView)[`${plain(attribute)}Anchor`];
}

/** The rule `firstItem.firstAttribute = multiplier × secondItem.secondAttribute + constant`. */
export class NSLayoutConstraint {
  readonly #firstItem: NSLayoutItem;
  readonly #firstAttribute: NSLayoutAttribute;
  readonly #relation: NSLayoutRelation;
  readonly #secondItem: NSLayoutItem | null;
  readonly #secondAttribute: NSLayoutAttribute;
  readonly #multiplier: number;
  #constant: number;
  #priority: number = UILayoutPriority.required;
  #identifier: string | null = null;

  /** Makes an inactive constraint. */
  constructor(init: NSLayoutConstraintInit) {
    checkLabels('new NSLayoutConstraint', init, LABELS);
    const firstItem = coerce(itemType, init?.item, 'NSLayoutConstraint: item');
    const firstAttribute = coerce(attributeType, init.attribute, 'NSLayoutConstraint: attribute');
    const { relatedBy } = init;
    const relation = coerce(relationType, relatedBy ?? 'equal', 'NSLayoutConstraint: relatedBy');
    const secondItem =
      init.toItem == null ? null : coerce(itemType, init.toItem, 'NSLayoutConstraint: toItem');
    const secondAttribute = secondItem
      ? coerce(attributeType, init.toAttribute, 'NSLayoutConstraint: toAttribute')
      : 'notAnAttribute';
    const multiplier = coerce(amountType, init.multiplier ?? 1, 'NSLayoutConstraint: multiplier');
    this.#constant = coerce(amountType, init.constant ?? 0, 'NSLayoutConstraint: constant');
    const fault =
      faultIn(firstAttribute, secondAttribute) ||
      lacks(firstItem, firstAttribute) ||
      lacks(secondItem, secondAttribute) ||
      (secondItem && secondAttribute === 'notAnAttribute' && 'toItem needs a real toAttribute') ||
      (!multiplier && !isSize(firstAttribute) && 'a place cannot have a multiplier of 0');
    if (fault) throw new TypeError(`NSLayoutConstraint: ${fault}.`);
    this.#firstItem = firstItem;
    this.#firstAttribute = firstAttribute;
    this.#relation = relation;
    this.#secondItem = secondItem;
    this.#secondAttribute = secondAttribute;
    this.#multiplier = multiplier;
  }

  /** The inactive constraints that a format such as `H:|-[icon(40)]-[title]-|` describes. */
  static constraints(format: NSLayoutVisualFormat): NSLayoutConstraint[] {
    return constraintsWithFormat(NSLayoutConstraint, format);
  }

  /** Activates all of the constraints, or none if one of them cannot be. */
  static activate(constraints: readonly NSLayoutConstraint[]): void {
    const call = 'NSLayoutConstraint.activate';
    readConstraints(call, constraints)
      .filter((constraint) => !constraint.isActive)
      .map((constraint) => planLink(call, constraint))
      .forEach(addLink);
  }

  /** Deactivates each of the constraints. */
  static deactivate(constraints: readonly NSLayoutConstraint[]): void {
    readConstraints('NSLayoutConstraint.deactivate', constraints).forEach(unlink);
  }

  /** The view or guide on the left of the equation. */
  get firstItem(): NSLayoutItem {
    return this.#firstItem;
  }

  /** Which part of the first item is constrained. */
  get firstAttribute(): NSLayoutAttribute {
    return this.#firstAttribute;
  }

  /** How the two sides compare. */
  get relation(): NSLayoutRelation {
    return this.#relation;
  }

  /** Null where a size is compared with the constant alone. */
  get secondItem(): NSLayoutItem | null {
    return this.#secondItem;
  }

  /** `'notAnAttribute'` where there is no second item. */
  get secondAttribute(): NSLayoutAttribute {
    return this.#secondAttribute;
  }

  /** The factor on the second attribute. */
  get multiplier(): number {
    return this.#multiplier;
  }

  /** Whether it takes part in layout. It turns false when one of its views leaves the other. */
  get isActive(): boolean {
    return !!linkOf(this);
  }
  set isActive(isActive: boolean) {
    const call = 'NSLayoutConstraint.isActive';
    if (!coerce(booleanType, isActive, call)) unlink(this);
    else if (!this.isActive) addLink(planLink(call, this));
  }

  /** Points added to the second side. Changing it is cheaper than replacing the constraint. */
  get constant(): number {
    return this.#constant;
  }
  set constant(given: number) {
    const constant = coerce(amountType, given, 'NSLayoutConstraint.constant');
    if (constant === this.#constant) return;
    this.#constant = constant;
    this.#didChange();
  }

  /** From 1 to 1000, which means required and is the default. */
  get priority(): UILayoutPriority {
    return this.#priority;
  }
  set priority(given: UILayoutPriority) {
    const priority = coerce(priorityType, given, 'NSLayoutConstraint.priority');
    if (priority === this.#priority) return;
    this.#priority = priority;
    this.#didChange();
  }

  /** A name, shown in descriptions and found by `view.constraint({ withIdentifier })`. */
  get identifier(): string | null {
    return this.#identifier;
  }
  set identifier(given: string | null) {
    this.#identifier =
      given == null ? null : coerce(stringType, given, 'NSLayoutConstraint.identifier');
  }

  /** The first item's anchor for the first attribute. */
  get firstAnchor(): NSLayoutAnchor {
    return anchorFor(this.firstItem, this.firstAttribute);
  }

  /** The second item's anchor for the second attribute, if there is one. */
  get secondAnchor(): NSLayoutAnchor | null {
    return this.secondItem && anchorFor(this.secondItem, this.secondAttribute);
  }

  /** The equation on one line. A view with an `id` is named by it. */
  get description(): string {
    return describeConstraint(this);
  }

  #didChange(): void {
    const link = linkOf(this);
    if (link) didChangeConstraints.send(link.ancestor, true);
  }
}

const constraintType = instanceType(NSLayoutConstraint, 'an NSLayoutConstraint');
const listType = typeWhere<unknown[]>('an array of constraints', Array.isArray);

export const readConstraints = (call: string, given: unknown): NSLayoutConstraint[] =>
  Array.from(coerce(listType, given, `${call}'s argument`), (value) =>
    coerce(constraintType, value, `${call}: each constraint`),
  );
