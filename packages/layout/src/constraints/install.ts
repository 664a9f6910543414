import { lengthBinding } from '../layout-shared.js';
import { extend } from '@uikit-elements/element';
import { UIView, UIViewController, viewEvents } from '@uikit-elements/view';
import { CGSize, type CGSizeLike } from '@uikit-elements/geometry';
import { addAlignment } from './alignment.js';
import type { NSLayoutConstraintAxis } from './attributes.js';
import { contentDidChange, noticeContentChanges } from './content-changes.js';
import { bindingOf } from './css-sizing.js';
import { constraintsAffecting, exerciseAmbiguity, isAmbiguous } from './diagnosis.js';
import {
  didChange,
  didSetBox,
  findSystemsDue,
  forgetOutsideWindow,
  solveSystemsOf,
} from './engine.js';
import { fittingSize, type UIViewFittingPriorities } from './fitting.js';
import { graphHooks, linksThrough, liveLinksThrough } from './graph.js';
import { services, type KeyboardLink } from './guides.js';
import {
  needsUpdate,
  queueUpdate,
  setNeedsUpdate,
  updateConstraintsIn,
  updateWaitingViews,
} from './updating.js';
import { addFormatAttribute } from './format-attribute.js';
import type { NSLayoutConstraint } from './ns-layout-constraint.js';
import { addViewConstraints, readAxis } from './view-constraints.js';
import { addVisualFormat } from './visual-format.js';

/** What Auto Layout adds to a view's layout. */
export interface UIViewConstraintLayout {
  /** The size nearest to a target that the content and the constraints inside the view allow. */
  systemLayoutSizeFitting(targetSize: CGSizeLike, priorities?: UIViewFittingPriorities): CGSize;
  /** Whether the constraints leave the frame open. For debugging: it solves several times. */
  readonly hasAmbiguousLayout: boolean;
  /** For debugging: switches an ambiguous view between two of the frames that it may have. */
  exerciseAmbiguityInLayout(): void;
  /** For debugging: the constraints that bear on the frame along an axis, oldest first. */
  constraintsAffectingLayout(axis: { for: NSLayoutConstraintAxis }): NSLayoutConstraint[];
  /** Asks for `updateConstraints` before the next layout. Calls are coalesced. */
  setNeedsUpdateConstraints(): void;
  /** Whether `updateConstraints` is still to come. */
  needsUpdateConstraints(): boolean;
  /** Updates now the views in this subtree that need it. */
  updateConstraintsIfNeeded(): void;
  /** Override to change constraints just before layout. Subviews come before their superview. */
  updateConstraints(): void;
}

declare module '@uikit-elements/view' {
  interface UIView extends UIViewConstraintLayout {}
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a static
  namespace UIView {
    /** The target for the smallest size that `systemLayoutSizeFitting` can find. */
    const layoutFittingCompressedSize: CGSize;
    /** The target for the largest. */
    const layoutFittingExpandedSize: CGSize;
  }
  interface UIViewController {
    /** Called in place of the view's `updateConstraints`, which `super` calls. */
    updateViewConstraints(): void;
  }
}

/** Points, as in UIKit. */
const EXPANDED = 10_000;

function didMove(view: UIView): void {
  // Reading the links drops those that the move has torn.
  if (linksThrough(view).size && liveLinksThrough(view).length) didChange(view, true);
  forgetOutsideWindow(view);
  queueUpdate(view);
}

/** Gives views Auto Layout. Calling it again changes nothing. */
export function installAutoLayout(keyboard: KeyboardLink): void {
  if (services.keyboard) return;
  services.keyboard = keyboard;
  addViewConstraints();
  addAlignment();
  graphHooks.didChange = didChange;
  viewEvents.didChangeIntrinsicSize.subscribe(contentDidChange);
  viewEvents.didMove.subscribe(didMove);
  viewEvents.didSetBox.subscribe(didSetBox);
  viewEvents.willLayOutNow.subscribe((root) => {
    updateConstraintsIn(root);
    noticeContentChanges();
    findSystemsDue(root);
  });
  viewEvents.willLayOut.subscribe((views) => {
    updateWaitingViews();
    solveSystemsOf(views);
  });
  Object.defineProperties(UIView, {
    layoutFittingCompressedSize: { value: CGSize.zero },
    layoutFittingExpandedSize: { value: new CGSize(EXPANDED, EXPANDED) },
  });
  extend(UIViewController.prototype, {
    updateViewConstraints(): void {
      this.view.updateConstraints();
    },
  });
  extend<UIView, UIViewConstraintLayout>(UIView.prototype, {
    systemLayoutSizeFitting(targetSize, priorities) {
      return fittingSize(this, targetSize, priorities);
    },
    get hasAmbiguousLayout() {
      return isAmbiguous(this);
    },
    exerciseAmbiguityInLayout() {
      exerciseAmbiguity(this);
    },
    constraintsAffectingLayout(options) {
      return constraintsAffecting(this, readAxis('constraintsAffectingLayout', options));
    },
    setNeedsUpdateConstraints() {
      setNeedsUpdate(this);
    },
    needsUpdateConstraints() {
      return needsUpdate(this);
    },
    updateConstraintsIfNeeded() {
      updateConstraintsIn(this);
    },
    updateConstraints() {},
  });
  Object.defineProperty(UIView.prototype, lengthBinding, {
    value(this: UIView, length: string) {
      return bindingOf(this, length === 'width' ? 0 : 1);
    },
  });
  addVisualFormat();
  addFormatAttribute();
}
