import { coerce, optionSetType, typeWhere, type ValueType } from '@uikit-elements/element';
import { isView, type UIView } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';
import { amountType, axisOf, type NSLayoutAttribute } from './attributes.js';
import {
  Scanner,
  faultAt,
  numberIn,
  readFormat,
  type Connection,
  type Predicate,
  type Token,
  type VisualFormat,
} from './format-parser.js';
import { itemType, type NSLayoutItem } from './graph.js';
import type { NSLayoutConstraint, NSLayoutConstraintInit } from './ns-layout-constraint.js';
import { priorityType } from './priority.js';

const OPTIONS = [
  'alignAllLeft',
  'alignAllRight',
  'alignAllTop',
  'alignAllBottom',
  'alignAllLeading',
  'alignAllTrailing',
  'alignAllCenterX',
  'alignAllCenterY',
  'alignAllFirstBaseline',
  'alignAllLastBaseline',
  'directionLeadingToTrailing',
  'directionLeftToRight',
  'directionRightToLeft',
  'spacingBaselineToBaseline',
] as const;

/** How the views of a format line up, and which way it reads. */
export type NSLayoutFormatOption = (typeof OPTIONS)[number];

/** The labels of `NSLayoutConstraint.constraints`. */
export interface NSLayoutVisualFormat {
  /** The format, such as `H:|-[title]-|`. */
  withVisualFormat: string;
  /** How the views line up, and which way the format reads. */
  options?: readonly NSLayoutFormatOption[];
  /** The numbers that the format names. */
  metrics?: Readonly<Record<string, number>> | null;
  /** The views and guides that the format names. */
  views: Readonly<Record<string, NSLayoutItem>>;
}

/** The class, which imports this module and so passes itself in. */
type ConstraintClass = typeof NSLayoutConstraint;

/** What the names in a format stand for. */
export interface FormatNames {
  readonly metrics: ReadonlyMap<string, number>;
  readonly views: ReadonlyMap<string, NSLayoutItem>;
}

/** Points that a bare dash leaves between siblings in UIKit. */
const STANDARD_SPACING = 8;

export const optionsType = /* @__PURE__ */ optionSetType(...OPTIONS);

const alignmentsIn = (options: readonly string[]): NSLayoutAttribute[] =>
  options
    .filter((option) => option.startsWith('alignAll'))
    .map((option) => option.replace(/alignAll(.)/, (_, first: string) => first.toLowerCase()))
    .map((name) => name as NSLayoutAttribute);

/** Why the options do not suit the format, if they do not. */
export function faultInOptions(format: VisualFormat, options: readonly string[]): string | false {
  const along = alignmentsIn(options).find((name) => !!axisOf(name) === format.isVertical);
  const orientation = format.isVertical ? 'vertical' : 'horizontal';
  if (along) return `A ${orientation} format cannot align on ${along}. Align across its axis`;
  if (!format.isVertical && options.includes('spacingBaselineToBaseline')) {
    return 'spacingBaselineToBaseline needs a vertical format. Start it with "V:"';
  }
  const directions = options.filter((option) => option.startsWith('direction'));
  return directions.length > 1 && `Choose one of ${directions.join(' and ')}`;
}

function edgesOf(format: VisualFormat, options: readonly string[]): NSLayoutAttribute[] {
  if (format.isVertical) return ['top', 'bottom'];
  if (options.includes('directionLeftToRight')) return ['left', 'right'];
  return options.includes('directionRightToLeft') ? ['right', 'left'] : ['leading', 'trailing'];
}

/** Makes a format's constraints, or throws an error that points at the name or number at fault. */
export function buildFormat(
  Constraint: ConstraintClass,
  format: VisualFormat,
  options: readonly string[],
  { metrics, views }: FormatNames,
): NSLayoutConstraint[] {
  const fail = ({ at }: Token, problem: string): never => {
    throw faultAt(format.source, at, problem);
  };
  const amountOf = (token: Token): number =>
    metrics.get(token.text) ??
    numberIn(token) ??
    fail(token, `Expected ${amountType.expected}, or the name of a metric`);

  const made: NSLayoutConstraint[] = [];
  const add = (init: NSLayoutConstraintInit, predicate?: Predicate): void => {
    const constraint = new Constraint({ ...init, relatedBy: predicate?.relation });
    const priority = predicate?.priority;
    if (priority) {
      constraint.priority =
        priorityType.read(amountOf(priority), '') ??
        fail(priority, `A priority must be ${priorityType.expected}`);
    }
    made.push(constraint);
  };

  type Edge = readonly [NSLayoutItem, NSLayoutAttribute];
  const [start, end] = edgesOf(format, options) as [NSLayoutAttribute, NSLayoutAttribute];
  const connect = (earlier: Edge, later: Edge, connection: Connection, standard = 0): void => {
    // The edge with the greater coordinate comes first, so that the constant is the gap.
    const [[item, attribute], [toItem, toAttribute]] =
      start === 'right' ? [earlier, later] : [later, earlier];
    const pair = { item, attribute, toItem, toAttribute };
    if (!Array.isArray(connection))
      add({ ...pair, constant: connection === 'flush' ? 0 : standard });
    else for (const gap of connection) add({ ...pair, constant: amountOf(gap.object) }, gap);
  };

  const items = format.views.map(
    ({ name }) => views.get(name.text) ?? fail(name, `There is no view named "${name.text}"`),
  );
  const outerEdge = (index: number, edge: NSLayoutAttribute, connection: Connection): Edge => {
    const item = items[index]!;
    const superview =
      (isView(item) ? item.superview : item.owningView) ??
      fail(format.views[index]!.name, '"|" is the superview, and this view has none. Add it first');
    return [superview, connection === 'standard' ? (`${edge}Margin` as NSLayoutAttribute) : edge];
  };

  const size = format.isVertical ? 'height' : 'width';
  const usesBaselines = options.includes('spacingBaselineToBaseline');
  const baselineOr = (
    item: NSLayoutItem,
    line: NSLayoutAttribute,
    edge: NSLayoutAttribute,
  ): Edge => [item, usesBaselines && isView(item) ? line : edge];
  items.forEach((item, index) => {
    const previous = items[index - 1];
    const { name, sizes } = format.views[index]!;
    const before = format.connections[index];
    if (previous) {
      // Between baselines, 8 points would print one line over the other.
      const { font } = item as UIView & { font?: { lineHeight?: number } };
      const standard = STANDARD_SPACING + Math.ceil((usesBaselines && font?.lineHeight) || 0);
      const from = baselineOr(previous, 'lastBaseline', end);
      connect(from, baselineOr(item, 'firstBaseline', start), before!, standard);
      for (const attribute of alignmentsIn(options)) {
        add({ item: previous, attribute, toItem: item, toAttribute: attribute });
      }
    } else if (before) {
      connect(outerEdge(index, start, before), [item, start], before);
    }
    for (const predicate of sizes) {
      const { object } = predicate;
      const toItem = views.get(object.text);
      if (toItem && metrics.has(object.text)) fail(object, 'This is both a view and a metric');
      if (toItem === item) fail(object, `"${name.text}" cannot be sized by itself`);
      const other = toItem
        ? ({ toItem, toAttribute: size } as const)
        : { constant: amountOf(object) };
      add({ item, attribute: size, ...other }, predicate);
    }
  });
  const after = format.connections.at(-1);
  if (after) connect([items.at(-1)!, end], outerEdge(items.length - 1, end, after), after);
  return made;
}

const textType = /* @__PURE__ */ typeWhere<string>(
  'a string',
  (value) => typeof value === 'string',
);
const tableType = /* @__PURE__ */ typeWhere<object>(
  'a plain object of names and values',
  (value) => typeof value === 'object' && value && !(Symbol.iterator in value),
);

export function constraintsWithFormat(
  Constraint: ConstraintClass,
  given: NSLayoutVisualFormat,
): NSLayoutConstraint[] {
  const call = 'NSLayoutConstraint.constraints';
  checkLabels(call, given, ['withVisualFormat', 'options', 'metrics', 'views']);
  const source = coerce(textType, given?.withVisualFormat, `${call}: withVisualFormat`);
  const options = coerce(optionsType, given.options ?? [], `${call}: options`);
  const table = <Value>(label: 'metrics' | 'views', type: ValueType<Value>): Map<string, Value> =>
    new Map(
      Object.entries(coerce(tableType, given[label] ?? {}, `${call}: ${label}`)).map(
        ([name, value]) => [name, coerce(type, value, `${call}: ${label}.${name}`)],
      ),
    );
  const names = { metrics: table('metrics', amountType), views: table('views', itemType) };
  try {
    const scanner = new Scanner(source.trim());
    const format = readFormat(scanner);
    if (!scanner.isDone) scanner.fail('the end of the format');
    const fault = faultInOptions(format, options);
    if (fault) throw new TypeError(`${fault}.`);
    return buildFormat(Constraint, format, options, names);
  } catch (error) {
    (error as Error).message = `${call}: ${(error as Error).message}`;
    throw error;
  }
}
