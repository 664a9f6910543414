import { UIView, extend } from '@uikit-elements/core';
import { installKeyboard } from '@uikit-elements/keyboard';
import { visibilityOf, type UIViewVisibility } from './visibility.js';

/** What visibility adds to `UIView`. */
export interface UIViewVisibilityMembers {
  /** Whether the user can see any of the view. Reading it forces layout. */
  readonly isVisibleToUser: boolean;
  /** How much of the view the user can see, or why none of it. Reading it forces layout. */
  readonly visibility: UIViewVisibility;
}

declare module '@uikit-elements/core' {
  interface UIView extends UIViewVisibilityMembers {}
}

/** Lets views tell whether they can be seen. Calling it again changes nothing. */
export function installVisibility(): void {
  if (Object.hasOwn(UIView.prototype, 'visibility')) return;
  installKeyboard();
  extend<UIView, UIViewVisibilityMembers>(UIView.prototype, {
    get isVisibleToUser() {
      return visibilityOf(this).isVisible;
    },

    get visibility() {
      return visibilityOf(this);
    },
  });
}
