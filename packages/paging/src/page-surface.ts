import { contentBoxOf, type Offset } from '@uikit-elements/core';
import type { Motion } from '@uikit-elements/motion';
import {
  perAxis,
  scrollEngine,
  type Axis,
  type Pair,
  type Span,
  type Surface,
  type UIScrollView,
  type Vector,
} from '@uikit-elements/scroll';
import type { Curl } from './curl.js';
import type { Side } from './page-source.js';

/** Milliseconds to the second keyframe, and what each later gap grows by as the movement calms. */
const FIRST_GAP = 35;
const GAP_GROWTH = 1.3;

/** To five places. Printing a whole number is several times quicker than printing a fraction. */
const cssNumber = (value: number): string => `${Math.round(value * 1e5)}e-5`;

/** In pixels, which Chromium parses by a quicker way. A settle goes back to percent. */
const rowTransform = (axis: Axis, along: number): string =>
  axis ? `translate3d(0,${along}px,0)` : `translate3d(${along}px,0,0)`;

/**
 * Three slots in a row, resting on the middle one. Nothing really scrolls: the position is a
 * fraction of a page, shown by a transform in percent, so no resize can put a page out of line.
 *
 * A drag moves the row, and a settle the box around it. Chromium restyles an element that has never
 * been animated by a quicker way, which takes a third off the style time of each move.
 */
export class PageSurface implements Surface {
  /** The frame of each page, and its slot: -1 left of or above the middle, 0, or 1. */
  frames = new Map<HTMLElement, number>();
  axis: Axis = 0;
  /** -1 where later pages lie to the left. */
  flow: Side = 1;
  /** Draws the pages in place of the row, in that style. */
  curl: Curl | undefined;
  /** From -1 (the slot to the left or above) to 1. */
  fraction = 0;
  /** Whether the slots on either side of the middle can be reached. */
  isOpen: Pair<boolean> = [false, false];
  /** The size of a slot, as measured when the pages last rested. */
  size: Vector = [0, 0];
  /** The sign of the fractions that a drag may show without telling anyone; 0 for none. */
  quietSign = 0;
  readonly #view: UIScrollView;
  readonly #box: HTMLElement;
  readonly #rowStyle: CSSStyleDeclaration;

  constructor(view: UIScrollView) {
    this.#view = view;
    this.#box = contentBoxOf(view);
    this.#box.className = 'active';
    this.#rowStyle = this.#box.querySelector('slot')!.style;
  }

  /** The offset that shows a fraction. */
  offsetAt(fraction: number): Vector {
    const along = this.size[this.axis] * (1 + fraction);
    return this.axis ? [0, along] : [along, 0];
  }

  fractionAt(offset: Vector): number {
    const length = this.size[this.axis];
    return length && (offset[this.axis] - length) / length;
  }

  /** Takes the frames as they now stand on the stage. */
  setFrames(frames: Map<HTMLElement, number>): void {
    this.frames = frames;
    this.quietSign = 0;
    this.curl?.place();
  }

  show(fraction: number): void {
    const previous = this.fraction;
    this.fraction = fraction;
    this.quietSign = 0;
    if (this.curl) return this.curl.draw();
    // At rest there is no transform, which would capture the page's fixed descendants.
    if (fraction !== previous) {
      const along = Math.round(-100 * fraction * this.size[this.axis]) / 100;
      this.#rowStyle.transform = fraction ? rowTransform(this.axis, along) : '';
    }
    // The box has its own from the start of a drag, so that the release needs no layout.
    if (!fraction !== !previous) this.#box.style.transform = fraction ? this.#shift(0) : '';
  }

  slide(origin: Vector, translation: Vector, pixelRatio: number): boolean {
    const { axis, quietSign } = this;
    const length = this.size[axis];
    const along = Math.round((origin[axis] - translation[axis]) * pixelRatio) / pixelRatio - length;
    // A delegate may be set at any time.
    if (along * quietSign <= 0 || along * quietSign > length || this.#view.delegate) return false;
    this.fraction = along / length;
    this.#rowStyle.transform = rowTransform(axis, -along);
    return true;
  }

  offset(): Vector {
    return this.offsetAt(this.fraction);
  }

  moveTo(offset: Vector): void {
    this.show(this.fractionAt(offset));
  }

  measure(): Pair<Span> {
    const view = this.#view;
    this.quietSign = 0;
    if (view[scrollEngine].phase === 'idle') this.size = [view.clientWidth, view.clientHeight];
    const min = this.offsetAt(this.isOpen[0] ? -1 : 0);
    const max = this.offsetAt(+this.isOpen[1]);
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

  /**
   * A few cubic pieces, each true to the motion's place and speed at both ends, stay within 1 pt of
   * it. `linear()` easing would be simpler, but Safari does not run it on the compositor.
   */
  animate(motions: Pair<Motion>, duration: number): Animation {
    const motion = motions[this.axis];
    const length = this.size[this.axis];
    const timing = { duration, fill: 'forwards' } as const;
    if (this.curl) return this.curl.animate(motion, timing) ?? this.#box.animate(null, timing);
    if (this.fraction) this.#rowStyle.transform = this.#shift(this.fraction);
    const keyframes = { offset: [] as number[], transform: [] as string[], easing: [] as string[] };
    for (let start = 0; ;) {
      const end =
        start < motion.duration
          ? Math.min(start * GAP_GROWTH + FIRST_GAP, motion.duration)
          : duration;
      const from = motion.position(start);
      const travel = motion.position(end) - from;
      const slope = (time: number): number =>
        travel && (motion.velocity(time) * (end - start)) / travel / 3;
      keyframes.offset.push(start / duration);
      keyframes.transform.push(this.#shift((length && from / length - 1) - this.fraction));
      keyframes.easing.push(
        `cubic-bezier(.3333,${cssNumber(slope(start))},.6667,${cssNumber(1 - slope(end))})`,
      );
      if (start === duration) return this.#box.animate(keyframes, timing);
      start = end;
    }
  }

  /** In 3D, so that the row is a layer and a move repaints nothing. */
  #shift(fraction: number): string {
    const along = `${cssNumber(-100 * fraction)}%`;
    return this.axis ? `translate3d(0,${along},0)` : `translate3d(${along},0,0)`;
  }
}
