// Each scroll view's zoomer and pinch, which are made when they are first needed.
import { configure, contentFitter, type UIScrollView } from '@uikit-elements/scroll';
import { UIScrollViewPinchGestureRecognizer, listenForZoom } from './input.js';
import { Zoomer } from './zoomer.js';

interface ZoomInput {
  pinch: UIScrollViewPinchGestureRecognizer;
  listening: AbortController;
}

export const zoomers = new WeakMap<UIScrollView, Zoomer>();
export const zoomInputs = new WeakMap<UIScrollView, ZoomInput>();

export function zoomerOf(view: UIScrollView): Zoomer {
  if (!view[contentFitter]) {
    throw new TypeError("A pager's own scroll view cannot zoom. Put a scroll view on each page.");
  }
  if (!zoomers.has(view)) zoomers.set(view, new Zoomer(view));
  return zoomers.get(view)!;
}

/** Only a view that can zoom has listeners that hold up the browser's scrolling. */
export function limitsDidChange(view: UIScrollView): void {
  const zoomer = zoomerOf(view);
  const input = zoomInputs.get(view);
  if (zoomer.needsLibrary() === !!input) return;
  if (input) {
    zoomInputs.delete(view);
    view.removeGestureRecognizer(input.pinch);
    input.listening.abort();
  } else {
    const pinch = new UIScrollViewPinchGestureRecognizer(view, zoomer);
    const listening = new AbortController();
    zoomInputs.set(view, { pinch, listening });
    view.addGestureRecognizer(pinch);
    listenForZoom(view, zoomer, listening.signal);
  }
  view[configure]();
}
