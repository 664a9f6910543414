import { css, type CSSResultGroup } from '@lit/reactive-element';
import { asSpinner, spinnerStyles } from '@uikit-elements/content';
import { UIControl, controlStateDidChange } from '@uikit-elements/controls';
import {
  appendPart,
  attachStyledShadow,
  declareElement,
  didRelocate,
  emit,
  followStrings,
  localized,
  setAttribute,
  setStyles,
} from '@uikit-elements/element';
import { UIScrollView } from '@uikit-elements/scroll';
import type { UIViewInit } from '@uikit-elements/view';
import { Pull, showPull, trigger } from './pull.js';

/** @internal Attaches the control to the scroll view that it is now a child of, if any. */
export const followParent = Symbol();

/**
 * Pull to refresh, as a child of a scroll view. Its text labels the button that keyboards and
 * screen readers use.
 *
 * @tag ui-refresh-control
 * @fires refresh - The user has asked for a refresh. Bubbles.
 * @slot - The title of the button.
 * @csspart gap - The room that a pull opens above the content.
 * @csspart spinner - The spinner.
 * @csspart button - The button for keyboards and screen readers, seen while it has the focus.
 */
export class UIRefreshControl extends UIControl {
  static override styles: CSSResultGroup = [
    spinnerStyles,
    css`
      :host {
        position: absolute;
        inset: 0 0 auto;
        height: 0;
        color: #8e8e93;
      }
      /* Only a tint of its own colours the spinner, as in UIKit. */
      :host([style*='--ui-tint-color']) {
        color: var(--ui-tint-color);
      }
      :host(:focus-within) {
        z-index: 2;
      }
      :host > [part='gap'] {
        position: absolute;
        inset: auto 0 0;
        overflow: clip;
      }
      :host [part='spinner'] {
        position: absolute;
        top: 15px;
        left: calc(50% - 15px);
        width: 30px;
        height: 30px;
      }
      :host [part='spinner']:not(.spinning) > i {
        opacity: calc(var(--ui_progress, 0) * 8 - var(--ui_spoke));
      }
      :host > [part='button'] {
        position: absolute;
        top: 8px;
        left: 50%;
        translate: -50%;
        padding: 8px 16px;
        border: 0;
        border-radius: 18px;
        background: Canvas;
        box-shadow: 0 1px 6px #0005;
        color: CanvasText;
        font: inherit;
      }
      :host > [part='button']:not(:focus) {
        clip-path: inset(50%);
      }
    `,
  ];

  readonly #button: HTMLButtonElement;
  readonly #gap: HTMLElement;
  readonly #spinner: HTMLElement;
  #pull: Pull | undefined;
  #isRefreshing = false;

  static {
    declareElement(this, 'UIRefreshControl');
  }

  constructor(init?: UIViewInit) {
    super(init);
    const root = attachStyledShadow(this);
    this.#gap = appendPart(root, 'div', 'gap');
    this.#spinner = asSpinner(appendPart(this.#gap, 'div', 'spinner'));
    this.#button = appendPart(root, 'button', 'button');
    this.#button.id = 'label';
    const slot = appendPart(this.#button, 'slot');
    const name = (): string => (slot.textContent = localized('refresh', 'Refresh'));
    followStrings(this, name);
    name();
    this.#button.addEventListener('click', () => this[trigger]());
  }

  /** Whether a refresh is under way. */
  get isRefreshing(): boolean {
    return this.#isRefreshing;
  }

  /** Shows the spinner, for a refresh that code began. It sends no action. */
  beginRefreshing(): void {
    this.#setRefreshing(true);
  }

  /** Hides the spinner. Call it when a refresh ends, however that began. */
  endRefreshing(): void {
    this.#setRefreshing(false);
  }

  /** @internal */
  override [controlStateDidChange](): void {
    this.#button.disabled = !this.isEnabled;
  }

  /** @internal */
  override [didRelocate](): void {
    super[didRelocate]();
    this[followParent]();
  }

  /** @internal */
  [followParent](): void {
    const parent = this.parentElement;
    const previous = this.#pull;
    if (parent === previous?.view) return;
    this.#pull = parent instanceof UIScrollView ? new Pull(parent, this) : undefined;
    previous?.detach();
    this.#pull?.attach();
  }

  /** @internal */
  [showPull](gap: number, progress: number, lift: number): void {
    setStyles(this.#gap, { height: `${gap}px`, bottom: `${lift}px`, '--ui_progress': progress });
  }

  #setRefreshing(isRefreshing: boolean): void {
    if (isRefreshing === this.#isRefreshing) return;
    this.#isRefreshing = isRefreshing;
    this.#spinner.classList.toggle('spinning', isRefreshing);
    setAttribute(this.#spinner, 'role', isRefreshing ? 'progressbar' : null);
    setAttribute(this.#spinner, 'aria-labelledby', isRefreshing ? 'label' : null);
    this.#pull?.update();
  }

  /** @internal */
  [trigger](): void {
    if (this.#isRefreshing) return;
    this.#setRefreshing(true);
    this.sendActions({ for: ['valueChanged', 'primaryActionTriggered'] });
    emit(this, 'refresh', null);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-refresh-control': UIRefreshControl;
  }
  interface GlobalEventHandlersEventMap {
    refresh: CustomEvent<null>;
  }
}
