// UIKit's physics for content that does not page. A pager ships none of it.
import { clamp } from '@uikit-elements/geometry';
import {
  coast,
  decelerationTo,
  pageSettle,
  pageTarget,
  proposedTarget,
  type Motion,
} from '@uikit-elements/motion';
import { perAxis, roundToPixel, type Axis, type Pair, type Span, type Vector } from './axes.js';
import type { ScrollEngine } from './engine.js';
import { glideByFrames, type Glide, type GlideOptions } from './glide.js';
import { bouncesAlong } from './library-driver.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** A drag this much straighter than diagonal is locked to its axis; a design choice. */
const LOCK_RATIO = 2;

/** Where free deceleration would end, within the range. */
export function coastingTarget(engine: ScrollEngine, spans: Pair<Span>, velocity: Vector): Vector {
  const { offset } = engine;
  const rate = engine.view.decelerationRate;
  return perAxis((axis) => {
    const from = offset[axis];
    const target = proposedTarget({ from, velocity: velocity[axis], rate });
    return clamp(target === from ? from : roundToPixel(target), spans[axis].min, spans[axis].max);
  });
}

/** The movement after a release: free deceleration, unless a `target` was chosen for it. */
function motionAlong(
  view: UIScrollView,
  axis: Axis,
  span: Span,
  from: number,
  velocity: number,
  target?: number,
): Motion {
  const release = { from, velocity, rate: view.decelerationRate };
  return target === undefined
    ? coast({ ...release, ...span, bounces: bouncesAlong(view, axis) })
    : decelerationTo({ ...release, target });
}

/** Carries a deceleration on from another offset, as UIKit does when one is assigned. */
export function continueFrom(engine: ScrollEngine, offset: Vector): void {
  const velocity = engine.glide!.velocity();
  const spans = engine.spans();
  engine.catchGlide();
  engine.play(
    perAxis((axis) => motionAlong(engine.view, axis, spans[axis], offset[axis], velocity[axis])),
  );
  engine.moveTo(offset);
}

/** Makes a change that may move the content under a paging settle, which then follows its page. */
export function settleThrough(engine: ScrollEngine, change: () => void): void {
  const glide = engine.glide!;
  const velocity = glide.velocity();
  engine.catchGlide();
  const { epoch, offset: before } = engine;
  change();
  if (engine.epoch !== epoch) return;
  const spans = engine.spans();
  const { offset } = engine;
  engine.play(
    perAxis((axis) => {
      const target = pageTarget(spans[axis], glide.target[axis] + offset[axis] - before[axis]);
      return pageSettle({ from: offset[axis], velocity: velocity[axis], target });
    }),
  );
}

/** Whether a drag that set off along `heading` is kept off `axis`. A diagonal one is free, as in UIKit. */
const isLockedOut = (view: UIScrollView, axis: Axis, heading: Vector): boolean =>
  view.isDirectionalLockEnabled &&
  Math.abs(heading[1 - axis]!) > LOCK_RATIO * Math.abs(heading[axis]);

/** Only paging is left to the compositor, and along one axis: an animation has a single curve. */
function glideFor(
  { view, phase }: ScrollEngine,
  [x, y]: Pair<Motion>,
): ((options: GlideOptions) => Glide) | undefined {
  if (view.isPagingEnabled && !(x.duration && y.duration)) return undefined;
  return (options) => glideByFrames(options, phase === 'animating');
}

export const coasting = { glideFor, target: coastingTarget, motionAlong, isLockedOut };

export type Coasting = typeof coasting;
