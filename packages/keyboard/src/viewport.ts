import { setStyles } from '@uikit-elements/element';
import { focusedEditable } from './editable.js';
import { reportedKeyboard } from './host-reports.js';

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

/** One measurement of the device's keyboard. */
export interface DeviceKeyboard {
  /** Its top edge in client coordinates. */
  top: number;
  height: number;
  /** Whether it lies over the viewport, so that the browser reveals nothing by itself. */
  isOverlaid: boolean;
}

/** Reads the viewport afresh. Gives null while the keyboard is hidden. */
export function measureDeviceKeyboard(): DeviceKeyboard | null {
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
  const bottom = offsetTop + layoutViewportTop(owner) + height - frameTop;
  return { top: bottom - over / zoom, height: reported || lost, isOverlaid: over > 0 };
}

/**
 * Undoes the pan with which iOS brings a field into view, bars and all. Returns whether there was
 * one. In a page that scrolls, a pan is ordinary scrolling until it is left over from a keyboard.
 */
export function clearPan(isLeftOver: boolean): boolean {
  const [host] = outermostWindow();
  const { visualViewport, document: owner } = host;
  if (!visualViewport?.offsetTop || visualViewport.scale > 1) return false;
  const { scrollHeight, clientHeight } = owner.scrollingElement ?? owner.documentElement;
  const scrolls = scrollHeight > clientHeight + 1;
  if (scrolls && !isLeftOver) return false;
  const top = scrolls ? host.scrollY : 0;
  // A scroll to where the page already is would be ignored.
  for (const step of [top ? -1 : 1, 0]) host.scrollTo({ top: top + step, behavior: 'instant' });
  return true;
}
