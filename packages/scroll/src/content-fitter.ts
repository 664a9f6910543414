import {
  contentBoxOf,
  invalidateLayout,
  isRightToLeft,
  setStyles,
  tell,
} from '@uikit-elements/core';
import { UIEdgeInsets, clamp, type CGSize } from '@uikit-elements/geometry';
import { SLACK, ZERO, isSameVector, perAxis, type Pair, type Span, type Vector } from './axes.js';
import { insetsWithSafeArea } from './content-insets.js';
import type { ScrollEngine } from './engine.js';
import type { LibraryDriver } from './library-driver.js';
import { ScrollerSurface } from './scroller-surface.js';

/** Holds a scroll view's insets and content size, and keeps the scroller in line with them. */
export class ContentFitter {
  /** Null while the size is measured from the content. */
  size: CGSize | null = null;
  inset = UIEdgeInsets.zero;
  keyboardOverlap = 0;
  needsBox = false;
  /** Null for a subclass that shows its offset some other way. */
  readonly scroller: ScrollerSurface | null;
  readonly #engine: ScrollEngine;
  readonly #driver: LibraryDriver;
  #applied = UIEdgeInsets.zero;
  #pageSize = ZERO;
  #isFitting = false;
  #observer?: ResizeObserver;
  #observed = new Set<Element>();

  constructor(engine: ScrollEngine, driver: LibraryDriver) {
    const { surface, view } = (this.#engine = engine);
    this.#driver = driver;
    this.scroller = surface instanceof ScrollerSurface ? surface : null;
    view.shadowRoot!.addEventListener('slotchange', () => this.#contentDidChange());
  }

  /** The keyboard does not add to an inset that ported code has already set to its height. */
  withKeyboard(insets: UIEdgeInsets): UIEdgeInsets {
    const bottom = this.keyboardOverlap;
    return bottom && bottom > insets.bottom ? insets.with({ bottom }) : insets;
  }

  /** Applies the insets and size, and tells of what that changed. */
  fit(): void {
    const { scroller, size } = this;
    if (!scroller || this.#isFitting) return;
    this.#isFitting = true;
    const engine = this.#engine;
    const { view } = engine;
    const before = this.#applied;
    const offset = scroller.offset();
    const own = insetsWithSafeArea(view);
    const insets = this.withKeyboard(own);
    scroller.setLayout({
      insets,
      reservedBottom: own.bottom - this.inset.bottom,
      size: size && [size.width, size.height],
      isPaging: view.isPagingEnabled,
      needsBox: this.needsBox,
    });
    const spans = engine.spans();
    const kept = engine.phase === 'idle' ? this.#offsetToKeep(scroller, offset, spans) : offset;
    scroller.moveTo(kept);
    this.#applied = insets;
    this.#pageSize = perAxis((axis) => spans[axis].length || this.#pageSize[axis]);
    this.#driver.refresh();
    const shows = [view.showsHorizontalScrollIndicator, view.showsVerticalScrollIndicator];
    const hidesBars =
      shows.includes(false) && spans.every(({ min, max }, axis) => !shows[axis] || max === min);
    setStyles(view, { 'scrollbar-width': hidesBars ? 'none' : null });
    this.#observe(scroller.isPinned && view.window ? [contentBoxOf(view), ...view.children] : []);
    this.#isFitting = false;
    if (!isSameVector(kept, offset)) engine.report();
    if (insets.equalTo(before)) return;
    tell(view, 'adjustedContentInsetDidChange');
    engine.announce('DidChangeAdjustedContentInset');
  }

  stopObserving(): void {
    this.#observe([]);
  }

  /** Content keeps its place: at the start if it was there, on its page, and within the range. */
  #offsetToKeep(scroller: ScrollerSurface, offset: Vector, spans: Pair<Span>): Vector {
    const { view, reported } = this.#engine;
    const { isOverscrolled } = scroller;
    const { left, top } = this.#applied;
    return perAxis((axis) => {
      const { min, max, length } = spans[axis];
      const start = axis ? -top : -left;
      const page = this.#pageSize[axis];
      if (view.isPagingEnabled && page && length && page !== length) {
        // The browser may have clamped the scroller already.
        const index = Math.round(((reported ?? offset)[axis] - start) / page);
        return clamp(min + index * length, min, max);
      }
      if (!axis && length && !isOverscrolled && isRightToLeft(view)) return scroller.offset()[0];
      if (Math.abs(offset[axis] - start) < SLACK / 2 && min !== start) return min;
      return isOverscrolled || !length ? offset[axis] : clamp(offset[axis], min, max);
    });
  }

  #contentDidChange(): void {
    if (this.scroller?.isPinned) invalidateLayout(this.#engine.view);
  }

  /** A range that is held open has to follow the content's size. */
  #observe(elements: Element[]): void {
    const wanted = new Set(elements);
    for (const element of this.#observed) {
      if (!wanted.has(element)) this.#observer?.unobserve(element);
    }
    for (const element of wanted) {
      this.#observer ??= new ResizeObserver(() => this.#contentDidChange());
      if (!this.#observed.has(element)) this.#observer.observe(element);
    }
    this.#observed = wanted;
  }
}
