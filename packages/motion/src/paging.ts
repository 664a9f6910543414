import { INVISIBLE, motion, type Approach, type Motion } from './motion.js';

/** Points per millisecond from which a release turns the page, as measured on UIScrollView. */
const FLICK_VELOCITY = 0.3;

// Each millisecond UIScrollView settles by v = (v + (target - x) * PULL) * FRICTION; x += v.
// Both were fitted at a page length of 402 points.
const PULL = 0.000284858;
const FRICTION = 0.970815;

/** Pages by which rounding may put an offset beside the stop it is on. */
const ROUNDING = 1e-6;

/** The slightly underdamped spring that settles on a page. */
export function pageSettle({ from, velocity, target }: Approach): Motion {
  // The recurrence is linear, with the characteristic roots decay * e^(±i * angle).
  const decay = Math.sqrt(FRICTION);
  const angle = Math.acos((1 + FRICTION * (1 - PULL)) / (2 * decay));
  const start = from - target;
  // Chosen so that the step from t = -1 to t = 0 is `velocity`.
  const swing = (start * Math.cos(angle) - (start - velocity) * decay) / Math.sin(angle);
  const remaining = (t: number): number =>
    decay ** t * (start * Math.cos(angle * t) + swing * Math.sin(angle * t));
  return motion(
    target,
    Math.max(0, Math.log(INVISIBLE / Math.hypot(start, swing)) / Math.log(decay)),
    (t) => target + remaining(t),
    (t) => remaining(t) - remaining(t - 1),
  );
}

/**
 * The offset that a paging release lands on: the next stop after a flick, else the nearest, and
 * at most one from `home`. Page n stops at `min + n * length`, and the last at `max`.
 */
export function pageTarget(
  { min, max, length }: { min: number; max: number; length: number },
  offset: number,
  velocity = 0,
  home = offset,
): number {
  const inRange = (value: number): number => Math.max(min, Math.min(value, max));
  if (!(length > 0)) return inRange(offset);
  const stop = (page: number): number => inRange(min + page * length);
  const pages = (offset - min) / length;
  const before = Math.floor(pages + ROUNDING);
  let page = before + 1;
  if (velocity <= -FLICK_VELOCITY) {
    // Past a short last page, the first stop on the way back is still `max`.
    if (offset - max <= ROUNDING * length) page = Math.ceil(pages - ROUNDING) - 1;
  } else if (velocity < FLICK_VELOCITY && offset - stop(before) < stop(page) - offset) {
    page = before;
  }
  const startPage =
    home >= max ? Math.ceil((max - min) / length) : Math.round((home - min) / length);
  return stop(Math.max(startPage - 1, Math.min(page, startPage + 1)));
}
