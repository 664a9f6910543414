import { clamp } from '@uikit-elements/geometry';
import {
  MIN_DECELERATION_VELOCITY,
  inverseRubberBand,
  pageSettle,
  pageTarget,
  rubberBand,
  type Motion,
} from '@uikit-elements/motion';
import {
  PIXEL_TOLERANCE,
  ZERO,
  hasRoom,
  isSameVector,
  perAxis,
  roundToPixel,
  type Axis,
  type Pair,
  type Span,
  type Vector,
} from './axes.js';
import type { ScrollEngine } from './engine.js';
import { pageSizeOf } from './page-size.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** Points per millisecond that a key or a turn of the wheel gives a page: a gentle flick. */
const STEP_VELOCITY = 1;

export const bouncesAlong = (view: UIScrollView, axis: Axis): boolean =>
  axis ? view.bouncesVertically : view.bouncesHorizontally;

export const transfersAlong = (view: UIScrollView, axis: Axis): boolean =>
  axis ? view.transfersVerticalScrollingToParent : view.transfersHorizontalScrollingToParent;

interface Drag {
  spans: Pair<Span>;
  /** The offset, before any rubber band, at which the finger's translation is zero. */
  origin: Vector;
  translation: Vector;
  /** Where the content rested, or was heading, when the drag began. */
  home: Vector;
  /** The first movement, which decides a directional lock. */
  heading: Vector;
}

/** Moves a scroll view with UIKit's physics, for a pan or for a step by key or wheel. */
export class LibraryDriver {
  readonly #engine: ScrollEngine;
  #drag: Drag | undefined;

  constructor(engine: ScrollEngine) {
    this.#engine = engine;
  }

  /** Whether this driver, and not the browser, has the drag. */
  get isDragging(): boolean {
    return !!this.#drag && this.#engine.phase === 'dragging';
  }

  /** Whether a drag along `axis` moves the content, if only to bounce. */
  scrollsAlong(axis: Axis, { min, max } = this.#engine.spans()[axis]): boolean {
    const { view, observers } = this.#engine;
    return (
      max - min >= PIXEL_TOLERANCE ||
      (axis ? view.alwaysBounceVertical : view.alwaysBounceHorizontal) ||
      observers.some((observer) => observer.alwaysBounces?.(axis))
    );
  }

  /** Whether the content has somewhere to go that way. */
  canMove(axis: Axis, direction: number): boolean {
    const engine = this.#engine;
    if (!this.scrollsAlong(axis)) return false;
    const isAwaited = engine.observers.some((observer) => observer.prepare?.(direction));
    return (
      isAwaited || !!engine.glide || hasRoom(engine.spans()[axis], engine.offset[axis], direction)
    );
  }

  /** `heading` is the finger's movement so far, which decides a directional lock. */
  begin(heading: Vector): void {
    const engine = this.#engine;
    const home = engine.glide?.target ?? engine.offset;
    engine.catchGlide();
    const epoch = engine.enter('dragging');
    this.#drag = { spans: engine.spans(), origin: ZERO, translation: ZERO, home, heading };
    engine.announce('WillBeginDragging');
    if (engine.epoch !== epoch) return;
    for (const observer of engine.observers) observer.willBeginDragging?.(home);
    this.refresh();
  }

  /** Goes on from the offset on screen, after the range or the offset was changed under a drag. */
  refresh(shift = ZERO): void {
    const drag = this.#drag;
    if (!drag || !this.isDragging) return;
    const { offset } = this.#engine;
    drag.spans = this.#engine.spans();
    drag.home = perAxis((axis) => drag.home[axis] + shift[axis]);
    drag.origin = perAxis((axis) => {
      const { min, max, length } = drag.spans[axis];
      const inRange = clamp(offset[axis], min, max);
      return inRange + inverseRubberBand(offset[axis] - inRange, length) + drag.translation[axis];
    });
  }

  /** Shows the content where the finger's translation puts it. */
  move(translation: Vector): void {
    const drag = this.#drag;
    if (!drag || !this.isDragging) return;
    const engine = this.#engine;
    const { offset, view } = engine;
    drag.translation = translation;
    if (isSameVector(drag.heading, ZERO)) drag.heading = translation;
    engine.moveTo(
      perAxis((axis) => {
        if (!this.#follows(drag, axis)) return offset[axis];
        const wanted = drag.origin[axis] - translation[axis];
        const end = drag.spans[axis].max;
        // Content may have been added since the drag began.
        if (wanted > end && offset[axis] <= end && !view.isPagingEnabled)
          drag.spans = engine.spans();
        const { min, max, length } = drag.spans[axis];
        const inRange = clamp(wanted, min, max);
        const stretch = bouncesAlong(view, axis) ? rubberBand(wanted - inRange, length) : 0;
        return roundToPixel(inRange + stretch);
      }),
    );
  }

  /** Lets go. `velocity` is the content's, in points per millisecond. */
  end(given: Vector, isCancelled = false): void {
    const drag = this.#drag;
    if (!drag || !this.isDragging) return;
    const engine = this.#engine;
    const { epoch, offset, view } = engine;
    const coasting = view.isPagingEnabled ? undefined : engine.surface.coasting;
    const spans = (drag.spans = coasting ? engine.spans() : drag.spans);
    const velocity = perAxis((axis) =>
      this.#follows(drag, axis) && Math.abs(given[axis]) >= MIN_DECELERATION_VELOCITY
        ? given[axis]
        : 0,
    );
    const proposed =
      coasting?.target(engine, spans, velocity) ??
      perAxis((axis) => this.#pageFor(drag, axis, velocity[axis], isCancelled));
    const chosen = engine.offerTarget(velocity, proposed);
    const target = coasting ? chosen : proposed;
    if (engine.epoch !== epoch) return;
    for (const observer of engine.observers) observer.willSettle?.(target, velocity);
    if (engine.epoch !== epoch) return;
    this.#drag = undefined;
    const motions = perAxis((axis): Motion => {
      const from = offset[axis];
      const speed = velocity[axis];
      if (coasting) {
        const other = target[axis] === proposed[axis] ? undefined : target[axis];
        return coasting.motionAlong(view, axis, spans[axis], from, speed, other);
      }
      // At an end of the range there is no page for an overshoot to show.
      const isLeavingRange = speed < 0 ? from <= spans[axis].min : from >= spans[axis].max;
      const isHeld = isLeavingRange && !bouncesAlong(view, axis);
      return pageSettle({ from, velocity: isHeld ? 0 : speed, target: target[axis] });
    });
    const isMoving = motions.some(({ duration }) => duration);
    if (!isMoving) engine.moveTo([motions[0].target, motions[1].target]);
    if (engine.epoch === epoch)
      engine.endDragging(isMoving ? () => engine.play(motions) : undefined);
  }

  /** Ends a drag that the user did not finish: a page goes back. */
  cancel(): void {
    this.end(ZERO, true);
  }

  /** Ends a drag or a glide on its page at once, if the pages have changed size since `spans`. */
  endIfResized(spans: Pair<Span>): void {
    const engine = this.#engine;
    if (engine.phase === 'idle') return;
    const size = pageSizeOf(engine.view);
    if (!spans.some(({ min, max, length }, axis) => max > min && length !== size[axis])) return;
    this.cancel();
    engine.finishGlide();
  }

  /** Turns one page as a flick would. */
  step(axis: Axis, direction: number): void {
    const heading = perAxis((each) => (each === axis ? -direction : 0));
    this.begin(heading);
    if (this.#drag) this.#drag.translation = heading;
    this.end(perAxis((each) => -heading[each] * STEP_VELOCITY));
  }

  #pageFor(
    { spans, home, translation }: Drag,
    axis: Axis,
    velocity: number,
    isCancelled: boolean,
  ): number {
    if (isCancelled) return clamp(home[axis], spans[axis].min, spans[axis].max);
    // A flick onward counts from the page it was caught on its way to, so none is lost.
    const isOnward = velocity * translation[axis] < 0;
    const offset = isOnward ? home[axis] - translation[axis] : this.#engine.offset[axis];
    return pageTarget(spans[axis], offset, velocity, home[axis]);
  }

  /** Whether the content follows the drag along `axis`. */
  #follows({ heading, spans }: Drag, axis: Axis): boolean {
    const { view, surface } = this.#engine;
    return (
      !surface.coasting?.isLockedOut(view, axis, heading) && this.scrollsAlong(axis, spans[axis])
    );
  }
}
