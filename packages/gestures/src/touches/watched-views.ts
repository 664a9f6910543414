// Knows the views on screen, so that a touch can find an override that was assigned at any time.
import { UIView, announcedWindowOf, controllerOf, elementOf } from '@uikit-elements/view';
import { keepClaimedDrag, listenUntil, mayClaimDrags } from '../browser-defaults.js';
import { onPointerDown } from '../dispatcher.js';
import { keepIdleDragsFor } from './responders.js';

/** The views that have a window, in any document. */
const shownViews = new Set<UIView>();
const listenedDocuments = new WeakSet<Document>();
/** The views that have moved, or whose recognizers have changed, since the last microtask. */
const changedViews = new Set<UIView>();
/** Aborting one removes the listener for the drags that a view redirects. */
const dragListeners = new WeakMap<UIView, AbortController>();

/** Whether a view, or its class, overrides `hitTest` or `pointInside`. */
export const redirects = (view: UIView): boolean =>
  view.hitTest !== UIView.prototype.hitTest || view.pointInside !== UIView.prototype.pointInside;

/** Any responder may override the `touches…` methods, so one listener serves a whole document. */
function listenTo(owner: Document): void {
  if (listenedDocuments.has(owner)) return;
  listenedDocuments.add(owner);
  owner.defaultView?.addEventListener('pointerdown', onPointerDown, true);
}

/** Lets a recognizer keep a finger that a view redirects to it from scrolling the page. */
function listenForRedirectedDrags(view: UIView): void {
  dragListeners.get(view)?.abort();
  if (!redirects(view) || !view.window) return;
  const listening = new AbortController();
  dragListeners.set(view, listening);
  // A drag in an enlarged touch area starts on the superview.
  const area = (view.gestureRecognizers.some(mayClaimDrags) && view.superview) || view;
  listenUntil(listening.signal, elementOf(area))('touchmove', keepClaimedDrag);
}

function prepareChangedViews(): void {
  for (const view of changedViews) {
    listenForRedirectedDrags(view);
    keepIdleDragsFor(view);
    // A view that is written in a controller is connected before the controller takes it.
    keepIdleDragsFor(controllerOf(view) ?? view.parentElement);
  }
  changedViews.clear();
}

/**
 * Notes where a view is now. Its listeners follow in a microtask, by which time the code that
 * added it has assigned its overrides.
 */
export function watchView(view: UIView): void {
  listenTo(elementOf(view).ownerDocument);
  if (announcedWindowOf(view)) shownViews.add(view);
  else shownViews.delete(view);
  if (!changedViews.size) queueMicrotask(prepareChangedViews);
  changedViews.add(view);
}

/** Whether any view of a document redirects touches. Those that do get their listeners. */
export function findRedirectingViews(owner: Document): boolean {
  const found = [...shownViews].filter((view) => redirects(view) && view.ownerDocument === owner);
  found.forEach(listenForRedirectedDrags);
  return found.length > 0;
}
