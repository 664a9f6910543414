import { afterLayout } from '@uikit-elements/view';
import { PIXEL_TOLERANCE, ZERO, isSameVector, type Vector } from './axes.js';
import { landmarksIn } from './dom-landmarks.js';
import type { ScrollEngine } from './engine.js';
import { PlaceKeeper } from './place-keeper.js';

/** Points that moving content covers before its place is found again; a design choice. */
const STRIDE = 100;

const ANY_CHANGE = { subtree: true, childList: true, characterData: true, attributes: true };

/**
 * Keeps the place in content that CSS lays out. That has reflowed before anyone hears of a
 * resize, so the place is found as the view scrolls. WebKit has no scroll anchoring, and the
 * other browsers' keeps neither the end nor a centred card.
 */
export class ReflowKeeper extends PlaceKeeper {
  readonly #fit: () => void;
  #foundAt = ZERO;
  /** A ResizeObserver would make the browser report a loop if the page's own resized the content. */
  #observer: MutationObserver | undefined;
  #isDue = false;

  constructor(engine: ScrollEngine, fit: () => void) {
    const { view, surface } = engine;
    let size: Vector | undefined;
    super(engine, {
      // Measuring may write to the scroller, which ends iOS's momentum.
      size: () => (size = (engine.phase !== 'idle' && size) || surface.contentSize()),
      landmarks: (isPast, visible) => landmarksIn(view, isPast, visible),
      snaps: () => !!view.delegate?.scrollViewWillEndDragging,
    });
    this.#fit = fit;
    view.addEventListener('load', () => this.#contentDidChange(), true);
  }

  override didScroll(offset: Vector): void {
    if (this.engine.phase !== 'idle') return super.didScroll(offset);
    if (isSameVector(offset, this.offset) || !this.isCurrent) return;
    this.release();
    this.noteLayout();
  }

  didRest(): void {
    if (this.isCurrent) this.noteLayout();
  }

  protected override willHold(): boolean {
    if (!this.place || !this.#keepsPlace || this.#wasScrolledUnseen) return false;
    // Subviews that are placed by script follow later in the pass.
    afterLayout(this.#fit);
    return true;
  }

  protected override didMove(): void {
    const { offset } = this;
    const [x, y] = this.#foundAt;
    const isByUser = /dragging|decelerating/.test(this.engine.phase);
    if (isByUser && this.place && Math.hypot(offset[0] - x, offset[1] - y) < STRIDE) return;
    this.#foundAt = offset;
    this.place = this.#keepsPlace ? this.find() : undefined;
  }

  protected override noteLayout(): void {
    super.noteLayout();
    const { view } = this.engine;
    // No change of the content can outdate a place at its start.
    const isWatched = this.place && (view.scrollLeft || view.scrollTop || view.role === 'log');
    if (!isWatched) return this.#observer?.disconnect();
    this.#observer ??= new MutationObserver(() => this.#contentDidChange());
    this.#observer.observe(view, ANY_CHANGE);
  }

  #contentDidChange(): void {
    this.#observer?.disconnect();
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      if (this.isHolding) this.#fit();
      else if (this.engine.phase === 'idle') this.didRest();
    });
  }

  /**
   * Whether a focus or a script has scrolled since the place was found, with its event yet to come.
   * The browser's own anchoring moves the offset too, but only towards the place, and never from the top.
   */
  get #wasScrolledUnseen(): boolean {
    const { view, phase, offset, surface } = this.engine;
    const known = this.offset[1];
    if (phase !== 'idle' || Math.abs(offset[1] - known) < PIXEL_TOLERANCE) return false;
    if (known <= surface.measure()[1].min) return true;
    const ends = [known, this.target[1]];
    const reach = view.clientHeight;
    return offset[1] < Math.min(...ends) - reach || offset[1] > Math.max(...ends) + reach;
  }

  /** Pages, zoomed content and CSS's snap points each keep their own place. */
  get #keepsPlace(): boolean {
    const { view, zoomScale } = this.engine;
    return (
      !view.isPagingEnabled &&
      zoomScale === 1 &&
      !getComputedStyle(view).getPropertyValue('scroll-snap-type').includes('mandatory')
    );
  }
}
