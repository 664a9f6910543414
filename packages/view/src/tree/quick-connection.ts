// A short way in for the commonest view: a plain, empty one that is added in a run of them. It pays
// only among thousands of views, so the lean entries do without its bytes.
import { connectQuickly, report, wasJustStyled } from '@uikit-elements/element';
import { invalidateLayout, syncLayoutTracking } from '../layout/layout-pass.js';
import { originIn, place } from '../geometry/placement.js';
import { viewEvents } from '../events.js';
import { viewHooks, viewState } from '../state.js';
import { offstage } from './tree.js';
import { UIView } from '../ui-view.js';

/** Notes the view's new place, if that leaves its connection nothing to find out or tell it. */
function expectLeaf(parent: UIView, view: UIView): void {
  const { window, container } = parent[viewState];
  if (
    window &&
    !container &&
    view.constructor === UIView &&
    wasJustStyled(UIView) &&
    view.didMoveToSuperview === UIView.prototype.didMoveToSuperview &&
    view.didMoveToWindow === UIView.prototype.didMoveToWindow &&
    !offstage.has(view) &&
    !parent.shadowRoot &&
    document.contains(parent)
  ) {
    view[viewState].expectedBy = parent;
  }
}

/** What `announcePlace` would do for such a view. Apart, so that V8 sees only one class here. */
function connectExpected(this: UIView): boolean {
  const state = this[viewState];
  const parent = state.expectedBy;
  if (!parent) return false;
  state.expectedBy = undefined;
  state.superview = parent;
  state.window = parent[viewState].window;
  if (state.box) place(this, parent, originIn(parent));
  syncLayoutTracking(this);
  invalidateLayout(parent);
  viewEvents.didMove.send(this);
  // Not with `guarded`, which would make a closure for every view.
  try {
    parent.didAddSubview(this);
  } catch (error) {
    report(error);
  }
  return true;
}

export function addQuickConnection(): void {
  viewHooks.willAppendLeaf = expectLeaf;
  UIView.prototype[connectQuickly] = connectExpected;
}
