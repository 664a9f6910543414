export { namedCurve, fittedSpring, type Curve, type UIViewAnimationCurve } from './curves.js';
export { installAnimation } from './install.js';
export type { UIViewAnimationOptions, UIViewKeyframeAnimationOptions } from './options.js';
export type { AnimationGroup, UIViewAnimatingPosition } from './group.js';
export type { CAPresentationLayer } from './presentation.js';
export { snapshotOf } from './snapshot.js';
export * from './timing-parameters.js';
export { captureAnimations, withoutAnimation } from './transaction.js';
export { installViewTransitions } from './transitions.js';
export * from './ui-view-property-animator.js';
export { canAnimate } from './group.js';
export { UICornerConfiguration, type UIRectCorner } from './effects/corners.js';
export { installViewEffects } from './effects/install.js';
export type { UIViewSystemAnimation } from './system-animation.js';
// For the members that these add to `UIView`.
export type {} from './effects/mask.js';
export type {} from './effects/snapshot-view.js';
export type {} from './effects/transform-3d.js';
