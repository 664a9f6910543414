import { setStyles } from '@uikit-elements/element';
import { CGRect } from '@uikit-elements/geometry';
import { focusedEditable } from './editable.js';
import { reportedKeyboard } from './overlay.js';

/**
 * Pixels that the viewport must lose for it to be a keyboard: more than the 24 that iOS 26 can stay
 * short by after closing one, less than the 55 of the bar that an iPad's hardware keyboard leaves.
 */
const MIN_HEIGHT = 40;

/** The outermost window of this origin, and how far down in it ours starts. */
export function outermostWindow(): [host: Window, top: number] {
  let host: Window = window;
  let top = 0;
  // A frame's own visual viewport never shows the keyboard.
  for (let frame; (frame = host.frameElement); host = host.parent) {
    top += frame.getBoundingClientRect().top + frame.clientTop;
  }
  return [host, top];
}

/** Client rects start at the layout viewport, except in WebKit, where they start at the visual. */
export function layoutViewportTop(owner: Document): number {
  if (!owner.defaultView?.visualViewport?.offsetTop) return 0;
  const probe = owner.createElement('ui-probe');
  setStyles(probe, { position: 'fixed', top: 0, margin: 0 });
  const { top } = owner.documentElement.appendChild(probe).getBoundingClientRect();
  probe.remove();
  return top;
}

/** Where the part of the page that shows begins, in client coordinates. */
export const visibleTop = (): number =>
  (visualViewport?.offsetTop ?? 0) + layoutViewportTop(document);

/** The keyboard's height, how much of it lies over the visual viewport, and where that ends. */
function measure(): [height: number, over: number, bottom: number] | null {
  const [host, frameTop] = outermostWindow();
  const { visualViewport, document: owner, innerHeight } = host;
  // A web view also shrinks for another app's keyboard in Split View.
  if (!visualViewport || !focusedEditable()) return null;
  const { width, height, scale, offsetTop } = visualViewport;
  const layout = owner.compatMode === 'BackCompat' ? owner.body : owner.documentElement;
  // Pinch zoom shrinks the viewport too. A page with no viewport tag is unzoomed below scale 1.
  const zoom = Math.max(scale, layout.clientWidth / width);
  const [reported, over] = reportedKeyboard(host, height * zoom);
  const lost = Math.round(Math.max(innerHeight, layout.clientHeight) - height * zoom);
  if (!reported && !(lost > MIN_HEIGHT)) return null;
  return [reported || lost, over / zoom, offsetTop + layoutViewportTop(owner) + height - frameTop];
}

/** Whether the keyboard lies over the viewport, so that the browser reveals nothing by itself. */
export const isKeyboardOverlaid = (): boolean => !!measure()?.[1];

/** The device's keyboard, in the coordinates of the document's window. */
export function readViewportKeyboard(): CGRect | null {
  const [height, over = 0, bottom = 0] = measure() ?? [];
  return height ? new CGRect(scrollX, scrollY + bottom - over, innerWidth, height) : null;
}
