import { optionSetType } from '@uikit-elements/element';
import { viewState, type Extent } from '../state.js';
import type { UIView } from '../ui-view.js';

/** In UIKit's bit order: for each axis the leading margin, the size and the trailing margin. */
export const FLEXIBLE_PARTS = [
  'flexibleLeftMargin',
  'flexibleWidth',
  'flexibleRightMargin',
  'flexibleTopMargin',
  'flexibleHeight',
  'flexibleBottomMargin',
] as const;

/** A part of a view's frame that takes up changes in its superview's size. */
export type UIViewAutoresizing = (typeof FLEXIBLE_PARTS)[number];

export const FIXED: readonly UIViewAutoresizing[] = Object.freeze([]);
export const FILLING: readonly UIViewAutoresizing[] = Object.freeze([
  'flexibleWidth',
  'flexibleHeight',
]);

export const autoresizingMaskType = /* @__PURE__ */ optionSetType(...FLEXIBLE_PARTS);

/** Shares the parent's change among the flexible parts, in proportion to their sizes. */
function resizeSpan(
  start: number,
  length: number,
  before: number,
  after: number,
  isFlexible: boolean[],
): [start: number, length: number] {
  const parts = [start, length, before - start - length];
  let weights = parts.map((part, index) => (isFlexible[index] ? Math.max(part, 0) : 0));
  if (!weights.some(Boolean)) weights = isFlexible.map(Number);
  const total = weights.reduce((sum, weight) => sum + weight) || 1;
  const share = (index: number): number => (after - before) * (weights[index]! / total);
  return [start + share(0), Math.max(length + share(1), 0)];
}

/** Applies the subviews' masks to a change in the size of `parent`. */
export function autoresizeSubviews(parent: UIView, before: Extent, after: Extent): void {
  if (!parent.autoresizesSubviews) return;
  for (const view of parent.subviews) {
    const { box, transform } = view[viewState];
    const mask = view.autoresizingMask;
    if (!box || !mask.length) continue;
    const flags = FLEXIBLE_PARTS.map((part) => mask.includes(part));
    const [x, width] = resizeSpan(box.x, box.width, before.width, after.width, flags.slice(0, 3));
    const [y, height] = resizeSpan(box.y, box.height, before.height, after.height, flags.slice(3));
    if (transform) {
      const anchor = view.anchorPoint;
      view.bounds = view.bounds.with({ width, height });
      view.center = [x + anchor.x * width, y + anchor.y * height];
    } else {
      view.frame = [x, y, width, height];
    }
  }
}
