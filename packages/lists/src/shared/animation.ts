import { prefersReducedMotion } from '@uikit-elements/element';
import { UIView } from '@uikit-elements/view';

/** The duration, in milliseconds, and the curve of UIKit's updates and of its change to edit mode. */
export const TIMING = { duration: 300, easing: 'ease-in-out' };

/** Whether a list may animate. `areAnimationsEnabled` exists only with the animation category. */
export const canAnimate = (): boolean =>
  (UIView as { areAnimationsEnabled?: boolean }).areAnimationsEnabled !== false &&
  !prefersReducedMotion();
