// Zooming by pinch, wheel and keys.
import { clientToLocal } from '@uikit-elements/view';
import { CGPoint } from '@uikit-elements/geometry';
import {
  UIPinchGestureRecognizer,
  type UIEvent,
  type UIGestureRecognizer,
  type UITouch,
} from '@uikit-elements/gestures';
import {
  UIScrollViewPanGestureRecognizer,
  WHEEL_GAP,
  WHEEL_UNITS,
  clampOffset,
  keyHandlers,
  perAxis,
  scrollEngine,
  type UIScrollView,
  type Vector,
} from '@uikit-elements/scroll';
import type { Anchor, Zoomer } from './zoomer.js';

/** The power of a pinch beyond a limit that shows. Ours: UIKit's curve is not known. */
const LIMIT_GIVE = 0.35;
/** Chromium reports a trackpad pinch as a wheel of 100 pixels for each factor of e. */
const WHEEL_PIXELS = 100;
/** Pixels that one wheel event counts for at most, so that a notch is a step and not a leap. */
const MAX_WHEEL_DELTA = 25;
/** What a press of + or - multiplies the scale by; a design choice. */
const KEY_STEPS: Partial<Record<string, number>> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 };

function inBounds(view: UIScrollView, { x, y }: CGPoint): Vector {
  const { offset } = view[scrollEngine];
  return [x - offset[0], y - offset[1]];
}

/** Keeps the point that it began on under the fingers, and shares them with the view's own pan. */
export class UIScrollViewPinchGestureRecognizer extends UIPinchGestureRecognizer {
  readonly #view: UIScrollView;
  readonly #zoomer: Zoomer;
  #anchor: Anchor | undefined;
  #startScale = 1;
  /** Whether these two fingers have begun their zoom. If code ends it, they begin no other. */
  #hasBegun = false;

  constructor(view: UIScrollView, zoomer: Zoomer) {
    super({ action: () => this.#drive() });
    this.#view = view;
    this.#zoomer = zoomer;
  }

  override shouldReceive(): boolean {
    return this.#zoomer.state !== 'idle' || !!this.#zoomer.findElement();
  }

  override canPrevent(other: UIGestureRecognizer): boolean {
    return other !== this.#view.panGestureRecognizer;
  }

  override canBePrevented(other: UIGestureRecognizer): boolean {
    return this.canPrevent(other);
  }

  /** The first of two fingers to move must not turn the page of a pager around the view. */
  override shouldBeRequiredToFail(other: UIGestureRecognizer): boolean {
    return (
      this.numberOfTouches > 1 &&
      other instanceof UIScrollViewPanGestureRecognizer &&
      this.canPrevent(other)
    );
  }

  /** The zoom ends with the first finger to lift, though the recognizer waits for the last. */
  override touchesEnded(touches: ReadonlySet<UITouch>, event: UIEvent): void {
    super.touchesEnded(touches, event);
    this.#drive();
  }

  get #isPinching(): boolean {
    return (this.state === 'began' || this.state === 'changed') && this.numberOfTouches > 1;
  }

  #drive(): void {
    const view = this.#view;
    const zoomer = this.#zoomer;
    const previous = this.#anchor;
    if (!this.#isPinching) {
      this.#anchor = undefined;
      this.#hasBegun = false;
      if (previous) zoomer.release(previous);
      return;
    }
    if (!this.#hasBegun) {
      this.#hasBegun = true;
      if (!zoomer.begin('user', () => this.#isPinching)) return;
    } else if (!previous || zoomer.state !== 'user') {
      return;
    }
    const inView = inBounds(view, this.location({ in: view }));
    this.#anchor = previous ? { ...previous, inView } : zoomer.anchorAt(inView);
    if (!previous) {
      const limit = zoomer.limited(zoomer.scale);
      this.#startScale = (limit * (zoomer.scale / limit) ** (1 / LIMIT_GIVE)) / this.scale;
    }
    const wanted = this.#startScale * this.scale;
    if (!(wanted > 0 && wanted < Infinity)) return;
    const limit = zoomer.limited(wanted);
    const scale = view.bouncesZoom ? limit * (wanted / limit) ** LIMIT_GIVE : limit;
    zoomer.show(scale, this.#anchor, (offset) => {
      const legal = clampOffset(view[scrollEngine], offset);
      const bounces = [view.bouncesHorizontally, view.bouncesVertically];
      return perAxis((axis) => (bounces[axis] ? offset : legal)[axis]);
    });
  }
}

/** Zooms for the wheel with Control, which is also a trackpad's pinch, and for + and -. */
export function listenForZoom(view: UIScrollView, zoomer: Zoomer, signal: AbortSignal): void {
  let timer: number | undefined;
  const isEnabled = (): boolean => !!view.pinchGestureRecognizer?.isEnabled;
  const isWanted = (event: Event): boolean => !event.defaultPrevented && isEnabled();
  view.addEventListener(
    'wheel',
    (event) => {
      if (!event.ctrlKey || !isWanted(event)) return;
      if (zoomer.state !== 'user' && !zoomer.begin('user', isEnabled)) return;
      event.preventDefault();
      const point = new CGPoint(event.clientX, event.clientY).applying(clientToLocal(view)!);
      const anchor = zoomer.anchorAt(inBounds(view, point));
      const delta = event.deltaY * WHEEL_UNITS[event.deltaMode]!;
      const step = Math.sign(delta) * Math.min(Math.abs(delta), MAX_WHEEL_DELTA);
      zoomer.show(zoomer.limited(zoomer.scale * Math.exp(-step / WHEEL_PIXELS)), anchor);
      clearTimeout(timer);
      timer = setTimeout(() => zoomer.release(anchor), WHEEL_GAP);
    },
    { passive: false, signal },
  );
  const zoomByKey = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    // With a modifier these keys zoom the page.
    if (!step || event.ctrlKey || event.metaKey || event.altKey || !isWanted(event)) return;
    event.preventDefault();
    // If a pager passed the key on, the arrows are to move what is zoomed from now on.
    view.focus({ preventScroll: true });
    void zoomer.zoomTo(zoomer.scale * step, true, isEnabled);
  };
  keyHandlers.set(view, zoomByKey);
  view.addEventListener(
    'keydown',
    (event) => event.composedPath()[0] === view && zoomByKey(event),
    { signal },
  );
}
