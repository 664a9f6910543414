/** Keys of a keyframe that can neither move, hide nor cover anything. */
const HARMLESS =
  /^(offset|computedOffset|easing|composite|color|(box|text)Shadow|backgroundPosition.*|(outline|stroke|fill).*|(border|caret|text).*Color)$/;

/**
 * Whether an animation needs a check in every frame for now. One without end, such as a spinner,
 * would never let the page rest, so it counts only on one of `boxes`: the views and their ancestors.
 */
export function needsFollowing(animation: Animation, boxes: ReadonlySet<Element>): boolean {
  const effect = animation.effect as KeyframeEffect | null;
  if (!effect?.target?.isConnected || animation.playState !== 'running') return false;
  const { endTime } = effect.getComputedTiming();
  return (
    !!animation.playbackRate &&
    // An animation that a scroll drives is always running, and ends at a percentage.
    typeof endTime === 'number' &&
    (endTime < Infinity || (!effect.pseudoElement && boxes.has(effect.target))) &&
    effect.getKeyframes().some((frame) => Object.keys(frame).some((key) => !HARMLESS.test(key)))
  );
}
