import { css, type CSSResultGroup } from '@lit/reactive-element';
import {
  OwnAttributes,
  booleanType,
  coerce,
  focusedElement,
  setAttribute,
  stringType,
  type Attributes,
} from '@uikit-elements/element';
import type { UIViewInit } from '@uikit-elements/view';
import { clickDefaultButton } from './form-submission.js';
import { cancelIfUnusable, controlStateDidChange, sendControlEvent } from './symbols.js';
import { UIControl } from './ui-control.js';

/** @internal The control's link to its form. Undefined in happy-dom. */
export const internals = Symbol();
/** @internal Shows the control's value and state. Returns the attributes that describe it. */
export const redraw = Symbol();
/** @internal The message for a value that is required and missing; else empty. */
export const missingValueMessage = Symbol();

/** @internal The `didSet` of a property that shows. */
export const redrawControl = (control: FormControl): void => control[controlStateDidChange]();

/** @internal Sends a DOM event as a native control does. */
export const fire = (control: UIControl, type: 'input' | 'change'): boolean =>
  control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));

/** @internal Tells a control's targets that the user changed its value. */
export function sendValueChanged(control: UIControl, cause?: Event): void {
  control[sendControlEvent]('valueChanged', cause);
  control[sendControlEvent]('primaryActionTriggered', cause);
}

/**
 * After Back, Chromium knows a form by the names of its first inputs, and reads them once: after
 * `DOMContentLoaded`, or as soon as a control in the form is upgraded. A text field that a deferred
 * script upgrades next has no input by then, so nothing in the form would be restored. While this
 * is true, a control therefore stays out of its form for as long as its upgrade takes.
 */
function isFormRestorePending(): boolean {
  if (document.readyState === 'complete' || !navigator.vendor?.startsWith('Google')) return false;
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !!visit && visit.type !== 'navigate' && !visit.domContentLoadedEventEnd;
}

/**
 * A control that a form, a `<label>` and a `<fieldset>` treat as one of their own.
 *
 * @attr name - The name under which its form submits it.
 * @attr disabled - Disables it, by its presence alone.
 * @attr form - The id of its form, if it is not inside that.
 */
export abstract class FormControl extends UIControl {
  static readonly formAssociated = true;

  static override styles: CSSResultGroup = css`
    :host {
      cursor: pointer;
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
      -webkit-tap-highlight-color: transparent;
      outline-offset: 2px;
    }
    :host(:focus-visible) {
      outline: 2px solid var(--ui-tint-color, light-dark(#007aff, #0a84ff));
    }
    :host(:disabled) {
      cursor: default;
    }
  `;

  /** @internal */
  readonly [internals] = (this as Partial<HTMLElement>).attachInternals?.();
  readonly #attributes = new OwnAttributes(this);
  #isDisabledByForm = false;
  #isNamedByLabels = false;
  #customError = '';
  /** Whether it has a `form` attribute only to stay out of its form while it is upgraded. */
  #isKeptOut = false;

  constructor(init?: UIViewInit) {
    super(init);
    this.addEventListener('keypress', (event) => {
      if (event.key !== 'Enter' || event.target !== this || event.defaultPrevented) return;
      clickDefaultButton(this.form);
    });
    this.addEventListener('mousedown', (event) => this.#keepEditing(event));
    if (this.isConnected && isFormRestorePending() && !this.hasAttribute('form')) {
      this.#isKeptOut = true;
      this.setAttribute('form', '');
    }
  }

  override get isEnabled(): boolean {
    return !this.disabled && !this.#isDisabledByForm;
  }
  override set isEnabled(isEnabled: boolean | null) {
    this.disabled = !coerce(booleanType, isEnabled ?? true, 'UIControl.isEnabled');
  }

  /** The `disabled` attribute. `isEnabled` is also false in a disabled `<fieldset>`. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(isDisabled: boolean | null) {
    this.toggleAttribute(
      'disabled',
      coerce(booleanType, isDisabled ?? false, 'UIControl.disabled'),
    );
  }

  /** The name under which a form submits the value. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string | null) {
    setAttribute(this, 'name', name ?? null);
  }

  /** The form that the control belongs to. Assigning an id sets the `form` attribute. */
  get form(): HTMLFormElement | null {
    return this[internals]?.form ?? null;
  }
  // React and Vue assign an attribute's text to the property of its name.
  set form(id: string | null) {
    setAttribute(this, 'form', id ?? null);
  }

  /** The labels that name the control. */
  get labels(): HTMLLabelElement[] {
    return [...(this[internals]?.labels ?? [])] as HTMLLabelElement[];
  }

  /** Whether its form checks it: not while it is disabled, nor a button that does not submit. */
  get willValidate(): boolean {
    return this.isEnabled && !/^(button|reset)$/.test((this as { type?: string }).type ?? '');
  }

  /** How the control fails its constraints, as for an `<input>`. */
  get validity(): ValidityState {
    return this.#validator.validity;
  }

  /** What the browser would tell the user about that. */
  get validationMessage(): string {
    return this.willValidate ? this.#validator.validationMessage : '';
  }

  override get canBecomeFirstResponder(): boolean {
    return this.isEnabled;
  }

  /** Whether the control is valid. If not, it is sent `invalid`. */
  checkValidity(): boolean {
    return this.#validator.checkValidity();
  }

  /** `checkValidity`, and the browser tells the user. */
  reportValidity(): boolean {
    return this.#validator.reportValidity();
  }

  /** Makes the control invalid with this message, until it is given an empty one. */
  setCustomValidity(message: string): void {
    this.#customError = coerce(stringType, message, "UIControl.setCustomValidity's argument");
    this[controlStateDidChange]();
  }

  override connectedCallback(): void {
    if (this.#isKeptOut && !this.getAttribute('form')) this.removeAttribute('form');
    this.#isKeptOut = false;
    super.connectedCallback();
    this[controlStateDidChange]();
    // A label may come after its control.
    const { ownerDocument } = this;
    const name = (): void => this.#nameByLabels();
    if (ownerDocument.readyState !== 'loading') queueMicrotask(name);
    else ownerDocument.addEventListener('readystatechange', name, { once: true });
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isDisabledByForm = isDisabled;
    this[cancelIfUnusable]();
    this[controlStateDidChange]();
  }

  /** @internal */
  override [controlStateDidChange](): void {
    const own = this[redraw]();
    this.#validate();
    this.#attributes.write({
      ...own,
      role: this.getAttribute('role') ?? own.role!,
      tabindex: this.getAttribute('tabindex') ?? '0',
      'aria-disabled': !this.isEnabled && 'true',
      'ui-highlighted': this.isHighlighted && '',
    });
  }

  /** @internal */
  abstract [redraw](): Attributes;

  /** @internal */
  [missingValueMessage]?(): string;

  /** happy-dom has no ElementInternals, so there an input with the same faults stands in. */
  get #validator(): ElementInternals | HTMLInputElement {
    if (this[internals]) return this[internals];
    const input = Object.assign(this.ownerDocument.createElement('input'), {
      required: !!this[missingValueMessage]?.(),
      disabled: !this.willValidate,
    });
    input.setCustomValidity(this.#customError);
    return input;
  }

  /** UIKit's controls never end editing. HTML's do, and a form counts on the `change` that follows. */
  #keepEditing(press: MouseEvent): void {
    const isPorted =
      this.allControlEvents.length > 0 && (this as { type?: string }).type !== 'submit';
    if (isPorted && focusedElement(this.ownerDocument)?.matches(':read-write'))
      press.preventDefault();
  }

  #validate(): void {
    const missing = this[missingValueMessage]?.() ?? '';
    // The browser knows of no `type`, and would hold a form up for any button.
    const custom = this.isEnabled && !this.willValidate ? '' : this.#customError;
    this[internals]?.setValidity(
      { valueMissing: !!missing, customError: !!custom },
      custom || missing,
    );
  }

  /** Browsers name such a control after its labels, but checkers such as axe-core must be told. */
  #nameByLabels(): void {
    // A value here is the page's, since `ariaLabelledByElements` leaves the attribute empty.
    if (this.getAttribute('aria-labelledby')) return;
    const labels = this.ariaLabel ? [] : this.labels;
    if (!labels.length && !this.#isNamedByLabels) return;
    this.#isNamedByLabels = !!labels.length;
    this.ariaLabelledByElements = labels.length ? labels : null;
  }
}
