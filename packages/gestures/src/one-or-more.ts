import { numberWhere } from '@uikit-elements/element';

/** @internal A number of fingers or taps. */
export const oneOrMoreType = /* @__PURE__ */ numberWhere(
  'a whole number, 1 or more',
  (count) => count > 0 && Math.floor(count) === count,
);
