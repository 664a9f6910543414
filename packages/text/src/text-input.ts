import { booleanType, coerce, defineProperties, extend, stringType } from '@uikit-elements/element';
import { inputTraits, type UITextInputTraits } from './input-traits.js';
import { labelsFor } from './labels.js';
import { forwardInputMembers, type FormControlMembers } from './native-input.js';
import { addHostCallbacks, textEntry, type HostClass, type HostName } from './text-host.js';
import type { TextPositionMembers } from './text-positions.js';
import { readRange, readText, type NSRange } from './text-range.js';
import type { TextStyleMembers } from './text-style.js';

/** What a text field and a text view have in common. */
export interface UITextInput
  extends UITextInputTraits, FormControlMembers, TextPositionMembers, TextStyleMembers {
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
}

/** Gives a class the members of `UITextInput`, except those of positions and of style. */
export function addTextInput(Class: HostClass<UITextInput>, name: HostName): void {
  const isOneLine = name === 'UITextField';

  addHostCallbacks(Class);
  forwardInputMembers(Class.prototype, isOneLine);
  extend(Class.prototype, {
    get text(): string {
      return this[textEntry].editor.text;
    },
    set text(text: string | null) {
      this[textEntry].editor.assign(coerce(stringType, text ?? '', `${name}.text`));
    },
    get value(): string {
      return this.text;
    },
    set value(value: string | null) {
      this.text = value;
    },
    get defaultValue(): string {
      return this[textEntry].control.defaultValue;
    },
    set defaultValue(given: string | null) {
      const text = coerce(stringType, given ?? '', `${name}.defaultValue`);
      this[textEntry].passAttribute('value', text);
    },
    get hasText(): boolean {
      return !!this.text;
    },
    get labels(): HTMLLabelElement[] {
      return [...new Set([...labelsFor(this), ...(this[textEntry].control.labels ?? [])])];
    },
    get selectedRange(): NSRange {
      const [location, end] = this[textEntry].editor.selection;
      return Object.freeze({ location, length: end - location });
    },
    set selectedRange(given: NSRange | null) {
      const range = given ?? { location: this.text.length, length: 0 };
      this[textEntry].editor.select(readRange(range, `${name}.selectedRange`));
    },
    insertText(given: string): void {
      const text = readText(given, `${name}.insertText's argument`, isOneLine);
      // As in UIKit, a newline alone does nothing to a field.
      if (given !== '\n' || !isOneLine) this[textEntry].editor.replace(text);
    },
    deleteBackward(): void {
      this[textEntry].editor.deleteBackward();
    },
    selectAll(): void {
      this[textEntry].editor.select([0, this.text.length]);
    },
  });
  defineProperties<(typeof Class)['prototype']>(
    { prototype: Class.prototype, name },
    {
      ...inputTraits,
      clearsOnInsertion: { type: booleanType, initial: false },
    },
  );
}
