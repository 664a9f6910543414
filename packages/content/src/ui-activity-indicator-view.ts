import { css, type CSSResultGroup } from '@lit/reactive-element';
import {
  OwnAttributes,
  appendPart,
  attachStyledShadow,
  booleanType,
  coerce,
  declareElement,
  enumType,
  followStrings,
  localized,
} from '@uikit-elements/element';
import {
  UIColor,
  UIView,
  colorType,
  initialSize,
  type UIColorLike,
  type UIViewInit,
} from '@uikit-elements/view';
import { CGSize, checkLabels, type CGSizeLike } from '@uikit-elements/geometry';
import { asSpinner, spinnerStyles } from './spinner.js';
import { setTextColor, textColorOf } from './text-style.js';

/** The size of an activity indicator: 20 or 37 points. */
export type UIActivityIndicatorViewStyle = 'medium' | 'large';

/** What `new UIActivityIndicatorView` takes. */
export interface UIActivityIndicatorViewInit extends UIViewInit {
  /** The `indicatorStyle`, `'medium'` if left out. */
  style?: UIActivityIndicatorViewStyle;
}

/** Points along each side, as in UIKit and in the styles. */
const SIDES = { medium: 20, large: 37 };
const styleType = /* @__PURE__ */ enumType('medium', 'large');

/**
 * A spinner, for a task of unknown length.
 *
 * @tag ui-activity-indicator-view
 * @csspart spinner - The wheel of spokes.
 */
export class UIActivityIndicatorView extends UIView {
  static override styles: CSSResultGroup = [
    spinnerStyles,
    css`
      :host {
        --ui_side: 20px;
        display: inline-block;
        flex: none;
        width: var(--ui_side);
        height: var(--ui_side);
        color: light-dark(#3c3c4399, #ebebf599);
        vertical-align: middle;
      }
      :host([ui-look~='large']) {
        --ui_side: 37px;
      }
      :host(:not([ui-look~='shown'])) {
        display: none !important;
      }
      :host [part='spinner'] {
        position: absolute;
        top: calc(50% - var(--ui_side) / 2);
        left: calc(50% - var(--ui_side) / 2);
        width: var(--ui_side);
        height: var(--ui_side);
      }
    `,
  ];

  readonly #spinner = asSpinner(appendPart(attachStyledShadow(this), 'div', 'spinner'));
  readonly #attributes = new OwnAttributes(this);
  /** Undefined in happy-dom. */
  readonly #internals = (this as Partial<HTMLElement>).attachInternals?.();
  /** The name that it last gave itself, to tell it from one of the page's. */
  #ownLabel = 'In progress';

  /** UIKit's `style`, since `style` is the DOM's. `'medium'` at first. */
  declare indicatorStyle: UIActivityIndicatorViewStyle;
  /** Whether it spins. Assigning it starts or stops it, and leaves the `hidden` attribute alone. */
  declare isAnimating: boolean;
  /** Whether it is hidden while it does not spin. True at first. */
  declare hidesWhenStopped: boolean;

  static {
    const didSet = (view: UIActivityIndicatorView): void => {
      view.#redraw();
      view.invalidateIntrinsicContentSize();
    };
    declareElement(this, 'UIActivityIndicatorView', {
      indicatorStyle: { type: styleType, initial: 'medium', didSet },
      isAnimating: { type: booleanType, initial: false, didSet },
      hidesWhenStopped: { type: booleanType, initial: true, didSet },
      color: { type: colorType },
    });
  }

  constructor(init?: UIActivityIndicatorViewInit) {
    const call = 'new UIActivityIndicatorView';
    checkLabels(call, init, ['frame', 'style']);
    const style = coerce(styleType, init?.style ?? 'medium', `${call}: style`);
    super({ frame: init?.frame });
    appendPart(this.shadowRoot!, 'slot');
    this.indicatorStyle = style;
    followStrings(this, () => this.#redraw());
  }

  /** The colour of the spokes, assigned or from CSS: grey at first. `null` hands it back to CSS. */
  get color(): UIColor {
    return textColorOf(this, UIColor.secondaryLabel);
  }
  set color(color: UIColorLike | null) {
    setTextColor(this, color, 'UIActivityIndicatorView.color');
  }

  /** Also true while `hidesWhenStopped` hides it. */
  override get isHidden(): boolean {
    return super.isHidden || this.#isHiddenByStop;
  }
  override set isHidden(isHidden: boolean | null) {
    super.isHidden = isHidden;
  }

  /** @internal */
  get [initialSize](): CGSize {
    return this.intrinsicContentSize;
  }

  override get intrinsicContentSize(): CGSize {
    const side = SIDES[this.indicatorStyle];
    return new CGSize(side, side);
  }

  /** The spinner's size, whatever size is offered. */
  override sizeThatFits(size: CGSizeLike): CGSize {
    CGSize.from(size, 'UIActivityIndicatorView.sizeThatFits');
    return this.intrinsicContentSize;
  }

  /** Spins until `stopAnimating`. As in UIKit, with `hidesWhenStopped` it also clears `isHidden`. */
  startAnimating(): void {
    if (this.hidesWhenStopped) this.isHidden = false;
    this.isAnimating = true;
  }

  /** Stops it, and hides it if `hidesWhenStopped` is set. */
  stopAnimating(): void {
    this.isAnimating = false;
  }

  override connectedCallback(): void {
    this.#redraw();
    super.connectedCallback();
  }

  /** @internal A name that is taken off leaves the built-in one. */
  override removeAttribute(name: string): void {
    const isLost = name === 'aria-label' && this.hasAttribute(name);
    super.removeAttribute(name);
    if (isLost) queueMicrotask(() => this.#redraw());
  }

  get #isHiddenByStop(): boolean {
    return this.hidesWhenStopped && !this.isAnimating;
  }

  #redraw(): void {
    const { isAnimating } = this;
    const isShown = !this.#isHiddenByStop;
    this.#spinner.classList.toggle('spinning', isAnimating);
    // A stopped spinner is hidden from screen readers. The attribute `aria-hidden` stays the page's.
    if (this.#internals) this.#internals.ariaHidden = isAnimating ? null : 'true';
    const label = this.getAttribute('aria-label');
    const isUnnamed = label === null || label === this.#ownLabel;
    if (this.isConnected) this.#ownLabel = localized('inProgress', 'In progress');
    this.#attributes.write({
      'aria-label': isUnnamed ? this.#ownLabel : label,
      'ui-look': isShown ? `shown ${this.indicatorStyle}` : null,
      role: this.getAttribute('role') ?? 'progressbar',
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-activity-indicator-view': UIActivityIndicatorView;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UIActivityIndicatorView: UIActivityIndicatorView;
  }
}
