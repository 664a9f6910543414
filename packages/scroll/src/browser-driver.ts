import { MIN_DECELERATION_VELOCITY, estimateVelocity, type Sample } from '@uikit-elements/motion';
import { PIXEL_TOLERANCE, ZERO, isSameVector, perAxis, type Vector } from './axes.js';
import { coastingTarget } from './coasting.js';
import type { ScrollEngine } from './engine.js';
import type { LibraryDriver } from './library-driver.js';
import { QuietTimer } from './quiet-timer.js';
import type { ScrollerSurface } from './scroller-surface.js';

/** Milliseconds within which a scroll is put down to the wheel or key before it. */
export const INPUT_REACH = 1000;
const SCROLL_KEYS = /^(Arrow|Page|Home$|End$| $)/;

/** Turns scrolling that the browser does into the delegate's calls. */
export function followBrowserScrolling(
  engine: ScrollEngine,
  library: LibraryDriver,
  scroller: ScrollerSurface,
): void {
  const { view } = engine;
  let inputTime = -Infinity;
  const timer = new QuietTimer();

  /** Whether the offset is still the one that was last reported. */
  const isReported = (): boolean =>
    !!engine.reported && isSameVector(engine.offset, engine.reported);
  const isBrowserDriving = (): boolean => !engine.glide && !library.isDragging && !engine.isZooming;

  /** Paging holds however the scroller was moved: by its bar, by focus or by find-in-page. */
  const alignToPage = (): void => {
    if (!view.isPagingEnabled || engine.phase !== 'idle') return;
    const { offset } = engine;
    const spans = engine.spans();
    const page = perAxis((axis) => {
      const { min, max, length } = spans[axis];
      const stop = Math.min(min + Math.round((offset[axis] - min) / length) * length, max);
      return Math.min(Math.abs(stop - offset[axis]), max - offset[axis]) >= PIXEL_TOLERANCE
        ? stop
        : offset[axis];
    });
    void engine.animateTo(page);
  };

  const release = (velocity: Vector): void => {
    const { epoch } = engine;
    const proposed = coastingTarget(engine, engine.spans(), velocity);
    const target = engine.offerTarget(velocity, proposed);
    if (engine.epoch !== epoch) return;
    for (const observer of engine.observers) observer.willSettle?.(target, velocity);
    engine.endDragging(isSameVector(velocity, ZERO) ? undefined : endWhenQuiet);
    if (!isSameVector(target, proposed)) void engine.animateTo(target);
  };

  const end = (): void => {
    timer.cancel();
    if (engine.isHeld || !isBrowserDriving()) return;
    inputTime = -Infinity;
    if (engine.phase === 'dragging') release(ZERO);
    else engine.stop();
    alignToPage();
  };

  const endWhenQuiet = (): void => timer.restart(() => isReported() && end());

  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => view.addEventListener(type, listener, { passive: true });

  listen('scroll', (event) => {
    if (!event.isTrusted || isReported() || library.isDragging || engine.isZooming) return;
    if (scroller.isHalting && engine.reported) {
      inputTime = -Infinity;
      return scroller.moveTo(engine.reported);
    }
    // WebKit can send `scroll` late for an offset that a glide wrote. Only a finger needs checking
    // here: a wheel or a key would have stopped the glide already.
    if (engine.glide && !engine.isHeld) return;
    const isByUser = engine.isHeld || performance.now() - inputTime < INPUT_REACH;
    if (engine.glide) engine.stop();
    scroller.dropShift();
    if (isByUser && engine.phase === 'idle') {
      engine.enter('dragging');
      engine.announce('WillBeginDragging');
    }
    engine.report(true);
    if (engine.phase !== 'idle' || view.isPagingEnabled) endWhenQuiet();
  });
  listen('scrollend', () => engine.phase === 'decelerating' && end());

  const noteInput = (event: Event): void => {
    if (event.defaultPrevented || view.isPagingEnabled || !view.isScrollEnabled) return;
    inputTime = performance.now();
    if (engine.glide) engine.stop();
  };
  listen('wheel', noteInput);
  listen('keydown', (event) => {
    const isTyping = (event.composedPath()[0] as Element).matches(':read-write');
    if (SCROLL_KEYS.test(event.key) && !isTyping) noteInput(event);
  });

  /** The fingers that landed in the view. No event comes here when any other lifts. */
  const fingers = new Set<number>();
  let samples: Sample[] = [];
  const track = ({ timeStamp, changedTouches: [touch] }: TouchEvent): unknown =>
    touch && samples.push({ timeStamp, clientX: touch.clientX, clientY: touch.clientY });
  listen('touchstart', (event) => {
    if (isBrowserDriving() && engine.phase === 'decelerating') engine.stop();
    if (engine.phase === 'animating' && !view.isPagingEnabled && view.isScrollEnabled)
      engine.stop();
    engine.isHeld = true;
    for (const { identifier } of event.targetTouches) fingers.add(identifier);
    samples = [];
    track(event);
    // A touch's events go to its first target even after that has left the scroll view.
    const target = event.composedPath()[0] as HTMLElement;
    const lifted = new AbortController();
    const options = { passive: true, signal: lifted.signal };
    const lift = ({ changedTouches, touches, targetTouches, timeStamp }: TouchEvent): void => {
      if (!targetTouches.length) lifted.abort();
      for (const { identifier } of changedTouches) fingers.delete(identifier);
      if ([...touches].some(({ identifier }) => fingers.has(identifier))) return;
      fingers.clear();
      engine.isHeld = false;
      if (!isBrowserDriving()) return;
      const finger = estimateVelocity(samples, timeStamp);
      if (engine.phase !== 'dragging') {
        // After a quick flick the first scroll event can come later than the lift.
        if (finger.x || finger.y) inputTime = performance.now();
        return;
      }
      const spans = engine.spans();
      release(
        perAxis((axis) => {
          const speed = -(axis ? finger.y : finger.x);
          const canScroll = spans[axis].max > spans[axis].min;
          return canScroll && Math.abs(speed) >= MIN_DECELERATION_VELOCITY ? speed : 0;
        }),
      );
      alignToPage();
    };
    target.addEventListener('touchmove', track, options);
    target.addEventListener('touchend', lift, options);
    target.addEventListener('touchcancel', lift, options);
  });

  listen('mousedown', ({ target, offsetX, offsetY }) => {
    const isOnBar =
      target === view &&
      (offsetX >= view.clientWidth || offsetX < 0 || offsetY >= view.clientHeight);
    if (!isOnBar) return;
    engine.isHeld = true;
    const letGo = (): void => {
      engine.isHeld = false;
      endWhenQuiet();
    };
    view.ownerDocument.addEventListener('mouseup', letGo, { once: true, capture: true });
  });
}
