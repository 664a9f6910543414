// What the other packages may use. What users may use is chosen in `entries`.
export { coast } from './coast.js';
export { SPRING_AT_REST, dampedSpring, settlingPhase } from './damped-spring.js';
export {
  DecelerationRate,
  MIN_DECELERATION_VELOCITY,
  deceleration,
  decelerationTo,
  proposedTarget,
} from './deceleration.js';
export { ease } from './ease.js';
export type { Motion } from './motion.js';
export { pageSettle, pageTarget } from './paging.js';
export { inverseRubberBand, rubberBand } from './rubber-band.js';
export { bounce } from './spring.js';
export { VELOCITY_MEMORY, estimateVelocity, isAt, type Sample } from './velocity.js';
