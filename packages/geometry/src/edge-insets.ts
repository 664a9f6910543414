import { coerce, Struct, type Shape } from './struct.js';

interface EdgeFields {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** `{ top, left, bottom, right }`, or an array in that order. */
export type UIEdgeInsetsLike = EdgeFields | readonly number[];

const INSETS: Shape = {
  name: 'UIEdgeInsets',
  fields: ['top', 'left', 'bottom', 'right'],
  example: 'scrollView.contentInset',
};
let zeroInsets: UIEdgeInsets | undefined;

/** Immutable distances in from the edges of a rect. Negative ones reach outwards. */
export class UIEdgeInsets extends Struct<EdgeFields, UIEdgeInsetsLike> {
  /** Points in from the top edge. */
  declare readonly top: number;
  /** Points in from the left edge. */
  declare readonly left: number;
  /** Points in from the bottom edge. */
  declare readonly bottom: number;
  /** Points in from the right edge. */
  declare readonly right: number;

  constructor(value?: UIEdgeInsetsLike);
  constructor(top: number, left: number, bottom: number, right: number);
  constructor(...args: unknown[]) {
    super(INSETS, args);
  }

  /** `value` as a `UIEdgeInsets`. An error names `call` as the place where it was given. */
  static from(value: UIEdgeInsetsLike, call?: string): UIEdgeInsets {
    return coerce(UIEdgeInsets, INSETS, value, call);
  }

  /** Every field 0. */
  static get zero(): UIEdgeInsets {
    return (zeroInsets ??= new UIEdgeInsets());
  }
}

interface DirectionalEdgeFields {
  readonly top: number;
  readonly leading: number;
  readonly bottom: number;
  readonly trailing: number;
}

/** `{ top, leading, bottom, trailing }`, or an array in that order. */
export type NSDirectionalEdgeInsetsLike = DirectionalEdgeFields | readonly number[];

const DIRECTIONAL_INSETS: Shape = {
  name: 'NSDirectionalEdgeInsets',
  fields: ['top', 'leading', 'bottom', 'trailing'],
  example: 'view.directionalLayoutMargins',
};
let zeroDirectionalInsets: NSDirectionalEdgeInsets | undefined;

/** Immutable insets whose sides follow the writing direction. */
export class NSDirectionalEdgeInsets extends Struct<
  DirectionalEdgeFields,
  NSDirectionalEdgeInsetsLike
> {
  /** Points in from the top edge. */
  declare readonly top: number;
  /** Points in from the edge where a line of text starts. */
  declare readonly leading: number;
  /** Points in from the bottom edge. */
  declare readonly bottom: number;
  /** Points in from the edge where a line of text ends. */
  declare readonly trailing: number;

  constructor(value?: NSDirectionalEdgeInsetsLike);
  constructor(top: number, leading: number, bottom: number, trailing: number);
  constructor(...args: unknown[]) {
    super(DIRECTIONAL_INSETS, args);
  }

  /** `value` as an `NSDirectionalEdgeInsets`. An error names `call` as the place where it was given. */
  static from(value: NSDirectionalEdgeInsetsLike, call?: string): NSDirectionalEdgeInsets {
    return coerce(NSDirectionalEdgeInsets, DIRECTIONAL_INSETS, value, call);
  }

  /** Every field 0. */
  static get zero(): NSDirectionalEdgeInsets {
    return (zeroDirectionalInsets ??= new NSDirectionalEdgeInsets());
  }
}
