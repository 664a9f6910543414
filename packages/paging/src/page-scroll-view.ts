import { contentBoxOf, declareElement, type Offset } from '@uikit-elements/core';
import {
  UIScrollView,
  createSurface,
  perAxis,
  scrollEngine,
  type Axis,
  type Pair,
  type Span,
  type Surface,
  type Vector,
} from '@uikit-elements/scroll';

/**
 * Three slots in a row, resting on the middle one. Nothing really scrolls: the position is a
 * fraction of a page, shown by a transform in percent, so no resize can put a page out of line.
 */
export class PageSurface implements Surface {
  axis: Axis = 0;
  /** From -1 (the slot to the left or above) to 1. */
  fraction = 0;
  /** Whether the slots on either side of the middle can be reached. */
  isOpen: Pair<boolean> = [false, false];
  /** The size of a slot, as measured when the pages last rested. */
  size: Vector = [0, 0];
  readonly #view: UIScrollView;

  constructor(view: UIScrollView) {
    this.#view = view;
    contentBoxOf(view).className = 'active';
  }

  /** The offset that shows a fraction. */
  offsetAt(fraction: number): Vector {
    return perAxis((axis) => (axis === this.axis ? this.size[axis] * (1 + fraction) : 0));
  }

  fractionAt(offset: Vector): number {
    const length = this.size[this.axis];
    return length && (offset[this.axis] - length) / length;
  }

  show(fraction: number): void {
    this.fraction = fraction;
    contentBoxOf(this.#view).style.transform = fraction ? this.#transform(fraction) : '';
  }

  offset(): Vector {
    return this.offsetAt(this.fraction);
  }

  moveTo(offset: Vector): void {
    this.show(this.fractionAt(offset));
  }

  measure(): Pair<Span> {
    const view = this.#view;
    if (view[scrollEngine].phase === 'idle') this.size = [view.clientWidth, view.clientHeight];
    const [min, max] = [this.offsetAt(this.isOpen[0] ? -1 : 0), this.offsetAt(+this.isOpen[1])];
    return perAxis((axis) => ({ min: min[axis], max: max[axis], length: this.size[axis] }));
  }

  contentSize(): Vector {
    this.measure();
    return perAxis((axis) => this.size[axis] * (axis === this.axis ? 3 : 1));
  }

  blockOrigin(): Offset {
    const [x, y] = this.offsetAt(0);
    return { x, y };
  }

  animate(offsets: Vector[], duration: number): Animation {
    const transform = offsets.map((offset) => this.#transform(this.fractionAt(offset)));
    return contentBoxOf(this.#view).animate({ transform }, { duration, fill: 'forwards' });
  }

  #transform(fraction: number): string {
    return `translate${this.axis ? 'Y' : 'X'}(${-100 * fraction}%)`;
  }
}

/** The scroll view among a page view controller's `view.subviews`. */
export class UIPageScrollView extends UIScrollView {
  static {
    declareElement(this, 'UIPageScrollView');
  }

  override get contentOffset(): UIScrollView['contentOffset'] {
    this[scrollEngine].spans();
    return super.contentOffset;
  }
  override set contentOffset(offset: Parameters<UIScrollView['setContentOffset']>[0] | null) {
    this[scrollEngine].spans();
    super.contentOffset = offset;
  }

  /** @internal */
  override [createSurface](): Surface {
    return new PageSurface(this);
  }
}
