import {
  booleanType,
  coerce,
  defineProperties,
  numberType,
  numberWhere,
} from '@uikit-elements/element';
import type {
  UIViewControllerContextTransitioning,
  UIViewControllerInteractiveTransitioning,
} from './protocols.js';
import { Transition, drivenTransitions } from './transition.js';

const NAME = 'UIPercentDrivenInteractiveTransition';

/** Drives an animation controller's animations from a gesture. */
export class UIPercentDrivenInteractiveTransition implements UIViewControllerInteractiveTransitioning {
  /** Divides the time that the rest takes after `finish` or `cancel`; 1 at first. */
  declare completionSpeed: number;
  /** When false the transition plays by itself until `pause` is called; true at first. */
  declare wantsInteractiveStart: boolean;

  static {
    Object.defineProperty(this, 'name', { value: NAME });
    defineProperties(this, {
      completionSpeed: {
        type: numberWhere('a finite number above 0', (speed) => speed > 0 && speed < Infinity),
        initial: 1,
      },
      wantsInteractiveStart: { type: booleanType, initial: true },
    });
  }

  /** The transition's seconds, as its animation controller gave them. */
  get duration(): number {
    return this.#transition?.transitionDuration ?? 0;
  }

  /** The last value given to `update`. */
  get percentComplete(): number {
    return this.#transition?.percentComplete ?? 0;
  }

  /** The container calls this. An override must call `super`. */
  startInteractiveTransition(context: UIViewControllerContextTransitioning): void {
    if (!(context instanceof Transition)) {
      throw new TypeError(`${NAME}.startInteractiveTransition needs its container's context.`);
    }
    drivenTransitions.set(this, context);
    context.captureAnimator();
  }

  /** Shows the transition at a share of the way, from 0 to 1. */
  update(percentComplete: number): void {
    const fraction = coerce(numberType, percentComplete, `${NAME}.update's argument`);
    this.pause();
    this.#transition?.updateInteractiveTransition(fraction);
  }

  /** Catches a transition that is playing by itself. */
  pause(): void {
    if (!this.#transition?.isCancelled) this.#transition?.pauseInteractiveTransition();
  }

  /** Plays the rest. */
  finish(): void {
    this.#release('finish');
  }

  /** Plays back to the start, and leaves the screens as they were. */
  cancel(): void {
    this.#release('cancel');
  }

  get #transition(): Transition | undefined {
    return drivenTransitions.get(this);
  }

  #release(verb: 'finish' | 'cancel'): void {
    const transition = this.#transition;
    if (!transition) return;
    transition.completionSpeed = this.completionSpeed;
    if (verb === 'cancel') this.pause();
    transition[`${verb}InteractiveTransition`]();
  }
}
