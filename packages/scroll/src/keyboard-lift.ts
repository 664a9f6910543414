import { pixels, prefersReducedMotion } from '@uikit-elements/element';
import { holdStyles } from './keyboard-scrollers.js';

/*
 * Keeps clear a field that no scroller can. A box is lifted by `top` and `bottom`: a transform
 * would capture its fixed descendants, and transitions between screens need that property.
 */

/** Milliseconds: the duration in UIKit's keyboard notifications. */
const DURATION = 250;

let lifted: HTMLElement | undefined;
let liftedBy = 0;
let clipping: Animation | undefined;
/** Kept from one lift to the next, since a newer effect would outrank the slide. */
let position: Animation | undefined;
let slide: { box: HTMLElement; distance: number; animation: Animation } | undefined;

const raised = (by: number, top = 0, bottom = 0): Keyframe => ({
  top: `${top - by}px`,
  bottom: `${bottom + by}px`,
});

function retarget(animation: Animation | undefined, target: Element | null): void {
  if (animation) (animation.effect as KeyframeEffect).target = target;
}

/** The points by which a box is being kept up. */
export const liftOf = (box: HTMLElement): number => (box === lifted ? liftedBy : 0);

/** Puts the lifted box where the page has it, to be measured. Call `lift` before the next frame. */
export function dropLift(): void {
  clipping?.cancel();
  for (const animation of [position, slide?.animation]) retarget(animation, null);
}

/** Holds a box up, clipped to `clip`. The function that it returns starts the slide to there. */
export function lift(box: HTMLElement | undefined, by: number, clip?: Element): () => void {
  const moved = by || !lifted ? box : lifted;
  const distance = by - (moved ? liftOf(moved) : 0);
  lifted = by ? box : undefined;
  liftedBy = by;
  if (lifted) {
    const { top, bottom } = getComputedStyle(lifted);
    const styles = raised(by, pixels(top), pixels(bottom));
    position ??= holdStyles(lifted, styles);
    (position.effect as KeyframeEffect).setKeyframes([styles, styles]);
    retarget(position, lifted);
    clipping = clip && holdStyles(clip, { overflow: 'clip' });
  } else {
    position?.cancel();
    position = clipping = undefined;
  }
  return () => {
    if (moved && distance) startSlide(moved, distance);
    else if (slide) retarget(slide.animation, slide.box);
  };
}

function startSlide(box: HTMLElement, distance: number): void {
  // A slide that is overtaken goes on from where it has got to.
  if (slide?.box === box) {
    distance += slide.distance * (1 - (slide.animation.effect!.getComputedTiming().progress ?? 1));
  }
  slide?.animation.cancel();
  const { top, bottom } = getComputedStyle(box);
  const animation = box.animate(
    [-distance, 0].map((by) => raised(by, pixels(top), pixels(bottom))),
    { duration: prefersReducedMotion() ? 0 : DURATION, easing: 'ease-out' },
  );
  slide = { box, distance, animation };
  animation.onfinish = () => {
    if (slide?.animation === animation) slide = undefined;
  };
}
