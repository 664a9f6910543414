import {
  callSafely,
  coerce,
  emit,
  guarded,
  isRendered,
  pointType,
  prefersReducedMotion,
} from '@uikit-elements/element';
import { UIView } from '@uikit-elements/view';
import { CGPoint, clamp } from '@uikit-elements/geometry';
import { ease, type Motion } from '@uikit-elements/motion';
import { isSameVector, perAxis, type Axis, type Pair, type Span, type Vector } from './axes.js';
import type { UIScrollViewDelegate } from './delegate.js';
import { glideOnCompositor, type Glide } from './glide.js';
import type { Surface } from './surface.js';
import type { UIScrollView } from './ui-scroll-view.js';

export type Phase = 'idle' | 'dragging' | 'decelerating' | 'animating';

/** How the library's own classes follow a scroll view, leaving its delegate to the user. */
export interface ScrollObserver {
  /** A gesture is about to look at the range. Return true if more of it is on its way there. */
  prepare?(direction: number): boolean;
  /** `home` is where the content was resting, or was on its way to. */
  willBeginDragging?(home: Vector): void;
  didScroll?(offset: Vector): void;
  /** Code is about to set the offset. */
  willAssignOffset?(): void;
  /** Chooses another landing point for a drag that the library drives, before the delegate may. */
  retarget?(proposed: Vector, velocity: Vector): Vector;
  /** The user let go, and the content will end at `target`. */
  willSettle?(target: Vector, velocity: Vector): void;
  /** The content has stopped, having arrived or been interrupted. */
  didRest?(): void;
  /** True to have the library drive every drag. */
  needsLibrary?(): boolean;
  /** True to take one finger's drag from the browser. The offset would grow for `direction` > 0. */
  takesDrag?(axis: Axis, direction: number): boolean;
  /** True to let content that fits be pulled along `axis`. */
  alwaysBounces?(axis: Axis): boolean;
  /** Points added to the top of `adjustedContentInset`. */
  topInset?(): number;
  /** Scales the content before the range is measured, and gives the size that it then shows at. */
  scaleContent?(): Vector | undefined;
  /** The scroll view was laid out. */
  didLayOut?(): void;
  /** All the content is about to be printed. Return false to print only what shows. */
  willPrint?(): boolean;
  didPrint?(): void;
  /** `stopScrollingAndZooming` was called, or the view left its window. */
  halt?(): void;
}

type Announcement =
  | 'WillBeginDragging'
  | 'WillBeginDecelerating'
  | 'DidEndDecelerating'
  | 'DidEndScrollingAnimation'
  | 'DidZoom'
  | 'DidChangeAdjustedContentInset';

/** Owns a scroll view's offset and phase. Both drivers report through it, so the calls agree. */
export class ScrollEngine {
  phase: Phase = 'idle';
  /** Counts changes of phase, so that a caller can tell that a callback took over. */
  epoch = 0;
  glide: Glide | undefined;
  /** Whether a finger, or the mouse on a scroll bar, is down on a real scroller. */
  isHeld = false;
  /** While true the offset belongs to a zoom, and no drag moves it. */
  isZooming = false;
  /** The scale of the content, which only zooming changes. */
  zoomScale = 1;
  /** The offset that was last reported to the delegate and the observers. */
  reported: Vector | undefined;
  readonly observers: ScrollObserver[] = [];
  #isReporting = false;
  #settle: ((finished: boolean) => void) | undefined;

  constructor(
    readonly view: UIScrollView,
    readonly surface: Surface,
  ) {}

  get offset(): Vector {
    return this.glide?.offset() ?? this.surface.offset();
  }

  /** Measures the range. */
  spans(): Pair<Span> {
    return this.surface.measure();
  }

  /** Changes the phase, and returns the new epoch. */
  enter(phase: Phase): number {
    this.phase = phase;
    return ++this.epoch;
  }

  /** Shows an offset at once. */
  moveTo(offset: Vector): void {
    this.reported ??= this.offset;
    this.surface.moveTo(offset);
    this.report();
  }

  /** Reports the offset, if it changed. `isNative` means that the browser has sent `scroll` for it. */
  report(isNative = false): void {
    const { view, offset, reported, observers } = this;
    if (reported?.[0] === offset[0] && reported[1] === offset[1]) return;
    this.reported = offset;
    for (const observer of observers) observer.didScroll?.(offset);
    // UIKit lays a scroll view out at every offset, which is how subclasses tile their content.
    if (
      view.layoutSubviews !== UIView.prototype.layoutSubviews &&
      !this.#isReporting &&
      view.window
    ) {
      this.#isReporting = true;
      callSafely(view, 'layoutSubviews');
      this.#isReporting = false;
    }
    callSafely(view.delegate, 'scrollViewDidScroll', view);
    if (!isNative && !this.surface.scrolledNatively?.()) this.emit('scroll');
  }

  /** Sends a DOM event that does not bubble. */
  emit<Type extends keyof HTMLElementEventMap>(
    type: Type,
    detail?: Parameters<typeof emit<Type>>[2],
  ): void {
    emit(this.view, type, detail, { bubbles: false });
  }

  /** Calls the delegate's method of this name, and sends the matching DOM event. */
  announce(name: Announcement): void {
    const method: keyof UIScrollViewDelegate = `scrollView${name}`;
    callSafely(this.view.delegate, method, this.view);
    this.emit(name.toLowerCase() as Lowercase<typeof name>);
  }

  /** Offers the landing point to the observers and then the delegate, and returns the one chosen. */
  offerTarget(speed: Vector, proposed: Vector): Vector {
    const { view, observers } = this;
    for (const observer of observers) proposed = observer.retarget?.(proposed, speed) ?? proposed;
    const velocity = new CGPoint(speed);
    const offered = new CGPoint(proposed);
    const chosen = guarded(() => {
      const result = view.delegate?.scrollViewWillEndDragging?.(view, velocity, offered);
      // An arrow function that only logs may return anything, such as the length of an array.
      return typeof result === 'object' && result
        ? coerce(pointType, result, "scrollViewWillEndDragging's result")
        : null;
    });
    const target = chosen ?? offered;
    this.emit('willenddragging', { velocity, target });
    return [target.x, target.y];
  }

  /** Ends the drag. `coast` starts what follows it, unless the delegate takes over. */
  endDragging(coast?: () => void): void {
    const { view } = this;
    const willDecelerate = !!coast;
    const epoch = this.enter(coast ? 'decelerating' : 'idle');
    if (!coast) this.#rest();
    callSafely(view.delegate, 'scrollViewDidEndDragging', view, willDecelerate);
    this.emit('didenddragging', { willDecelerate });
    if (coast && this.epoch === epoch) this.announce('WillBeginDecelerating');
    if (this.epoch === epoch) coast?.();
  }

  /** Stops a glide where it is and tells no one, as when a finger catches it. */
  catchGlide(): void {
    this.glide?.stop();
    this.glide = undefined;
    this.#settle?.(false);
    this.#settle = undefined;
  }

  /** Ends whatever is going on, where it is, with the calls that close it. */
  stop(): void {
    const { phase } = this;
    this.catchGlide();
    if (phase === 'dragging') return this.endDragging();
    this.enter('idle');
    if (phase !== 'idle') this.#rest();
    if (phase === 'decelerating') this.announce('DidEndDecelerating');
  }

  /** Stops the observers' own movements too. */
  halt(): void {
    for (const observer of this.observers) observer.halt?.();
    this.stop();
  }

  /** Plays a movement out. A paging view's runs on the compositor, unless it is diagonal. */
  play(motions: Pair<Motion>): void {
    const { view, surface } = this;
    const isInstant = view.isPagingEnabled && prefersReducedMotion();
    this.glide = (surface.coasting?.glideFor(this, motions) ?? glideOnCompositor)({
      surface,
      motions: perAxis((axis) => {
        const { target } = motions[axis];
        return isInstant ? ease({ from: target, target, duration: 0 }) : motions[axis];
      }),
      didMove: () => this.report(),
      didEnd: () => this.#arrive(),
    });
  }

  /** Moves to an offset on UIKit's curve. Resolves with false if it is interrupted. */
  animateTo(target: Vector): Promise<boolean> {
    this.stop();
    for (const observer of this.observers) observer.willAssignOffset?.();
    const from = this.offset;
    if (isSameVector(from, target) || !isRendered(this.view)) {
      this.moveTo(target);
      return Promise.resolve(true);
    }
    this.reported ??= from;
    this.spans();
    this.enter('animating');
    const duration = prefersReducedMotion() ? 0 : undefined;
    this.play(perAxis((axis) => ease({ from: from[axis], target: target[axis], duration })));
    return new Promise((resolve) => (this.#settle = resolve));
  }

  /** Takes a glide to its end at once. */
  finishGlide(): void {
    const { glide } = this;
    if (!glide) return;
    glide.stop();
    this.surface.moveTo(glide.target);
    this.#arrive();
  }

  #arrive(): void {
    const { epoch, phase } = this;
    const settle = this.#settle;
    this.glide = this.#settle = undefined;
    this.report();
    settle?.(true);
    if (this.epoch !== epoch) return;
    this.stop();
    if (phase === 'animating') this.announce('DidEndScrollingAnimation');
  }

  #rest(): void {
    for (const observer of this.observers) observer.didRest?.();
  }
}

/** The offset nearest to `offset` that content may rest at. */
export function clampOffset(engine: ScrollEngine, offset: Vector): Vector {
  const spans = engine.spans();
  return perAxis((axis) => clamp(offset[axis], spans[axis].min, spans[axis].max));
}
