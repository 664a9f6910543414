import type { UIWindow } from '@uikit-elements/view';
import type { Transition } from '@uikit-elements/containment';

/** More waiting calls than any app makes, short of a loop. Ours. */
const LONGEST_QUEUE = 100;

/** A window's one transition, and the calls that wait for it. */
interface Lane {
  isBusy?: boolean;
  transition?: Transition;
  waiting: (() => void)[];
}

const lanes = new WeakMap<UIWindow, Lane>();

export function laneOf(window: UIWindow): Lane {
  if (!lanes.has(window)) lanes.set(window, { waiting: [] });
  return lanes.get(window)!;
}

/** Has `change` wait for the transition that is under way, which the user may no longer hold up. */
export function enqueue(call: string, window: UIWindow, change: () => void): void {
  const { waiting, transition } = laneOf(window);
  if (waiting.length >= LONGEST_QUEUE) {
    throw new RangeError(
      `${call}: ${LONGEST_QUEUE} calls are waiting for a transition already. Await each one before the next.`,
    );
  }
  waiting.push(change);
  transition?.cancelInteractiveTransition();
}

/** The waiting calls go first; a completion's own call then runs at once if the lane is free. */
export function release(lane: Lane, done: () => void): void {
  lane.isBusy = false;
  lane.transition = undefined;
  while (!lane.isBusy && lane.waiting.length) lane.waiting.shift()!();
  done();
}
