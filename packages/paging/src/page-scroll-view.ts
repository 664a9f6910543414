import { contentBoxOf, declareElement, setStyles, type Offset } from '@uikit-elements/core';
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
import type { Side } from './page-source.js';
import { placeFrames, slide, type Renderer, type Scene } from './renderers.js';

/** Points by which a straight line between keyframes may miss the curve. */
const KEYFRAME_TOLERANCE = 0.5;

/** The indices of the samples that a curve cannot do without. Chromium resolves a style for each. */
function keySamples(values: number[]): number[] {
  const kept = [0];
  for (let end = 2; end < values.length; end++) {
    const start = kept.at(-1)!;
    const slope = (values[end]! - values[start]!) / (end - start);
    const strays = (value: number, step: number): boolean =>
      Math.abs(values[start]! + slope * step - value) > KEYFRAME_TOLERANCE;
    if (values.slice(start, end).some(strays)) kept.push(end - 1);
  }
  return [...kept, values.length - 1];
}

/**
 * Three slots in a row, resting on the middle one. Nothing really scrolls: the position is a
 * fraction of a page, shown by a transform in percent, so no resize can put a page out of line.
 */
export class PageSurface implements Surface, Scene {
  readonly box: HTMLElement;
  frames = new Map<HTMLElement, number>();
  axis: Axis = 0;
  flow: Side = 1;
  renderer = slide;
  /** From -1 (the slot to the left or above) to 1. */
  fraction = 0;
  /** Whether the slots on either side of the middle can be reached. */
  isOpen: Pair<boolean> = [false, false];
  /** The size of a slot, as measured when the pages last rested. */
  size: Vector = [0, 0];
  readonly #view: UIScrollView;
  #drawn: ReturnType<Renderer> = new Map();
  #animations: Animation[] = [];

  constructor(view: UIScrollView) {
    this.#view = view;
    this.box = contentBoxOf(view);
    this.box.className = 'active';
  }

  get length(): number {
    return this.size[this.axis];
  }

  /** The offset that shows a fraction. */
  offsetAt(fraction: number): Vector {
    return perAxis((axis) => (axis === this.axis ? this.size[axis] * (1 + fraction) : 0));
  }

  fractionAt(offset: Vector): number {
    const { length } = this;
    return length && (offset[this.axis] - length) / length;
  }

  /** Takes the frames as they now stand on the stage. */
  setFrames(frames: Map<HTMLElement, number>): void {
    this.frames = frames;
    placeFrames(this, this.renderer);
    this.#draw();
  }

  show(fraction: number): void {
    this.fraction = fraction;
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#draw();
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
    const kept = keySamples(offsets.map((offset) => offset[this.axis]));
    const steps = kept.map((index) => this.renderer(this, this.fractionAt(offsets[index]!)));
    const [first, ...others] = [...steps[0]!.keys()].map((element) =>
      element.animate(
        steps.map((styles, step) => ({
          ...styles.get(element),
          offset: kept[step]! / (offsets.length - 1),
        })),
        { duration, fill: 'forwards' },
      ),
    );
    this.#animations = others;
    return first ?? this.box.animate(null, duration);
  }

  #draw(): void {
    const styles = this.renderer(this, this.fraction);
    // At rest the current page has no transform, which would capture its fixed descendants.
    if (!this.fraction) {
      styles.delete(this.box);
      for (const [frame, slot] of this.frames) if (!slot) styles.delete(frame);
    }
    for (const element of this.#drawn.keys()) {
      if (!styles.has(element)) setStyles(element, { transform: null, opacity: null });
    }
    for (const [element, declarations] of (this.#drawn = styles)) setStyles(element, declarations);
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
