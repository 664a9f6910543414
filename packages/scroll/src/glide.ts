import { viewEvents } from '@uikit-elements/view';
import type { Motion } from '@uikit-elements/motion';
import { perAxis, roundToPixel, type Pair, type Vector } from './axes.js';
import type { Surface } from './surface.js';

/** Milliseconds from drawing a frame to showing it, at 60 Hz. */
const FRAME_TIME = 1000 / 60;

/**
 * Milliseconds for which an animation holds its last value. Chromium restyles in every frame
 * of an animation's last 40 ms, so a timer ends it before those begin.
 */
const HOLD = 80;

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
  /** Called in every frame. */
  didMove: () => void;
  didEnd: () => void;
}

const durationOf = ([x, y]: Pair<Motion>): number => Math.max(x.duration, y.duration);

const positionAt = (motions: Pair<Motion>, time: number): Vector =>
  perAxis((axis) => motions[axis].position(time));

/**
 * Writes the offset in every frame, so that sticky content, indicators and cells keep up.
 * A motion that `startsAtRest` would show nothing in its first instant, so it is a frame ahead.
 */
export function glideByFrames(
  { surface, motions, didMove, didEnd }: GlideOptions,
  startsAtRest: boolean,
): Glide {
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
    // The next frame is asked for first, so that `didMove` can stop the glide.
    frame = requestAnimationFrame(step);
    surface.moveTo(perAxis((axis) => roundToPixel(motions[axis].position(time))));
    didMove();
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
  const animation = surface.animate(motions, duration + HOLD);
  viewEvents.didAnimate.send(animation);
  const time = (): number => Number(animation.currentTime);
  let frame = requestAnimationFrame(function step(): void {
    frame = requestAnimationFrame(step);
    didMove();
  });
  const stopAt = (offset: Vector): void => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    animation.onfinish = animation.oncancel = null;
    // happy-dom, where `finished` is a field, would leave its rejection unhandled.
    if (Object.hasOwn(animation, 'finished')) animation.finish();
    animation.cancel();
    surface.moveTo(offset);
  };
  const end = (): void => {
    stopAt(target);
    didEnd();
  };
  animation.onfinish = animation.oncancel = end;
  const endOnTime = (): void => {
    // The animation starts a frame or more late, and anyone may pause it.
    const left = duration - time();
    if (left < FRAME_TIME) end();
    else if (animation.playState === 'running') timer = setTimeout(endOnTime, left);
  };
  let timer = setTimeout(endOnTime, duration + FRAME_TIME);
  return {
    target,
    offset: () => positionAt(motions, time()),
    velocity: () => perAxis((axis) => motions[axis].velocity(time())),
    stop: () => stopAt(positionAt(motions, time())),
  };
}
