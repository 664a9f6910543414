import { numberWhere } from '@uikit-elements/element';

/** A number from 1 to 1000. No amount of constraints at one priority outweighs a higher one. */
export type UILayoutPriority = number;

/** The priorities that UIKit names. */
export const UILayoutPriority = /* @__PURE__ */ Object.freeze({
  /** Must hold. */
  required: 1000,
  /** How strongly a view resists compression at first. */
  defaultHigh: 750,
  /** How strongly a view hugs its content at first. */
  defaultLow: 250,
  /** How strongly `systemLayoutSizeFitting` asks for its target size. */
  fittingSizeLevel: 50,
});

export const priorityType = /* @__PURE__ */ numberWhere(
  'a number from 1 to 1000',
  (value) => value >= 1 && value <= 1000,
);

/** Points on each side of UIKit's `layoutFittingExpandedSize`. */
export const EXPANDED_LENGTH = 10_000;
