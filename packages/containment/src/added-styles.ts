import { pixels } from '@uikit-elements/element';
import type { Edge } from '@uikit-elements/view';

/** Pixels by which a probe moves a length: more than a `max()` around it would swallow. */
export const PROBE = 1000;

export const paddingName = (edge: Edge): string =>
  `padding${edge[0]!.toUpperCase()}${edge.slice(1)}`;

export const paddingOf = (element: Element, edge: Edge): number =>
  pixels(getComputedStyle(element).getPropertyValue(`padding-${edge}`));

/**
 * Adds lengths to those that the page's rules give an element, until the result is cancelled. Given
 * an earlier result, it changes that. Undefined under happy-dom, which has no animations.
 */
export function addToStyles(
  element: Element,
  lengths: Keyframe,
  earlier?: Animation,
): Animation | undefined {
  const keyframes = [lengths, lengths];
  if (earlier) {
    (earlier.effect as KeyframeEffect).setKeyframes(keyframes);
    return earlier;
  }
  const animation = element.animate?.(keyframes, { fill: 'forwards', composite: 'add' });
  // Browsers drop a filling animation for a later one of the same properties, unless it persists.
  animation?.persist();
  return animation;
}

/** Runs `change` with scroll anchoring off, or Firefox would scroll to make up for the new padding. */
export function withoutAnchoring<Result>(scroller: Element, change: () => Result): Result {
  const hold = addToStyles(scroller, { overflowAnchor: 'none' });
  const result = change();
  // Reading the offset forces the layout while anchoring is still off.
  void scroller.scrollTop;
  hold?.cancel();
  return result;
}

/** Has `probe` add `PROBE` to some length for a moment, and gives the padding's growth in probes. */
export function responseTo(
  probe: () => { cancel(): void } | undefined,
  element: Element,
  edge: Edge,
): number {
  return withoutAnchoring(element, () => {
    const before = paddingOf(element, edge);
    const animation = probe();
    const after = paddingOf(element, edge);
    animation?.cancel();
    return Math.round((after - before) / PROBE);
  });
}

/** False if the padding is `!important`, which beats an animation. */
export const canAddPadding = (element: Element, edge: Edge): boolean =>
  !!responseTo(() => addToStyles(element, { [paddingName(edge)]: `${PROBE}px` }), element, edge);
