import type { CSSResult } from '@lit/reactive-element';
import {
  adoptShadowStyles,
  appendPart,
  flatPath,
  isRendered,
  prefersReducedMotion,
  setStyles,
  watchCloseRequests,
} from '@uikit-elements/element';
import { CGRect, clamp } from '@uikit-elements/geometry';
import { keyboardOver } from '@uikit-elements/keyboard';
import { elementOf, localToClient, type UIView } from '@uikit-elements/view';
import { layerStyles } from './menu-styles.js';
import { showingMenus } from './showing.js';

/** Points that a menu keeps from the edges of its window. Ours. */
const MARGIN = 8;
/** Milliseconds that a menu takes to appear. Ours. */
const APPEARANCE_DURATION = 220;

/** The element in the top layer that holds a menu, drawn at the scale of its view's window. */
export class MenuLayer {
  readonly host: HTMLElement;
  /** What panels go in. Its coordinates are the viewport's, divided by the window's scale. */
  readonly container: HTMLElement;
  /** Where panels may be, in the container's coordinates. */
  readonly room: CGRect;
  /** The browser window that the view is in, which may be a frame's. */
  readonly page: Window;
  readonly #scale: number;
  readonly #listening = new AbortController();

  /**
   * `dismiss` is called when the view leaves its window or its place or is hidden, when the page
   * loses the focus, and for Android's Back.
   */
  constructor(view: UIView, styles: CSSResult, dismiss: () => void) {
    const anchor = elementOf(view);
    const window = view.window!;
    const path = flatPath(anchor);
    const owner = anchor.ownerDocument;
    const page = (this.page = owner.defaultView!);
    const host = (this.host = owner.createElement('div'));
    const root = host.attachShadow({ mode: 'open' });
    adoptShadowStyles(root, [layerStyles, styles]);
    this.container = appendPart(root, 'div');
    host.popover = 'manual';
    host.setAttribute('ui-menu', '');
    // Anything outside a modal dialog is inert, and a click outside a popover closes it. A manual
    // one stays open, and may be a presented container, which would take the menu for a screen.
    const outer = path.find((box) => box.matches(':modal,:popover-open:not([popover=manual])'));
    (outer ?? owner.body).append(host);
    host.showPopover();

    const toClient = localToClient(window)!;
    this.#scale = Math.hypot(toClient.a, toClient.b) || 1;
    const { colorScheme, direction, fontFamily } = getComputedStyle(anchor);
    setStyles(this.container, {
      'color-scheme': colorScheme,
      'font-family': fontFamily,
      scale: this.#scale,
    });
    this.container.dir = direction;
    const { offsetLeft, offsetTop, width, height } = page.visualViewport!;
    const bottom = Math.min(offsetTop + height, keyboardOver(view)?.minY ?? Infinity);
    const visible = new CGRect(offsetLeft, offsetTop, width, bottom - offsetTop);
    const safe = window.bounds.inset({ by: window.safeAreaInsets }).applying(toClient);
    const room = this.toContainer(safe.intersects(visible) ? safe.intersection(visible) : visible);
    this.room = room.insetBy({ dx: MARGIN, dy: MARGIN });

    const place = anchor.getBoundingClientRect();
    const dismissIfMoved = (): void => {
      const { x, y } = anchor.getBoundingClientRect();
      if (Math.hypot(x - place.x, y - place.y) > 1) dismiss();
    };
    for (const box of [...path, owner]) this.listen(box, 'scroll', dismissIfMoved);
    // A `<ui-window>` is rotated by resizing it.
    const frame = elementOf(window) === window ? [window] : [];
    const sizeOfFrame = (): number[] => frame.flatMap((box) => [box.offsetWidth, box.offsetHeight]);
    const sizeOfPage = (): string => [page.innerWidth, page.innerHeight, ...sizeOfFrame()].join();
    const size = sizeOfPage();
    // The event comes a frame after the change, which may have been made before the menu opened.
    this.listen(page, 'resize', () => sizeOfPage() === size || dismiss());
    this.listen(page, 'blur', dismiss);
    watchCloseRequests(page, this.#listening.signal, dismiss);
    // No event tells of a hidden view, or of a closed dialog around the menu, but each loses its size.
    const dismissIfGone = (): unknown =>
      this.#listening.signal.aborted ||
      ([anchor, host].every(isRendered) && sizeOfPage() === size) ||
      dismiss();
    // The check waits a frame, since a change of layout inside an observer is reported as a loop.
    const sizes = new ResizeObserver(() => page.requestAnimationFrame(dismissIfGone));
    for (const box of [anchor, host, ...frame]) sizes.observe(box);
    // A view is not told of a move that leaves it in the same superview.
    const moves = new MutationObserver((records) => {
      const removed = records.flatMap(({ removedNodes }) => [...removedNodes]);
      if (path.some((box) => removed.includes(box))) dismissIfMoved();
    });
    for (const { parentNode } of path) moves.observe(parentNode!, { childList: true });
    showingMenus.set(dismiss, view);
    this.#listening.signal.addEventListener('abort', () => {
      sizes.disconnect();
      moves.disconnect();
      showingMenus.delete(dismiss);
    });
    // The focus stays where the menu put it, or found it.
    this.listen(host, 'mousedown', (event) => event.preventDefault());
    this.listen(host, 'contextmenu', (event) => event.preventDefault());
  }

  /** Listens until the layer is removed. */
  listen<Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    capture = false,
  ): void {
    const { signal } = this.#listening;
    target.addEventListener(type, listener as EventListener, { capture, signal });
  }

  /** From a client rect. */
  toContainer(rect: DOMRect | CGRect): CGRect {
    return CGRect.from(rect, 'rect').applying([1 / this.#scale, 0, 0, 1 / this.#scale, 0, 0]);
  }

  /** Caps a panel's size to the room, and measures it. */
  fit(panel: HTMLElement): [width: number, height: number] {
    setStyles(panel, {
      'max-width': `${this.room.width}px`,
      'max-height': `${this.room.height}px`,
    });
    return [panel.offsetWidth, panel.offsetHeight];
  }

  /** Puts a panel as near to a place as the room allows, growing out of `source`. Returns its frame. */
  place(panel: HTMLElement, x: number, y: number, source: CGRect): CGRect {
    const { room } = this;
    const [width, height] = [panel.offsetWidth, panel.offsetHeight];
    x = clamp(x, room.minX, room.maxX - width);
    y = clamp(y, room.minY, room.maxY - height);
    setStyles(panel, {
      left: `${x}px`,
      top: `${y}px`,
      'transform-origin': `${clamp(source.midX - x, 0, width)}px ${clamp(source.midY - y, 0, height)}px`,
    });
    if (!prefersReducedMotion()) {
      panel.animate([{ opacity: 0, transform: 'scale(.7)', offset: 0 }], {
        duration: APPEARANCE_DURATION,
        easing: 'cubic-bezier(.2,.9,.3,1)',
      });
    }
    return new CGRect(x, y, width, height);
  }

  remove(): void {
    this.#listening.abort();
    this.host.remove();
  }
}

/** The index that an arrow, Home or End leads to from `index`, which is -1 for none. */
export function stepFrom(
  index: number,
  count: number,
  key: string,
  [back, forward]: string[],
): number | undefined {
  if (key === forward) return (index + 1) % count;
  if (key === back) return (index > 0 ? index : count) - 1;
  return key === 'Home' ? 0 : key === 'End' ? count - 1 : undefined;
}
