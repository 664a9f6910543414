import { isRendered, isRightToLeft } from '@uikit-elements/element';
import { elementOf } from '@uikit-elements/view';
import { PIXEL_TOLERANCE, ZERO, isSameVector, perAxis, type Pair, type Vector } from './axes.js';
import type { ScrollEngine, ScrollObserver } from './engine.js';
import { pageSizeOf } from './page-size.js';
import { findPlace, type Content, type Place, type Viewport } from './place.js';
import { isOnPaper } from './printing.js';
import { QuietTimer } from './quiet-timer.js';
import { libraryDriver } from './symbols.js';

/** Milliseconds for which the size, the safe area and the content may follow one another; a design choice. */
const SETTLING_TIME = 500;

/**
 * Keeps the reader's place when a rotation, or any other change of width, lays the content out
 * anew. It finds the place when it hears of the change, so the content must still know its old
 * layout then, as a list does.
 */
export class PlaceKeeper implements ScrollObserver {
  /** True just after a change of shape, while each layout goes back to the place. */
  isHolding = false;
  protected readonly engine: ScrollEngine;
  /** Kept until the content moves, so that turning there and back does not drift. */
  protected place: Pair<Place> | undefined;
  /** The last offset that belonged to `#viewport`. A browser clamps it before it tells of a resize. */
  protected offset = ZERO;
  readonly #content: Content;
  #viewport: Viewport | undefined;
  #shape = '';
  /** Whether a change of height alone moves the content. One for the keyboard does not. */
  #heedsHeight = false;
  readonly #timer = new QuietTimer();
  #isLayingOut = false;

  constructor(engine: ScrollEngine, content: Content) {
    this.engine = engine;
    this.#content = content;
    engine.observers.push(this);
  }

  /** The offset that shows the place, while it is held. */
  get target(): Vector {
    const [viewport, size] = [this.#measure(), this.#content.size()];
    return perAxis((axis) => this.place![axis](viewport, size));
  }

  didScroll(offset: Vector): void {
    if (isSameVector(offset, this.offset) || !this.isCurrent) return;
    this.offset = offset;
    this.release();
    this.didMove();
  }

  /** An offset that code gives a view which it has just resized is meant for the new size. */
  willAssignOffset(): void {
    this.release();
    if (this.#isReshaped) this.#viewport = this.place = undefined;
  }

  /** The landmarks are about to mean other things. */
  forget(): void {
    this.willAssignOffset();
    this.place = undefined;
  }

  /** Starts to hold the place if the view has changed its shape. Call it before the content follows. */
  check(): void {
    const { engine } = this;
    const { view } = engine;
    const viewport = this.#viewport;
    if (!viewport || !isRendered(view) || isOnPaper(engine)) return;
    const { left, right } = view.adjustedContentInset;
    if (!this.#isReshaped && left === viewport.insets.left && right === viewport.insets.right)
      return;
    if (!this.willHold()) return this.forget();
    this.place ??= this.find();
    this.isHolding = true;
    this.#timer.restart(() => this.release(), SETTLING_TIME);
    // The glide is heading for a point of the old layout.
    if (engine.glide) engine.stop();
  }

  /** Runs a layout, which should show `target` if the place is held. */
  layOut(work: () => void): void {
    if (this.#isLayingOut) return work();
    this.#isLayingOut = true;
    try {
      this.check();
      work();
    } finally {
      this.#isLayingOut = false;
    }
    this.noteLayout();
  }

  /** Goes to an offset. A drag goes on from there. */
  show(offset: Vector): void {
    const { engine } = this;
    const from = engine.offset;
    if (isSameVector(offset, from)) return;
    engine.moveTo(offset);
    engine.view[libraryDriver].refresh(perAxis((axis) => offset[axis] - from[axis]));
  }

  /** Whether the view still has the shape of its last layout. */
  get isCurrent(): boolean {
    return !!this.#viewport && !this.#isLayingOut && !this.#isReshaped && !isOnPaper(this.engine);
  }

  protected release(): void {
    this.isHolding = false;
  }

  /** Whether to hold the place through the change of shape that has come. */
  protected willHold(): boolean {
    return true;
  }

  /** The place that was known is no longer what shows. */
  protected didMove(): void {
    this.place = undefined;
  }

  protected find(): Pair<Place> {
    const { view, glide, phase } = this.engine;
    const reading = {
      offset: this.offset,
      target: phase === 'animating' && glide ? glide.target : this.offset,
      isPaging: view.isPagingEnabled,
      prefersEnd: view.role === 'log',
    };
    return perAxis((axis) => findPlace(axis, this.#viewport!, this.#content, reading));
  }

  /** Records the present layout, as the one that the next change is compared with. */
  protected noteLayout(): void {
    const { engine } = this;
    if (!isRendered(engine.view)) return;
    const viewport = (this.#viewport = this.#measure());
    const size = this.#content.size();
    this.offset = engine.offset;
    this.#heedsHeight = this.#content.snaps() || size[0] > Math.ceil(viewport.size[0]);
    this.#shape = this.#currentShape;
    const isStillThere = (place: Place, axis: number): boolean =>
      Math.abs(place(viewport, size) - this.offset[axis]!) < PIXEL_TOLERANCE;
    if (!this.isHolding && !this.place?.every(isStillThere)) this.didMove();
  }

  /** The shape includes the window's width, since a rotation changes only the height of a narrow column. */
  get #currentShape(): string {
    const { view } = this.engine;
    const around = view.window && elementOf(view.window);
    return `${view.offsetWidth} ${around?.clientWidth} ${this.#heedsHeight && view.offsetHeight}`;
  }

  get #isReshaped(): boolean {
    return this.#shape !== this.#currentShape;
  }

  #measure(): Viewport {
    const { view } = this.engine;
    return {
      size: view.isPagingEnabled ? pageSizeOf(view) : [view.clientWidth, view.clientHeight],
      insets: view.adjustedContentInset,
      isRightToLeft: isRightToLeft(view),
    };
  }
}
