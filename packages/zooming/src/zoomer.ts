import {
  emit,
  flatChildren,
  flatPath,
  isRendered,
  prefersReducedMotion,
  report,
  callSafely,
} from '@uikit-elements/element';
import { insetsFrom, invalidateLayout } from '@uikit-elements/view';
import { CGRect, clamp } from '@uikit-elements/geometry';
import { ease } from '@uikit-elements/motion';
import {
  ZERO,
  clampOffset,
  contentFitter,
  isSameVector,
  libraryDriver,
  perAxis,
  scrollEngine,
  type ScrollEngine,
  type ScrollObserver,
  type UIScrollView,
  type Vector,
} from '@uikit-elements/scroll';
import { isFramed, rectIn, scaleFramed, scaleLaidOut, unscale } from './scaling.js';

/** A refresh control is known by its tag here, since its class may not have been imported. */
const NOT_CONTENT = 'ui-refresh-control,style,script,template,link';

/** The first element that is content, looking through the slots of a component around the view. */
function firstContent(elements: Element[]): HTMLElement | null {
  for (const element of elements) {
    if (element.matches(NOT_CONTENT)) continue;
    const found = element.localName === 'slot' ? firstContent(flatChildren(element)) : element;
    if (found) return found as HTMLElement;
  }
  return null;
}

/** A point of the zooming element, unscaled, and the point of the bounds that it is to lie under. */
export interface Anchor {
  inElement: Vector;
  inView: Vector;
}

/** Owns a scroll view's scale, and its offset while that changes. */
export class Zoomer implements ScrollObserver {
  state: 'idle' | 'user' | 'bouncing' | 'animating' = 'idle';
  readonly #view: UIScrollView;
  readonly #engine: ScrollEngine;
  #element: HTMLElement | null = null;
  /** Markup can give a scale before the limits or the content, so layout applies it again. */
  #pendingZoom: number | CGRect | undefined;
  #stopAnimation: (() => void) | undefined;
  /** The view's size, the middle of its bounds and the element's rect, as last laid out or zoomed. */
  #last: { size: Vector; middle: Vector; rect: CGRect } | undefined;
  /** The fractions of the element that were in the middle of the view before it was resized. */
  #place: Vector | undefined;

  constructor(view: UIScrollView) {
    this.#view = view;
    this.#engine = view[scrollEngine];
    this.#engine.observers.push(this);
  }

  get scale(): number {
    return this.#engine.zoomScale;
  }

  /** Whether the limits leave room to zoom. */
  needsLibrary(): boolean {
    return this.#view.maximumZoomScale > this.#view.minimumZoomScale;
  }

  limited(scale: number): number {
    const { minimumZoomScale: min, maximumZoomScale: max } = this.#view;
    return clamp(scale, min, Math.max(min, max));
  }

  /** Asks which element zooms. One that takes another's place starts unzoomed. */
  findElement(): HTMLElement | null {
    const view = this.#view;
    let element = view.delegate?.viewForZooming
      ? (callSafely(view.delegate, 'viewForZooming', view) ?? null)
      : firstContent([...view.children]);
    if (element && !(element.style && flatPath(element).indexOf(view) > 0)) {
      report(
        new TypeError('viewForZooming must return an element inside the scroll view, or null.'),
      );
      element = null;
    }
    const previous = this.#element;
    this.#element = element;
    if (previous && previous !== element && this.scale !== 1) {
      if (isFramed(previous) && view.contains(previous)) scaleFramed(view, previous, 1);
      unscale(previous);
      this.#engine.zoomScale = 1;
      view[contentFitter]?.fit();
      this.#engine.announce('DidZoom');
    }
    return element;
  }

  scaleContent(): Vector | undefined {
    const element = this.#element;
    this.#notePlace();
    if (!element || this.scale === 1 || isFramed(element)) return undefined;
    return scaleLaidOut(this.#view, element, this.scale);
  }

  /** An offset that code gives a view which it has just resized is meant for the new size. */
  didScroll(): void {
    if (!this.#place && this.#isResized()) this.#last = undefined;
  }

  didLayOut(): void {
    this.#keepPlace();
    const pending = this.#pendingZoom;
    if ((pending === undefined && this.scale === 1) || this.state !== 'idle') return;
    if (!this.findElement() || pending === undefined || !isRendered(this.#view)) return;
    if (typeof pending !== 'number' || this.limited(pending) !== this.scale)
      void this.zoomTo(pending);
    this.#pendingZoom = undefined;
  }

  /** The anchor for a point of the bounds, counted from their corner; by default their middle. */
  anchorAt(inView = this.#middle()): Anchor {
    const origin = this.#origin();
    const { offset } = this.#engine;
    const inElement = perAxis((axis) => (offset[axis] + inView[axis] - origin[axis]) / this.scale);
    return { inElement, inView };
  }

  /** Zooms from code, about the middle of the view or onto a rect of the element. */
  zoomTo(to: number | CGRect, isAnimated = false, isWanted?: () => boolean): Promise<boolean> {
    const view = this.#view;
    const isScale = typeof to === 'number';
    const wasIdle = this.state === 'idle';
    this.#interrupt();
    this.#pendingZoom = (isScale && !isAnimated) || !isRendered(view) ? to : undefined;
    invalidateLayout(view);
    if (!this.findElement()) return Promise.resolve(false);
    const { width, height } = this.#safeBounds();
    const scale = this.limited(
      isScale ? to : Math.min(width / to.width || Infinity, height / to.height || Infinity),
    );
    const anchor: Anchor = isScale
      ? this.anchorAt()
      : { inElement: [to.midX, to.midY], inView: this.#middle() };
    // A zoom that was cut short may have left the content beyond an edge.
    if (isScale && scale === this.scale && wasIdle) return Promise.resolve(true);
    if (isAnimated && isRendered(view) && !(isScale && scale === this.scale)) {
      return this.begin('animating', isWanted)
        ? this.#animate(scale, anchor)
        : Promise.resolve(false);
    }
    this.#engine.stop();
    this.show(scale, anchor);
    return Promise.resolve(true);
  }

  /**
   * Takes the offset from whatever moves it. False if there is nothing to zoom, or if the delegate's
   * answer to the beginning was to end it or to make `isWanted` false.
   */
  begin(state: 'user' | 'animating', isWanted = (): boolean => true): boolean {
    const view = this.#view;
    const engine = this.#engine;
    // A pinch catches an animation where it is, and carries on the same zoom.
    const isUnderWay = this.state !== 'idle';
    this.#stopAnimation?.();
    this.#pendingZoom = undefined;
    const element = isUnderWay ? this.#element : this.findElement();
    if (!element) return false;
    view[libraryDriver].cancel();
    engine.stop();
    this.state = state;
    engine.isZooming = true;
    if (isUnderWay) return true;
    callSafely(view.delegate, 'scrollViewWillBeginZooming', view, element);
    emit(view, 'willbeginzooming', { view: element }, { bubbles: false });
    if (this.state === state && !isWanted()) this.#end();
    return this.state === state;
  }

  /** Shows a scale. `settle` turns the offset that holds the anchor into the one to show. */
  show(
    scale: number,
    { inElement, inView }: Anchor,
    settle = (offset: Vector): Vector => clampOffset(this.#engine, offset),
  ): void {
    const view = this.#view;
    const element = this.#element;
    if (!element) return;
    const isChange = scale !== this.scale;
    this.#engine.zoomScale = scale;
    if (isFramed(element)) scaleFramed(view, element, scale);
    else if (scale === 1) unscale(element);
    view[contentFitter]?.fit(true);
    const place = (): void => {
      if (!isRendered(view) || this.scale !== scale) return;
      const origin = this.#origin();
      this.#engine.moveTo(
        settle(perAxis((axis) => origin[axis] + inElement[axis] * scale - inView[axis])),
      );
    };
    place();
    if (isChange) {
      this.#engine.announce('DidZoom');
      // `scrollViewDidZoom` is where a delegate centres the content, by its frame or by insets.
      if (view.delegate?.scrollViewDidZoom) place();
    }
    this.#noteLayout();
  }

  /** The user let go: content beyond a limit or an edge springs back. */
  release(anchor: Anchor): void {
    if (this.state !== 'user') return;
    const { offset } = this.#engine;
    const scale = this.limited(this.scale);
    if (scale === this.scale && isSameVector(offset, clampOffset(this.#engine, offset))) {
      return this.#end();
    }
    this.state = 'bouncing';
    void this.#animate(scale, anchor);
  }

  halt(): void {
    if (this.state === 'idle') return;
    this.#stopAnimation?.();
    this.show(this.limited(this.scale), this.anchorAt());
    this.#end();
  }

  #interrupt(): void {
    this.#stopAnimation?.();
    this.#end();
  }

  /** Runs before a new size changes the offset, while the last one reported still fits the old layout. */
  #notePlace(): void {
    const offset = this.#engine.reported;
    if (!offset || !this.#isResized()) return;
    const { middle, rect } = this.#last!;
    this.#place ??= [
      (offset[0] + middle[0] - rect.x) / rect.width,
      (offset[1] + middle[1] - rect.y) / rect.height,
    ];
  }

  /** After a rotation, puts the point that was in the middle of the view there again. */
  #keepPlace(): void {
    const place = this.#place;
    this.#noteLayout();
    if (!place || !this.#last) return;
    const { middle, rect } = this.#last;
    const x = rect.x + place[0] * rect.width - middle[0];
    const y = rect.y + place[1] * rect.height - middle[1];
    this.#view[libraryDriver].cancel();
    this.#engine.stop();
    this.#engine.moveTo(clampOffset(this.#engine, [x, y]));
  }

  #noteLayout(): void {
    this.#place = undefined;
    if (this.scale !== 1 && !isRendered(this.#view)) return;
    const element = this.scale !== 1 && this.state === 'idle' && this.#element;
    const rect = element && rectIn(this.#view, element);
    this.#last =
      rect && !rect.isEmpty ? { size: this.#size(), middle: this.#middle(), rect } : undefined;
  }

  #isResized(): boolean {
    return !!this.#last && !isSameVector(this.#last.size, this.#size()) && isRendered(this.#view);
  }

  #size(): Vector {
    return [this.#view.clientWidth, this.#view.clientHeight];
  }

  #animate(target: number, { inElement, inView }: Anchor): Promise<boolean> {
    const engine = this.#engine;
    const from = this.scale;
    const { offset } = engine;
    const inRange = clampOffset(engine, offset);
    const origin = this.#origin();
    const start = perAxis((axis) => origin[axis] + inElement[axis] * from - inRange[axis]);
    const motion = ease({ from: 0, target: 1, duration: prefersReducedMotion() ? 0 : undefined });
    const startTime = performance.now();
    const sizes = (): Vector[] => [
      [this.#element?.offsetWidth ?? 0, this.#element?.offsetHeight ?? 0],
      this.#size(),
    ];
    const startSizes = sizes();
    let { epoch } = engine;
    return new Promise((resolve) => {
      let frame = 0;
      const stop = (finished = false): void => {
        cancelAnimationFrame(frame);
        this.#stopAnimation = undefined;
        resolve(finished);
      };
      const step = (now: number): void => {
        // Code has scrolled the view since the last frame, and keeps the offset that it set.
        if (engine.epoch !== epoch) return this.halt();
        const progress = motion.position(now - startTime);
        const mix = (a: number, b: number): number => a * (1 - progress) + b * progress;
        frame = requestAnimationFrame(step);
        // A rotation on the way resizes both the element and the view.
        const [ofElement, ofView] = sizes().map((size, index) =>
          perAxis(
            (axis) => (startSizes[index]![axis] && size[axis] / startSizes[index]![axis]) || 1,
          ),
        ) as [Vector, Vector];
        const anchor = {
          inElement: perAxis((axis) => inElement[axis] * ofElement[axis]),
          inView: perAxis((axis) => mix(start[axis], inView[axis]) * ofView[axis]),
        };
        this.show(from === target ? target : mix(from, target), anchor, (wanted) => {
          const legal = clampOffset(engine, wanted);
          return perAxis((axis) => legal[axis] + mix(offset[axis] - inRange[axis], 0));
        });
        ({ epoch } = engine);
        if (progress < 1 || this.#stopAnimation !== stop) return;
        stop(true);
        this.#end();
      };
      this.#stopAnimation = stop;
      frame = requestAnimationFrame(step);
    });
  }

  #end(): void {
    if (this.state === 'idle') return;
    const view = this.#view;
    const { scale } = this;
    const element = this.#element;
    this.state = 'idle';
    this.#engine.isZooming = false;
    if (!element) return;
    // Layout asks for the element again, which may have gone during the zoom.
    invalidateLayout(view);
    callSafely(view.delegate, 'scrollViewDidEndZooming', view, element, scale);
    emit(view, 'didendzooming', { view: element, scale }, { bubbles: false });
  }

  #origin(): Vector {
    const rect = this.#element && rectIn(this.#view, this.#element);
    return rect ? [rect.x, rect.y] : ZERO;
  }

  /** The bounds less the safe area. Not less `contentInset`, with which ported code centres. */
  #safeBounds(): CGRect {
    const view = this.#view;
    const { adjustedContentInset, contentInset } = view;
    const [width, height] = isRendered(view)
      ? [view.clientWidth, view.clientHeight]
      : [view.bounds.width, view.bounds.height];
    const by = insetsFrom((edge) => adjustedContentInset[edge] - contentInset[edge]);
    return new CGRect(0, 0, width, height).inset({ by });
  }

  #middle(): Vector {
    const { midX, midY } = this.#safeBounds();
    return isFinite(midX + midY) ? [midX, midY] : ZERO;
  }
}
