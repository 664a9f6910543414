import { isElement, setAttribute } from '@uikit-elements/element';
import { CLEAR_MOVEMENT, canScroll } from '@uikit-elements/gestures';
import type { Presentation } from './presentation.js';

/* Keeps the page behind a modal from scrolling, and moves nothing in it. */

/** The way that each key scrolls. */
const SCROLL_KEYS: Record<string, number> = {
  ArrowUp: -1,
  PageUp: -1,
  Home: -1,
  ArrowDown: 1,
  PageDown: 1,
  End: 1,
  ' ': 1,
};
/** Content in which those keys have a meaning of their own. */
const USES_KEYS = ':read-write,input,select,video,audio';

/** Hides the viewport's overflow, which stops the wheel, the keys and the scroll bar. */
export function lockScrolling(root: HTMLElement, isLocked: boolean): void {
  if (isLocked === root.hasAttribute('ui-scroll-locked')) return;
  if (!isLocked) return root.removeAttribute('ui-scroll-locked');
  const { body, defaultView } = root.ownerDocument;
  const [outer, inner] = [root, body].map((box) => getComputedStyle(box).overflow === 'visible');
  // The viewport takes the body's overflow unless the root has its own. Giving the root one would
  // make the body a scroller, and its sticky headers would stick to that.
  const source = outer && !inner ? 'body' : 'root';
  const hasBar = defaultView!.innerWidth > root.clientWidth;
  const size = (): string => `${root.offsetWidth} ${root.clientHeight}`;
  const before = size();
  setAttribute(root, 'ui-scroll-locked', hasBar ? `${source} gutter` : source);
  // A gutter cannot replace a horizontal scroll bar, or in WebKit a styled one, so such a bar stays.
  if (size() !== before) setAttribute(root, 'ui-scroll-locked', '');
}

/** Whether a box takes a scroll by that much, rather than pass it on. */
function takesScroll(box: HTMLElement, dx: number, dy: number): boolean {
  const isAcross = Math.abs(dx) > Math.abs(dy);
  // A field scrolls its text and a slider moves its thumb, whatever their styles say.
  if (isAcross && box.matches('input,video,audio')) return true;
  // A box that contains its overscroll takes a scroll either way, since at its end it may bounce.
  const { overscrollBehaviorX, overscrollBehaviorY } = getComputedStyle(box);
  const [behavior, delta] = isAcross ? [overscrollBehaviorX, dx] : [overscrollBehaviorY, dy];
  return canScroll(box, !isAcross, behavior === 'auto' ? delta : 0);
}

/**
 * Cancels each drag, wheel and key that nothing over the page would take. Safari on iOS scrolls a page
 * whose overflow is hidden, and ignores `overscroll-behavior` on a box with nothing to scroll.
 */
export function containScrolling(presentation: Presentation): void {
  const { screen, layer, lifetime } = presentation;
  const { body, documentElement, defaultView } = layer.ownerDocument;
  const page = defaultView!;
  const options = { signal: lifetime.signal, passive: false };
  const wouldScrollPage = (event: Event, dx: number, dy: number): boolean => {
    const path = event.composedPath().filter(isElement);
    // Behind an undimmed sheet the page is in use, and a page that is zoomed in must pan.
    if (!(presentation.isModal || path.includes(screen)) || page.visualViewport!.scale > 1)
      return false;
    for (const box of path) {
      if (box === body) break;
      if (takesScroll(box, dx, dy)) return false;
      if (box.hasAttribute('ui-presented')) break;
    }
    // There may be a scroller in a closed shadow root, which only the hidden overflow guards.
    const [target] = path;
    return !target || !/^(?!ui-).*-/.test(target.localName) || !!target.shadowRoot;
  };
  let start: [number, number] | undefined;
  let isRefused: boolean | undefined;
  const didTouch = ({ touches }: TouchEvent): void => {
    start = touches[0] && [touches[0].clientX, touches[0].clientY];
    isRefused = undefined;
  };
  const didMove = (event: TouchEvent): void => {
    const [touch, second] = event.touches;
    // Two fingers zoom.
    if (!start || !touch || second || !event.cancelable) return;
    const [dx, dy] = [start[0] - touch.clientX, start[1] - touch.clientY];
    if (Math.hypot(dx, dy) >= CLEAR_MOVEMENT) {
      // iOS moves the handles of a selection by the same events.
      const selection = page.getSelection();
      const isSelecting =
        selection?.type === 'Range' && selection.containsNode(event.target as Node, true);
      isRefused ??= !isSelecting && wouldScrollPage(event, dx, dy);
    }
    if (isRefused) event.preventDefault();
  };
  const didWheel = (event: WheelEvent): void => {
    const { ctrlKey, shiftKey, deltaX, deltaY } = event;
    // A trackpad's pinch comes with Control. Its swipe back runs across, as a wheel does with Shift.
    if (ctrlKey || shiftKey || Math.abs(deltaX) >= Math.abs(deltaY)) return;
    if (wouldScrollPage(event, deltaX, deltaY)) event.preventDefault();
  };
  const didPressKey = (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    const target = event.composedPath()[0] as Element;
    if (!SCROLL_KEYS[key] || documentElement.getAttribute('ui-scroll-locked') !== '') return;
    if (target.matches(key === ' ' ? `${USES_KEYS},button,summary` : USES_KEYS)) return;
    if (wouldScrollPage(event, 0, key === ' ' && shiftKey ? -1 : SCROLL_KEYS[key]))
      event.preventDefault();
  };
  page.addEventListener('keydown', didPressKey, options);
  page.addEventListener('touchstart', didTouch, { ...options, passive: true, capture: true });
  page.addEventListener('touchmove', didMove, options);
  page.addEventListener('wheel', didWheel, options);
}
