import { numberWhere } from '@uikit-elements/core';

/** A number from 1 to 1000. No amount of constraints at one priority outweighs a higher one. */
export type UILayoutPriority = number;

/** The priorities that UIKit names. */
export const UILayoutPriority = /* @__PURE__ */ Object.freeze({
  required: 1000,
  defaultHigh: 750,
  defaultLow: 250,
  fittingSizeLevel: 50,
});

export const priorityType = /* @__PURE__ */ numberWhere(
  'a number from 1 to 1000',
  (value) => value >= 1 && value <= 1000,
);
