import {
  coerce,
  functionType,
  stringType,
  typeWhere,
  type ValueType,
} from '@uikit-elements/element';
import type { UITraitCollection } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';

/** The share of the large detent that the medium one takes; by eye from iOS 17. */
const MEDIUM_SHARE = 0.56;
/** The limit on a sheet's detents, far more than a finger could tell apart. UIKit has none. */
const MOST_DETENTS = 100;

/** What a detent's height may depend on. */
export interface UISheetPresentationControllerDetentResolutionContext {
  /** The height of the large detent, less the bottom safe area. */
  readonly maximumDetentValue: number;
  /** The traits of the view that the sheet is in. */
  readonly containerTraitCollection: UITraitCollection;
}

type Context = UISheetPresentationControllerDetentResolutionContext;
type Resolver = (context: Context) => number | null;

const contextType = /* @__PURE__ */ typeWhere<Context>(
  'the context that a resolver was given',
  (value) => 'maximumDetentValue' in Object(value),
);

let unnamed = 0;

/** A height at which a sheet rests. */
export class UISheetPresentationControllerDetent {
  readonly #resolver: Resolver;

  private constructor(
    /** The name by which a sheet selects it. */
    readonly identifier: string,
    resolver: Resolver,
  ) {
    this.#resolver = resolver;
  }

  /** About half of the screen. */
  static medium(): UISheetPresentationControllerDetent {
    return new this('medium', (context) => context.maximumDetentValue * MEDIUM_SHARE);
  }

  /** The full height. */
  static large(): UISheetPresentationControllerDetent {
    return new this('large', (context) => context.maximumDetentValue);
  }

  /** `resolver` gives the points above the bottom safe area, or null to leave the detent out. */
  static custom(labels: {
    identifier?: string | null;
    resolver: Resolver;
  }): UISheetPresentationControllerDetent {
    const call = 'Detent.custom';
    checkLabels(call, labels, ['identifier', 'resolver']);
    return new this(
      coerce(stringType, labels?.identifier ?? `custom-${++unnamed}`, `${call}: identifier`),
      coerce(functionType, labels?.resolver, `${call}: resolver`) as Resolver,
    );
  }

  /** The detent's height, for use in another's resolver. */
  resolvedValue(labels: { in: Context }): number | null {
    checkLabels('Detent.resolvedValue', labels, ['in']);
    const context = coerce(contextType, labels?.in, 'Detent.resolvedValue: in');
    return this.#resolver(context);
  }
}

type Detent = UISheetPresentationControllerDetent;

/** A detent, `'medium'`, `'large'`, a number of points, or a share such as `'30%'`. */
export type UISheetDetentLike = Detent | string | number;

function readDetent(value: unknown): Detent | undefined {
  const Detent = UISheetPresentationControllerDetent;
  if (value instanceof Detent) return value;
  const identifier = stringType.read(value, '')?.toLowerCase() ?? '';
  if (identifier === 'medium' || identifier === 'large') return Detent[identifier]();
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(px|%)?$/.exec(identifier) ?? [];
  const resolver: Resolver = (context) =>
    +amount! * (unit === '%' ? context.maximumDetentValue / 100 : 1);
  return amount ? Detent.custom({ identifier, resolver }) : undefined;
}

export const detentsType: ValueType<readonly Detent[]> = {
  expected: `a list of 1 to ${MOST_DETENTS} detents with different identifiers, such as "200 medium large"`,
  read(value) {
    const list: unknown = typeof value === 'string' ? value.match(/[^\s,]+/g) : value;
    if (!Array.isArray(list) || !list.length || list.length > MOST_DETENTS) return undefined;
    const detents = list.map(readDetent).filter((detent) => !!detent);
    const names = new Set(detents.map((detent) => detent.identifier));
    return names.size === list.length ? Object.freeze(detents) : undefined;
  },
};
