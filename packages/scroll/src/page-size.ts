import { perAxis, type Vector } from './axes.js';

/**
 * The size of a page of a paging view: its client size with the fraction of a pixel that
 * `clientWidth` rounds off, which would otherwise add up over the pages.
 */
export function pageSizeOf(view: HTMLElement): Vector {
  const { width, height } = getComputedStyle(view);
  return perAxis((axis) => {
    const fraction = axis
      ? parseFloat(height) - view.offsetHeight
      : parseFloat(width) - view.offsetWidth;
    // More than a fraction is a box that is not rendered, or not sized by its border.
    return (axis ? view.clientHeight : view.clientWidth) + (Math.abs(fraction) < 1 ? fraction : 0);
  });
}
