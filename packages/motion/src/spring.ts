import { INVISIBLE, motion, type Motion } from './motion.js';

/** Radians per millisecond: a response of 575 ms, which fits traces of UIScrollView's bounce. */
export const BOUNCE_FREQUENCY = (2 * Math.PI) / 575;

/** A critically damped spring; `frequency` is in radians per millisecond. */
export function spring(from: number, velocity: number, target: number, frequency: number): Motion {
  const start = from - target;
  const slope = velocity + frequency * start;
  // When the envelope (|start| + |slope| t) e^(-frequency t) last equals INVISIBLE. That has no
  // elementary form, but this iteration closes in on it from any late enough time.
  let duration = 100 / frequency;
  for (let step = 0; step < 8; step++) {
    const reach = Math.abs(start) + Math.abs(slope) * duration;
    duration = Math.max(0, Math.log(reach / INVISIBLE) / frequency);
  }
  return motion(
    target,
    duration,
    (t) => target + (start + slope * t) * Math.exp(-frequency * t),
    (t) => (velocity - frequency * slope * t) * Math.exp(-frequency * t),
  );
}

/** The spring that brings overscrolled content back to the edge at `target`. */
export const bounce = ({
  from,
  velocity,
  target,
}: {
  from: number;
  velocity: number;
  target: number;
}): Motion => spring(from, velocity, target, BOUNCE_FREQUENCY);
