import { Emitter } from '@uikit-elements/element';
import type { UIView } from './ui-view.js';

/** What is about to change: a part of a view or of its layer, or the layout of its subtree. */
export type ViewChange =
  | 'box'
  | 'origin'
  | 'layout'
  | 'transform'
  | 'alpha'
  | 'backgroundColor'
  | 'cornerRadius'
  | 'borderWidth'
  | 'borderColor'
  | 'shadow'
  | 'zPosition';

/** What views announce to categories and to other packages. */
export const viewEvents = {
  /** A view's superview or window changed. The view's own callbacks come next. */
  didMove: new Emitter<[view: UIView]>(),
  /** Something that can animate is about to change. */
  willChange: new Emitter<[view: UIView, what: ViewChange]>(),
  /** A view's geometry was assigned. */
  didSetBox: new Emitter<[view: UIView]>(),
  /** A view's `tintColor` was assigned. */
  didSetTintColor: new Emitter<[view: UIView]>(),
  /** A view's intrinsic size may have changed. */
  didChangeIntrinsicSize: new Emitter<[view: UIView]>(),
  /** `layoutIfNeeded` is about to look for the views in a subtree that need layout. */
  willLayOutNow: new Emitter<[root: UIView]>(),
  /** A round of the layout pass is about to lay out these views. */
  willLayOut: new Emitter<[views: UIView[]]>(),
  /** A Web Animation was started, resumed or scrubbed, which no DOM event reports. */
  didAnimate: new Emitter<[animation: Animation]>(),
};
