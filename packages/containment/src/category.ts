// Gives controllers the members that need transitions, a stack or a presentation.
import '@uikit-elements/animation/category';
import { booleanType, coerce, extend } from '@uikit-elements/element';
import { UIViewController, screenTypeFor } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';
import { bottomBarFlags, hidesBottomBar } from './bars.js';
import { transitionChildren, type UIChildTransitionLabels } from './child-transition.js';
import { containerEvents } from './events.js';
import type { UIViewControllerTransitionCoordinator } from './transition/protocols.js';
import { transitionAround } from './transition/transition.js';

/**
 * What containers add to `UIViewController`.
 *
 * @attr hides-bottom-bar-when-pushed - Hides the tab bar while the screen is on top.
 */
export interface UIViewControllerContainment {
  /** The animated transition that this controller is in, or is inside of. */
  readonly transitionCoordinator: UIViewControllerTransitionCoordinator | null;
  /** Whether the tab bar goes while this screen, or one pushed after it, shows. */
  hidesBottomBarWhenPushed: boolean;
  /** Pushes a screen if there is a navigation controller, and presents it otherwise. */
  show(screen: HTMLElement, labels?: { sender?: unknown }): void;
  /** For containers: replaces one child's view with another's, and makes the appearance calls. */
  transition(labels: UIChildTransitionLabels): Promise<boolean>;
}

declare module '@uikit-elements/view' {
  interface UIViewController extends UIViewControllerContainment {}
}

extend<UIViewController, UIViewControllerContainment>(UIViewController.prototype, {
  get transitionCoordinator(): UIViewControllerTransitionCoordinator | null {
    return transitionAround(this) ?? this.parent?.transitionCoordinator ?? null;
  },
  get hidesBottomBarWhenPushed() {
    return hidesBottomBar(this);
  },
  set hidesBottomBarWhenPushed(given) {
    const call = 'UIViewController.hidesBottomBarWhenPushed';
    bottomBarFlags.set(this, coerce(booleanType, given ?? false, call));
  },
  show(screen, labels) {
    const call = 'UIViewController.show';
    checkLabels(call, labels, ['sender']);
    coerce(screenTypeFor(this), screen, `${call}'s argument`);
    if (this.parent) return this.parent.show(screen, labels);
    const request = { controller: this, screen, isHandled: false };
    containerEvents.showFromRoot.send(request);
    if (request.isHandled) return;
    throw new TypeError(
      `${call}: nothing can show the screen. Put this controller in a navigation controller, or import uikit-elements/presentation.`,
    );
  },
  transition(labels) {
    return transitionChildren(this, labels);
  },
});
