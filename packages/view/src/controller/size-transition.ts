import { CGSize, checkLabels } from '@uikit-elements/geometry';
import { coerce, functionType, guarded, callSafely } from '@uikit-elements/element';
import { extentOf } from '../geometry/coordinates.js';
import { afterLayout } from '../layout/layout-pass.js';
import { viewState, type Extent } from '../state.js';
import type { UIView } from '../ui-view.js';

type Block = (context: UIViewControllerSizeCoordinator) => void;

/** Lets a controller act once its views have their new size. It is its own context. */
export interface UIViewControllerSizeCoordinator {
  /** Runs each block, in that order, after the layout at the new size and before it is painted. */
  animate(labels: { alongsideTransition?: Block | null; completion?: Block | null }): boolean;
}

const coordinator: UIViewControllerSizeCoordinator = {
  animate(labels) {
    const call = 'UIViewControllerSizeCoordinator.animate';
    const names = ['alongsideTransition', 'completion'] as const;
    checkLabels(call, labels ?? null, names);
    const blocks = names.map(
      (name) => labels[name] && coerce(functionType, labels[name], `${call}: ${name}`),
    );
    afterLayout(() => blocks.forEach((block) => guarded(() => block?.(coordinator))));
    return true;
  },
};

/** The window that each outermost controller's view was last laid out in, and its size then. */
const lastWindows = new WeakMap<UIView, [window: UIView, size: Extent | null]>();

/** Notes the size of the window around an outermost controller's view. */
export function noteWindowSize(view: UIView): void {
  const { controller, window } = view[viewState];
  if (controller && !controller.parent && window) lastWindows.set(view, [window, extentOf(window)]);
}

/** Tells a resized view's controller, if the cause was a change in the size of its window. */
export function announceSizeTransition(view: UIView, size: Extent): void {
  const { controller, window } = view[viewState];
  const [lastWindow, before] = (controller && lastWindows.get(view)) ?? [];
  if (!before || lastWindow !== window || controller!.parent) return;
  const after = extentOf(window);
  if (!after || (after.width === before.width && after.height === before.height)) return;
  lastWindows.set(view, [window, after]);
  callSafely(controller, 'viewWillTransition', new CGSize(size.width, size.height), coordinator);
}
