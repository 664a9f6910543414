import { appendPart, setStyles } from '@uikit-elements/core';
import { clamp } from '@uikit-elements/geometry';
import type { UITapGestureRecognizer } from '@uikit-elements/gestures';
import type { Motion } from '@uikit-elements/motion';
import type { UIScrollView } from '@uikit-elements/scroll';
import { provideCurl } from './curl-entry.js';
import { edgeTap } from './edge-tap.js';
import type { PageSurface } from './page-surface.js';
import type { PageTurns } from './page-turns.js';

/** Page lengths from the page to the eye: near enough for depth, far enough not to distort. */
const EYE_DISTANCE = 4;
/** The opacity of the shade on a page that is still covered, and on one that stands on edge. */
const COVERED_SHADE = 0.3;
const TILTED_SHADE = 0.7;

/**
 * The angle at which a page's free edge appears to have crossed `turned` of its length, seen from
 * above where that edge lay. So the edge stays under the finger, and at 1 the page is edge-on.
 */
const angleFor = (turned: number): number =>
  Math.acos((EYE_DISTANCE * (1 - turned)) / Math.hypot(EYE_DISTANCE, turned)) -
  Math.atan2(turned, EYE_DISTANCE);

const shadeOf = (frame: HTMLElement): HTMLElement =>
  (frame.children[1] as HTMLElement | undefined) ?? appendPart(frame, 'div', 'shade');

/** Milliseconds between the samples from which keyframes are chosen. */
const SAMPLE_INTERVAL = 10;
/** Points by which a straight line between keyframes may miss the curve. */
const KEYFRAME_TOLERANCE = 0.5;

/** The indices of the samples that a curve cannot do without. Chromium resolves a style for each. */
function keySamples(values: number[]): number[] {
  const kept = [];
  // The slopes of the lines from `start` that pass near enough to every sample since.
  let start = 0;
  let least = -Infinity;
  let most = Infinity;
  for (let end = 1; end < values.length; end++) {
    const slope = (values[end]! - values[start]!) / (end - start);
    if (slope < least || slope > most) {
      kept.push((start = --end));
      least = -(most = Infinity);
    } else {
      least = Math.max(least, slope - KEYFRAME_TOLERANCE / (end - start));
      most = Math.min(most, slope + KEYFRAME_TOLERANCE / (end - start));
    }
  }
  return [0, ...kept, values.length - 1];
}

/** Pages in a stack, each hinged at its leading edge. */
export class Curl {
  readonly tap: UITapGestureRecognizer;
  readonly #scrollView: UIScrollView;
  readonly #surface: PageSurface;
  #animations: Animation[] = [];

  constructor(scrollView: UIScrollView, surface: PageSurface, turns: PageTurns) {
    this.#scrollView = scrollView;
    this.#surface = surface;
    this.tap = edgeTap(scrollView, surface, (side) => turns.step(side));
    scrollView.addGestureRecognizer(this.tap);
    // A book has no rubber band.
    scrollView.bounces = false;
  }

  /** Leaves the pages as the scroll style expects them. */
  remove(): void {
    this.#scrollView.removeGestureRecognizer(this.tap);
    this.#scrollView.bounces = true;
    for (const frame of this.#surface.frames.keys()) {
      frame.removeAttribute('style');
      shadeOf(frame).remove();
    }
  }

  /** Stacks the frames as they now stand on the stage. */
  place(): void {
    const { frames, axis, flow } = this.#surface;
    for (const [frame, slot] of frames) {
      setStyles(frame, {
        translate: 'none',
        'z-index': 1 - slot * flow,
        background: 'Canvas',
        'box-shadow': '0 0 48px 8px rgb(0 0 0 / 0.35)',
      });
      setStyles(shadeOf(frame), {
        position: 'absolute',
        inset: 0,
        'z-index': 2147483647,
        background: `linear-gradient(${axis ? 180 : 90 * flow}deg, #000, #0003 45%, #fff4 85%, #0002)`,
        'pointer-events': 'none',
      });
    }
    this.#style();
  }

  draw(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#style();
  }

  /** Plays a movement, and returns one animation that stands for all. */
  animate(motion: Motion, timing: { duration: number }): Animation | undefined {
    const last = Math.ceil(timing.duration / SAMPLE_INTERVAL);
    const samples = Array.from({ length: last + 1 }, (_, index) =>
      motion.position((timing.duration * index) / last),
    );
    const kept = keySamples(samples);
    const steps = kept.map((index) =>
      this.#stylesAt(this.#surface.fractionAt([samples[index]!, samples[index]!])),
    );
    const [first, ...others] = [...steps[0]!.keys()].map((element) =>
      element.animate(
        steps.map((styles, step) => ({ ...styles.get(element), offset: kept[step]! / last })),
        timing,
      ),
    );
    this.#animations = others;
    return first;
  }

  #style(): void {
    const { fraction, frames } = this.#surface;
    for (const [element, styles] of this.#stylesAt(fraction)) {
      // At rest the current page has no transform, which would capture its fixed descendants.
      const isFlat = !fraction && frames.get(element) === 0;
      setStyles(element, isFlat ? { transform: null, opacity: null } : styles);
    }
  }

  #stylesAt(fraction: number): Map<HTMLElement, Record<string, string>> {
    const { frames, axis, flow, size } = this.#surface;
    const styles = new Map<HTMLElement, Record<string, string>>();
    const along = `translate${axis ? 'Y' : 'X'}`;
    for (const [frame, slot] of frames) {
      const progress = (fraction - slot) * flow;
      const turned = clamp(progress, 0, 1);
      const rotation = axis
        ? `rotateX(${angleFor(turned)}rad)`
        : `rotateY(${-flow * angleFor(turned)}rad)`;
      const half = `${50 * flow}%`;
      styles.set(frame, {
        transform: `${along}(${half}) perspective(${EYE_DISTANCE * size[axis]}px) ${along}(${-100 * flow}%) ${rotation} ${along}(${half})`,
        opacity: Math.abs(progress) < 1 ? '1' : '0',
      });
      const shade = turned * TILTED_SHADE + clamp(-progress, 0, 1) * COVERED_SHADE;
      styles.set(shadeOf(frame), { opacity: `${shade}` });
    }
    return styles;
  }
}

/** Gives pagers the `pageCurl` style. */
export const installPageCurl = (): void => provideCurl(Curl);
