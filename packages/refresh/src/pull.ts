import {
  PIXEL_TOLERANCE,
  clampOffset,
  configure,
  contentFitter,
  libraryDriver,
  scrollEngine,
  scrolledInsets,
  type Axis,
  type ScrollObserver,
  type UIScrollView,
} from '@uikit-elements/scroll';
import type { UIRefreshControl } from './ui-refresh-control.js';

/** Points that a refresh holds open above the content: the height of UIKit's control. */
const REFRESH_HEIGHT = 60;
/** Points of overscroll that start a refresh. Ours: about 200 of the finger on a phone. */
const PULL_DISTANCE = 100;
/** The share of a short view's height that is enough, since its band stretches less. */
const PULL_SHARE = 0.2;

/** Shows a pull: `gap` is the points above the content, `progress` runs to 1, `lift` raises it. */
export const showPull = Symbol();
/** Begins a refresh for the user. */
export const trigger = Symbol();

/** Follows a scroll view for its refresh control, and opens the room above the content. */
export class Pull implements ScrollObserver {
  readonly view: UIScrollView;
  readonly #control: UIRefreshControl;
  /** One drag refreshes once, however soon that refresh ends. */
  #isArmed = false;
  #isClosing = false;
  #distance = PULL_DISTANCE;

  constructor(view: UIScrollView, control: UIRefreshControl) {
    this.view = view;
    this.#control = control;
  }

  attach(): void {
    this.view[scrollEngine].observers.push(this);
    this.view[configure]();
  }

  detach(): void {
    const { observers } = this.view[scrollEngine];
    const hadRoom = this.#control.isRefreshing;
    observers.splice(observers.indexOf(this), 1);
    this.view[configure]();
    if (hadRoom && this.#isBoundForGap()) this.#slideToTop();
  }

  /** Opens or closes the room above the content, after `isRefreshing` changed. */
  update(): void {
    const { view } = this;
    const engine = view[scrollEngine];
    const isOpening = this.#control.isRefreshing;
    const wasAtTop = this.#gap() > -PIXEL_TOLERANCE || this.#isClosing;
    this.#isClosing = false;
    view[contentFitter]?.fit(true);
    const isFree = engine.phase === 'idle' || engine.phase === 'animating';
    if (isOpening ? isFree && wasAtTop : this.#isBoundForGap()) {
      this.#slideToTop();
      this.#isClosing = !isOpening && !!engine.glide;
    }
    this.didScroll();
  }

  topInset(): number {
    return this.#control.isRefreshing ? REFRESH_HEIGHT : 0;
  }

  alwaysBounces(axis: Axis): boolean {
    return axis === 1 && this.#control.isEnabled;
  }

  takesDrag(axis: Axis, direction: number): boolean {
    return (
      this.alwaysBounces(axis) && direction < 0 && this.#gap() > this.topInset() - PIXEL_TOLERANCE
    );
  }

  willBeginDragging(): void {
    this.#isClosing = false;
    this.#isArmed = !this.#control.isRefreshing;
    this.#distance = Math.min(PULL_DISTANCE, this.view.clientHeight * PULL_SHARE);
  }

  didScroll(): void {
    const control = this.#control;
    const gap = Math.max(this.#gap(), 0);
    const progress = control.isEnabled ? Math.min(gap / this.#distance, 1) : 0;
    // As in UIKit, the gap opens above a large title, which goes down with the content.
    const insets = this.view.adjustedContentInset;
    control[showPull](gap, progress, gap && insets.top - scrolledInsets(this.view, insets).top);
    if (progress < 1 || !this.#isArmed || !this.view[libraryDriver].isDragging) return;
    this.#isArmed = false;
    control[trigger]();
  }

  didLayOut(): void {
    this.didScroll();
  }

  /** A tap stops an animation, and must not leave the gap half closed. */
  didRest(): void {
    if (!this.#isClosing) return;
    this.#isClosing = false;
    const engine = this.view[scrollEngine];
    engine.moveTo(clampOffset(engine, engine.offset));
  }

  /** Whether the content, left alone, would come to rest with a gap above it. */
  #isBoundForGap(): boolean {
    const { view } = this;
    const { glide, offset } = view[scrollEngine];
    const [, y] = glide?.target ?? offset;
    return y < -this.#top && !view[libraryDriver].isDragging;
  }

  #slideToTop(): void {
    const engine = this.view[scrollEngine];
    void engine.animateTo([engine.offset[0], 0 - this.#top]);
  }

  /** Points that show above the content, the refresh's own room included. */
  #gap(): number {
    return this.topInset() - this.#top - this.view[scrollEngine].offset[1];
  }

  /** The top inset, with the room of a large title that has collapsed. */
  get #top(): number {
    const { view } = this;
    return view.adjustedContentInset.top + (view[contentFitter]?.room.above ?? 0);
  }
}
