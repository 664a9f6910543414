import type {
  UIViewControllerAnimatedTransitioning as Animator,
  UIViewControllerInteractiveTransitioning,
} from '@uikit-elements/containment';
import type { UINavigationController } from './ui-navigation-controller.js';

/** Which way a navigation controller is going. */
export type UINavigationControllerOperation = 'push' | 'pop';

/** Hears of a navigation controller's changes, and may animate them. */
export interface UINavigationControllerDelegate {
  /** After the screen's `viewWillAppear`. */
  willShow?(navigation: UINavigationController, screen: HTMLElement, animated: boolean): void;
  /** After the screen's `viewDidAppear`. A cancelled transition has none. */
  didShow?(navigation: UINavigationController, screen: HTMLElement, animated: boolean): void;
  /** An animation controller, or null for the built-in transition. */
  animationControllerForOperation?(
    navigation: UINavigationController,
    operation: UINavigationControllerOperation,
    from: HTMLElement,
    to: HTMLElement,
  ): Animator | null | undefined;
  /** What drives that animation controller, or null to let it play. */
  interactionControllerFor?(
    navigation: UINavigationController,
    animationController: Animator,
  ): UIViewControllerInteractiveTransitioning | null | undefined;
}

/** `willshow` and `didshow`, which do not bubble. */
export type UINavigationEvent = CustomEvent<{ viewController: HTMLElement; animated: boolean }>;

declare global {
  interface HTMLElementEventMap {
    willshow: UINavigationEvent;
    didshow: UINavigationEvent;
  }
}
