import { replaceSubviews } from '@uikit-elements/view';
import { CGSize } from '@uikit-elements/geometry';
import { ease } from '@uikit-elements/motion';
import {
  QUIET_TIME,
  ScrollerSurface,
  ZERO,
  assignedSize,
  clampOffset,
  contentFitter,
  continueFrom,
  isSameVector,
  libraryDriver,
  perAxis,
  scrollEngine,
  settleThrough,
  type Axis,
  type ContentLayout,
  type UIScrollView,
  type Vector,
} from '@uikit-elements/scroll';
import { canAnimate } from './animation.js';

/**
 * Points that the real scroller is at most long. Browsers cap a box at 17 to 33 million device
 * pixels, and compositors count in floats, which at three pixels a point are exact up to here.
 */
const MAX_REAL_LENGTH = 2 ** 22;
/** Points at each end that are not compressed, so that no fling runs out of room; a design choice. */
const END_ZONE = 2 ** 17;
/** Points that a finger or wheel cannot cover between two scroll events; a design choice. */
const MAX_STRIDE = 50_000;

/**
 * A real scroller that shows a window on content of any size. A list returns one from
 * `createSurface`, and puts what belongs at `y` in its content at `y - base[1]` in the DOM.
 *
 * Small movements go one to one. A jump, as by the scroll bar, lands at the same share of the
 * content as of the scroller. At rest the scroller is moved to where its bar tells the truth.
 */
export class VirtualSurface extends ScrollerSurface {
  override readonly reflows = false;
  /** Called when `base` has changed, whether or not the offset has. */
  didRebase?: () => void;
  /** Called when scrolling has paused. */
  didPause?: () => void;
  readonly #view: UIScrollView;
  #layout?: ContentLayout;
  #size: Vector | null = null;
  /** The size that the scroller was last given. */
  #scrollerSize = ZERO;
  #position = ZERO;
  #isWheelOrTouch = false;
  #isRealigning = false;
  #timer = 0;
  #hasScrolled = false;

  constructor(view: UIScrollView) {
    super(view);
    this.#view = view;
    const options = { passive: true, capture: true };
    for (const type of ['wheel', 'touchstart', 'mousedown', 'keydown']) {
      const didInput = (): void => {
        this.#isWheelOrTouch = type === 'wheel' || type === 'touchstart';
        // A write to the scroller would cancel the scroll that this is about to start.
        this.#hasScrolled = true;
      };
      view.addEventListener(type, didInput, options);
    }
    // This listener is added before the scroll view's own, which then reads the right offset.
    view.addEventListener('scroll', (event) => event.isTrusted && this.#didScroll());
  }

  /**
   * Gives the content a size, and adds `shift` to the offset, for content that has moved by as
   * much. While it scrolls only `base` changes: writing to the scroller ends iOS's momentum.
   * `isSteered` says that the list itself is correcting an animated scroll.
   */
  resize(size: Vector, shift = ZERO, isSteered = false): void {
    const view = this.#view;
    const engine = view[scrollEngine];
    const isShifted = !isSameVector(shift, ZERO);
    if (!isShifted && this.#size && isSameVector(size, this.#size)) return;
    if (view.isPagingEnabled && engine.glide && engine.phase === 'decelerating') {
      return settleThrough(engine, () => {
        this.resize(size, shift);
        this.#realign();
      });
    }
    const isFirst = !this.#size;
    view[assignedSize] = new CGSize(size);
    this.#setSize(size);
    if (isShifted) {
      const { reported } = engine;
      this.#setBase(perAxis((axis) => this.base[axis] + shift[axis]));
      engine.reported = reported && perAxis((axis) => reported[axis] + shift[axis]);
      if (engine.glide && engine.phase === 'decelerating') continueFrom(engine, engine.offset);
      else if (engine.phase === 'dragging') view[libraryDriver].refresh(shift);
    }
    if (isFirst || !this.#isMoving || this.#isNearMisalignedEnd()) this.#realign();
    if (engine.phase === 'animating' && !isSteered) this.#aimWithinContent();
  }

  override offset(): Vector {
    if (this.#scrollerSize.includes(MAX_REAL_LENGTH)) this.#trackPosition();
    return super.offset();
  }

  override contentSize(): Vector {
    return this.#size ?? super.contentSize();
  }

  override setLayout(layout: ContentLayout): void {
    const { size } = (this.#layout = layout);
    this.#scrollerSize = perAxis((axis) => Math.min(size?.[axis] ?? 0, MAX_REAL_LENGTH));
    this.#setSize(size);
    super.setLayout(layout);
  }

  override moveTo(offset: Vector): void {
    const view = this.#view;
    const isInPlace = this.#isMoving && !this.#isRealigning && isSameVector(offset, this.offset());
    if (!isInPlace && this.#isResizePending) {
      this.setLayout({ ...this.#layout!, size: this.#size });
      this.measure();
    }
    if (!isInPlace)
      this.#setBase(perAxis((axis) => this.#baseFor(axis, offset[axis], this.excess[axis])));
    super.moveTo(offset);
    this.#position = [view.scrollLeft, view.scrollTop];
  }

  get #isMoving(): boolean {
    return !!this.#timer || this.#view[scrollEngine].phase !== 'idle';
  }

  /** Whether the scroller differs from the content, in its size or its start. */
  get #isVirtual(): boolean {
    return !isSameVector(this.base, ZERO) || !isSameVector(this.excess, ZERO);
  }

  get #isResizePending(): boolean {
    return !!this.#layout && this.#layout.size !== this.#size;
  }

  #setSize(size: Vector | null): void {
    this.#size = size;
    this.excess = size ? perAxis((axis) => size[axis] - this.#scrollerSize[axis]) : ZERO;
  }

  #setBase(base: Vector): void {
    if (isSameVector(base, this.base)) return;
    this.base = base;
    replaceSubviews(this.#view);
    this.didRebase?.();
  }

  /** The base that belongs to a position in the content, or with no `excess` in the scroller. */
  #baseFor(axis: Axis, position: number, excess: number): number {
    const real = this.#scrollerSize[axis];
    const middle = Math.max(real - 2 * END_ZONE, 0) + excess;
    const share = real < MAX_REAL_LENGTH ? 0 : (position - END_ZONE) / middle;
    return share >= 1 ? this.excess[axis] : Math.max(Math.round(share * this.excess[axis]), 0);
  }

  /** Whether an end of the scroller or of the content is near, and the other's end is elsewhere. */
  #isNearMisalignedEnd(): boolean {
    const view = this.#view;
    return ([0, 1] as const).some((axis) => {
      const base = this.base[axis];
      const beyond = this.excess[axis] - base;
      if (!base && !beyond) return false;
      const length = axis ? view.clientHeight : view.clientWidth;
      const position = Math.abs(axis ? view.scrollTop : view.scrollLeft);
      const toEnd = this.#scrollerSize[axis] - length - position;
      return (
        (!!base && position + Math.min(base, 0) < length) ||
        (!!beyond && toEnd + Math.min(beyond, 0) < length)
      );
    });
  }

  /** An animated scroll must not go on to a place that the content no longer has. */
  #aimWithinContent(): void {
    const engine = this.#view[scrollEngine];
    const { glide } = engine;
    if (!glide) return;
    const target = clampOffset(engine, glide.target);
    if (isSameVector(target, glide.target)) return;
    const from = clampOffset(engine, engine.offset);
    const duration = canAnimate() ? undefined : 0;
    // `animateTo` is not used, since it would report the awaited scroll as interrupted.
    glide.stop();
    engine.play(perAxis((axis) => ease({ from: from[axis], target: target[axis], duration })));
  }

  #realign(): void {
    this.#isRealigning = true;
    this.#view[contentFitter]!.fit();
    this.#isRealigning = false;
  }

  /** Notes where the browser has scrolled to, and moves the base if that was a jump. */
  #trackPosition(): void {
    const view = this.#view;
    const last = this.#position;
    const position: Vector = [view.scrollLeft, view.scrollTop];
    // A scroller that is not rendered reads 0.
    if (isSameVector(position, last) || !view.clientHeight) return;
    this.#position = position;
    this.#setBase(
      perAxis((axis) => {
        if (this.#scrollerSize[axis] < MAX_REAL_LENGTH) return this.base[axis];
        // A move longer than half of one scroll bar pixel's worth is a jump by the bar.
        const barStep = MAX_REAL_LENGTH / 2 / (axis ? view.clientHeight : view.clientWidth);
        const distance = Math.abs(position[axis] - last[axis]);
        if (distance <= (this.#isWheelOrTouch ? MAX_STRIDE : barStep)) return this.base[axis];
        // Right to left, `scrollLeft` counts back from the end.
        const isReversed = !axis && (position[0] < 0 || last[0] < 0);
        return this.#baseFor(axis, position[axis] + (isReversed ? MAX_REAL_LENGTH : 0), 0);
      }),
    );
  }

  #didScroll(): void {
    if (this.#isVirtual) {
      this.#trackPosition();
      if (this.#isNearMisalignedEnd()) this.#realign();
    }
    this.#hasScrolled = true;
    if (!this.#timer) this.#awaitPause();
  }

  #awaitPause(): void {
    this.#hasScrolled = false;
    this.#timer = window.setTimeout(() => {
      const view = this.#view;
      const { phase, isHeld } = view[scrollEngine];
      this.#timer = 0;
      if (!view.isConnected) return;
      if (this.#hasScrolled || isHeld || phase !== 'idle') return this.#awaitPause();
      if (this.#isVirtual) this.#realign();
      this.didPause?.();
    }, QUIET_TIME);
  }
}
