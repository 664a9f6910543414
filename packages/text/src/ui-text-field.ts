import type { CSSResultGroup } from '@lit/reactive-element';
import { UIControl, sendControlEvent, type UIControlEvent } from '@uikit-elements/controls';
import {
  NotificationCenter,
  appendPart,
  booleanType,
  coerce,
  declareElement,
  enumType,
  extend,
  localize,
  objectType,
  setAttribute,
  callSafely,
} from '@uikit-elements/element';
import {
  addContentLayout,
  descriptionFields,
  focusDidChange,
  invalidateLayout,
  isComposing,
  quoted,
  type DescriptionFields,
  type UIView,
  type UIViewInit,
} from '@uikit-elements/view';
import { CGSize, type CGSizeLike } from '@uikit-elements/geometry';
import { entryStyles } from './entry-styles.js';
import { addSideSlot, placeSideView, setSideView, sideView, type Side } from './field-parts.js';
import { fittingSize } from './field-size.js';
import { adoptInputRules } from './input-rules.js';
import { INPUT_ATTRIBUTES } from './native-input.js';
import { TextEntry } from './text-entry.js';
import { attachEntryShadow, textEntry } from './text-host.js';
import { textFieldStyles } from './text-field-styles.js';
import { addTextInput, type UITextInput } from './text-input.js';
import type { NSRange } from './text-range.js';

/** The border around a text field. */
export type UITextFieldBorderStyle = 'none' | 'line' | 'bezel' | 'roundedRect';
/** When a text field shows one of its accessories. */
export type UITextFieldViewMode = 'never' | 'whileEditing' | 'unlessEditing' | 'always';

/** What a text field asks and tells. Only `false` is a refusal. */
export interface UITextFieldDelegate {
  /** Return false to refuse the focus. */
  textFieldShouldBeginEditing?(textField: UITextField): boolean;
  /** The field has become first responder. */
  textFieldDidBeginEditing?(textField: UITextField): void;
  /** Return false to go on editing. */
  textFieldShouldEndEditing?(textField: UITextField): boolean;
  /** The field has resigned as first responder. */
  textFieldDidEndEditing?(textField: UITextField, reason: 'committed'): void;
  /** Before a user's edit; for an input method, when it commits. `text` is still the old text. */
  shouldChangeCharactersIn?(textField: UITextField, range: NSRange, string: string): boolean;
  /** The caret or the selection has moved. */
  textFieldDidChangeSelection?(textField: UITextField): void;
  /** Return false to keep the text from being cleared. */
  textFieldShouldClear?(textField: UITextField): boolean;
  /** A refusal also keeps the form from being submitted. */
  textFieldShouldReturn?(textField: UITextField): boolean;
}

/** Where `uikit-elements/full-text-field` joins in. */
export const fieldHooks: {
  /** After any change to a field. Gives whether the field needs a part in layout. */
  refresh?: (field: UITextField) => boolean;
  /** In the field's layout, with the step that it stands in for. */
  layOut?: (field: UITextField, placeSideViews: () => void) => void;
} = {};

/** Chromium and WebKit give a search input a clear button of their own. */
const oneClearButton = (): string =>
  '[ui-clears]>input::-webkit-search-cancel-button{display:none}';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- `addTextInput` supplies the members */
export interface UITextField extends UITextInput {}

/**
 * One line of editable text, in a real `<input>`.
 *
 * @tag ui-text-field
 * @attr text - The text.
 * @fires input - The user has changed the text. Bubbles from the input.
 * @fires change - The user has committed a change. Bubbles from the input.
 * @fires focus - Editing has begun.
 * @fires blur - Editing has ended.
 * @slot - The `<input>`, which the field makes if there is none.
 * @slot left-view - The `leftView`.
 * @slot right-view - The `rightView`.
 * @csspart clear-button - The button that clears the text.
 * @csspart left-view - The box of the `leftView`.
 * @csspart right-view - The box of the `rightView`.
 */
export class UITextField extends UIControl {
  static override styles: CSSResultGroup = [entryStyles, textFieldStyles];

  /** Posted after editing began. */
  static readonly textDidBeginEditingNotification = 'UITextFieldTextDidBeginEditingNotification';
  /** Posted after the user changed the text. */
  static readonly textDidChangeNotification = 'UITextFieldTextDidChangeNotification';
  /** Posted after editing ended. */
  static readonly textDidEndEditingNotification = 'UITextFieldTextDidEndEditingNotification';

  #root = appendPart(attachEntryShadow(this), 'slot').parentNode!;
  #clearButton?: HTMLButtonElement;
  #sideSlots: Partial<Record<Side, HTMLSlotElement>> = {};
  #isLaidOut = false;
  /** Whether the last edit was a clearing, for which `change` has been sent. */
  #isCleared = false;
  /** Whether the input's `enterkeyhint` is there only so that Return is heard. */
  #hasOwnHint = false;

  /** @internal */
  readonly [textEntry]: TextEntry = new TextEntry(this, 'input', {
    asks: () => !!this.delegate?.shouldChangeCharactersIn,
    followsSelection: () => !!this.delegate?.textFieldDidChangeSelection,
    shouldChange: (range, text) =>
      callSafely(this.delegate, 'shouldChangeCharactersIn', this, range, text),
    refresh: () => this.#refresh(),
    didEdit: (cause) => {
      this.#isCleared = false;
      this.#announce('editingChanged', UITextField.textDidChangeNotification, cause);
    },
    didChangeSelection: () => callSafely(this.delegate, 'textFieldDidChangeSelection', this),
  });

  /** Is asked before, and told after, editing begins and ends. */
  declare delegate: UITextFieldDelegate | null;
  /** `'roundedRect'` at first, as in Interface Builder. */
  declare borderStyle: UITextFieldBorderStyle;
  /** When a field that has text shows a button to clear it. */
  declare clearButtonMode: UITextFieldViewMode;
  /** Whether the text is cleared when editing begins. */
  declare clearsOnBeginEditing: boolean;
  /** When `leftView` is shown. `'never'` at first, as in UIKit. */
  declare leftViewMode: UITextFieldViewMode;
  /** When `rightView` is shown. `'never'` at first, as in UIKit. */
  declare rightViewMode: UITextFieldViewMode;
  /** Whether Return does nothing while there is no text. */
  declare enablesReturnKeyAutomatically: boolean;

  /** The input's `type`, such as `email`. */
  declare type: string;
  /** A regular expression that valid text matches. */
  declare pattern: string;
  /** The least valid number or date. */
  declare min: string;
  /** The greatest valid number or date. */
  declare max: string;
  /** The interval between valid numbers or dates. */
  declare step: string;
  /** The `<datalist>` that suggests values. */
  declare readonly list: HTMLDataListElement | null;

  static {
    const mode = {
      type: enumType('never', 'whileEditing', 'unlessEditing', 'always'),
      initial: 'never',
      didSet: (field: UITextField): void => field.#refresh(),
    } as const;
    addTextInput(this, 'UITextField');
    extend(this.prototype, {
      get isEnabled(): boolean {
        return !this.disabled;
      },
      set isEnabled(isEnabled: boolean | null) {
        this.disabled = !coerce(booleanType, isEnabled ?? true, 'UITextField.isEnabled');
      },
    });
    declareElement(this, 'UITextField', {
      delegate: { type: objectType, attribute: false, didSet: (field) => field.#updateHint() },
      isSecureTextEntry: { type: booleanType },
      clearsOnBeginEditing: { type: booleanType, initial: false },
      borderStyle: {
        type: enumType('none', 'line', 'bezel', 'roundedRect'),
        initial: 'roundedRect',
        didSet: (field, style) =>
          setAttribute(field, 'ui-border', style === 'roundedRect' ? null : style),
      },
      clearButtonMode: mode,
      leftViewMode: mode,
      rightViewMode: mode,
      enablesReturnKeyAutomatically: { type: booleanType, initial: false },
    });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...INPUT_ATTRIBUTES];
  }

  constructor(init?: UIViewInit) {
    super(init);
    this.addEventListener('keydown', this.#handleKey);
  }

  /** The view before the text. In markup, any child with `slot="left-view"`. */
  get leftView(): UIView | null {
    return sideView(this, 'left-view');
  }
  set leftView(view: UIView | null) {
    setSideView(this, 'left-view', view, 'UITextField.leftView');
    this.#refresh();
  }

  /** The view after the text. In markup, any child with `slot="right-view"`. */
  get rightView(): UIView | null {
    return sideView(this, 'right-view');
  }
  set rightView(view: UIView | null) {
    setSideView(this, 'right-view', view, 'UITextField.rightView');
    this.#refresh();
  }

  /** Whether the text is hidden, as a password is. */
  get isSecureTextEntry(): boolean {
    return this.#input.type === 'password';
  }
  set isSecureTextEntry(given: boolean | null) {
    const isSecure = coerce(booleanType, given ?? false, 'UITextField.isSecureTextEntry');
    const plainType = this.getAttribute('type')?.replace(/password/i, '') || 'text';
    this[textEntry].isSecure = isSecure;
    if (isSecure !== this.isSecureTextEntry) this.#input.type = isSecure ? 'password' : plainType;
  }

  /** Whether the field has the focus. */
  get isEditing(): boolean {
    return this.isFirstResponder;
  }

  /** The size that shows the text, or else the placeholder, with the border and what is beside it. */
  override get intrinsicContentSize(): CGSize {
    return fittingSize(this, this.borderStyle !== 'none');
  }

  /** Asks the delegate, as in UIKit. False for a disabled field. */
  override get canBecomeFirstResponder(): boolean {
    return (
      !this.#input.matches(':disabled') &&
      callSafely(this.delegate, 'textFieldShouldBeginEditing', this) !== false
    );
  }

  /** Asks the delegate, as in UIKit. */
  override get canResignFirstResponder(): boolean {
    return callSafely(this.delegate, 'textFieldShouldEndEditing', this) !== false;
  }

  /** The intrinsic size: one line does not wrap. */
  override sizeThatFits(size: CGSizeLike): CGSize {
    CGSize.from(size, 'UITextField.sizeThatFits');
    return this.intrinsicContentSize;
  }

  /** @internal */
  override [focusDidChange](isEditing: boolean): void {
    this[textEntry].focusDidChange(isEditing, () => {
      if (isEditing) {
        if (this.clearsOnBeginEditing) this.#clear();
        callSafely(this.delegate, 'textFieldDidBeginEditing', this);
        this.#announce('editingDidBegin', UITextField.textDidBeginEditingNotification);
      } else {
        callSafely(this.delegate, 'textFieldDidEndEditing', this, 'committed');
        this.#announce('editingDidEnd', UITextField.textDidEndEditingNotification);
      }
    });
  }

  /** @internal */
  override [descriptionFields](): DescriptionFields {
    const { placeholder } = this;
    return {
      afterFrame: [!this.isSecureTextEntry && `text = ${quoted(this.text)}`],
      beforeLayer: [placeholder && `placeholder = ${quoted(placeholder)}`],
    };
  }

  get #input(): HTMLInputElement {
    return this[textEntry].control as HTMLInputElement;
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.target !== this.#input) return;
    if (event.key !== 'Enter' || isComposing(event) || event.defaultPrevented) return;
    if (this.enablesReturnKeyAutomatically && !this.hasText) return event.preventDefault();
    const shouldReturn = callSafely(this.delegate, 'textFieldShouldReturn', this) !== false;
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
    if (!this.text || callSafely(this.delegate, 'textFieldShouldClear', this) === false) return;
    this[textEntry].editor.dropComposition();
    this[textEntry].editor.replace('', [0, Infinity]);
    this.#input.dispatchEvent(new Event('change', { bubbles: true }));
    this.#isCleared = true;
    this.addEventListener('change', this.#dropRepeatedChange, true);
  }

  /** The browser takes a clearing for typing, and would report it again when editing ends. */
  #dropRepeatedChange(event: Event): void {
    const isRepeat = this.#isCleared && event.isTrusted && !this.text;
    if (isRepeat && event.target === this.#input) event.stopImmediatePropagation();
  }

  #shows(mode: UITextFieldViewMode): boolean {
    return mode === 'always' || mode === (this.isEditing ? 'whileEditing' : 'unlessEditing');
  }

  /** With no hint, Android's action key moves to the next field and sends no key event. */
  #updateHint(): void {
    const input = this.#input;
    const hint = input.getAttribute('enterkeyhint');
    this.#hasOwnHint &&= hint === 'enter' && !this.hasAttribute('enterkeyhint');
    if (hint && !this.#hasOwnHint) return;
    // A search field's key says Search, and is heard as it is.
    const needsHint =
      ![input.type, input.inputMode].includes('search') &&
      (!!this.delegate?.textFieldShouldReturn ||
        this.enablesReturnKeyAutomatically ||
        this.allControlEvents.some((event) => /^primary|Exit$/.test(event)));
    if (needsHint === this.#hasOwnHint) return;
    this.#hasOwnHint = needsHint;
    setAttribute(input, 'enterkeyhint', needsHint ? 'enter' : null);
  }

  #refresh(): void {
    this.#updateHint();
    this.#updateClearButton();
    this.#updateSide('left-view', this.leftViewMode);
    this.#updateSide('right-view', this.rightViewMode);
    if (fieldHooks.refresh?.(this)) this.#joinLayout();
    if (this.#isLaidOut) invalidateLayout(this);
    this.invalidateIntrinsicContentSize();
  }

  /** Most fields need no part in layout, and so no observer. */
  #joinLayout(): void {
    if (this.#isLaidOut) return;
    this.#isLaidOut = true;
    const placeSideViews = (): void => {
      for (const slot of Object.values(this.#sideSlots)) placeSideView(this, slot);
    };
    addContentLayout(this, () => (fieldHooks.layOut ?? placeSideViews)(this, placeSideViews));
  }

  #updateSide(side: Side, mode: UITextFieldViewMode): void {
    if (mode === 'never' && !this.#sideSlots[side]) return;
    (this.#sideSlots[side] ??= addSideSlot(this, side)).hidden = !this.#shows(mode);
    this.#joinLayout();
  }

  #updateClearButton(): void {
    const mode = this.clearButtonMode;
    const replacesNative = mode !== 'never' && this.#input.type === 'search';
    if (replacesNative) adoptInputRules(this, oneClearButton);
    if (replacesNative || this.#clearButton) this.toggleAttribute('ui-clears', replacesNative);
    if (!this.#clearButton) {
      if (mode === 'never') return;
      const button = (this.#clearButton = appendPart(this.#root, 'button', 'clear-button'));
      localize(button, 'clearText', 'Clear text');
      // Like the browsers' own: with a keyboard, text is cleared by selecting it.
      button.tabIndex = -1;
      button.addEventListener('mousedown', (event) => event.preventDefault());
      // The host passes on to it the focus that `autofocus` or a dialog gives.
      button.addEventListener('focus', () => this.focus());
      button.addEventListener('click', () => this.becomeFirstResponder() && this.#clear());
    }
    // Not `:disabled`: nothing says when a fieldset is enabled again.
    this.#clearButton.hidden =
      !this.text || this.#input.matches('[disabled],[readonly]') || !this.#shows(mode);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-text-field': UITextField;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UITextField: UITextField;
  }
}
