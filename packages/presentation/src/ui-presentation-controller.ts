import { defineProperties, objectType } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import type { UIAdaptivePresentationControllerDelegate } from './protocols.js';
import { presentationOf } from './registry.js';
import { styleOf, type UIModalPresentationStyle } from './settings.js';

/**
 * Describes a controller's presentation. Get it from `presentationController`.
 *
 * @csspart dimming - Of `ui-presentation-view`: what dims the page behind the screen.
 * @cssprop --ui-dimming-color - The colour of the dimming. Set it on the window or the root.
 */
export class UIPresentationController {
  /** Hears of dismissals that the user makes. */
  declare delegate: UIAdaptivePresentationControllerDelegate | null;

  static {
    Object.defineProperty(this, 'name', { value: 'UIPresentationController' });
    defineProperties<UIPresentationController>(this, { delegate: { type: objectType } });
  }

  /** @internal */
  constructor(
    /** The screen that it presents. */
    readonly presentedViewController: HTMLElement,
  ) {}

  /** Null until the presentation begins. */
  get presentingViewController(): HTMLElement | null {
    return presentationOf(this.presentedViewController)?.presenter ?? null;
  }

  /** The view that covers the window or the context while the presentation lasts. */
  get containerView(): UIView | null {
    return presentationOf(this.presentedViewController)?.layer ?? null;
  }

  /** The style in effect. */
  get presentationStyle(): UIModalPresentationStyle {
    const screen = this.presentedViewController;
    return presentationOf(screen)?.style ?? styleOf(screen);
  }

  /** Where the presented view rests. */
  get frameOfPresentedViewInContainerView(): CGRect {
    return presentationOf(this.presentedViewController)?.frame ?? CGRect.zero;
  }
}
