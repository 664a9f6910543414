import type {
  UIViewControllerAnimatedTransitioning as Animator,
  UIViewControllerInteractiveTransitioning as Interaction,
} from '@uikit-elements/containment';
import type { UITabBarController } from './ui-tab-bar-controller.js';
import type { UITabBarItem } from './ui-tab-bar-item.js';
import type { UITabBar } from './ui-tab-bar.js';

/** Hears of the user's choices in a tab bar controller, and may animate any change of tab. */
export interface UITabBarControllerDelegate {
  /** Return false to ignore the user's choice. */
  shouldSelect?(tabs: UITabBarController, screen: HTMLElement): boolean | undefined;
  /** The user chose a tab, perhaps the current one. A change from code has no call. */
  didSelect?(tabs: UITabBarController, screen: HTMLElement): void;
  /** An animation controller, or null to change at once. Asked for a change from code too. */
  animationControllerForTransition?(
    tabs: UITabBarController,
    from: HTMLElement,
    to: HTMLElement,
  ): Animator | null | undefined;
  /** What drives that animation controller, or null to let it play. */
  interactionControllerFor?(
    tabs: UITabBarController,
    animationController: Animator,
  ): Interaction | null | undefined;
}

/** Hears of the user's choices in a tab bar. */
export interface UITabBarDelegate {
  /** The user chose an item, perhaps the current one. */
  didSelect?(tabBar: UITabBar, item: UITabBarItem): void;
}

/** `shouldselect`, which can be cancelled, and `tabchange`. Neither bubbles. */
export type UITabEvent = CustomEvent<{ viewController: HTMLElement; index: number }>;

declare global {
  interface HTMLElementEventMap {
    shouldselect: UITabEvent;
    tabchange: UITabEvent;
    didselect: CustomEvent<{ item: UITabBarItem; index: number }>;
  }
}
