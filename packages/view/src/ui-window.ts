import { css, type CSSResultGroup } from '@lit/reactive-element';
import type { UIEdgeInsets, UIEdgeInsetsLike } from '@uikit-elements/geometry';
import {
  coerce,
  coerceOrNull,
  declareElement,
  flatSubtree,
  insetsType,
  isKindOf,
  setStyles,
  sparesMarkup,
} from '@uikit-elements/element';
import type { UIViewController } from './controller/ui-view-controller.js';
import { loadViewFor } from './geometry/expected-size.js';
import { EDGES, safeAreaOf } from './layout/insets.js';
import { changeEnvironment } from './layout/layout-pass.js';
import { UIApplication } from './responder/ui-application.js';
import type { UIResponder } from './responder/ui-responder.js';
import { elementOf, isView, viewState } from './state.js';
import { controllerType } from './tree/queries.js';
import { keyWindow, setKeyWindow } from './tree/tree.js';
import { UIView, type UIViewInit } from './ui-view.js';
import { FILLS_VIEWPORT, fillViewport } from './window-root.js';

/**
 * The root of a screen. Every document has one that stands for the viewport; the tag makes a
 * self-contained one, with its own safe area.
 *
 * @tag ui-window
 * @fires keyboardchange - The keyboard's frame has changed. Bubbles; for the document's window it
 *   comes from the root element.
 * @cssprop --ui-keyboard-overlap - How much of the window the keyboard covers, for CSS inside to
 *   read.
 * @cssprop --ui-safe-area-top - The safe area's top inset, for CSS inside to read.
 * @cssprop --ui-safe-area-left - The safe area's left inset, for CSS inside to read.
 * @cssprop --ui-safe-area-bottom - The safe area's bottom inset, for CSS inside to read.
 * @cssprop --ui-safe-area-right - The safe area's right inset, for CSS inside to read.
 */
export class UIWindow extends UIView {
  static override styles: CSSResultGroup = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      overflow: clip;
      --ui-safe-area-top: 0px;
      --ui-safe-area-left: 0px;
      --ui-safe-area-bottom: 0px;
      --ui-safe-area-right: 0px;
    }
    @media print {
      :host {
        grid-template-rows: minmax(max-content, 1fr);
        min-height: max-content !important;
        max-height: none !important;
        overflow: clip visible;
      }
      :host([ui-fills-viewport]) {
        position: absolute !important;
      }
    }
  `;

  static {
    declareElement(this, 'UIWindow', { safeAreaInsets: { type: insetsType } });
  }

  constructor(init?: UIViewInit) {
    super(init);
    this[viewState].isWindow = true;
  }

  /** The application. */
  override get next(): UIResponder {
    return UIApplication.shared;
  }

  /** From `env()` for the document's window. Assign to model a device; CSS gets `--ui-safe-area-*`. */
  override get safeAreaInsets(): UIEdgeInsets {
    return safeAreaOf(this);
  }
  override set safeAreaInsets(given: UIEdgeInsetsLike | null) {
    const insets = coerceOrNull(insetsType, given, 'UIWindow.safeAreaInsets');
    changeEnvironment(this, () => {
      for (const edge of EDGES) {
        setStyles(elementOf(this), { [`--ui-safe-area-${edge}`]: insets && `${insets[edge]}px` });
      }
    });
  }

  /** The first controller in the window. Assigning replaces it with one that fills the window. */
  get rootViewController(): UIViewController | null {
    const root = elementOf(this);
    // A nested window's controllers are its own.
    const isOwn = (element: Element): boolean =>
      element === root || !(isView(element) && element[viewState].isWindow);
    for (const element of flatSubtree(root, isOwn)) {
      if (isKindOf(element, 'UIViewController')) return element;
    }
    return null;
  }
  set rootViewController(given: UIViewController | null) {
    const controller = given && coerce(controllerType, given, 'UIWindow.rootViewController');
    const previous = this.rootViewController;
    if (sparesMarkup(given, previous) || controller === previous) return;
    previous?.view.removeFromSuperview();
    previous?.removeAttribute(FILLS_VIEWPORT);
    if (!controller) return;
    const add = (): void => this.addSubview(loadViewFor(this, controller));
    if (this[viewState].page) {
      fillViewport(controller, add);
    } else {
      controller.removeAttribute(FILLS_VIEWPORT);
      add();
    }
  }

  /** Whether this is `UIApplication.shared.keyWindow`. */
  get isKeyWindow(): boolean {
    return keyWindow() === this;
  }

  /** Makes this the application's key window for as long as it is in the document. */
  makeKey(): void {
    setKeyWindow(this);
  }

  /** Shows the window, adding it to the document if need be, and makes it the key window. */
  makeKeyAndVisible(): void {
    this.isHidden = false;
    if (!elementOf(this).isConnected) {
      if (!this[viewState].box) setStyles(this, { position: 'fixed', inset: 0 });
      fillViewport(this, () => document.body.append(this));
    }
    this.makeKey();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-window': UIWindow;
  }
}
