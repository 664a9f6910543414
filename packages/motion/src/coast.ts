import {
  brakingTime,
  deceleration,
  MIN_DECELERATION_VELOCITY,
  type Release,
} from './deceleration.js';
import { motion, still, type Motion } from './motion.js';
import { bounce } from './spring.js';

/** Milliseconds: overscrolled content sets off home at its overscroll over this. Fits UIKit traces. */
const RETURN_TIME = 100;

/**
 * All that follows a release: deceleration, then at an edge a bounce or a dead stop, or the way
 * back from overscroll. `from` is the offset shown, with any rubber band already applied.
 */
export function coast({
  from,
  velocity,
  rate,
  min,
  max,
  bounces,
}: Release & { min: number; max: number; bounces: boolean }): Motion {
  const inRange = (offset: number): number => Math.max(min, Math.min(offset, max));
  const home = inRange(from);
  const overscroll = from - home;
  if (overscroll) {
    const outward = velocity * overscroll > 0 ? velocity : 0;
    return bounces
      ? bounce({ from, velocity: outward - overscroll / RETURN_TIME, target: home })
      : still(home);
  }
  if (Math.abs(velocity) < MIN_DECELERATION_VELOCITY) return still(home);

  const free = deceleration({ from, velocity, rate });
  const edge = inRange(free.target);
  if (edge === free.target) return free;

  const impact = velocity - (edge - from) / brakingTime(rate);
  const arrival = Math.log(impact / velocity) / Math.log(rate);
  const rebound = bounces ? bounce({ from: edge, velocity: impact, target: edge }) : still(edge);
  return motion(
    edge,
    arrival + rebound.duration,
    (t) => (t < arrival ? free.position(t) : rebound.position(t - arrival)),
    (t) => (t < arrival ? free.velocity(t) : rebound.velocity(t - arrival)),
  );
}
