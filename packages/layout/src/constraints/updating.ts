import { callSafely } from '@uikit-elements/element';
import {
  UIViewController,
  announcedWindowOf,
  controllerOf,
  depthFirst,
  lineage,
  overrides,
  type UIView,
} from '@uikit-elements/view';

/** Every view needs an update until it has had one. */
const upToDate = new WeakSet<UIView>();
/** Views in a window that have something to do in theirs. */
const waiting = new Set<UIView>();

export const needsUpdate = (view: UIView): boolean => !upToDate.has(view);

function hasUpdate(view: UIView): boolean {
  const controller = controllerOf(view);
  return (
    overrides(view, 'updateConstraints') ||
    (!!controller &&
      controller.updateViewConstraints !== UIViewController.prototype.updateViewConstraints)
  );
}

/** Puts a view in the queue for the next layout pass, or takes it out, as its state asks. */
export function queueUpdate(view: UIView): void {
  if (announcedWindowOf(view) && hasUpdate(view) && needsUpdate(view)) {
    waiting.add(view);
    view.setNeedsLayout();
  } else {
    waiting.delete(view);
  }
}

export function setNeedsUpdate(view: UIView): void {
  upToDate.delete(view);
  queueUpdate(view);
}

function update(view: UIView): void {
  if (!needsUpdate(view)) return;
  const controller = controllerOf(view);
  // Before, against an update that lays out; after, against one that asks for another.
  upToDate.add(view);
  if (controller) callSafely(controller, 'updateViewConstraints');
  else callSafely(view, 'updateConstraints');
  upToDate.add(view);
  waiting.delete(view);
}

/** Updates the views in a subtree that need it, from the leaves up. */
export function updateConstraintsIn(root: UIView): void {
  [...depthFirst(root)].reverse().forEach(update);
}

/** Updates the views that wait for the layout pass, from the leaves up. */
export function updateWaitingViews(): void {
  const depths = [...waiting].map((view) => [view, [...lineage(view)].length] as const);
  for (const [view] of depths.sort(([, a], [, b]) => b - a)) update(view);
}
