import type { CSSResultGroup } from '@lit/reactive-element';
import {
  fontOf,
  imageType,
  setFont,
  setTextColor,
  textColorOf,
  textStyleProperties,
  type NSTextAlignment,
  type UIFont,
  type UIFontLike,
  type UIImage,
  type UIImageLike,
} from '@uikit-elements/content';
import { UIControl, sendControlEvent, type UIControlEvent } from '@uikit-elements/controls';
import {
  Emitter,
  NotificationCenter,
  appendPart,
  booleanType,
  callSafely,
  coerce,
  declareElement,
  didRelocate,
  enumType,
  lengthType,
  objectType,
  setAttribute,
} from '@uikit-elements/element';
import {
  addContentLayout,
  commitText,
  descriptionFields,
  focusDidChange,
  focusTarget,
  invalidateLayout,
  quoted,
  type DescriptionFields,
  type UIColor,
  type UIColorLike,
  type UIView,
  type UIViewInit,
} from '@uikit-elements/view';
import { CGSize, type CGRect, type CGSizeLike } from '@uikit-elements/geometry';
import { entryStyles } from './entry-styles.js';
import { showBorder } from './field/border.js';
import { clearText, clearedFields, updateClearButton } from './field/clearing.js';
import { interactionStateOf, restoreInteractionState } from './field/interaction-state.js';
import { setSideView, sideView, updateSideSlot } from './field/parts.js';
import { canPaste, handlePaste, isWritable, paste, type UIPasteItem } from './field/paste.js';
import { intrinsicSizeOf, layOutField } from './field/rect-layout.js';
import { defaultRect, overridesRects } from './field/rects.js';
import { handleReturnKey, updateReturnHint } from './field/return-key.js';
import { textFieldStyles } from './field/styles.js';
import {
  inputTraits,
  type UIKeyboardType,
  type UIReturnKeyType,
  type UITextAutocapitalizationType,
  type UITextAutocorrectionType,
  type UITextContentType,
  type UITextSpellCheckingType,
} from './input-traits.js';
import { labelsOf } from './labels.js';
import { INPUT_PROPERTIES, attributesFor, exposeControl } from './native-input.js';
import { TextEntry } from './text-entry.js';
import { didEditText, refresh, textEntry } from './text-host.js';
import type { UITextInput } from './text-input.js';
import * as ranges from './text-ranges.js';
import type { NSRange, UITextPosition, UITextRange } from './text-ranges.js';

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

/** What text fields announce to categories. */
export const textFieldEvents = {
  /** A field is bringing what it shows up to date, after any change to it or to its input. */
  didRefresh: new Emitter<[field: UITextField]>(),
};

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The pictures, which read as `UIImage` and take URLs too. */
export interface UITextField {
  /** A picture that takes the place of the border, stretched over `borderRect`. */
  get background(): UIImage | null;
  set background(image: UIImageLike | null);
  /** Shown in place of `background`, if there is one, while the field is disabled. */
  get disabledBackground(): UIImage | null;
  set disabledBackground(image: UIImageLike | null);
}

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
export class UITextField extends UIControl implements UITextInput {
  static override styles: CSSResultGroup = [entryStyles, textFieldStyles];

  /** Posted after editing began. */
  static readonly textDidBeginEditingNotification = 'UITextFieldTextDidBeginEditingNotification';
  /** Posted after the user changed the text. */
  static readonly textDidChangeNotification = 'UITextFieldTextDidChangeNotification';
  /** Posted after editing ended. */
  static readonly textDidEndEditingNotification = 'UITextFieldTextDidEndEditingNotification';

  #isLaidOut = false;

  /** @internal */
  readonly [textEntry]: TextEntry = new TextEntry(this, 'input');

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
  /** Whether the font shrinks until the text fits. */
  declare adjustsFontSizeToFitWidth: boolean;
  /** How far the font may shrink, in points. */
  declare minimumFontSize: number;
  /** Whether the next insertion replaces all of the text. It then turns false. */
  declare clearsOnInsertion: boolean;
  /** `'natural'` at first. */
  declare textAlignment: NSTextAlignment;
  /** Sets the control's `inputmode`. */
  declare keyboardType: UIKeyboardType;
  /** Sets the control's `enterkeyhint`. */
  declare returnKeyType: UIReturnKeyType;
  /** Sets the control's `autocomplete`. */
  declare textContentType: UITextContentType | null;
  /** Sets the control's `autocapitalize`. */
  declare autocapitalizationType: UITextAutocapitalizationType;
  /** Sets the control's `autocorrect`. */
  declare autocorrectionType: UITextAutocorrectionType;
  /** Sets the control's `spellcheck`. */
  declare spellCheckingType: UITextSpellCheckingType;

  // The real control's own properties, which `exposeControl` defines

  /** Shown while there is no text. */
  declare placeholder: string | null;
  /** The name under which its form submits the text. */
  declare name: string;
  /** Whether it is invalid while empty. */
  declare required: boolean;
  /** Whether it takes no input and is left out of its form's data. */
  declare disabled: boolean;
  /** Whether the user can select the text but not change it. */
  declare readOnly: boolean;
  /** What the browser may fill it with. */
  declare autocomplete: string;
  /** The least length of valid text. */
  declare minLength: number;
  /** The greatest length that the user can enter. */
  declare maxLength: number;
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
  /** The form that it belongs to. */
  declare readonly form: HTMLFormElement | null;
  /** Which of its constraints the text breaks. */
  declare readonly validity: ValidityState;
  /** What the browser says of invalid text. */
  declare readonly validationMessage: string;
  /** Whether its form checks it. */
  declare readonly willValidate: boolean;

  static {
    const didSet = (field: UITextField): void => field[textEntry].controlDidChange();
    const modeType = enumType('never', 'whileEditing', 'unlessEditing', 'always');
    const mode = { type: modeType, initial: 'never', didSet } as const;
    const flag = { type: booleanType, initial: false };
    const picture = { type: imageType, didSet: showBorder };
    exposeControl(this, INPUT_PROPERTIES);
    declareElement(this, 'UITextField', {
      ...inputTraits,
      ...textStyleProperties,
      clearsOnInsertion: flag,
      delegate: { type: objectType, attribute: false, didSet: updateReturnHint },
      isSecureTextEntry: { type: booleanType },
      clearsOnBeginEditing: flag,
      borderStyle: {
        type: enumType('none', 'line', 'bezel', 'roundedRect'),
        initial: 'roundedRect',
        didSet: (field, style) =>
          setAttribute(field, 'ui-border', style === 'roundedRect' ? null : style),
      },
      background: picture,
      disabledBackground: picture,
      clearButtonMode: mode,
      leftViewMode: mode,
      rightViewMode: mode,
      enablesReturnKeyAutomatically: flag,
      adjustsFontSizeToFitWidth: { ...flag, didSet },
      minimumFontSize: { type: lengthType, initial: 0, didSet },
    });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesFor(INPUT_PROPERTIES)];
  }

  constructor(init?: UIViewInit) {
    super(init);
    appendPart(this.shadowRoot!, 'slot');
    this.addEventListener('keydown', handleReturnKey);
  }

  // State and size

  /** The view before the text. In markup, any child with `slot="left-view"`. */
  get leftView(): UIView | null {
    return sideView(this, 'left-view');
  }
  set leftView(view: UIView | null) {
    setSideView(this, 'left-view', view, 'UITextField.leftView');
    this[refresh]();
  }

  /** The view after the text. In markup, any child with `slot="right-view"`. */
  get rightView(): UIView | null {
    return sideView(this, 'right-view');
  }
  set rightView(view: UIView | null) {
    setSideView(this, 'right-view', view, 'UITextField.rightView');
    this[refresh]();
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

  /** The opposite of `disabled`. */
  override get isEnabled(): boolean {
    return !this.disabled;
  }
  override set isEnabled(isEnabled: boolean | null) {
    this.disabled = !coerce(booleanType, isEnabled ?? true, 'UITextField.isEnabled');
  }

  /**
   * The selection, how far the text is scrolled and whether it is being edited, but not the text.
   * Assign it back, to this field or another, to restore them. It survives JSON.
   * `null` restores nothing.
   */
  get interactionState(): unknown {
    return interactionStateOf(this);
  }
  set interactionState(state: unknown) {
    restoreInteractionState(this, state);
  }

  /** Whether the field has the focus. */
  get isEditing(): boolean {
    return this.isFirstResponder;
  }

  /** The size that shows the text, or else the placeholder, with the border and what is beside it. */
  override get intrinsicContentSize(): CGSize {
    return intrinsicSizeOf(this);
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

  // Where the parts are, in the field's bounds. Override one to move its part.

  /** Where the text is while it is not being edited. */
  textRect(bounds: CGRect): CGRect {
    return defaultRect(this, 'textRect', bounds);
  }

  /** Where the text is while it is being edited. */
  editingRect(bounds: CGRect): CGRect {
    return defaultRect(this, 'editingRect', bounds);
  }

  /** Where the placeholder is: at `textRect`, unless overridden. */
  placeholderRect(bounds: CGRect): CGRect {
    return defaultRect(this, 'placeholderRect', bounds);
  }

  /** Where the border or the `background` is drawn. */
  borderRect(bounds: CGRect): CGRect {
    return defaultRect(this, 'borderRect', bounds);
  }

  /** Where the clear button is centred. */
  clearButtonRect(bounds: CGRect): CGRect {
    return defaultRect(this, 'clearButtonRect', bounds);
  }

  /** The frame of the `leftView`. */
  leftViewRect(bounds: CGRect): CGRect {
    return defaultRect(this, 'leftViewRect', bounds);
  }

  /** The frame of the `rightView`. */
  rightViewRect(bounds: CGRect): CGRect {
    return defaultRect(this, 'rightViewRect', bounds);
  }

  // Pasting

  override canPerformAction(action: string, sender?: unknown): boolean {
    return action === 'paste' ? isWritable(this) : super.canPerformAction(action, sender);
  }

  /** Whether the field can be edited and there is a text among them. Override to refuse a paste. */
  canPaste(itemProviders: readonly UIPasteItem[]): boolean {
    return canPaste(this, itemProviders);
  }

  /**
   * Puts the texts in place of the selection, if the delegate agrees. Override to see or change
   * what the user pastes. With a sender or nothing, as from the edit menu, it pastes the clipboard.
   */
  paste(options?: { itemProviders: readonly UIPasteItem[] } | object | null): void {
    paste(this, options);
  }

  // Text and selection

  /** The text. Assigning sends no event. Its attribute gives the text at first and after a reset. */
  get text(): string {
    return this[textEntry].editor.text;
  }
  set text(text: string | null) {
    this[textEntry].setText(text);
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

  /** The selection, or the caret if its length is 0. It is cut to the text; `null` is the end. */
  get selectedRange(): NSRange {
    return ranges.selectedRangeOf(this);
  }
  set selectedRange(range: NSRange | null) {
    ranges.setSelectedRange(this, range);
  }

  /** Replaces the selection, without asking the delegate. */
  insertText(text: string): void {
    ranges.insertText(this, text);
  }

  /** Deletes the selection or the character before the caret, without asking the delegate. */
  deleteBackward(): void {
    this[textEntry].editor.deleteBackward();
  }

  /** Selects all of the text. */
  selectAll(): void {
    this[textEntry].editor.select([0, this.text.length]);
  }

  // Positions

  /** The selection as positions. Assigning `null` leaves a caret at its end. */
  get selectedTextRange(): UITextRange {
    return ranges.textRangeOf(this[textEntry].editor.selection);
  }
  set selectedTextRange(range: UITextRange | null) {
    ranges.setSelectedTextRange(this, range);
  }

  /** The text that an input method has not yet committed. */
  get markedTextRange(): UITextRange | null {
    return ranges.markedRangeOf(this);
  }

  /** The position before all of the text. */
  get beginningOfDocument(): UITextPosition {
    return ranges.positionAt(0);
  }

  /** The position after all of the text. */
  get endOfDocument(): UITextPosition {
    return ranges.positionAt(this.text.length);
  }

  /** The position some way from another; null if that is outside the text. */
  position(options: { from: UITextPosition; offset: number }): UITextPosition | null {
    return ranges.positionFrom(this, options);
  }

  /** The distance between two positions, in UTF-16 units. */
  offset(options: { from: UITextPosition; to: UITextPosition }): number {
    return ranges.offsetBetween(this, options);
  }

  /** The range between two positions, in either order. */
  textRange(options: { from: UITextPosition; to: UITextPosition }): UITextRange {
    return ranges.rangeBetween(this, options);
  }

  /** The text in a range: Swift's `text(in:)`. */
  textIn(range: UITextRange): string {
    return ranges.textInRange(this, range);
  }

  /** Replaces a range, without asking the delegate. */
  replace(range: UITextRange, options: { withText: string }): void {
    ranges.replaceRange(this, range, options);
  }

  // Font and colour

  /** The font, assigned or from CSS. `null` hands it back to CSS. */
  get font(): UIFont {
    return fontOf(this);
  }
  set font(font: UIFontLike | null) {
    setFont(this, font, 'UITextField.font');
    this[textEntry].controlDidChange();
  }

  /** The colour of the text, assigned or from CSS. `null` hands it back to CSS. */
  get textColor(): UIColor {
    return textColorOf(this);
  }
  set textColor(color: UIColorLike | null) {
    setTextColor(this, color, 'UITextField.textColor');
  }

  // Forms

  /** The text at first and after a reset. */
  get defaultValue(): string {
    return this.#input.defaultValue;
  }
  set defaultValue(text: string) {
    this[textEntry].setDefaultValue(text);
  }

  /** The labels around the element, and those whose `for` names it or its control. */
  get labels(): HTMLLabelElement[] {
    return labelsOf(this);
  }

  /** Whether the text is valid. Sends `invalid` if not. */
  checkValidity(): boolean {
    return this.#input.checkValidity();
  }

  /** As `checkValidity`, and shows the user what is wrong. */
  reportValidity(): boolean {
    return this.#input.reportValidity();
  }

  /** Makes it invalid with that message, or valid again with an empty one. */
  setCustomValidity(message: string): void {
    this.#input.setCustomValidity(message);
  }

  /** Selects all the text. */
  select(): void {
    this.#input.select();
  }

  // Focus, and the element's callbacks

  override becomeFirstResponder(): boolean {
    this[textEntry].insertControl();
    return super.becomeFirstResponder();
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    this[textEntry].focus(options);
  }

  /** @internal */
  override blur(): void {
    this.resignFirstResponder();
  }

  override connectedCallback(): void {
    this[textEntry].willConnect();
    super.connectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    this[textEntry].passAttribute(name, text);
  }

  /** @internal */
  override [didRelocate](): void {
    super[didRelocate]();
    this[textEntry].didRelocate();
  }

  /** @internal */
  override get [focusTarget](): HTMLElement {
    return this.#input;
  }

  /** @internal */
  override [commitText](): void {
    this[textEntry].editor.commitComposition();
  }

  /** @internal */
  override [focusDidChange](isEditing: boolean): void {
    this[textEntry].focusDidChange(isEditing, () => {
      if (isEditing) {
        this.addEventListener('paste', handlePaste);
        if (this.clearsOnBeginEditing) clearText(this);
        callSafely(this.delegate, 'textFieldDidBeginEditing', this);
        this.#announce('editingDidBegin', UITextField.textDidBeginEditingNotification);
      } else {
        callSafely(this.delegate, 'textFieldDidEndEditing', this, 'committed');
        this.#announce('editingDidEnd', UITextField.textDidEndEditingNotification);
      }
    });
  }

  /** @internal */
  [didEditText](cause: Event): void {
    clearedFields.delete(this);
    this.#announce('editingChanged', UITextField.textDidChangeNotification, cause);
  }

  /** @internal */
  [refresh](): void {
    updateReturnHint(this);
    updateClearButton(this);
    showBorder(this);
    const hasLeftSlot = updateSideSlot(this, 'left-view', this.leftViewMode);
    const hasRightSlot = updateSideSlot(this, 'right-view', this.rightViewMode);
    textFieldEvents.didRefresh.send(this);
    // Most fields need no step of layout, and so no observer of their size.
    const needsLayout = hasLeftSlot || hasRightSlot || this.adjustsFontSizeToFitWidth;
    if (!this.#isLaidOut && (needsLayout || overridesRects(this))) {
      this.#isLaidOut = true;
      addContentLayout(this, () => layOutField(this));
    }
    if (this.#isLaidOut) invalidateLayout(this);
    this.invalidateIntrinsicContentSize();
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

  #announce(event: UIControlEvent, name: string, cause?: Event): void {
    this[sendControlEvent](event, cause);
    NotificationCenter.default.post({ name, object: this });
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
