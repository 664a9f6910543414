/** Movement along one axis as a function of time, so that the frame rate never matters. */
export interface Motion {
  /** In milliseconds; 0 when there is nothing to show. */
  readonly duration: number;
  /** Where it comes to rest, in points. */
  readonly target: number;
  /** Points at `t` milliseconds: the start before 0, exactly `target` from `duration` on. */
  position(t: number): number;
  /** Points per millisecond at `t` milliseconds; 0 from `duration` on. */
  velocity(t: number): number;
}

/** Where content is, how fast it moves in points per millisecond, and where it must end. */
export interface Approach {
  from: number;
  velocity: number;
  target: number;
}

/** Points left at which a spring ends: less than a device pixel at 3x. */
export const INVISIBLE = 0.25;

type Curve = (t: number) => number;

/** A motion whose curves are asked only about times from 0 up to `duration`. */
export function motion(target: number, duration: number, position: Curve, velocity: Curve): Motion {
  // Otherwise the frame loop that waits for the end would never stop.
  if (!(duration >= 0 && isFinite(duration + target + (duration && position(0))))) {
    throw new RangeError(
      'A motion needs finite numbers, and a deceleration rate from 0 to below 1.',
    );
  }
  // A frame's timestamp can be earlier than that of the event which started the motion.
  const clipped =
    (curve: Curve, atRest: number): Curve =>
    (t) =>
      duration && t < duration ? curve(Math.max(t, 0)) : atRest;
  return { target, duration, position: clipped(position, target), velocity: clipped(velocity, 0) };
}

/** No movement: already at `target`. */
export const still = (target: number): Motion =>
  motion(
    target,
    0,
    () => target,
    () => 0,
  );
