import type { CSSResultGroup } from '@lit/reactive-element';
import { UIControl, sendControlEvent, type UIControlEvent } from '@uikit-elements/controls';
import {
  NotificationCenter,
  announceFocus,
  appendPart,
  booleanType,
  coerce,
  declareElement,
  descriptionFields,
  didRelocate,
  enumType,
  extend,
  focusDidChange,
  focusTarget,
  followFocus,
  forceFocus,
  objectType,
  quoted,
  setAttribute,
  shadowOf,
  stringType,
  tell,
  whenParsed,
  type DescriptionFields,
  type UIViewInit,
} from '@uikit-elements/core';
import {
  inputTraits,
  type UIKeyboardType,
  type UIReturnKeyType,
  type UITextAutocapitalizationType,
  type UITextAutocorrectionType,
  type UITextContentType,
} from './input-traits.js';
import { focusLabelled, labelsFor, nameByLabels } from './labels.js';
import { INPUT_ATTRIBUTES, forwardInputMembers, replaceInput } from './native-input.js';
import { textFieldStyles } from './text-field-styles.js';

/** The border around a text field. */
export type UITextFieldBorderStyle = 'none' | 'line' | 'bezel' | 'roundedRect';
/** When a text field shows one of its accessories. */
export type UITextFieldViewMode = 'never' | 'whileEditing' | 'unlessEditing' | 'always';

/** What a text field asks and tells. Only `false` is a refusal. */
export interface UITextFieldDelegate {
  textFieldShouldBeginEditing?(textField: UITextField): boolean;
  textFieldDidBeginEditing?(textField: UITextField): void;
  textFieldShouldEndEditing?(textField: UITextField): boolean;
  textFieldDidEndEditing?(textField: UITextField, reason: 'committed'): void;
  textFieldShouldClear?(textField: UITextField): boolean;
  /** A refusal also keeps the form from being submitted. */
  textFieldShouldReturn?(textField: UITextField): boolean;
}

/** The key code of a key that an input method took. Safari marks its confirming Enter only so. */
const IME_KEY_CODE = 229;

/**
 * One line of editable text, in a real `<input>`.
 *
 * @tag ui-text-field
 */
export class UITextField extends UIControl {
  static override styles: CSSResultGroup = textFieldStyles;

  /** Posted after editing began. */
  static readonly textDidBeginEditingNotification = 'UITextFieldTextDidBeginEditingNotification';
  /** Posted after the user changed the text. */
  static readonly textDidChangeNotification = 'UITextFieldTextDidChangeNotification';
  /** Posted after editing ended. */
  static readonly textDidEndEditingNotification = 'UITextFieldTextDidEndEditingNotification';

  #current?: HTMLInputElement;
  /** The input that the field made for want of one in its markup. */
  #standIn?: HTMLInputElement;
  #clearButton?: HTMLButtonElement;

  /** Is asked before, and told after, editing begins and ends. */
  declare delegate: UITextFieldDelegate | null;
  /** `'roundedRect'` at first, as in Interface Builder. */
  declare borderStyle: UITextFieldBorderStyle;
  /** When a field that has text shows a button to clear it. */
  declare clearButtonMode: UITextFieldViewMode;
  /** Whether the text is cleared when editing begins. */
  declare clearsOnBeginEditing: boolean;
  /** Sets the input's `inputmode`. */
  declare keyboardType: UIKeyboardType;
  /** Sets the input's `enterkeyhint`. */
  declare returnKeyType: UIReturnKeyType;
  /** Sets the input's `autocomplete`. */
  declare textContentType: UITextContentType | null;
  /** Sets the input's `autocapitalize`. */
  declare autocapitalizationType: UITextAutocapitalizationType;
  /** Sets the input's `autocorrect`. */
  declare autocorrectionType: UITextAutocorrectionType;

  /** Shown while there is no text. */
  declare placeholder: string | null;
  // These are the input's own.
  declare name: string;
  declare type: string;
  declare required: boolean;
  declare disabled: boolean;
  declare readOnly: boolean;
  declare autocomplete: string;
  declare pattern: string;
  declare min: string;
  declare max: string;
  declare step: string;
  declare minLength: number;
  declare maxLength: number;
  declare readonly form: HTMLFormElement | null;
  declare readonly list: HTMLDataListElement | null;
  declare readonly validity: ValidityState;
  declare readonly validationMessage: string;
  declare readonly willValidate: boolean;
  declare readonly checkValidity: () => boolean;
  declare readonly reportValidity: () => boolean;
  declare readonly setCustomValidity: (message: string) => void;
  declare readonly select: () => void;

  static {
    forwardInputMembers(this.prototype);
    extend(this.prototype, {
      get isEnabled(): boolean {
        return !this.disabled;
      },
      set isEnabled(isEnabled: boolean | null) {
        this.disabled = !coerce(booleanType, isEnabled ?? true, 'UITextField.isEnabled');
      },
    });
    declareElement(this, 'UITextField', {
      ...inputTraits,
      delegate: { type: objectType, attribute: false },
      isSecureTextEntry: { type: booleanType },
      clearsOnBeginEditing: { type: booleanType, initial: false },
      borderStyle: {
        type: enumType('none', 'line', 'bezel', 'roundedRect'),
        initial: 'roundedRect',
        didSet: (field, style) =>
          setAttribute(field, 'ui-border', style === 'roundedRect' ? null : style),
      },
      clearButtonMode: {
        type: enumType('never', 'whileEditing', 'unlessEditing', 'always'),
        initial: 'never',
        didSet: (field) => field.#updateClearButton(),
      },
    });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...INPUT_ATTRIBUTES, 'text'];
  }

  /** A reset changes the text with no event at the input, and only after the form's event. */
  static #formWillReset({ target }: Event): void {
    setTimeout(() => {
      for (const { parentNode } of (target as HTMLFormElement).querySelectorAll('input')) {
        if (parentNode instanceof UITextField) parentNode.#updateClearButton();
      }
    });
  }

  constructor(init?: UIViewInit) {
    super(init);
    shadowOf(this).addEventListener('slotchange', () => this.#insertInput());
    for (const type of ['focusin', 'focusout', 'mousedown', 'keydown', 'input']) {
      this.addEventListener(type, this.#handle);
    }
  }

  /** The text. Assigning sends no event. Its attribute gives the text at first and after a reset. */
  get text(): string {
    return this.#input.value;
  }
  set text(given: string | null) {
    const text = coerce(stringType, given ?? '', 'UITextField.text');
    // Writing back what is there, as a two-way binding does, would break off a composition.
    if (text !== this.#input.value) this.#input.value = text;
    this.#updateClearButton();
  }

  /** `text`, under the name that forms and frameworks know. */
  get value(): string {
    return this.text;
  }
  set value(value: string | null) {
    this.text = value;
  }

  /** Whether there is any text. */
  get hasText(): boolean {
    return !!this.text;
  }

  /** Whether the text is hidden, as a password is. */
  get isSecureTextEntry(): boolean {
    return this.#input.type === 'password';
  }
  set isSecureTextEntry(given: boolean | null) {
    const isSecure = coerce(booleanType, given ?? false, 'UITextField.isSecureTextEntry');
    const plainType = this.getAttribute('type')?.replace(/password/i, '') || 'text';
    if (isSecure !== this.isSecureTextEntry) this.#input.type = isSecure ? 'password' : plainType;
  }

  /** Whether the field has the focus. */
  get isEditing(): boolean {
    return this.isFirstResponder;
  }

  /** The labels around the field, and those whose `for` names it or its input. */
  get labels(): HTMLLabelElement[] {
    return [...new Set([...labelsFor(this), ...(this.#input.labels ?? [])])];
  }

  /** Asks the delegate, as in UIKit. False for a disabled field. */
  override get canBecomeFirstResponder(): boolean {
    return (
      !this.#input.matches(':disabled') &&
      tell(this.delegate, 'textFieldShouldBeginEditing', this) !== false
    );
  }

  /** Asks the delegate, as in UIKit. */
  override get canResignFirstResponder(): boolean {
    return tell(this.delegate, 'textFieldShouldEndEditing', this) !== false;
  }

  override becomeFirstResponder(): boolean {
    this.#insertInput();
    return super.becomeFirstResponder();
  }

  override focus(options?: FocusOptions): void {
    this.#insertInput();
    this.#input.focus(options);
  }

  override blur(): void {
    this.resignFirstResponder();
  }

  override connectedCallback(): void {
    // Before the view's own callbacks, which may want the input; but the parser may yet bring one.
    whenParsed(this, () => this.#insertInput());
    super.connectedCallback();
    const root = this.getRootNode();
    root.addEventListener('click', focusLabelled);
    root.addEventListener('reset', UITextField.#formWillReset);
    if (this.id) queueMicrotask(() => nameByLabels(this));
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    const attribute = name === 'text' ? 'value' : name;
    const staysSecure =
      name === 'type' && this.hasAttribute('secure-text-entry') && this.isSecureTextEntry;
    if (!INPUT_ATTRIBUTES.includes(attribute) || staysSecure) return;
    setAttribute(this.#input, attribute, text);
    if (this.disabled && this.isEditing) forceFocus(this, false);
    this.#updateClearButton();
  }

  /** @internal */
  override get [focusTarget](): HTMLElement {
    return this.#input;
  }

  /** @internal */
  override [didRelocate](): void {
    super[didRelocate]();
    // Browsers send no `focusout` for a field that is removed.
    if (this.isEditing && !this.window) forceFocus(this, false);
    else announceFocus(this);
  }

  /** @internal */
  override [focusDidChange](isEditing: boolean): void {
    this.#updateClearButton();
    if (isEditing) {
      nameByLabels(this);
      if (this.clearsOnBeginEditing) this.#clear();
      tell(this.delegate, 'textFieldDidBeginEditing', this);
      this.#announce('editingDidBegin', UITextField.textDidBeginEditingNotification);
    } else {
      tell(this.delegate, 'textFieldDidEndEditing', this, 'committed');
      this.#announce('editingDidEnd', UITextField.textDidEndEditingNotification);
    }
    // The input's own do not bubble.
    this.dispatchEvent(new FocusEvent(isEditing ? 'focus' : 'blur'));
  }

  /** @internal */
  override [descriptionFields](): DescriptionFields {
    const { placeholder } = this;
    return {
      afterFrame: [!this.isSecureTextEntry && `text = ${quoted(this.text)}`],
      beforeLayer: [placeholder && `placeholder = ${quoted(placeholder)}`],
    };
  }

  /** The input in the markup, as soon as there is one; until then, one of the field's own. */
  get #input(): HTMLInputElement {
    let input = this.firstElementChild as HTMLInputElement | null;
    while (input && (input.localName !== 'input' || input === this.#standIn)) {
      input = input.nextElementSibling as HTMLInputElement | null;
    }
    const previous = this.#current;
    this.#current = input ?? (this.#standIn ??= document.createElement('input'));
    if (input && previous && previous === this.#standIn) replaceInput(previous, input);
    return this.#current;
  }

  #insertInput(): void {
    const input = this.#input;
    if (input.parentNode !== this && this.isConnected) this.append(input);
    this.#updateClearButton();
  }

  #handle(event: Event): void {
    const isAtInput = event.target === this.#input;
    if (event.type === 'mousedown') {
      // Asking before the browser moves the focus lets a refusal leave it where it is.
      const isAtClearButton = event.composedPath()[0] === this.#clearButton;
      if (event.defaultPrevented || !(isAtInput || event.target === this)) return;
      if (isAtClearButton || !this.becomeFirstResponder() || !isAtInput) event.preventDefault();
    } else if (!isAtInput) {
      return;
    } else if (event.type === 'input') {
      this.#updateClearButton();
      this.#announce('editingChanged', UITextField.textDidChangeNotification, event);
    } else if (event.type === 'keydown') {
      this.#handleKey(event as KeyboardEvent);
    } else {
      followFocus(this, event as FocusEvent);
    }
  }

  #handleKey(event: KeyboardEvent): void {
    const isComposing = event.isComposing || event.keyCode === IME_KEY_CODE;
    if (event.key !== 'Enter' || isComposing || event.defaultPrevented) return;
    const shouldReturn = tell(this.delegate, 'textFieldShouldReturn', this) !== false;
    if (shouldReturn) {
      this[sendControlEvent]('primaryActionTriggered', event);
      if (this.allControlEvents.includes('editingDidEndOnExit')) {
        this[sendControlEvent]('editingDidEndOnExit', event);
        this.resignFirstResponder();
      }
    }
    // Once the focus has moved on, the rest of the keystroke would act on its new holder.
    if (!shouldReturn || !this.isEditing) event.preventDefault();
  }

  #announce(event: UIControlEvent, name: string, cause?: Event): void {
    this[sendControlEvent](event, cause);
    NotificationCenter.default.post({ name, object: this });
  }

  #clear(): void {
    if (!this.text || tell(this.delegate, 'textFieldShouldClear', this) === false) return;
    this.text = '';
    for (const type of ['input', 'change']) {
      this.#input.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    }
  }

  #updateClearButton(): void {
    const mode = this.clearButtonMode;
    if (!this.#clearButton) {
      if (mode === 'never') return;
      const button = (this.#clearButton = appendPart(shadowOf(this), 'button', 'clear-button'));
      button.ariaLabel = 'Clear text';
      // Like the browsers' own: with a keyboard, text is cleared by selecting it.
      button.tabIndex = -1;
      button.addEventListener('click', () => this.becomeFirstResponder() && this.#clear());
    }
    this.#clearButton.hidden =
      !this.text ||
      this.#input.matches(':disabled,[readonly]') ||
      (mode !== 'always' && mode !== (this.isEditing ? 'whileEditing' : 'unlessEditing'));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-text-field': UITextField;
  }
}
