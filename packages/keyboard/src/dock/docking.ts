import {
  flatPath,
  focusedElement,
  isRenderedIn,
  didAddRoot,
  setStyles,
} from '@uikit-elements/element';
import { documentWindow, viewEvents, windowOf, type UIWindow } from '@uikit-elements/view';
import { installKeyboard } from '../install.js';
import { keyboardObservers } from '../keyboard.js';
import { Dock } from './dock.js';

/** What is shown at the foot of a window on behalf of `client`. */
export interface InputViews {
  client: HTMLElement;
  accessory: HTMLElement | null;
  keys: HTMLElement | null;
}

/** Filled in by the accessories and by the simulator, either of which may be loaded alone. */
export const dockSuppliers: {
  views?(focused: HTMLElement | null): InputViews | null;
  keys?(focused: HTMLElement): HTMLElement | null;
} = {};

const docks = new WeakMap<UIWindow, Dock>();
let current: Dock | undefined;
let watched: HTMLElement | null = null;
let removals: ResizeObserver | undefined;
let isQueued = false;
let isInstalled = false;

/** The modal dialog that `element` is in. */
export const modalAround = (element: Element): Element | undefined =>
  flatPath(element).find((box) => box.matches('dialog:modal'));

/** A modal dialog inside a `<ui-window>` leaves it for the page's top layer, and makes it inert. */
function dockWindowOf(element: HTMLElement): UIWindow | null {
  const window = windowOf(element);
  const modal = modalAround(element);
  return window && modal && isRenderedIn(modal, window) ? documentWindow(document) : window;
}

/** Shows what the focus calls for, and takes away what it does not. */
export function updateDock(): void {
  // A menu only borrows the focus, perhaps from a button in the accessory view.
  if (flatPath(focusedElement()).some((box) => box.hasAttribute('ui-menu'))) return;
  const supplied = dockSuppliers.views?.(focusedElement());
  const focused = focusedElement();
  const client = supplied?.client ?? focused;
  const window = client && dockWindowOf(client);
  const accessory = supplied?.accessory ?? null;
  const isSameWindow = !!focused && dockWindowOf(focused) === window;
  const keys = supplied?.keys ?? (isSameWindow ? dockSuppliers.keys?.(focused) : null) ?? null;
  const previous = current;
  current = undefined;
  if (window && (accessory ?? keys)) {
    if (!docks.has(window)) docks.set(window, new Dock(window));
    current = docks.get(window);
  }
  watch(current ? client : null);
  const dock = current;
  if (previous !== dock) previous?.show(null, null);
  // An observer of the notifications may have moved the focus again.
  if (!dock || dock !== current || !client) return;
  if (!isRenderedIn(client, dock.element)) {
    setStyles(dock.element, { 'color-scheme': getComputedStyle(client).colorScheme });
  }
  dock.show(accessory, keys, modalAround(client));
}

/** Browsers send no `focusout` for a field that is removed, but it does lose its size. */
function watch(client: HTMLElement | null): void {
  if (client === watched) return;
  watched = client;
  removals ??= new ResizeObserver(() => {
    if (!watched?.offsetWidth) requestAnimationFrame(updateDock);
  });
  removals.disconnect();
  if (client) removals.observe(client);
}

/** Updates once the running script is done, so that a blur and a focus count as one move. */
export function updateDockSoon(): void {
  if (isQueued) return;
  isQueued = true;
  queueMicrotask(() => {
    isQueued = false;
    updateDock();
  });
}

function listenToFocus(root: EventTarget): void {
  root.addEventListener('focusin', didFocus, true);
  root.addEventListener('focusout', didBlur, true);
}

function didFocus(event: Event): void {
  // A move within a shadow root is not heard outside it.
  for (const node of event.composedPath()) if (node instanceof ShadowRoot) listenToFocus(node);
  // Later, so that a delegate can still refuse, or assign views as editing begins.
  const root = (event.composedPath()[0] as Node).getRootNode();
  root.addEventListener('focusin', updateDock, { once: true });
  requestAnimationFrame(updateDock);
}

function didBlur(event: Event): void {
  if (!(event as FocusEvent).relatedTarget) updateDockSoon();
}

/** Starts following the focus. Calling it again changes nothing. */
export function installDocking(): void {
  installKeyboard();
  if (!globalThis.visualViewport) return;
  if (focusedElement()) updateDockSoon();
  if (isInstalled) return;
  isInstalled = true;
  listenToFocus(window);
  didAddRoot.subscribe((root) => 'host' in root && listenToFocus(root));
  addEventListener('resize', () => current?.layOut());
  keyboardObservers.add(() => current?.layOut());
  viewEvents.didMove.subscribe(() => {
    if (watched && !windowOf(watched)) updateDockSoon();
  });
}
