import {
  isRendered,
  isRightToLeft,
  keepStylesAt,
  setAttribute,
  callSafely,
} from '@uikit-elements/element';
import { contentBoxOf, contentSafeAreas, invalidateLayout } from '@uikit-elements/view';
import { UIEdgeInsets, clamp } from '@uikit-elements/geometry';
import {
  PIXEL_TOLERANCE,
  ZERO,
  isSameVector,
  perAxis,
  type Pair,
  type Span,
  type Vector,
} from './axes.js';
import { continueFrom } from './coasting.js';
import {
  insetsWithSafeArea,
  safeAreaOfContent,
  scrolledInsets,
  withKeyboard,
} from './content-insets.js';
import type { ScrollEngine } from './engine.js';
import type { Glide } from './glide.js';
import type { LibraryDriver } from './library-driver.js';
import { followPrinting, isOnPaper } from './printing.js';
import { ReflowKeeper } from './reflow-keeper.js';
import type { ScrollerSurface } from './scroller-surface.js';
import { assignedSize, needsPan } from './symbols.js';
import type { TitleRoom } from './title-room.js';

/** The scroll bar's thumb; matched by eye. */
const INDICATOR_COLORS = { default: null, black: '#0007', white: '#fff8' };

/** Keeps a real scroller in line with its view's insets and content size. */
export class ContentFitter {
  readonly scroller: ScrollerSurface;
  readonly room: TitleRoom = { above: 0, below: 0, top: 0 };
  readonly #engine: ScrollEngine;
  readonly #driver: LibraryDriver;
  readonly #keeper: ReflowKeeper | undefined;
  /** The insets that the scroller has, with a title's room, and those that were last announced. */
  #applied = UIEdgeInsets.zero;
  #announced = UIEdgeInsets.zero;
  #pageSize = ZERO;
  #spans?: Pair<Span>;
  #isFitting = false;
  #observer?: ResizeObserver;
  #observed = new Set<Element>();

  constructor(engine: ScrollEngine, driver: LibraryDriver, scroller: ScrollerSurface) {
    this.#engine = engine;
    this.#driver = driver;
    this.scroller = scroller;
    this.#keeper = scroller.reflows ? new ReflowKeeper(engine, () => this.fit()) : undefined;
    contentSafeAreas.set(engine.view, (safeArea) => safeAreaOfContent(engine.view, safeArea));
    engine.view.shadowRoot!.addEventListener('slotchange', () => this.#contentDidChange());
  }

  /** What the view's `adjustedContentInset` reads. */
  get adjustedInset(): UIEdgeInsets {
    const { view } = this.#engine;
    return withKeyboard(view, insetsWithSafeArea(view));
  }

  /** Applies the insets and size, and tells of what that changed. */
  fit(keepsOffset = false): void {
    if (this.#isFitting || isOnPaper(this.#engine)) return;
    if (this.#keeper) this.#keeper.layOut(() => this.#fit(keepsOffset));
    else this.#fit(keepsOffset);
  }

  /** Runs a change with no fit in between, and then fits the view. `move` gives the change of offset. */
  refit(change: () => void, move: () => number): void {
    if (this.#isFitting) return change();
    const [x, y] = this.scroller.offset();
    this.#isFitting = true;
    change();
    this.#fit(true, [x, y + move()]);
  }

  #fit(keepsOffset: boolean, from?: Vector): void {
    const { scroller, room } = this;
    const engine = this.#engine;
    const { view, observers } = engine;
    if (view.isPagingEnabled && this.#spans) this.#driver.endIfResized(this.#spans);
    this.#isFitting = true;
    const offset = from ?? scroller.offset();
    let scaledSize: Vector | undefined;
    for (const observer of observers) scaledSize ??= observer.scaleContent?.();
    const size = view[assignedSize];
    const own = insetsWithSafeArea(view);
    const adjusted = withKeyboard(view, own);
    room.top = adjusted.top + room.above;
    const insets = adjusted.with({ top: room.top, bottom: adjusted.bottom + room.below });
    scroller.setLayout({
      insets,
      reservedBottom: own.bottom - view.contentInset.bottom,
      size: size && [size.width, size.height],
      scaledSize,
      isPaging: view.isPagingEnabled,
      needsBox: view[needsPan],
    });
    const spans = engine.spans();
    const isResting = engine.phase === 'idle' && !engine.isZooming && !keepsOffset;
    const held = this.#keeper?.isHolding && isRendered(view) && this.#keeper.target;
    const kept = held || (isResting ? this.#offsetToKeep(scroller, offset, spans) : offset);
    scroller.moveTo(kept);
    const isGlideStale = this.#isGlideStale(spans);
    this.#spans = spans;
    this.#applied = insets;
    this.#pageSize = perAxis((axis) => spans[axis].length || this.#pageSize[axis]);
    this.#driver.refresh();
    this.#styleIndicators(spans);
    const { top, right, bottom, left } = scrolledInsets(view, adjusted);
    keepStylesAt(view, {
      // Keeps focus, `scrollIntoView` and the page keys clear of what lies over the insets.
      'scroll-padding': adjusted.equalTo(UIEdgeInsets.zero)
        ? null
        : [top, right, bottom, left].map((inset) => `${Math.max(inset, 0)}px`).join(' '),
    });
    this.#observe(scroller.isPinned && view.window ? [contentBoxOf(view), ...view.children] : []);
    this.#isFitting = false;
    if (isGlideStale) continueFrom(engine, kept);
    if (held || !isSameVector(kept, offset)) engine.report();
    if (adjusted.equalTo(this.#announced)) return;
    this.#announced = adjusted;
    callSafely(view, 'adjustedContentInsetDidChange');
    engine.announce('DidChangeAdjustedContentInset');
  }

  /** Carries a deceleration on from an assigned offset. False if there is none to carry on. */
  coastsOnFrom(offset: Vector): boolean {
    if (!this.#coastingGlide) return false;
    continueFrom(this.#engine, offset);
    return true;
  }

  /** Ends a fling that the browser drives. */
  stopMomentum(): void {
    const { glide, phase } = this.#engine;
    if (phase === 'decelerating' && !glide) this.scroller.stopMomentum();
  }

  /** The view was moved in the DOM, which resets a scroller. */
  didRelocate(): void {
    this.scroller.markLost();
    followPrinting(this.#engine);
    if (!this.#engine.view.window) this.#observe([]);
  }

  /** The glide, if it is a free deceleration. */
  get #coastingGlide(): Glide | undefined {
    const { glide, phase, view } = this.#engine;
    return phase === 'decelerating' && !view.isPagingEnabled ? glide : undefined;
  }

  #styleIndicators(spans: Pair<Span>): void {
    const { view } = this.#engine;
    const shows = [view.showsHorizontalScrollIndicator, view.showsVerticalScrollIndicator];
    const hidesBars =
      shows.includes(false) && spans.every(({ min, max }, axis) => !shows[axis] || max === min);
    const color = INDICATOR_COLORS[view.indicatorStyle];
    keepStylesAt(view, {
      'scrollbar-width': hidesBars ? 'none' : null,
      'scrollbar-color': color && `${color} #0000`,
      '--ui_indicator-color': color,
    });
    // The attribute serves the browsers that lack those properties; see styles.ts.
    const look = hidesBars ? 'none' : color && view.indicatorStyle;
    if (look === view.getAttribute('ui-indicators')) return;
    // WebKit styles a bar only as it makes it, so the view is laid out once with none.
    view.setAttribute('ui-indicators', 'changing');
    void view.clientWidth;
    setAttribute(view, 'ui-indicators', look);
  }

  /** Whether coasting content is heading for an edge that has moved, or past one that has come. */
  #isGlideStale(spans: Pair<Span>): boolean {
    const glide = this.#coastingGlide;
    if (!glide) return false;
    return spans.some(({ min, max }, axis) => {
      const target = glide.target[axis]!;
      const old = this.#spans?.[axis];
      if (!old) return false;
      return (
        (min !== old.min && target <= Math.max(min, old.min)) ||
        (max !== old.max && target >= Math.min(max, old.max))
      );
    });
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
      if (Math.abs(offset[axis] - start) < PIXEL_TOLERANCE / 2 && min !== start) return min;
      return isOverscrolled || !length ? offset[axis] : clamp(offset[axis], min, max);
    });
  }

  #contentDidChange(): void {
    // A zoom fits in every frame. Firefox reports a ResizeObserver loop if its scroll bars cause another.
    if (this.scroller.isPinned && !this.#engine.isZooming) invalidateLayout(this.#engine.view);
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
