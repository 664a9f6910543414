import { enumType, prefersReducedMotion } from '@uikit-elements/element';
import { UIView } from '@uikit-elements/view';

/** The length of UIKit's updates and of its change to edit mode, in milliseconds, and their curve. */
export const TIMING = { duration: 300, easing: 'ease-in-out' };

export const rowAnimationType = /* @__PURE__ */ enumType(
  'automatic',
  'fade',
  'right',
  'left',
  'top',
  'bottom',
  'middle',
  'none',
);

/** The animation package, where it is installed, can turn animations off. */
export const canAnimate = (): boolean =>
  (UIView as { areAnimationsEnabled?: boolean }).areAnimationsEnabled !== false &&
  !prefersReducedMotion();
