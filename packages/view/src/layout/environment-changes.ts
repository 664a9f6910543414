import type { UITraitCollection } from '../appearance/traits.js';
import type { UIViewController } from '../controller/ui-view-controller.js';
import { libraryClassOf, callSafely } from '@uikit-elements/element';
import { invalidateLayout } from './layout-pass.js';
import { depthFirst } from '../tree/queries.js';
import { overrides, viewHooks, viewState } from '../state.js';
import { UIView } from '../ui-view.js';
import { noteWindowSize } from '../controller/size-transition.js';

/** What a view takes from its surroundings, and whom it tells of a change. */
const SIGNALS = [
  ['traitCollection', 'traitCollectionDidChange', 'traitCollectionDidChange'],
  ['safeAreaInsets', 'safeAreaInsetsDidChange', 'viewSafeAreaInsetsDidChange'],
  ['layoutMargins', 'layoutMarginsDidChange', 'viewLayoutMarginsDidChange'],
  ['tintColor', 'tintColorDidChange'],
] as const;

const lastSeen = new WeakMap<UIView, unknown[]>();

/** Spelled out, since this runs several times for every view that is made. */
function observesEnvironment(view: UIView): boolean {
  const base = UIView.prototype;
  return (
    view.traitCollectionDidChange !== base.traitCollectionDidChange ||
    view.safeAreaInsetsDidChange !== base.safeAreaInsetsDidChange ||
    view.layoutMarginsDidChange !== base.layoutMarginsDidChange ||
    view.tintColorDidChange !== base.tintColorDidChange
  );
}

/** Sends the callbacks for whatever has changed around a view since it last looked. */
function noticeEnvironment(view: UIView): void {
  const { controller } = view[viewState];
  const seen = lastSeen.get(view) ?? [];
  SIGNALS.forEach(([property, callback, controllerCallback], index) => {
    const isControllerListening =
      controller &&
      controllerCallback &&
      controller[controllerCallback] !==
        (libraryClassOf(controller.constructor).prototype as UIViewController)[controllerCallback];
    if (!overrides(view, callback) && !isControllerListening) return;
    // A view starts with no safe area, so its first one is a change.
    const previous = seen[index] ?? (property === 'safeAreaInsets' ? '{0, 0, 0, 0}' : undefined);
    seen[index] = view[property];
    lastSeen.set(view, seen);
    if (previous === undefined || `${previous as string}` === `${seen[index] as string}`) return;
    callSafely(view, callback, previous as UITraitCollection);
    if (controllerCallback)
      callSafely(controller, controllerCallback, previous as UITraitCollection);
  });
}

/** Makes a change that a subtree inherits, and tells the views in it that listen. */
export function changeEnvironment(root: UIView, change: () => void): void {
  const views = [...depthFirst(root)];
  const listening = views.filter((view) => observesEnvironment(view) || view[viewState].controller);
  listening.forEach(noticeEnvironment);
  change();
  listening.forEach(noticeEnvironment);
  views.forEach(invalidateLayout);
}

export function addEnvironmentCallbacks(): void {
  viewHooks.environment = {
    isObservedBy: observesEnvironment,
    notice(view) {
      noteWindowSize(view);
      noticeEnvironment(view);
    },
  };
}
