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

/** A wheel listener that turns one page for each physical gesture, however long its inertia. */
export function wheelStepper(view: UIScrollView): (event: WheelEvent) => void {
  // The gesture under way. This view keeps it, or stays out of it, to its end.
  let axis: Axis = 0;
  let direction = 0;
  let isOwned = false;
  let time = -Infinity;
  let travel = 0;
  let peak = 0;
  /** The smallest delta since the peak. */
  let trough = 0;
  return (event) => {
    const driver = view[activeDriver];
    if (!driver || event.ctrlKey || event.defaultPrevented) return;
    const { deltaX, deltaY, deltaMode, timeStamp } = event;
    const delta: Vector = event.shiftKey && !deltaX ? [deltaY, 0] : [deltaX, deltaY];
    const along = dominantAxis(delta);
    const sign = Math.sign(delta[along]);
    const size = Math.abs(delta[along]) * WHEEL_UNITS[deltaMode]!;
    const isNewFlick =
      along !== axis ||
      sign !== direction ||
      (trough < peak / 2 && size > trough * RESURGENCE_RATIO);
    if (timeStamp - time > WHEEL_GAP || (size >= RESURGENCE_PIXELS && isNewFlick)) {
      const inside = pathInside(view, event.composedPath());
      axis = along;
      direction = sign;
      travel = peak = trough = 0;
      isOwned =
        !inside.some((element) => element.matches(OVERLAY)) &&
        !innerScrollerWins(inside, axis, direction, true) &&
        driver.canMove(axis, direction);
    }
    time = timeStamp;
    trough = size > peak ? size : Math.min(trough, size);
    peak = Math.max(peak, size);
    if (!isOwned) return;
    event.preventDefault();
    const hadTurned = travel >= WHEEL_THRESHOLD;
    travel += size;
    if (!hadTurned && travel >= WHEEL_THRESHOLD && !driver.isDragging) driver.step(axis, direction);
  };
}
