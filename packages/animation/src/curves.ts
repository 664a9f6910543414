import { SPRING_AT_REST, dampedSpring, settlingPhase } from '@uikit-elements/motion';

/** Progress as a function of time, both from 0 to 1. Progress may overshoot. */
export interface Curve {
  at(time: number): number;
  /** The same as a CSS easing function. */
  readonly css: string;
  /** Seconds, for a spring whose physics decide how long it takes. */
  readonly duration?: number;
}

/** Segments in a sampled curve: within 0.2% of a spring that swings twice. */
const SAMPLES = 120;
/** The least damping ratio: with none, a spring would never end. */
const MIN_DAMPING = 0.01;

const steps = (count: number): number[] => Array.from({ length: count + 1 }, (_, i) => i / count);

export function bezier(x1: number, y1: number, x2: number, y2: number): Curve {
  const along = (first: number, second: number, s: number): number =>
    3 * s * (1 - s) * ((1 - s) * first + s * second) + s ** 3;
  return {
    css: `cubic-bezier(${[x1, y1, x2, y2].join()})`,
    at(time) {
      let s = 0.5;
      for (let step = 0.25; step > 1e-7; step /= 2) s += along(x1, x2, s) < time ? step : -step;
      return time > 0 && time < 1 ? along(y1, y2, s) : time;
    },
  };
}

/** The control points of UIKit's named curves. */
export const CONTROL_POINTS = {
  easeInOut: [0.42, 0, 0.58, 1],
  easeIn: [0.42, 0, 1, 1],
  easeOut: [0, 0, 0.58, 1],
  linear: [0, 0, 1, 1],
} as const;

/** The named curves. */
export type UIViewAnimationCurve = keyof typeof CONTROL_POINTS;

export const namedCurve = (name: UIViewAnimationCurve): Curve =>
  bezier(...(CONTROL_POINTS[name] as readonly [number, number, number, number]));

/** `corner` is a time at which the curve bends, and so must be sampled. */
function sampled(at: Curve['at'], samples = SAMPLES, corner = 0): Curve {
  const times = [...new Set([...steps(samples), corner])].sort((a, b) => a - b);
  // Each animation parses this text, and evenly spaced points need no times.
  const points = times.map((time) =>
    corner ? `${at(time).toFixed(5)} ${(time * 100).toFixed(4)}%` : +at(time).toFixed(4),
  );
  return { at, css: `linear(${points.join()})` };
}

/** A spring's progress, with `frequency` in radians and `velocity` in distances per duration. */
function spring(ratio: number, frequency: number, velocity: number): Curve {
  const { remaining, swing } = dampedSpring(ratio, frequency, velocity);
  // A spring that swings for long needs more samples: eight for each radian, within reason.
  const samples = Math.min(Math.max(SAMPLES, Math.ceil(8 * swing)), 10 * SAMPLES);
  return sampled((time) => (time < 1 ? 1 - remaining(time) : 1), samples);
}

/** A spring that comes to rest in `duration` seconds. `velocity` is in distances per second. */
export function fittedSpring(dampingRatio: number, duration: number, velocity = 0): Curve {
  const ratio = Math.min(Math.max(dampingRatio, MIN_DAMPING), 1);
  return spring(ratio, settlingPhase(ratio), velocity * duration);
}

/** A spring that takes as long as it needs. `frequency` is in radians per second. */
export function freeSpring(dampingRatio: number, frequency: number, velocity: number): Curve {
  const ratio = Math.max(dampingRatio, MIN_DAMPING);
  const turns = Math.max(settlingPhase(ratio), -Math.log(SPRING_AT_REST) / ratio);
  const duration = turns / frequency;
  return { ...spring(ratio, turns, velocity * duration), duration };
}

/** A spring by the duration that it seems to take, and its bounce from -1 to 1. */
export const bouncySpring = (duration: number, bounce: number, velocity: number): Curve =>
  freeSpring(bounce < 0 ? 1 / (1 + bounce) : 1 - bounce, (2 * Math.PI) / duration, velocity);

/** A curve through `progress` at `time`: straight on one side, and `rest` towards `goal`. */
export function curveFrom(time: number, progress: number, goal: 0 | 1, rest?: Curve): Curve {
  const at = (t: number): number => {
    if (t === time) return progress;
    const end = t > time ? 1 : 0;
    const part = (t - time) / (end - time);
    return progress + (end - progress) * (rest && end === goal ? rest.at(part) : part);
  };
  return sampled(at, rest ? 2 * SAMPLES : 1, time);
}
