import { Emitter } from '@uikit-elements/element';
import type { UIView } from './ui-view.js';

/** What views announce to categories and to other packages. */
export const viewEvents = {
  /** A view's superview or window changed. The view's own callbacks come next. */
  didMove: new Emitter<[view: UIView]>(),
  /** A view's box or bounds origin is about to change, or its subtree to be laid out. */
  willChange: new Emitter<[view: UIView, what: 'box' | 'origin' | 'layout']>(),
  /** A view's geometry was assigned. */
  didSetBox: new Emitter<[view: UIView]>(),
  /** A view's intrinsic size may have changed. */
  didChangeIntrinsicSize: new Emitter<[view: UIView]>(),
  /** `layoutIfNeeded` was called, so observers must hand in the changes that they still hold. */
  willFlushChanges: new Emitter<[]>(),
  /** `layoutIfNeeded` is about to look for the views in a subtree that need layout. */
  willLayOutNow: new Emitter<[root: UIView]>(),
  /** A round of the layout pass is about to lay out these views. */
  willLayOut: new Emitter<[views: UIView[]]>(),
  /** A Web Animation was started, resumed or scrubbed, which no DOM event reports. */
  didAnimate: new Emitter<[animation: Animation]>(),
};
