import { css, type CSSResultGroup } from '@lit/reactive-element';
import { booleanType, coerce, extend, setAttribute } from '@uikit-elements/core';
import { cancelIfUnusable } from './control-tracking.js';
import { UIControl, controlStateDidChange, sendControlEvent } from './ui-control.js';

/** @internal The control's link to its form. Undefined in happy-dom. */
export const internals = Symbol();
/** @internal Shows the control's value and state. Returns the attributes that describe it. */
export const redraw = Symbol();

/** @internal Attributes by name; null and false remove one. */
export type Attributes = Record<string, string | false | null>;

/** @internal Sends a DOM event as a native control does. */
export const fire = (control: UIControl, type: 'input' | 'change'): boolean =>
  control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));

/** @internal Tells a control's targets that the user changed its value. */
export function sendValueChanged(control: UIControl, cause?: Event): void {
  control[sendControlEvent]('valueChanged', cause);
  control[sendControlEvent]('primaryActionTriggered', cause);
}

/** Browsers name such a control after its labels, but checkers such as axe-core must be told. */
function nameByLabels(control: FormControl): void {
  // Assigning elements leaves the attribute empty.
  if (control.getAttribute('aria-labelledby') || control.ariaLabel) return;
  const { labels } = control;
  if (labels.length) control.ariaLabelledByElements = labels;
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
  #isDisabledByForm = false;

  static {
    extend(this.prototype, {
      get isEnabled(): boolean {
        return !this.disabled && !this.#isDisabledByForm;
      },
      set isEnabled(isEnabled: boolean | null) {
        this.disabled = !coerce(booleanType, isEnabled ?? true, 'UIControl.isEnabled');
      },
    });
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

  override get canBecomeFirstResponder(): boolean {
    return this.isEnabled;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this[controlStateDidChange]();
    // A label may come after its control.
    const { ownerDocument } = this;
    const name = (): void => nameByLabels(this);
    if (ownerDocument.readyState !== 'loading') queueMicrotask(name);
    else ownerDocument.addEventListener('readystatechange', name, { once: true });
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#isDisabledByForm = isDisabled;
    cancelIfUnusable(this);
    this[controlStateDidChange]();
  }

  /** @internal */
  override [controlStateDidChange](): void {
    const own = this[redraw]();
    // A constructor may not add attributes.
    if (!this.isConnected) return;
    const attributes: Attributes = {
      ...own,
      role: this.getAttribute('role') ?? own.role!,
      tabindex: this.getAttribute('tabindex') ?? '0',
      'aria-disabled': !this.isEnabled && 'true',
      'ui-highlighted': this.isHighlighted && '',
    };
    for (const [name, value] of Object.entries(attributes))
      setAttribute(this, name, value === false ? null : value);
  }

  /** @internal */
  abstract [redraw](): Attributes;
}
