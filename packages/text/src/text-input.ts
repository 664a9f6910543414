import type { NSTextAlignment, UIFont, UIFontLike } from '@uikit-elements/content';
import type { UIColor, UIColorLike } from '@uikit-elements/view';
import type { UITextInputTraits } from './input-traits.js';
import type { NSRange, UITextPosition, UITextRange } from './text-ranges.js';

/** What a text field and a text view have in common. */
export interface UITextInput extends UITextInputTraits {
  /** The text. Assigning sends no event. Its attribute gives the text at first and after a reset. */
  get text(): string;
  set text(text: string | null);
  /** `text`, under the name that forms and frameworks know. */
  get value(): string;
  set value(value: string | null);
  /** Whether there is any text. */
  readonly hasText: boolean;
  /** The labels around the element, and those whose `for` names it or its control. */
  readonly labels: HTMLLabelElement[];
  /** Whether the next insertion replaces all of the text. It then turns false. */
  clearsOnInsertion: boolean;
  /** The selection, or the caret if its length is 0. It is cut to the text; `null` is the end. */
  get selectedRange(): NSRange;
  set selectedRange(range: NSRange | null);
  /** Replaces the selection, without asking the delegate. */
  insertText(text: string): void;
  /** Deletes the selection or the character before the caret, without asking the delegate. */
  deleteBackward(): void;
  /** Selects all of the text. */
  selectAll(): void;

  /** The selection as positions. Assigning `null` leaves a caret at its end. */
  get selectedTextRange(): UITextRange;
  set selectedTextRange(range: UITextRange | null);
  /** The text that an input method has not yet committed. */
  readonly markedTextRange: UITextRange | null;
  /** The position before all of the text. */
  readonly beginningOfDocument: UITextPosition;
  /** The position after all of the text. */
  readonly endOfDocument: UITextPosition;
  /** The position some way from another; null if that is outside the text. */
  position(options: { from: UITextPosition; offset: number }): UITextPosition | null;
  /** The distance between two positions, in UTF-16 units. */
  offset(options: { from: UITextPosition; to: UITextPosition }): number;
  /** The range between two positions, in either order. */
  textRange(options: { from: UITextPosition; to: UITextPosition }): UITextRange;
  /** The text in a range: Swift's `text(in:)`. */
  textIn(range: UITextRange): string;
  /** Replaces a range, without asking the delegate. */
  replace(range: UITextRange, options: { withText: string }): void;

  /** The font, assigned or from CSS. `null` hands it back to CSS. */
  get font(): UIFont;
  set font(font: UIFontLike | null);
  /** The colour of the text, assigned or from CSS. `null` hands it back to CSS. */
  get textColor(): UIColor;
  set textColor(color: UIColorLike | null);
  /** `'natural'` at first. */
  textAlignment: NSTextAlignment;

  /** Shown while there is no text. */
  placeholder: string | null;
  /** The name under which its form submits the text. */
  name: string;
  /** Whether it is invalid while empty. */
  required: boolean;
  /** Whether it takes no input and is left out of its form's data. */
  disabled: boolean;
  /** Whether the user can select the text but not change it. */
  readOnly: boolean;
  /** What the browser may fill it with. */
  autocomplete: string;
  /** The least length of valid text. */
  minLength: number;
  /** The greatest length that the user can enter. */
  maxLength: number;
  /** The text at first and after a reset. */
  defaultValue: string;
  /** The form that it belongs to. */
  readonly form: HTMLFormElement | null;
  /** Which of its constraints the text breaks. */
  readonly validity: ValidityState;
  /** What the browser says of invalid text. */
  readonly validationMessage: string;
  /** Whether its form checks it. */
  readonly willValidate: boolean;
  /** Whether the text is valid. Sends `invalid` if not. */
  checkValidity(): boolean;
  /** As `checkValidity`, and shows the user what is wrong. */
  reportValidity(): boolean;
  /** Makes it invalid with that message, or valid again with an empty one. */
  setCustomValidity(message: string): void;
  /** Selects all the text. */
  select(): void;
}
