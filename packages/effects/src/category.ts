import '@uikit-elements/animation/category';
import '@uikit-elements/drawing/category';
import { animationEvents } from '@uikit-elements/animation';
import { didInvalidateDrawing } from '@uikit-elements/drawing';
import { extend } from '@uikit-elements/element';
import {
  checkLabels,
  type CATransform3D,
  type CATransform3DLike,
  type CGRectLike,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import { CALayer, UIView } from '@uikit-elements/view';
import {
  UICornerConfiguration,
  effectiveRadius,
  setCornerConfiguration,
  statedRadiiOf,
  type UIRectCorner,
} from './corners.js';
import { invalidateMaskAround, maskOf, setMask } from './mask.js';
import { resizableSnapshotView, snapshot } from './snapshot-view.js';
import { isInDepth, setTransform3D, transform3DOf, willReplaceTransform } from './transform-3d.js';

declare module '@uikit-elements/view' {
  interface UIView {
    /** The shape of the corners, assigned or from CSS. `null` hands it back to CSS. It animates. */
    get cornerConfiguration(): UICornerConfiguration;
    set cornerConfiguration(configuration: UICornerConfiguration | null);
    /** The radius that a corner has at the view's size; of several corners, the largest. */
    effectiveRadius(options: { corner: UIRectCorner | UIRectCorner[number] }): number;
    /** A view, framed in this one's coordinates, whose opacity decides how much of this shows. */
    mask: UIView | null;
    /** A view that shows a still picture of this one, stretched to fit. Null if it is not rendered. */
    snapshotView(options: { afterScreenUpdates: boolean }): UIView | null;
    /** The same of a part of the bounds. What lies in the cap insets keeps its thickness. */
    resizableSnapshotView(options: {
      from: CGRectLike;
      afterScreenUpdates: boolean;
      withCapInsets?: UIEdgeInsetsLike;
    }): UIView | null;
    /** `transform` with depth and perspective. Assigning either replaces both. It animates. */
    get transform3D(): CATransform3D;
    set transform3D(transform: CATransform3DLike | null);
  }

  interface CALayer {
    /** The view's `transform3D`. */
    get transform(): CATransform3D;
    set transform(transform: CATransform3DLike | null);
  }
}

extend<UIView, Partial<UIView>>(UIView.prototype, {
  get cornerConfiguration() {
    return new UICornerConfiguration(statedRadiiOf(this));
  },
  set cornerConfiguration(configuration) {
    setCornerConfiguration(this, configuration);
  },
  effectiveRadius,
  get mask() {
    return maskOf(this);
  },
  set mask(mask) {
    setMask(this, mask);
  },
  snapshotView(options) {
    const call = 'UIView.snapshotView';
    checkLabels(call, options, ['afterScreenUpdates']);
    return snapshot(call, this, options?.afterScreenUpdates ?? false);
  },
  resizableSnapshotView,
  get transform3D() {
    return transform3DOf(this);
  },
  set transform3D(transform) {
    setTransform3D(this, transform);
  },
});

extend(CALayer.prototype, {
  get transform(): CATransform3D {
    return this.delegate.transform3D;
  },
  set transform(transform: CATransform3DLike | null) {
    this.delegate.transform3D = transform;
  },
});

didInvalidateDrawing.subscribe(invalidateMaskAround);
animationEvents.didUpdateTracks.subscribe(invalidateMaskAround);
animationEvents.willSetTransform.subscribe((view, answer) => {
  if (!isInDepth(view)) return;
  willReplaceTransform(view);
  answer.isHandled = true;
});
