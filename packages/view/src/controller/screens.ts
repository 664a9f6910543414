import { isElement, callSafely, typeWhere, type ValueType } from '@uikit-elements/element';
import {
  beginAppearance,
  endAppearance,
  isAppearingOrShown,
  isInAppearanceTransition,
} from './appearance.js';
import { isDescriptor } from './root-view.js';
import { UIViewController } from './ui-view-controller.js';

/* What container controllers do to a screen: a controller, or an element that stands for one. */

/** Any element that `container` could hold. */
export const screenTypeFor = (container: Element): ValueType<HTMLElement> =>
  typeWhere(
    'a UIViewController or another element that shows (no bar item, script, style or template), outside of which its container lies',
    (value) => isElement(value) && !isDescriptor(value) && !value.contains(container),
  );

/** Makes a screen a child of its container, and loads it. */
export function adoptScreen(container: UIViewController, screen: HTMLElement): void {
  // Under `innerHTML` the children would be upgraded only after their parent.
  if (!(screen instanceof UIViewController)) customElements.upgrade(screen);
  if (!(screen instanceof UIViewController) || screen.parent === container) return;
  container.addChild(screen);
  callSafely(screen, 'didMoveToParent', container);
  screen.loadViewIfNeeded();
}

/** Sends `willMoveToParent(null)` to a screen that its container is about to release. */
export function willReleaseScreen(container: UIViewController, screen: HTMLElement | null): void {
  if (screen instanceof UIViewController && screen.parent === container) {
    callSafely(screen, 'willMoveToParent', null);
  }
}

/** Takes a screen out of its container's child controllers. */
export function releaseScreen(container: UIViewController, screen: HTMLElement | null): void {
  willReleaseScreen(container, screen);
  if (screen instanceof UIViewController && screen.parent === container) screen.removeFromParent();
}

/** Sends `viewWillAppear`, unless the container is not showing and will forward its own later. */
export function beginShowing(
  container: UIViewController,
  screen: HTMLElement | null,
  animated: boolean,
): void {
  if (screen && isAppearingOrShown(container)) beginAppearance(screen, true, animated);
}

/** Sends `viewDidAppear`, unless the container is itself appearing and will forward its own. */
export function endShowing(container: UIViewController, screen: HTMLElement | null): void {
  if (screen && !isInAppearanceTransition(container)) endAppearance(screen);
}
