import { callSafely, libraryClassOf, memoize } from '@uikit-elements/element';
import type { UITraitCollection } from '../appearance/traits.js';
import type { UIViewController } from '../controller/ui-view-controller.js';
import { overrides } from '../overrides.js';
import { basePrototype, viewState } from '../state.js';
import type { UIView } from '../ui-view.js';

/* A view's environment is what it takes from around it: traits, safe area, margins and tint. */

/** Each property of the environment, with the view's and the controller's callback for a change. */
const SIGNALS = [
  ['traitCollection', 'traitCollectionDidChange', 'traitCollectionDidChange'],
  ['safeAreaInsets', 'safeAreaInsetsDidChange', 'viewSafeAreaInsetsDidChange'],
  ['layoutMargins', 'layoutMarginsDidChange', 'viewLayoutMarginsDidChange'],
  ['tintColor', 'tintColorDidChange'],
] as const;

/** The value of each signal when a view last looked. */
const lastSeenBy = memoize((_view: UIView): unknown[] => []);

/** Whether a view overrides one of the callbacks. There is no loop, since this runs for every view. */
export function observesEnvironment(view: UIView): boolean {
  const base = view[basePrototype];
  return (
    view.traitCollectionDidChange !== base.traitCollectionDidChange ||
    view.safeAreaInsetsDidChange !== base.safeAreaInsetsDidChange ||
    view.layoutMarginsDidChange !== base.layoutMarginsDidChange ||
    view.tintColorDidChange !== base.tintColorDidChange
  );
}

/** Sends the callbacks for whatever has changed around a view since it last looked. */
export function noticeEnvironment(view: UIView): void {
  const { controller } = view[viewState];
  SIGNALS.forEach(([property, callback, controllerCallback], index) => {
    const isControllerListening =
      controller &&
      controllerCallback &&
      controller[controllerCallback] !==
        (libraryClassOf(controller.constructor).prototype as UIViewController)[controllerCallback];
    if (!overrides(view, callback) && !isControllerListening) return;
    const seen = lastSeenBy(view);
    // A view starts with no safe area, so its first one is a change.
    const previous = seen[index] ?? (property === 'safeAreaInsets' ? '{0, 0, 0, 0}' : undefined);
    seen[index] = view[property];
    if (previous === undefined || `${previous as string}` === `${seen[index] as string}`) return;
    callSafely(view, callback, previous as UITraitCollection);
    if (controllerCallback)
      callSafely(controller, controllerCallback, previous as UITraitCollection);
  });
}

const listenedDocuments = new WeakSet<Document>();

/** Calls `didChange` when the colour scheme, the direction, the viewport or its scale changes. */
export function listenToEnvironment(owner: Document, didChange: () => void): void {
  const window = owner.defaultView;
  if (!window || listenedDocuments.has(owner)) return;
  listenedDocuments.add(owner);
  window.addEventListener('resize', didChange);
  // A frame that closes disconnects nothing, so its views would never be let go. Waiting for
  // the next animation frame lets the page take them back first.
  if (owner !== document) {
    window.addEventListener('pagehide', ({ persisted }) => {
      if (!persisted) requestAnimationFrame(() => owner.body && document.adoptNode(owner.body));
    });
  }
  window.matchMedia('(prefers-color-scheme: dark)').addEventListener('change', didChange);
  // Pages switch theme and direction through the root's attributes. A layout may set those too,
  // so only a real change counts.
  const root = owner.documentElement;
  let theme: string | undefined;
  new MutationObserver(() => {
    const { colorScheme, direction } = getComputedStyle(root);
    if (theme !== (theme = colorScheme + direction)) didChange();
  }).observe(root, { attributes: true });
  const listenToScale = (): void => {
    const query = window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`);
    for (const listener of [didChange, listenToScale]) {
      query.addEventListener('change', listener, { once: true });
    }
  };
  listenToScale();
}
