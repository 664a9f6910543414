import {
  Emitter,
  flatPath,
  focusedElement,
  isRenderedIn,
  setStyles,
} from '@uikit-elements/element';
import { documentWindow, windowOf, type UIWindow } from '@uikit-elements/view';
import type { DeviceKeyboard } from '../viewport.js';
import { Dock } from './dock.js';

/** What is shown at the foot of a window on behalf of `client`. */
export interface InputViews {
  client: HTMLElement;
  accessory: HTMLElement | null;
  keys: HTMLElement | null;
}

/** What the dock asks of the accessories and the simulator, either of which may be loaded alone. */
export const dockEvents = {
  /** The subscriber fills in the views to show while that element has the focus. */
  needsInputViews: new Emitter<[focused: HTMLElement | null, answer: { views?: InputViews }]>(),
  /** No input view takes the keyboard's place. The subscriber may fill in keys for the field. */
  needsKeys: new Emitter<[field: HTMLElement, answer: { keys: HTMLElement | null }]>(),
};

const docks = new WeakMap<UIWindow, Dock>();
let current: Dock | undefined;
let watched: HTMLElement | null = null;
let removals: ResizeObserver | undefined;
let isQueued = false;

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
  const answer: { views?: InputViews } = {};
  dockEvents.needsInputViews.send(focusedElement(), answer);
  const focused = focusedElement();
  const views = { client: focused, accessory: null, keys: null, ...answer.views };
  const window = views.client && dockWindowOf(views.client);
  if (!views.keys && focused && dockWindowOf(focused) === window) {
    dockEvents.needsKeys.send(focused, views);
  }
  const { client, accessory, keys } = views;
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

/** Serves a field that had the focus before a category was imported. */
export function updateDockIfFocused(): void {
  if (focusedElement()) updateDockSoon();
}

/** Puts the dock that is showing back on the device's keyboard. */
export function layOutDock(device?: DeviceKeyboard | null): void {
  current?.layOut(false, device);
}

/** Takes the dock away if the move took its client out of the window. */
export function viewDidMove(): void {
  if (watched && !windowOf(watched)) updateDockSoon();
}
