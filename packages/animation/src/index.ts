// What the other packages may use. What users may use is chosen in `entries`.
export { cornerRadius, register, transform, type Channel } from './channels.js';
export type { UIViewAnimationCurve } from './curves.js';
export { animationEvents } from './events.js';
export { AnimationGroup, canAnimate, type UIViewAnimatingPosition } from './group.js';
export type { UIViewAnimationOptions, UIViewKeyframeAnimationOptions } from './options.js';
export { presentationOf, type CAPresentationLayer } from './presentation.js';
export { pictureOf } from './snapshot.js';
export type { UIViewSystemAnimation } from './system-animation.js';
export {
  UICubicTimingParameters,
  UISpringTimingParameters,
  type UITimingCurveProvider,
} from './timing-parameters.js';
export { interrupt, shownOf, trackOf, tracksOf } from './track.js';
export { captureAnimations, willChange, withoutAnimation } from './transaction.js';
export { UIViewPropertyAnimator, type UIViewAnimatingState } from './ui-view-property-animator.js';
export { isInAnimationBlock } from './context.js';
