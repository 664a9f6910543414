// Lets scroll views zoom.
import {
  booleanType,
  coerce,
  defineProperties,
  extend,
  numberWhere,
  rectType,
  type PropertySpec,
} from '@uikit-elements/element';
import { checkLabels, type CGRectLike } from '@uikit-elements/geometry';
import type { UIPinchGestureRecognizer } from '@uikit-elements/gestures';
import { UIScrollView, contentFitter } from '@uikit-elements/scroll';
import { limitsDidChange, zoomInputs, zoomerOf, zoomers } from './zoomers.js';

import '@uikit-elements/scroll/category';

interface ZoomSettings {
  /** The smallest scale. The user can zoom once the maximum is above it. */
  minimumZoomScale: number;
  /** The largest scale. */
  maximumZoomScale: number;
  /** Whether a pinch can go past a limit, and spring back. */
  bouncesZoom: boolean;
}

interface ZoomMembers {
  /** The scale of the delegate's `viewForZooming`, or else of the first child. */
  zoomScale: number;
  /** Whether the user is zooming. */
  readonly isZooming: boolean;
  /** Whether the content is springing back after a pinch. */
  readonly isZoomBouncing: boolean;
  /** Whether an animated `setZoomScale` or `zoom` is under way. */
  readonly isZoomAnimating: boolean;
  /** Null while the limits leave no room to zoom. Disabling it stops the user's zooming. */
  readonly pinchGestureRecognizer: UIPinchGestureRecognizer | null;
  /** Zooms about the middle of the view. Resolves with false if interrupted, or nothing zooms. */
  setZoomScale(scale: number, options?: { animated?: boolean }): Promise<boolean>;
  /** Zooms so that a rect of the zooming element, in its own coordinates, fills the view. */
  zoom(options: { to: CGRectLike; animated?: boolean }): Promise<boolean>;
}

/** What zooming adds to `UIScrollView`. */
export interface UIScrollViewZooming extends ZoomSettings, ZoomMembers {}

declare module '@uikit-elements/scroll' {
  interface UIScrollView extends UIScrollViewZooming {}
}

// Browsers lay out no more than about 2^25 pixels.
const type = numberWhere('a number from 0.001 to 1000', (scale) => scale >= 1e-3 && scale <= 1e3);

extend<UIScrollView, ZoomMembers>(UIScrollView.prototype, {
  get zoomScale() {
    return zoomers.get(this)?.scale ?? 1;
  },
  set zoomScale(given) {
    const scale = coerce(type, given ?? 1, 'UIScrollView.zoomScale');
    void zoomerOf(this).zoomTo(scale);
  },
  get isZooming() {
    return zoomers.get(this)?.state === 'user';
  },
  get isZoomBouncing() {
    return zoomers.get(this)?.state === 'bouncing';
  },
  get isZoomAnimating() {
    return zoomers.get(this)?.state === 'animating';
  },
  get pinchGestureRecognizer() {
    return zoomInputs.get(this)?.pinch ?? null;
  },

  setZoomScale(given, options) {
    const call = 'UIScrollView.setZoomScale';
    checkLabels(call, options, ['animated']);
    const scale = coerce(type, given, `${call}'s argument`);
    return zoomerOf(this).zoomTo(scale, options?.animated);
  },

  zoom(options) {
    const call = 'UIScrollView.zoom';
    checkLabels(call, options, ['to', 'animated']);
    const rect = coerce(rectType, options?.to, `${call}: to`).standardized;
    return zoomerOf(this).zoomTo(rect, options.animated);
  },
});

const limit = (
  name: 'minimumZoomScale' | 'maximumZoomScale',
): PropertySpec<UIScrollView, number> => ({
  type,
  initial: 1,
  didSet(view, scale) {
    // A pager's own scroll view is about to refuse, and a refusal changes nothing.
    if (!view[contentFitter]) {
      if (scale === 1) return;
      view[name] = 1;
    }
    limitsDidChange(view);
  },
});

defineProperties<UIScrollView>(UIScrollView, {
  minimumZoomScale: limit('minimumZoomScale'),
  maximumZoomScale: limit('maximumZoomScale'),
  zoomScale: { type },
  bouncesZoom: { type: booleanType, initial: true },
});
