import { appendPart, setStyles } from '@uikit-elements/core';
import { clamp } from '@uikit-elements/geometry';
import type { Axis } from '@uikit-elements/scroll';

/** What a renderer draws with. */
export interface Scene {
  /** Holds all the frames. */
  readonly box: HTMLElement;
  /** The frame of each page, and its slot: -1 left of or above the middle, 0, or 1. */
  frames: Map<HTMLElement, number>;
  axis: Axis;
  /** -1 where later pages lie to the left. */
  flow: number;
  /** Of a page along the axis, in points. */
  length: number;
}

/** The styles that show the pages moved by a fraction of a slot, for each element that has to move. */
export type Renderer = (scene: Scene, fraction: number) => Map<HTMLElement, Record<string, string>>;

/** Pages in a row, which moves as one; in 3D, so that it is a layer and a move repaints nothing. */
export const slide: Renderer = ({ box, axis }, fraction) =>
  new Map([
    [
      box,
      { transform: `translate3d(${axis ? '0,' : ''}${-100 * fraction}%,${axis ? '' : '0,'}0)` },
    ],
  ]);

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
  frame.querySelector<HTMLElement>(':scope > [part=shade]') ?? appendPart(frame, 'div', 'shade');

/** Pages in a stack, each hinged at its leading edge. */
export const curl: Renderer = ({ frames, axis, flow, length }, fraction) => {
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
      transform: `${along}(${half}) perspective(${EYE_DISTANCE * length}px) ${along}(${-100 * flow}%) ${rotation} ${along}(${half})`,
      opacity: Math.abs(progress) < 1 ? '1' : '0',
    });
    const shade = turned * TILTED_SHADE + clamp(-progress, 0, 1) * COVERED_SHADE;
    styles.set(shadeOf(frame), { opacity: `${shade}` });
  }
  return styles;
};

/** Puts the frames where the renderer expects them at rest. */
export function placeFrames({ frames, axis, flow }: Scene, renderer: Renderer): void {
  for (const [frame, slot] of frames) {
    const shift = `${slot * 100}%`;
    const isStacked = renderer === curl;
    setStyles(frame, {
      translate: slot && !isStacked ? (axis ? `0 ${shift}` : shift) : null,
      'z-index': isStacked ? 1 - slot * flow : null,
    });
    if (isStacked) setStyles(shadeOf(frame), { '--from-spine': `${axis ? 180 : 90 * flow}deg` });
  }
}
