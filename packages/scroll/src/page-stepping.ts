import { dominantAxis, type Axis, type Vector } from './axes.js';
import { OVERLAY, innerScrollerWins, pathInside } from './ownership.js';
import { activeDriver } from './symbols.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** Pixels of wheel travel that turn a page: more than a resting hand, less than one notch. */
const WHEEL_THRESHOLD = 30;
/** Milliseconds of silence that end a wheel gesture. Inertia sends an event every frame. */
export const WHEEL_GAP = 200;
/** Inertia only fades: a delta this many times the faded one, and this many pixels, is a new flick. */
const RESURGENCE_RATIO = 3;
const RESURGENCE_PIXELS = 10;
/** Pixels for each of `deltaMode`'s units: pixels, lines (Firefox's notches) and pages. */
export const WHEEL_UNITS = [1, 16, 400];

interface WheelGesture {
  axis: Axis;
  direction: number;
  /** Whether this view has the gesture; it keeps it, or stays out of it, to its end. */
  isOwned: boolean;
  time: number;
  travel: number;
  peak: number;
  /** The smallest delta since the peak. */
  trough: number;
}

/** A wheel listener that turns one page for each physical gesture, however long its inertia. */
export function wheelStepper(view: UIScrollView): (event: WheelEvent) => void {
  let gesture: WheelGesture | undefined;
  return (event) => {
    const driver = view[activeDriver];
    if (!driver || event.ctrlKey || event.defaultPrevented) return;
    const { deltaX, deltaY, deltaMode, timeStamp } = event;
    const delta: Vector = event.shiftKey && !deltaX ? [deltaY, 0] : [deltaX, deltaY];
    const axis = dominantAxis(delta);
    const direction = Math.sign(delta[axis]);
    const size = Math.abs(delta[axis]) * WHEEL_UNITS[deltaMode]!;
    if (
      !gesture ||
      timeStamp - gesture.time > WHEEL_GAP ||
      (size >= RESURGENCE_PIXELS &&
        (axis !== gesture.axis ||
          direction !== gesture.direction ||
          (gesture.trough < gesture.peak / 2 && size > gesture.trough * RESURGENCE_RATIO)))
    ) {
      const inside = pathInside(view, event.composedPath());
      const isOwned =
        !inside.some((element) => element.matches(OVERLAY)) &&
        !innerScrollerWins(inside, axis, direction, true) &&
        driver.canMove(axis, direction);
      gesture = { axis, direction, isOwned, time: 0, travel: 0, peak: 0, trough: 0 };
    }
    gesture.time = timeStamp;
    gesture.trough = size > gesture.peak ? size : Math.min(gesture.trough, size);
    gesture.peak = Math.max(gesture.peak, size);
    if (!gesture.isOwned) return;
    event.preventDefault();
    const hadTurned = gesture.travel >= WHEEL_THRESHOLD;
    gesture.travel += size;
    if (!hadTurned && gesture.travel >= WHEEL_THRESHOLD && !driver.isDragging) {
      driver.step(gesture.axis, gesture.direction);
    }
  };
}
