import type { UIWindow } from '@uikit-elements/view';
import { CallQueue, type Transition } from '@uikit-elements/containment';

/** A window runs one presentation or dismissal at a time. The calls made meanwhile wait here. */
class PresentationQueue extends CallQueue {
  transition?: Transition;

  get isEmpty(): boolean {
    return !this.waiting.length;
  }

  /** Has `call` wait for the transition under way, which the user may then no longer hold up. */
  enqueue(call: () => void): void {
    this.whenFree(call);
    this.transition?.cancelInteractiveTransition();
  }

  /** Ends the transition under way at once, and runs `call` ahead of those that are waiting. */
  interrupt(call: () => void): void {
    if (!this.isBusy) return call();
    this.waiting.unshift(call);
    this.transition?.end();
  }

  /** Runs the waiting calls, now that the transition has ended. */
  didEndTransition(): void {
    this.transition = undefined;
    this.resume();
  }
}

const queues = new WeakMap<UIWindow, PresentationQueue>();

export function queueOf(window: UIWindow): PresentationQueue {
  if (!queues.has(window)) {
    queues.set(window, new PresentationQueue('UIViewController.present and dismiss'));
  }
  return queues.get(window)!;
}
