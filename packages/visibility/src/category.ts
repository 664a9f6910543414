import '@uikit-elements/keyboard/category';
import { extend } from '@uikit-elements/element';
import { UIView, viewEvents } from '@uikit-elements/view';
import { keyboardEvents } from '@uikit-elements/keyboard';
import {
  Observation,
  type UIViewVisibilityCallback,
  type UIViewVisibilityOptions,
} from './observation.js';
import { visibilityOf, type UIViewVisibility } from './visibility.js';
import { didAnimate, didMove, observe, requestCheck } from './watcher.js';

/** What visibility adds to `UIView`. */
interface UIViewVisibilityMembers {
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

viewEvents.didMove.subscribe(didMove);
viewEvents.didAnimate.subscribe(didAnimate);
keyboardEvents.didUpdate.subscribe(() => requestCheck());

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
