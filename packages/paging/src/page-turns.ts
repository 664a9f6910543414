import { emit, isRendered, isRightToLeft, callSafely } from '@uikit-elements/element';
import {
  adoptScreen,
  beginAppearance,
  beginShowing,
  endAppearance,
  endShowing,
  releaseScreen,
  willReleaseScreen,
  windowOf,
} from '@uikit-elements/view';
import { clamp } from '@uikit-elements/geometry';
import {
  libraryDriver,
  perAxis,
  scrollEngine,
  type LibraryDriver,
  type ScrollEngine,
  type ScrollObserver,
  type UIScrollView,
  type Vector,
} from '@uikit-elements/scroll';
import { CallQueue } from '@uikit-elements/containment';
import { PageCount } from './page-count.js';
import type { PageSurface } from './page-surface.js';
import { PageSource, type Side } from './page-source.js';
import { PageStage, type Placement } from './page-stage.js';
import type { UIPageViewController } from './ui-page-view-controller.js';

/** A second page on screen beside the current one. */
export interface Transition {
  /** The page that the user is turning to or, for a change from code, the one sliding out. */
  other: HTMLElement;
  side: Side;
  /** Present for a change from code. */
  complete?: (finished: boolean) => void;
}

/** How code asks for a page. */
export interface PageRequest {
  /** The side that the page slides in from; none for no animation. */
  side?: Side | undefined;
  /** Its index, if that is known without asking the data source. */
  index?: number;
  complete?: (finished: boolean) => void;
}

/** Owns the current page, and makes UIKit's calls in order as it changes. */
export class PageTurns implements ScrollObserver {
  current: HTMLElement | null = null;
  readonly source: PageSource;
  readonly count: PageCount;
  readonly stage: PageStage;
  /** Holds what is asked for from inside a page's callback until the calls are in step. */
  readonly queue = new CallQueue('UIPageViewController');
  readonly #pager: UIPageViewController;
  readonly #engine: ScrollEngine;
  readonly #driver: LibraryDriver;
  readonly #surface: PageSurface;
  readonly #didChange: (settlingSide: Side | 0) => void;
  #transition: Transition | undefined;
  /** Pages whose slide out was cut short by a newer change from code. They go when that one ends. */
  readonly #stranded = new Set<HTMLElement>();
  #lastProgress = 0;
  /** Whether the neighbours were invalidated during the transition. */
  #neighborsAreStale = false;
  /** The side that the user tried for while the data source had yet to answer. */
  #awaitedSide: Side | 0 = 0;

  constructor(
    pager: UIPageViewController,
    scrollView: UIScrollView,
    didChange: (settlingSide: Side | 0) => void,
  ) {
    this.#pager = pager;
    this.#engine = scrollView[scrollEngine];
    this.#driver = scrollView[libraryDriver];
    this.#surface = this.#engine.surface as PageSurface;
    this.#didChange = didChange;
    this.stage = new PageStage(pager, scrollView);
    this.source = new PageSource(pager, this.stage, (side) => this.#didAnswer(side));
    this.count = new PageCount(pager, this.source);
  }

  /** From -1 (all of the page before) to 1 (all of the page after). */
  get progress(): number {
    return this.#progressAt(this.#engine.offset);
  }

  /** The index from which `progress` counts: in a turn from code, the one beside the new page's. */
  get #startIndex(): number {
    const { count } = this;
    const transition = this.#transition;
    const index = count.indexOf(this.current);
    if (!transition?.complete) return index;
    return count.isMapped ? index + transition.side : count.wrap(index + transition.side);
  }

  /** The page that shows beside the current one, if any. */
  get other(): HTMLElement | undefined {
    return this.#transition?.other;
  }

  /** A page, with the one that faces it in a book. */
  pagesAt(page: HTMLElement): HTMLElement[] {
    return this.source.book?.pagesAt(page) ?? [page];
  }

  /** Makes a page the current one, from code. */
  show(asked: HTMLElement | null, request: PageRequest = {}): void {
    if (this.queue.isBusy) return this.queue.whenFree(() => this.show(asked, request));
    const cutShort = asked && asked !== this.current ? this.#dropSlide() : undefined;
    this.interrupt();
    const { book } = this.source;
    const { index, complete = () => {} } = request;
    const [page, side] = (asked && book?.open(asked, request.side)) ?? [asked, request.side];
    const pager = this.#pager;
    const engine = this.#engine;
    const previous = this.current === page ? null : this.current;
    const willSlide = side && previous && page && windowOf(pager) && isRendered(pager);
    this.source.reset();
    this.#exclusively(() => {
      willReleaseScreen(pager, previous);
      this.current = page;
      if (page) adoptScreen(pager, page);
      if (cutShort) {
        this.#beginSliding(previous, cutShort.other);
        this.#stranded.add(cutShort.other);
        cutShort.complete!(false);
      }
      this.#stranded.delete(page!);
      if (!willSlide) {
        beginShowing(pager, page, false);
        this.#dismiss(previous, false);
        endShowing(pager, page);
        return;
      }
      const transition = { other: previous, side: -side as Side, complete };
      this.#transition = transition;
      this.#readFlow();
      this.arrange();
      engine.spans();
      this.#surface.currentSlot = 1 + side * this.#flow;
      this.#surface.show(-side * this.#flow);
      void engine.animateTo(this.#surface.offsetAt(0));
      // As in UIKit, the appearance calls start only after this call has returned.
      queueMicrotask(() => this.#transition === transition && this.#beginSliding(page, previous));
      if (engine.phase === 'idle') this.queue.whenFree(() => this.didRest());
    });
    if (!willSlide) complete(true);
    if (this.current === page) {
      this.count.reload(page, index);
      book?.didOpen(index);
    }
    this.arrange();
    this.#didChange(0);
  }

  /** Ends any turn at once, on the current page. */
  interrupt(): void {
    // A callback made on the way may start another.
    do {
      this.#awaitedSide = 0;
      this.#engine.catchGlide();
      this.#surface.show(0);
      this.#finish(false, false);
      if (!this.#transition) this.#engine.stop();
    } while (this.#transition);
  }

  /** Forgets the data source's answers. The page that is showing stays until the turn is over. */
  invalidateNeighbors(): void {
    const { other, side, complete } = this.#transition ?? {};
    this.source.reset(complete ? undefined : side, other);
    if (this.#engine.view.isDragging) this.prepare(0);
    this.#neighborsAreStale = !!other;
    this.refresh();
  }

  /** Brings the stage and the range in line with the neighbours, under a drag too. */
  refresh(): void {
    this.arrange();
    this.#driver.refresh();
  }

  /** Puts the current page and its known neighbours on the stage, and opens the range to them. */
  arrange(): void {
    const { current, source, count } = this;
    const transition = this.#transition;
    const placements = new Map<HTMLElement, Placement>();
    const place = (page: HTMLElement | null, side: Side | 0): void => {
      if (!page || placements.has(page)) return;
      placements.set(page, {
        slot: side * this.#flow,
        isShown: page === current || page === transition?.other,
        label: count.count && !count.isMapped ? count.labelOf(count.dotOf(current, side)) : null,
      });
    };
    place(current, 0);
    if (transition) place(transition.other, transition.side);
    // With two pages in a loop, one page is both neighbours, and goes where there is a gap.
    const first = this.#surface.fraction * this.#flow < 0 ? -1 : 1;
    for (const side of [first, -first] as Side[]) {
      if (side !== transition?.side) place(source.neighbor(current, side), side);
    }
    this.#surface.isOpen = [!!this.#reachable(-this.#flow as Side), !!this.#reachable(this.#flow)];
    this.#exclusively(() => {
      source.book?.arrange(placements, this.#flow, transition);
      this.#surface.setFrames(this.stage.arrange(placements));
    });
  }

  /** Turns to a neighbour as a flick would. */
  step(side: Side): void {
    const driver = this.#driver;
    const { axis } = this.#surface;
    this.prepare(0);
    if (driver.canMove(axis, side * this.#flow)) driver.step(axis, side * this.#flow);
  }

  prepare(direction: number): boolean {
    this.#pager.loadViewIfNeeded();
    const flow = this.#flow;
    this.#readFlow();
    const { current, source } = this;
    const asked = ([1, -1] as const).filter((side) => current && source.ask(current, side));
    if (asked.length || flow !== this.#flow) this.arrange();
    return this.source.isAwaited(Math.sign(direction * this.#flow) as Side);
  }

  willBeginDragging(home: Vector): void {
    const surface = this.#surface;
    const transition = this.#transition;
    this.#awaitedSide = 0;
    // A turn caught on its way counts as made, so that each of several quick swipes turns a page.
    if (
      transition &&
      (transition.complete ?? Math.round(this.#progressAt(home)) === transition.side)
    ) {
      const isByUser = !transition.complete;
      if (isByUser) surface.show(clamp(surface.fraction - transition.side * this.#flow, -1, 1));
      surface.currentSlot = 1;
      this.#driver.refresh(perAxis((axis) => surface.offsetAt(0)[axis] - home[axis]));
      this.#finish(isByUser, isByUser);
    }
    this.#lastProgress = this.progress;
    if (this.#engine.view.isDragging) this.prepare(0);
  }

  didScroll(offset: Vector): void {
    const progress = this.#progressAt(offset);
    const side = Math.sign(progress) as Side;
    const isRevealing = (progress - this.#lastProgress) * side > 0;
    this.#lastProgress = progress;
    if (isRevealing && this.#transition?.side !== side && this.#engine.view.isDragging) {
      this.#turnToward(side);
    }
    emit(this.#pager, 'pagescroll', { index: this.#startIndex, progress }, { bubbles: false });
  }

  willSettle(target: Vector, velocity: Vector): void {
    const side = Math.round(this.#progressAt(target)) as Side | 0;
    const wanted = Math.sign(velocity[this.#surface.axis] * this.#flow || this.progress) as Side;
    this.#awaitedSide = this.source.isAwaited(wanted) ? wanted : 0;
    if (side) this.#turnToward(side);
    this.#didChange(this.#transition?.side === side ? side : 0);
  }

  didRest(): void {
    const { progress } = this;
    const transition = this.#transition;
    const isOnCurrent = !this.#surface.fraction;
    this.#surface.show(0);
    this.#lastProgress = 0;
    const hasArrived = Math.round(progress) === transition?.side && !transition.complete;
    this.#finish(hasArrived, hasArrived || isOnCurrent);
    this.#engine.report();
  }

  get #flow(): Side {
    return this.#surface.flow;
  }

  #progressAt(offset: Vector): number {
    const surface = this.#surface;
    // Adding zero turns -0 into 0.
    return (surface.fractionAt(offset) + surface.currentSlot - 1) * surface.flow + 0;
  }

  #readFlow(): void {
    if (this.#engine.phase !== 'idle') return;
    this.#surface.flow = !this.#surface.axis && isRightToLeft(this.#pager) ? -1 : 1;
  }

  /** The page that the user may turn to on a side, if any. */
  #reachable(side: Side): HTMLElement | null {
    const transition = this.#transition;
    if (transition?.side === side && !transition.complete) return transition.other;
    const isAllowed = this.#pager.allowedDirections.includes(side > 0 ? 'forward' : 'reverse');
    return isAllowed ? this.source.neighbor(this.current, side) : null;
  }

  #didAnswer(side: Side): void {
    this.refresh();
    if (this.#awaitedSide === side) this.step(side);
  }

  /** Starts the user's turn to a neighbour, calling off one to the other side. */
  #turnToward(side: Side): void {
    if (this.#transition?.side === side) return;
    const pager = this.#pager;
    const { epoch } = this.#engine;
    this.#finish(false, true);
    const { current } = this;
    const other = this.#reachable(side);
    if (!current || !other || this.#engine.epoch !== epoch) return;
    this.#transition = { other, side };
    this.#exclusively(() => {
      callSafely(pager.delegate, 'willTransitionTo', pager, this.pagesAt(other));
      emit(pager, 'willtransition', { page: other });
      adoptScreen(pager, other);
      beginShowing(pager, other, true);
      beginAppearance(current, false, true);
      this.arrange();
    });
  }

  #beginSliding(page: HTMLElement | null, previous: HTMLElement): void {
    this.#exclusively(() => {
      beginShowing(this.#pager, page, true);
      beginAppearance(previous, false, true);
    });
  }

  /** Stops a turn from code with none of the calls that close it, since its page will not arrive. */
  #dropSlide(): Transition | undefined {
    const transition = this.#transition;
    if (!transition?.complete) return undefined;
    this.#transition = undefined;
    this.#surface.currentSlot = 1;
    return transition;
  }

  /** Sends a page away and, after it, those that were stranded on the way to it, as UIKit does. */
  #dismiss(page: HTMLElement | null, animated: boolean): void {
    const leaving = [...this.#stranded, ...(page ? [page] : [])];
    this.#stranded.clear();
    if (page) beginAppearance(page, false, animated);
    this.arrange();
    [...leaving].reverse().forEach(endAppearance);
    for (const each of leaving) releaseScreen(this.#pager, each);
  }

  /** Closes the transition, on the other page if the user's turn is `completed`. */
  #finish(completed: boolean, finished: boolean): void {
    const transition = this.#transition;
    const pager = this.#pager;
    const previous = this.current;
    if (!transition || !previous) return;
    const { other, side, complete } = transition;
    const [staying, leaving] = completed ? [other, previous] : [previous, other];
    this.#exclusively(() => {
      this.#transition = undefined;
      this.#surface.currentSlot = 1;
      this.current = staying;
      if (this.#neighborsAreStale) this.source.reset();
      else if (completed) this.source.reset(-side as Side, previous);
      this.#neighborsAreStale = false;
      if (completed) this.count.step(staying, this.source.book?.distance(previous, side) ?? side);
      if (complete) this.#beginSliding(staying, leaving);
      beginShowing(pager, staying, true);
      endShowing(pager, staying);
      this.#dismiss(leaving, true);
    });
    if (complete) return complete(finished);
    const pages = this.pagesAt(previous);
    callSafely(pager.delegate, 'didFinishAnimating', pager, finished, pages, completed);
    emit(pager, 'didfinishanimating', { previousPage: previous, completed });
    this.#didChange(0);
    if (completed && this.current === staying && this.source.ask(staying, side)) this.arrange();
  }

  /** Makes calls to pages and the delegate. What those ask of the pager waits until all are made. */
  #exclusively(work: () => void): void {
    if (this.queue.isBusy) return work();
    this.queue.exclusively(() => {
      work();
      this.source.book?.didCallPages();
    });
  }
}
