import { extend } from '@uikit-elements/element';
import { UIView, viewEvents } from '@uikit-elements/view';
import {
  Observation,
  type UIViewVisibilityCallback,
  type UIViewVisibilityOptions,
} from './observation.js';
import { didAnimate, didMove, observe } from './watcher.js';
import { visibilityOf, type UIViewVisibility } from './visibility.js';

/** What visibility adds to `UIView`. */
export interface UIViewVisibilityMembers {
  /** Whether the user can see any of the view. Reading it forces layout. */
  readonly isVisibleToUser: boolean;
  /** How much of the view the user can see, or why none of it. Reading it forces layout. */
  readonly visibility: UIViewVisibility;
  /** Reports whether the view is seen, soon and then at each change. Returns a function that stops it. */
  observeVisibility(
    callback: UIViewVisibilityCallback,
    options?: UIViewVisibilityOptions,
  ): () => void;
}

declare module '@uikit-elements/view' {
  interface UIView extends UIViewVisibilityMembers {}
}

let isInstalled = false;

/** Lets views tell whether they can be seen. Calling it again changes nothing. */
export function installVisibility(): void {
  if (isInstalled) return;
  isInstalled = true;
  viewEvents.didMove.subscribe(didMove);
  viewEvents.didAnimate.subscribe(didAnimate);
  extend<UIView, UIViewVisibilityMembers>(UIView.prototype, {
    get isVisibleToUser() {
      return visibilityOf(this).isVisible;
    },

    get visibility() {
      return visibilityOf(this);
    },

    observeVisibility(callback, options) {
      return observe(new Observation(this, callback, options));
    },
  });
}
