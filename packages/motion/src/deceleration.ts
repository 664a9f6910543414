import { motion, type Motion } from './motion.js';
import { BOUNCE_FREQUENCY, spring } from './spring.js';

/** The share of its velocity that content keeps each millisecond: UIScrollView's two rates. */
export const DecelerationRate = { normal: 0.998, fast: 0.99 } as const;

/** Points per millisecond below which UIScrollView does not coast after a release. */
export const MIN_DECELERATION_VELOCITY = 0.25;

/** Points per millisecond at which traces of UIScrollView stop. */
const STOP_VELOCITY = 0.01;

// The next four shape a retargeted landing. They are ours: UIKit's are not known.
/** Time constant, in milliseconds, of the hardest braking that does not look like a collision. */
const MIN_BRAKING_TIME = 40;
/** How many times its natural distance a glide may be stretched before it seems to crawl. */
const MAX_STRETCH = 1.5;
/** Points per millisecond that a pull to a far target may reach after a slower release. */
const CRUISE_VELOCITY = 2;
/** Radians per millisecond of the softest pull: it covers 10,000 points in about 3 seconds. */
const MIN_PULL_FREQUENCY = 0.004;

/** Where content was let go, how fast in points per millisecond, and its deceleration rate. */
export interface Release {
  from: number;
  velocity: number;
  rate: number;
}

/** Points travelled for each point per millisecond lost: the sum of rate^n from n = 1. */
export const brakingTime = (rate: number): number => rate / (1 - rate);

const velocityToLose = (velocity: number): number =>
  Math.sign(velocity) * Math.max(0, Math.abs(velocity) - STOP_VELOCITY);

const glide = (from: number, velocity: number, rate: number, target: number): Motion =>
  motion(
    target,
    Math.log(Math.max(1, Math.abs(velocity) / STOP_VELOCITY)) / Math.log(1 / rate),
    (t) => from + velocity * brakingTime(rate) * (1 - rate ** t),
    (t) => velocity * rate ** t,
  );

/** Free deceleration from any velocity, so it can also carry on a motion that was under way. */
export const deceleration = ({ from, velocity, rate }: Release): Motion =>
  glide(from, velocity, rate, from + velocityToLose(velocity) * brakingTime(rate));

/**
 * The landing point that a delegate is offered, before clamping and rounding to a pixel.
 * As in UIKit it lies a little past where `deceleration` rests. `from` if the release is too slow.
 */
export const proposedTarget = ({ from, velocity, rate }: Release): number =>
  Math.abs(velocity) < MIN_DECELERATION_VELOCITY
    ? from
    : from - velocityToLose(velocity) / Math.log(rate);

/**
 * A landing on `target` that never leaves the stretch between `from` and `target`. It starts at
 * the release velocity, unless the target is behind (from rest) or too near to brake for (slower).
 */
export function decelerationTo({
  from,
  velocity,
  target,
  rate,
}: Release & { target: number }): Motion {
  const direction = Math.sign(target - from);
  const distance = Math.abs(target - from);
  const speed = Math.max(0, velocity * direction);
  const needed = Math.max(MIN_BRAKING_TIME, distance / velocityToLose(speed));
  // A spring that starts faster than frequency * distance overshoots.
  if (needed <= Math.max(MAX_STRETCH * brakingTime(rate), 1 / BOUNCE_FREQUENCY)) {
    return glide(
      from,
      direction * (distance / needed + STOP_VELOCITY),
      needed / (needed + 1),
      target,
    );
  }
  // From rest, a spring's top speed is distance * frequency / e.
  const cruising = (Math.E * Math.max(speed, CRUISE_VELOCITY)) / distance;
  const frequency = Math.min(BOUNCE_FREQUENCY, Math.max(MIN_PULL_FREQUENCY, cruising));
  return spring(from, direction * Math.min(speed, frequency * distance), target, frequency);
}
