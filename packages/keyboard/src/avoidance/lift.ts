import { pixels, prefersReducedMotion } from '@uikit-elements/element';
import { KEYBOARD_DURATION } from '../notifications.js';
import { holdStyles } from './scrollers.js';

/** The styles that put a box `by` points above where it is now. */
function raised(box: HTMLElement, by: number): Keyframe {
  const { top, bottom } = getComputedStyle(box);
  return { top: `${pixels(top) - by}px`, bottom: `${pixels(bottom) + by}px` };
}

const effectOf = (animation: Animation): KeyframeEffect => animation.effect as KeyframeEffect;

/**
 * Holds up one box, for a field that no scroller can keep clear. It uses `top` and `bottom`: a
 * transform would capture fixed descendants, and transitions between screens need that property.
 */
export class Lift {
  #box?: HTMLElement;
  #height = 0;
  #clipping?: Animation;
  /** This is kept from one lift to the next, since a newer effect would outrank the slide. */
  #position?: Animation;
  #slide?: { box: HTMLElement; distance: number; animation: Animation };

  /** The points by which a box is being held up. */
  heightOf(box?: HTMLElement): number {
    return box === this.#box ? this.#height : 0;
  }

  /** Puts the box where the page has it, to be measured. Call `hold` before the next frame. */
  suspend(): void {
    this.#clipping?.cancel();
    for (const animation of [this.#position, this.#slide?.animation]) {
      if (animation) effectOf(animation).target = null;
    }
  }

  /**
   * Holds a box up, clipped to `clip`, or with no arguments lets it down. The function that it
   * returns starts the slide to there.
   */
  hold(box?: HTMLElement, height = 0, clip?: Element): () => void {
    const moved = height ? box : this.#box;
    const distance = height - this.heightOf(moved);
    this.#box = height ? box : undefined;
    this.#height = height;
    if (this.#box) {
      const styles = raised(this.#box, height);
      const effect = effectOf((this.#position ??= holdStyles(this.#box, styles)));
      effect.setKeyframes([styles, styles]);
      effect.target = this.#box;
      this.#clipping = clip && holdStyles(clip, { overflow: 'clip' });
    } else {
      this.#position?.cancel();
      this.#position = this.#clipping = undefined;
    }
    return () => {
      if (moved && distance) this.#startSlide(moved, distance);
      else if (this.#slide) effectOf(this.#slide.animation).target = this.#slide.box;
    };
  }

  #startSlide(box: HTMLElement, distance: number): void {
    const earlier = this.#slide;
    // A slide that is overtaken goes on from where it has got to.
    if (earlier?.box === box) {
      const { progress } = effectOf(earlier.animation).getComputedTiming();
      distance += earlier.distance * (1 - (progress ?? 1));
    }
    earlier?.animation.cancel();
    const animation = box.animate([raised(box, -distance), raised(box, 0)], {
      duration: prefersReducedMotion() ? 0 : KEYBOARD_DURATION,
      easing: 'ease-out',
    });
    this.#slide = { box, distance, animation };
    animation.onfinish = () => {
      if (this.#slide?.animation === animation) this.#slide = undefined;
    };
  }
}
