import { INVISIBLE, motion, type Approach, type Motion } from './motion.js';

/** Radians per millisecond: a response of 575 ms, which fits traces of UIScrollView's bounce. */
export const BOUNCE_FREQUENCY = (2 * Math.PI) / 575;

/** Points left at which a bounce ends: fitted to when traces of UIScrollView stop decelerating. */
const BOUNCE_END = 0.45;

/** A critically damped spring; `frequency` is in radians per millisecond. It ends `near` its target. */
export function spring(
  from: number,
  velocity: number,
  target: number,
  frequency: number,
  near = INVISIBLE,
): Motion {
  const start = from - target;
  const slope = velocity + frequency * start;
  const remaining = (t: number): number => (start + slope * t) * Math.exp(-frequency * t);
  // The last visible moment has no elementary form. Search back for it in twentieths of a time
  // constant, from 25 of them, by when a billion points have come to rest.
  const step = 0.05 / frequency;
  let steps = 500;
  while (steps && Math.abs(remaining((steps - 1) * step)) < near) steps--;
  return motion(
    target,
    steps * step,
    (t) => target + remaining(t),
    (t) => (velocity - frequency * slope * t) * Math.exp(-frequency * t),
  );
}

/** The spring that brings overscrolled content back to the edge at `target`. */
export const bounce = ({ from, velocity, target }: Approach): Motion =>
  spring(from, velocity, target, BOUNCE_FREQUENCY, BOUNCE_END);
