import type { UIViewPropertyAnimator } from '@uikit-elements/animation';
import type { UIView } from '@uikit-elements/view';
import type { CGRect } from '@uikit-elements/geometry';

/** Which side of a transition. */
export type UITransitionContextKey = 'from' | 'to';

/** What animators and coordinators can both ask about a transition. */
export interface UITransitionParticipants {
  /** The superview of both screens' views for as long as the transition lasts. */
  readonly containerView: UIView;
  /** Whether the change is animated. */
  readonly isAnimated: boolean;
  /** Whether the user is driving the transition now. */
  readonly isInteractive: boolean;
  /** The modal style; `'none'` for a push, a pop or a change of tab. */
  readonly presentationStyle: string;
  /** The controller, or the plain element that stands for one. */
  viewController(labels: { forKey: UITransitionContextKey }): HTMLElement | null;
  /** The view to animate; null for one that stays where it is. */
  view(labels: { forKey: UITransitionContextKey }): UIView | null;
}

/** What an animation controller works with. */
export interface UIViewControllerContextTransitioning extends UITransitionParticipants {
  /** Whether the screens are going back to how they were. */
  readonly transitionWasCancelled: boolean;
  /** Where a screen's view starts; zero for the one that arrives. */
  initialFrame(labels: { for: HTMLElement }): CGRect;
  /** Where a screen's view ends; zero for one that is taken away. */
  finalFrame(labels: { for: HTMLElement }): CGRect;
  /** Ends the transition. Pass `!transitionWasCancelled`. */
  completeTransition(didComplete: boolean): void;
  /** For an interaction controller: moves the bars and whatever animates alongside. */
  updateInteractiveTransition(percentComplete: number): void;
  /** The gesture has ended, and the transition is to go through. */
  finishInteractiveTransition(): void;
  /** The gesture has ended, and the transition is to go back. */
  cancelInteractiveTransition(): void;
  /** Holds a running transition for a gesture to take over. */
  pauseInteractiveTransition(): void;
}

/** An animation controller. */
export interface UIViewControllerAnimatedTransitioning {
  /** In seconds. */
  transitionDuration(context: UIViewControllerContextTransitioning): number;
  /** Animates the views, and then calls the context's `completeTransition`. */
  animateTransition(context: UIViewControllerContextTransitioning): unknown;
  /** The same animator for as long as the transition lasts, for an interaction to drive. */
  interruptibleAnimator?(context: UIViewControllerContextTransitioning): UIViewPropertyAnimator;
  /** Called last, with false if the transition was cancelled. */
  animationEnded?(transitionCompleted: boolean): void;
}

/** An interaction controller, such as a `UIPercentDrivenInteractiveTransition`. */
export interface UIViewControllerInteractiveTransitioning {
  /** Called in place of the animation controller's `animateTransition`. */
  startInteractiveTransition(context: UIViewControllerContextTransitioning): void;
  /** When false the transition plays by itself until it is paused. */
  readonly wantsInteractiveStart?: boolean;
}

export type CoordinatorBlock = (context: UIViewControllerTransitionCoordinator) => void;

/** Lets a controller take part in the transition that it is in. It is its own context. */
export interface UIViewControllerTransitionCoordinator extends UITransitionParticipants {
  /** Whether a gesture began the transition. */
  readonly initiallyInteractive: boolean;
  /** Whether the screens are going back to how they were. */
  readonly isCancelled: boolean;
  /** In seconds. */
  readonly transitionDuration: number;
  /** How far the interaction has come, from 0 to 1. */
  readonly percentComplete: number;
  /** Animates changes in step with the transition. Returns false if that is over. */
  animate(labels: {
    alongsideTransition?: CoordinatorBlock | null;
    completion?: CoordinatorBlock | null;
  }): boolean;
  /** Calls `handler` when the user lets go of the transition, or catches it. */
  notifyWhenInteractionChanges(handler: CoordinatorBlock): void;
}
