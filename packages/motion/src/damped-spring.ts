/** The share of its distance at which a spring counts as at rest; fitted to UIKit's springs. */
export const SPRING_AT_REST = 0.001;
/** Frequency times duration at which a critically damped spring is within `SPRING_AT_REST`. */
const CRITICAL_SETTLING = 9.23341;

/** A spring of mass 1 that starts one unit from its target. */
export interface DampedSpring {
  /** The distance that is left at a time, which is negative while the spring overshoots. */
  readonly remaining: (time: number) => number;
  /** The frequency with damping, in radians for each unit of time. */
  readonly swing: number;
}

/** A spring of any damping `ratio`. `frequency`, in radians, and `velocity` share a unit of time. */
export function dampedSpring(ratio: number, frequency: number, velocity: number): DampedSpring {
  const decay = ratio * frequency;
  const swing = frequency * Math.sqrt(Math.abs(1 - ratio ** 2));
  const [even, odd] = ratio < 1 ? [Math.cos, Math.sin] : [Math.cosh, Math.sinh];
  const remaining = (t: number): number => {
    // Past this the hyperbolic terms overflow, and only the slower exponential is left.
    if (ratio > 1 && swing * t > 20) {
      return (Math.exp((swing - decay) * t) * (1 + (decay - velocity) / swing)) / 2;
    }
    const spread = swing ? odd(swing * t) / swing : t;
    return Math.exp(-decay * t) * (even(swing * t) + (decay - velocity) * spread);
  };
  return { remaining, swing };
}

/** Frequency times the time that a spring of that damping ratio takes to come to rest. */
export function settlingPhase(ratio: number): number {
  if (ratio >= 1) return CRITICAL_SETTLING * (ratio + Math.sqrt(ratio ** 2 - 1));
  return Math.log(ratio / Math.sqrt(1 - ratio ** 2) / SPRING_AT_REST) / ratio;
}
