/** Pixels. Browsers round scroll ranges to whole pixels, so less room than this is none. */
const LEAST_ROOM = 1;

/**
 * @internal Whether the browser would scroll a box along an axis: to greater offsets for a
 * `direction` above 0, to lesser ones below 0, and either way for 0.
 */
export function canScroll(box: Element, isVertical: boolean, direction: number): boolean {
  const style = getComputedStyle(box);
  const [overflow, range, offset, reversed] = isVertical
    ? [style.overflowY, box.scrollHeight - box.clientHeight, box.scrollTop, 'column-reverse']
    : [style.overflowX, box.scrollWidth - box.clientWidth, box.scrollLeft, 'row-reverse'];
  const isViewport = box === box.ownerDocument.scrollingElement;
  if (!/auto|scroll/.test(overflow) && !(isViewport && overflow === 'visible')) return false;
  // Offsets run backwards from zero in right-to-left text and in a reversed flex box.
  const isBackwards =
    offset < 0 ||
    (!isVertical && style.direction === 'rtl') !==
      (!isViewport && style.flexDirection === reversed);
  const before = isBackwards ? offset + range : offset;
  return (direction < 0 ? before : direction > 0 ? range - before : range) >= LEAST_ROOM;
}
