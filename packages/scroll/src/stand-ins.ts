import { requireEntry } from '@uikit-elements/element';
import { UIScrollView } from './ui-scroll-view.js';

// A test checks these lists against what the entries add.

/** For a pager, whose scroll view is no real scroller. */
export function standInForScrolling(): void {
  requireEntry(
    UIScrollView,
    'scroll-view',
    'contentInset adjustedContentInset adjustedContentInsetDidChange contentInsetAdjustmentBehavior ' +
      'showsHorizontalScrollIndicator showsVerticalScrollIndicator indicatorStyle isDirectionalLockEnabled ' +
      'directionalLockEnabled physics decelerationRate scrollRectToVisible stopScrollingAndZooming avoidsKeyboard keyboardDismissMode',
  );
  standInForZoomAndRefresh();
}

export function standInForZoomAndRefresh(): void {
  requireEntry(
    UIScrollView,
    'zooming',
    'zoom zoomScale= minimumZoomScale= maximumZoomScale= setZoomScale bouncesZoom= isZooming isZoomBouncing isZoomAnimating pinchGestureRecognizer',
  );
  requireEntry(UIScrollView, 'refresh-control', 'refreshControl');
}
