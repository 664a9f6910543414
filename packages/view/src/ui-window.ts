import { css, type CSSResultGroup } from '@lit/reactive-element';
import type { UIEdgeInsets, UIEdgeInsetsLike } from '@uikit-elements/geometry';
import { coerce, declareElement, insetsType, setStyles } from '@uikit-elements/element';
import type { UIViewController } from './controller/ui-view-controller.js';
import { EDGES, safeAreaOf } from './layout/insets.js';
import { changeEnvironment } from './layout/layout-pass.js';
import { UIApplication } from './responder/ui-application.js';
import type { UIResponder } from './responder/ui-responder.js';
import { elementOf, viewState } from './state.js';
import { keyWindow, setKeyWindow } from './tree/tree.js';
import { UIView, type UIViewInit } from './ui-view.js';
import { ensureInDocument, rootControllerOf, setRootController } from './window-root.js';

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
    const insets = given == null ? null : coerce(insetsType, given, 'UIWindow.safeAreaInsets');
    changeEnvironment(this, () => {
      for (const edge of EDGES) {
        setStyles(elementOf(this), { [`--ui-safe-area-${edge}`]: insets && `${insets[edge]}px` });
      }
    });
  }

  /** The first controller in the window. Assigning replaces it with one that fills the window. */
  get rootViewController(): UIViewController | null {
    return rootControllerOf(this);
  }
  set rootViewController(controller: UIViewController | null) {
    setRootController(this, controller);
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
    ensureInDocument(this);
    this.makeKey();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-window': UIWindow;
  }
}
