import type { UIView } from '@uikit-elements/view';
import type { CGRect } from '@uikit-elements/geometry';
import type {
  UIViewControllerAnimatedTransitioning,
  UIViewControllerInteractiveTransitioning,
} from './protocols.js';

/** An element with the keyframes that take it from the start of a transition to the end. */
export type Move = [Element | null | undefined, PropertyIndexedKeyframes | Keyframe[]];

/** What a container says about a transition before it makes the `will` calls. */
export interface TransitionPlan {
  containerView: UIView;
  from: HTMLElement | null;
  to: HTMLElement | null;
  /** The view of a side for an animator to move, once staged; null for one that stays. */
  viewOf(screen: HTMLElement): UIView | null;
  isAnimated: boolean;
  /** Seconds that the built-in transition takes. */
  duration: number;
  /** The built-in transition, when there is no animator. */
  moves(): Move[];
  /** What moves in step whoever animates the screens: bars, a dimming view. */
  companions?(): Move[];
  animator?: UIViewControllerAnimatedTransitioning | null;
  interaction?: UIViewControllerInteractiveTransitioning | null;
  presentationStyle?: string;
  /** Where a screen rests while it shows, if not over the whole container view. */
  frameOf?(screen: HTMLElement): CGRect;
  /** Whether views that the animator added to the container view stay once it has completed. */
  keepsSubviews?: boolean;
  /** Controllers other than the two sides, whose `transitionCoordinator` this is too. */
  owner?: HTMLElement;
  /** The user let go and the transition is on its way back. */
  didCancel?(): void;
  /** Called exactly once, with the views as they were before. */
  didEnd(didComplete: boolean): void;
}
