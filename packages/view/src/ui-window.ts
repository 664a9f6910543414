import { css, type CSSResultGroup } from '@lit/reactive-element';
import { declareElement } from '@uikit-elements/element';
import { UIApplication } from './responder/ui-application.js';
import type { UIResponder } from './responder/ui-responder.js';
import { viewState } from './state.js';
import { UIView, type UIViewInit } from './ui-view.js';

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
    declareElement(this, 'UIWindow');
  }

  constructor(init?: UIViewInit) {
    super(init);
    this[viewState].isWindow = true;
  }

  /** The application. */
  override get next(): UIResponder {
    return UIApplication.shared;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-window': UIWindow;
  }
}
