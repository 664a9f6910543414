import type { CGPoint, CGPointLike } from '@uikit-elements/geometry';
import type { UIScrollView } from './ui-scroll-view.js';

/**
 * Hears of a scroll view's movement, whether the browser or the library drives it. Each call also
 * goes out as a DOM event that does not bubble: `scrollViewDidEndDragging` as `didenddragging`.
 */
export interface UIScrollViewDelegate {
  /** The offset changed, for any reason. Its DOM event is `scroll`. */
  scrollViewDidScroll?(scrollView: UIScrollView): void;
  /** A finger, the mouse, the wheel or a key is about to move the content. */
  scrollViewWillBeginDragging?(scrollView: UIScrollView): void;
  /**
   * The user let go. `velocity` is in points per millisecond. Return a point to land there instead
   * of at `target`. A delegate that has this method makes the library drive the scrolling.
   */
  scrollViewWillEndDragging?(
    scrollView: UIScrollView,
    velocity: CGPoint,
    target: CGPoint,
  ): CGPointLike | null | undefined | void;
  /** The drag is over; the content goes on moving if `willDecelerate`. */
  scrollViewDidEndDragging?(scrollView: UIScrollView, willDecelerate: boolean): void;
  /** The content starts to coast. */
  scrollViewWillBeginDecelerating?(scrollView: UIScrollView): void;
  /** The content came to rest after a drag. */
  scrollViewDidEndDecelerating?(scrollView: UIScrollView): void;
  /** An animated `setContentOffset` or `scrollRectToVisible` arrived. */
  scrollViewDidEndScrollingAnimation?(scrollView: UIScrollView): void;
  /** `adjustedContentInset` changed. */
  scrollViewDidChangeAdjustedContentInset?(scrollView: UIScrollView): void;
  /** The element inside the scroll view that zooms. Without this method, its first child does. */
  viewForZooming?(scrollView: UIScrollView): HTMLElement | null | undefined;
  /** A pinch, the wheel or an animation is about to zoom. */
  scrollViewWillBeginZooming?(scrollView: UIScrollView, view: HTMLElement): void;
  /** `zoomScale` changed, for any reason. */
  scrollViewDidZoom?(scrollView: UIScrollView): void;
  /** The zoom is over, with any bounce. */
  scrollViewDidEndZooming?(scrollView: UIScrollView, view: HTMLElement, scale: number): void;
}

declare global {
  interface HTMLElementEventMap {
    willbegindragging: CustomEvent<null>;
    willenddragging: CustomEvent<{ velocity: CGPoint; target: CGPoint }>;
    didenddragging: CustomEvent<{ willDecelerate: boolean }>;
    willbegindecelerating: CustomEvent<null>;
    didenddecelerating: CustomEvent<null>;
    didendscrollinganimation: CustomEvent<null>;
    didchangeadjustedcontentinset: CustomEvent<null>;
    willbeginzooming: CustomEvent<{ view: HTMLElement }>;
    didzoom: CustomEvent<null>;
    didendzooming: CustomEvent<{ view: HTMLElement; scale: number }>;
  }
}
