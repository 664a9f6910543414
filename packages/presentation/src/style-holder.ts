import { canAnimate } from '@uikit-elements/animation';

/** Milliseconds in which a sheet reaches a detent; by eye from iOS 17. */
const SETTLE_TIME = 400;
const EASING = 'cubic-bezier(0.25, 0.8, 0.25, 1)';

/** Styles for some elements. */
export type StylesByElement = Map<HTMLElement, Keyframe>;

/** Applies styles to elements by paused animations, which leave a framework's `style` alone. */
export class StyleHolder {
  readonly #held = new Map<HTMLElement, Animation>();
  #moving: Animation[] = [];

  /** Applies the styles, at once or animated. Elements that are left out lose those that they had. */
  hold(stylesByElement: StylesByElement, isAnimated = false): void {
    if (!canAnimate()) return;
    const starts = [...(isAnimated ? stylesByElement : [])].map(([element, styles]) => {
      const shown = getComputedStyle(element) as unknown as Keyframe;
      const start = Object.fromEntries(Object.keys(styles).map((name) => [name, shown[name]]));
      return [element, [start, styles]] as [HTMLElement, Keyframe[]];
    });
    for (const animation of this.#moving) animation.cancel();
    for (const [element, animation] of this.#held) {
      if (stylesByElement.has(element)) continue;
      animation.cancel();
      this.#held.delete(element);
    }
    for (const [element, styles] of stylesByElement) {
      let animation = this.#held.get(element);
      if (!animation) this.#held.set(element, (animation = element.animate(null, SETTLE_TIME)));
      animation.pause();
      (animation.effect as KeyframeEffect).setKeyframes([styles, styles]);
    }
    this.#moving = starts.map(([element, keyframes]) =>
      element.animate(keyframes, { duration: SETTLE_TIME, easing: EASING }),
    );
  }
}
