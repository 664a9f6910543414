import { contentBoxOf, type Offset } from '@uikit-elements/view';
import type { Motion } from '@uikit-elements/motion';
import {
  cssNumber,
  cubicKeyframes,
  pageSizeOf,
  perAxis,
  scrollEngine,
  type Axis,
  type Pair,
  type Span,
  type Surface,
  type UIScrollView,
  type Vector,
} from '@uikit-elements/scroll';
import type { PageCurl } from './curl-style.js';
import type { Side } from './page-source.js';

/** The shift is in 3D, so that the pages are a layer and a move repaints nothing. */
const shift = (axis: Axis, along: string): string =>
  axis ? `translate3d(0,${along},0)` : `translate3d(${along},0,0)`;

/** A settle is in percent, so that a resize keeps it in line. A drag is in pixels, which parse quicker. */
const shiftInPages = (axis: Axis, pages: number): string =>
  shift(axis, `${cssNumber(-100 * pages)}%`);

/**
 * Three slots in a row, resting on the middle one. Nothing really scrolls: the position is a
 * fraction of a page, shown by a transform in percent, so no resize can put a page out of line.
 *
 * A drag moves the box around the row, and a settle the row. Chromium restyles an element that has
 * never been animated by a quicker way, and a plain block quicker than the row's `<slot>`.
 */
export class PageSurface implements Surface {
  /** The frame of each page, and its slot: -1 left of or above the middle, 0, or 1. */
  frames = new Map<HTMLElement, number>();
  axis: Axis = 0;
  /** -1 where later pages lie to the left. */
  flow: Side = 1;
  /** Draws the pages in place of the row, in that style. */
  curl: PageCurl | undefined;
  /** From -1 (the slot to the left or above) to 1. */
  fraction = 0;
  /** The current page's slot, from 0. It leaves the middle while code turns to it, as in UIKit. */
  currentSlot = 1;
  /** Whether the slots on either side of the middle can be reached. */
  isOpen: [first: boolean, last: boolean] = [false, false];
  /** The size of a slot, as measured when the pages last rested. */
  size: Vector = [0, 0];
  readonly #view: UIScrollView;
  readonly #row: HTMLElement;
  readonly #boxStyle: CSSStyleDeclaration;

  constructor(view: UIScrollView) {
    this.#view = view;
    const box = contentBoxOf(view);
    box.className = 'active';
    this.#row = box.querySelector('slot')!;
    this.#boxStyle = box.style;
  }

  /** The offset that shows a fraction. */
  offsetAt(fraction: number): Vector {
    const along = this.size[this.axis] * (this.currentSlot + fraction);
    return this.axis ? [0, along] : [along, 0];
  }

  fractionAt(offset: Vector): number {
    const length = this.size[this.axis];
    return length && (offset[this.axis] - length * this.currentSlot) / length;
  }

  /** Takes the frames as they now stand on the stage. */
  setFrames(frames: Map<HTMLElement, number>): void {
    this.frames = frames;
    this.curl?.place();
  }

  show(fraction: number): void {
    const previous = this.fraction;
    this.fraction = fraction;
    if (this.curl) return this.curl.draw();
    // At rest there is no transform, which would capture the page's fixed descendants.
    if (fraction !== previous) {
      const along = Math.round(-100 * fraction * this.size[this.axis]) / 100;
      this.#boxStyle.transform = fraction ? shift(this.axis, `${along}px`) : '';
    }
    // The row has a transform from the start of a drag, so that the release needs no layout.
    if (!fraction !== !previous) this.#row.style.transform = fraction ? shift(0, '0') : '';
  }

  offset(): Vector {
    return this.offsetAt(this.fraction);
  }

  moveTo(offset: Vector): void {
    this.show(this.fractionAt(offset));
  }

  measure(): Pair<Span> {
    const view = this.#view;
    if (view[scrollEngine].phase === 'idle') this.size = pageSizeOf(view);
    const min = this.offsetAt(this.isOpen[0] ? -1 : 0);
    const max = this.offsetAt(this.isOpen[1] ? 1 : 0);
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

  animate(motions: Pair<Motion>, duration: number): Animation {
    const { axis, fraction, currentSlot } = this;
    const motion = motions[axis];
    const length = this.size[axis];
    const timing = { duration, fill: 'forwards' } as const;
    if (this.curl) return this.curl.animate(motion, timing) ?? this.#row.animate(null, timing);
    if (fraction) this.#boxStyle.transform = shiftInPages(axis, fraction);
    const transformAt = (offset: number): string =>
      shiftInPages(axis, (length && offset / length - currentSlot) - fraction);
    return this.#row.animate(cubicKeyframes(motion, duration, transformAt), timing);
  }
}
