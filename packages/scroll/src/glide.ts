import { viewHooks } from '@uikit-elements/core';
import type { Motion } from '@uikit-elements/motion';
import { perAxis, roundToPixel, type Pair, type Vector } from './axes.js';
import type { Surface } from './surface.js';

/** Milliseconds between keyframes: close enough that straight lines stay within 1 pt of a settle. */
const KEYFRAME_INTERVAL = 10;

/** Milliseconds from drawing a frame to showing it, at 60 Hz. */
const FRAME_TIME = 1000 / 60;

/** Content that moves by itself. */
export interface Glide {
  readonly target: Vector;
  /** Where the content is on screen. */
  offset(): Vector;
  velocity(): Vector;
  /** Leaves the content where it is, and does not call `didEnd`. */
  stop(): void;
}

export interface GlideOptions {
  surface: Surface;
  motions: Pair<Motion>;
  /** Called in every frame; left out, a glide on the compositor runs no script. */
  didMove?: (() => void) | undefined;
  didEnd: () => void;
  /** Whether the motion starts from rest, so that its first instant would show no movement. */
  startsAtRest?: boolean;
}

const durationOf = ([x, y]: Pair<Motion>): number => Math.max(x.duration, y.duration);

const positionAt = (motions: Pair<Motion>, time: number): Vector =>
  perAxis((axis) => motions[axis].position(time));

/** Writes the offset in every frame, so that sticky content, indicators and cells keep up. */
export function glideByFrames({
  surface,
  motions,
  didMove,
  didEnd,
  startsAtRest,
}: GlideOptions): Glide {
  const target = positionAt(motions, Infinity);
  let startTime = performance.now();
  let time = 0;
  let frame = requestAnimationFrame(function step(now): void {
    if (startsAtRest && !time) startTime = Math.min(startTime, now - FRAME_TIME);
    time = now - startTime;
    if (time >= durationOf(motions)) {
      surface.moveTo(target);
      return didEnd();
    }
    // Asked for first, so that `didMove` can stop the glide.
    frame = requestAnimationFrame(step);
    surface.moveTo(perAxis((axis) => roundToPixel(motions[axis].position(time))));
    didMove?.();
  });
  return {
    target,
    offset: () => surface.offset(),
    velocity: () => perAxis((axis) => motions[axis].velocity(time)),
    stop: () => cancelAnimationFrame(frame),
  };
}

/** Hands the whole movement to the compositor, which goes on while the main thread is busy. */
export function glideOnCompositor({ surface, motions, didMove, didEnd }: GlideOptions): Glide {
  const duration = durationOf(motions);
  const target = positionAt(motions, Infinity);
  // Safari does not accelerate `linear()` easing, so the curve is given as keyframes.
  const steps = Math.ceil(duration / KEYFRAME_INTERVAL) || 1;
  const animation = surface.animate(
    Array.from({ length: steps + 1 }, (_, step) => positionAt(motions, (duration * step) / steps)),
    duration,
  );
  viewHooks.didAnimate?.(animation);
  const time = (): number => Number(animation.currentTime);
  let frame = 0;
  const step = (): void => {
    frame = requestAnimationFrame(step);
    didMove?.();
  };
  const stopAt = (offset: Vector): void => {
    cancelAnimationFrame(frame);
    animation.onfinish = animation.oncancel = null;
    // happy-dom leaves the rejection of a cancelled animation unhandled.
    animation.finished.catch(() => null);
    animation.cancel();
    surface.moveTo(offset);
  };
  if (didMove) frame = requestAnimationFrame(step);
  animation.onfinish = animation.oncancel = () => {
    stopAt(target);
    didEnd();
  };
  return {
    target,
    offset: () => positionAt(motions, time()),
    velocity: () => perAxis((axis) => motions[axis].velocity(time())),
    stop: () => stopAt(positionAt(motions, time())),
  };
}
