import { css } from '@lit/reactive-element';
import {
  adoptLightStyles,
  adoptShadowStyles,
  appendPart,
  prefersReducedMotion,
  setStyles,
} from '@uikit-elements/element';
import {
  UIView,
  documentWindow,
  elementOf,
  localToClient,
  type UIWindow,
} from '@uikit-elements/view';
import { clamp } from '@uikit-elements/geometry';
import { isEditable } from '../editable.js';
import {
  dockedHeights,
  draggableKeyboards,
  updateKeyboard,
  type DraggableKeyboard,
} from '../keyboard.js';
import { KEYBOARD_DURATION } from '../notifications.js';
import { measureDeviceKeyboard } from '../viewport.js';

/** The curve is a fit to that of UIKit's keyboard. */
const SLIDE = { duration: KEYBOARD_DURATION, easing: 'cubic-bezier(.38,.7,.125,1)' };

const styles = css`
  :host {
    position: absolute;
    inset: auto 0 0;
    z-index: 2147483646;
    width: auto;
    height: 0;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: visible;
    color: inherit;
  }
  :host([popover]) {
    position: fixed;
  }
  slot {
    display: block;
  }
  .raised {
    --ui-safe-area-bottom: 0px;
  }
  [name='keys'] {
    background: light-dark(#d1d4da, #2b2b2d);
  }
  ::slotted(*) {
    box-sizing: border-box;
    top: 0 !important;
    left: 0 !important;
    width: 100% !important;
  }
`;

/** Whether the device's main input is a touch screen, which brings a keyboard of its own. */
export const hasOnScreenKeyboard = (): boolean =>
  matchMedia('(hover: none) and (pointer: coarse)').matches;

/**
 * Shows a window's accessory view, and under it whatever stands in for the system's keyboard. It is
 * a line along the window's bottom edge, from which a panel slides up.
 */
export class Dock implements DraggableKeyboard {
  readonly element = document.createElement('ui-keyboard-dock');
  accessory: HTMLElement | null = null;
  keys: HTMLElement | null = null;
  readonly #window: UIWindow;
  readonly #panel: HTMLElement;
  readonly #accessorySlot: HTMLSlotElement;
  readonly #keysSlot: HTMLSlotElement;
  readonly #resizes = new ResizeObserver(() => this.layOut());
  /** The window whose keyboard frame counts what is shown. */
  #carrier?: UIWindow;
  #reported = '';
  #keysHeight = 0;
  #pushed = 0;
  #rise = 0;
  #slide?: Animation;
  #isLayingOut = false;

  constructor(window: UIWindow) {
    this.#window = window;
    const root = this.element.attachShadow({ mode: 'open' });
    adoptShadowStyles(root, [styles]);
    this.#panel = appendPart(root, 'div');
    // Each slot has a superview of its own, so that a frame is not taken to be in the window.
    const addSlot = (): HTMLSlotElement =>
      appendPart(this.#panel.appendChild(new UIView()), 'slot');
    this.#accessorySlot = addSlot();
    this.#keysSlot = addSlot();
    this.#keysSlot.name = 'keys';
    this.element.addEventListener('mousedown', (event) => {
      // A press must leave the focus in the field, unless it is on another field or a slider.
      const target = event.composedPath()[0] as Element;
      if (!isEditable(target) && !target.matches('[type=range]')) event.preventDefault();
    });
  }

  /** Shows these views, inside `modal` if a dialog is open; with neither, slides away. */
  show(accessory: HTMLElement | null, keys: HTMLElement | null, modal?: Element): void {
    const { element } = this;
    const hasChanged = !accessory !== !this.accessory || !keys !== !this.keys;
    if (accessory || keys) {
      const isPage = elementOf(this.#window) !== this.#window;
      // Everything outside a modal dialog is inert, and only the top layer is above it.
      const parent = isPage ? (modal ?? document.body) : this.#window;
      if (element.parentNode !== parent) parent.append(element);
      if (isPage) element.popover = 'manual';
      if (isPage && !element.matches(':popover-open')) element.showPopover();
      // Keys that are leaving stay until they are out of sight.
      for (const slot of keys ? [this.#accessorySlot, this.#keysSlot] : [this.#accessorySlot]) {
        for (const old of slot.assignedElements()) {
          if (old !== accessory && old !== keys) this.#remove(old);
        }
      }
    }
    this.accessory = accessory;
    this.keys = keys;
    if (keys) keys.slot = 'keys';
    else this.#pushed = 0;
    for (const view of [accessory, keys]) {
      if (!view || view.parentNode === element) continue;
      element.insertBefore(view, view === keys ? null : element.firstChild);
      this.#resizes.observe(view);
      // WebKit would measure a shadow root that has just been connected without its styles.
      for (const host of [element, view]) if (host.shadowRoot) adoptLightStyles(host, []);
    }
    this.layOut(hasChanged);
  }

  push(distance: number | null): void {
    this.#pushed = clamp(distance ?? 0, 0, this.#keysHeight);
    this.layOut(distance === null);
  }

  /** Measures the views, puts them on the system's keyboard if that is up, and tells the window. */
  layOut(animated = false, device = measureDeviceKeyboard()): void {
    if (this.#isLayingOut) return;
    this.#isLayingOut = true;
    const { accessory, keys, element } = this;
    const page = documentWindow(document);
    const system = keys ? null : device;
    const base = element.getBoundingClientRect().top;
    const scale = localToClient(this.#window)?.d || 1;
    const lift = system ? (base - system.top) / scale : 0;
    if (accessory) this.#accessorySlot.classList.toggle('raised', !!(keys ?? system));
    const [top, bottom] = [accessory?.offsetHeight ?? 0, keys?.offsetHeight ?? 0];
    // A view with a frame takes up no room by itself.
    if (accessory ?? keys) setStyles(this.#accessorySlot, { height: `${top}px` });
    if (keys) setStyles(this.#keysSlot, { height: `${bottom}px` });
    this.#keysHeight = bottom;
    this.#slideTo(top + bottom - this.#pushed + (accessory ? Math.max(lift, 0) : 0), animated);
    // On a phone, a window that fills the screen shares the page's keyboard.
    const isOnPage = system ?? (hasOnScreenKeyboard() && Math.abs(base - innerHeight) < 1);
    const changed = this.#report(isOnPage ? page : this.#window, top);
    this.#isLayingOut = false;
    for (const window of changed) updateKeyboard(window);
  }

  /** Makes the views part of `carrier`'s keyboard, and returns the windows whose keyboard changed. */
  #report(carrier: UIWindow, accessory: number): Set<UIWindow> {
    const previous = this.#carrier ?? carrier;
    const keys = this.#keysHeight;
    const state = `${accessory} ${keys} ${this.element.offsetWidth}`;
    if (carrier === previous && state === this.#reported) return new Set();
    this.#reported = state;
    this.#carrier = carrier;
    dockedHeights.delete(previous);
    dockedHeights.set(carrier, { keys, accessory });
    if (keys) draggableKeyboards.set(this.#window, this);
    else draggableKeyboards.delete(this.#window);
    return new Set([previous, carrier]);
  }

  #slideTo(rise: number, animated: boolean): void {
    const isSliding = this.#slide?.playState === 'running';
    if (rise === this.#rise && isSliding) return;
    this.#rise = rise;
    const from = getComputedStyle(this.#panel).translate;
    const translate = `0 ${-rise}px`;
    this.#slide?.cancel();
    setStyles(this.#panel, { translate });
    const mustSlide = (animated || isSliding) && !this.#pushed && this.element.isConnected;
    if (!mustSlide || prefersReducedMotion()) return this.#removeHiddenViews();
    this.#slide = this.#panel.animate({ translate: [from, translate] }, SLIDE);
    this.#slide.onfinish = () => this.#removeHiddenViews();
  }

  #removeHiddenViews(): void {
    for (const view of [...this.element.children]) {
      if (view !== this.accessory && view !== this.keys) this.#remove(view);
    }
    if (!this.keys) setStyles(this.#keysSlot, { height: null });
    if (!this.keys && !this.accessory) this.element.remove();
  }

  #remove(view: Element): void {
    this.#resizes.unobserve(view);
    view.removeAttribute('slot');
    view.remove();
  }
}
