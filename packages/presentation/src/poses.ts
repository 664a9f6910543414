import { canAnimate } from '@uikit-elements/animation';

/** Milliseconds in which a sheet reaches a detent; by eye from iOS 17. */
const SETTLE = 400;
const EASING = 'cubic-bezier(0.25, 0.8, 0.25, 1)';

/** Styles for some elements. */
export type Pose = Map<HTMLElement, Keyframe>;

/** Holds elements in a pose by paused animations, which leave a framework's `style` alone. */
export class Poser {
  readonly #held = new Map<HTMLElement, Animation>();
  #moving: Animation[] = [];

  /** Takes up a pose, at once or from what is on screen. Elements not in it are let go. */
  hold(pose: Pose, isAnimated = false): void {
    if (!canAnimate()) return;
    const starts = [...(isAnimated ? pose : [])].map(([element, styles]) => {
      const shown = getComputedStyle(element) as unknown as Keyframe;
      const start = Object.fromEntries(Object.keys(styles).map((name) => [name, shown[name]]));
      return [element, [start, styles]] as [HTMLElement, Keyframe[]];
    });
    for (const animation of this.#moving) animation.cancel();
    for (const [element, animation] of this.#held) {
      if (pose.has(element)) continue;
      animation.cancel();
      this.#held.delete(element);
    }
    for (const [element, styles] of pose) {
      let animation = this.#held.get(element);
      if (!animation) this.#held.set(element, (animation = element.animate(null, SETTLE)));
      animation.pause();
      (animation.effect as KeyframeEffect).setKeyframes([styles, styles]);
    }
    this.#moving = starts.map(([element, keyframes]) =>
      element.animate(keyframes, { duration: SETTLE, easing: EASING }),
    );
  }
}
