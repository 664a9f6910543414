import {
  UIColor,
  UIFont,
  booleanType,
  coerce,
  colorType,
  defineProperties,
  enumType,
  extend,
  fontType,
  integerType,
  setStyles,
  stringType,
  type UIColorLike,
  type UIFontLike,
} from '@uikit-elements/core';
import type { NSTextAlignment } from '@uikit-elements/controls';
import { checkLabels } from '@uikit-elements/geometry';
import { inputTraits, type UITextInputTraits } from './input-traits.js';
import { labelsFor } from './labels.js';
import { forwardInputMembers, type FormControlMembers } from './native-input.js';
import { textEntry, type TextHost } from './text-entry.js';
import {
  positionAt,
  readPosition,
  readRange,
  readTextRange,
  textRangeOf,
  type NSRange,
  type UITextPosition,
  type UITextRange,
} from './text-range.js';

/** What a text field and a text view have in common. */
export interface UITextInput extends UITextInputTraits, FormControlMembers {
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
  /** The font, assigned or from CSS. `null` hands it back to CSS. */
  get font(): UIFont;
  set font(font: UIFontLike | null);
  /** The colour of the text, assigned or from CSS. `null` hands it back to CSS. */
  get textColor(): UIColor;
  set textColor(color: UIColorLike | null);
  /** `'natural'` at first. */
  textAlignment: NSTextAlignment;
  /** Whether the next insertion replaces all of the text. It then turns false. */
  clearsOnInsertion: boolean;
  /** The selection, or the caret if its length is 0. It is cut to the text. */
  selectedRange: NSRange;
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
  /** Replaces the selection, without asking the delegate. */
  insertText(text: string): void;
  /** Deletes the selection or the character before the caret, without asking the delegate. */
  deleteBackward(): void;
  /** Selects all of the text. */
  selectAll(): void;
}

/** Points, as in the styles. */
const DEFAULT_FONT_SIZE = 17;

type Host = TextHost & UITextInput;

const assignedFonts = new WeakMap<Host, UIFont | undefined>();
const assignedColors = new WeakMap<Host, UIColor | undefined>();

/** Gives a class the members of `UITextInput`. */
export function addTextInput(Class: { prototype: Host }, name: 'UITextField' | 'UITextView'): void {
  const isOneLine = name === 'UITextField';
  const readEnds = (method: string, options: { from: unknown; to: unknown }): [number, number] => {
    const call = `${name}.${method}`;
    checkLabels(call, options, ['from', 'to']);
    return [readPosition(options?.from, `${call}: from`), readPosition(options.to, `${call}: to`)];
  };
  /** A field has one line, so a line break there is a space, as when it is pasted. */
  const readText = (given: unknown, call: string): string =>
    coerce(stringType, given, call).replace(/\r\n?|\n/g, isOneLine ? ' ' : '\n');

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
    get font(): UIFont {
      const font = assignedFonts.get(this);
      const css = !font && this.isConnected && getComputedStyle(this).font;
      return font ?? (css ? new UIFont(css) : UIFont.systemFont({ ofSize: DEFAULT_FONT_SIZE }));
    },
    set font(given: UIFontLike | null) {
      const font = given == null ? undefined : coerce(fontType, given, `${name}.font`);
      assignedFonts.set(this, font);
      setStyles(this, { font: font?.toString() });
      this[textEntry].controlDidChange();
    },
    get textColor(): UIColor {
      const color = assignedColors.get(this);
      const css = !color && this.isConnected && getComputedStyle(this).color;
      return color ?? (css ? new UIColor(css) : UIColor.label);
    },
    set textColor(given: UIColorLike | null) {
      const color = given == null ? undefined : coerce(colorType, given, `${name}.textColor`);
      assignedColors.set(this, color);
      setStyles(this, { color: color?.toString() });
    },
    get selectedRange(): NSRange {
      const [location, end] = this[textEntry].editor.selection;
      return Object.freeze({ location, length: end - location });
    },
    set selectedRange(range: NSRange) {
      this[textEntry].editor.select(readRange(range, `${name}.selectedRange`));
    },
    get selectedTextRange(): UITextRange {
      return textRangeOf(this[textEntry].editor.selection);
    },
    set selectedTextRange(range: UITextRange | null) {
      const { editor } = this[textEntry];
      const [, end] = editor.selection;
      editor.select(range == null ? [end, end] : readTextRange(range, `${name}.selectedTextRange`));
    },
    get markedTextRange(): UITextRange | null {
      const { marked } = this[textEntry].editor;
      return marked ? textRangeOf(marked) : null;
    },
    get beginningOfDocument(): UITextPosition {
      return positionAt(0);
    },
    get endOfDocument(): UITextPosition {
      return positionAt(this.text.length);
    },
    position(options: { from: UITextPosition; offset: number }): UITextPosition | null {
      const call = `${name}.position`;
      checkLabels(call, options, ['from', 'offset']);
      const offset =
        readPosition(options?.from, `${call}: from`) +
        coerce(integerType, options.offset, `${call}: offset`);
      return offset < 0 || offset > this.text.length ? null : positionAt(offset);
    },
    offset(options: { from: UITextPosition; to: UITextPosition }): number {
      const [from, to] = readEnds('offset', options);
      return to - from;
    },
    textRange(options: { from: UITextPosition; to: UITextPosition }): UITextRange {
      const ends = readEnds('textRange', options);
      return textRangeOf([Math.min(...ends), Math.max(...ends)]);
    },
    textIn(range: UITextRange): string {
      return this.text.slice(...readTextRange(range, `${name}.textIn's argument`));
    },
    replace(range: UITextRange, options: { withText: string }): void {
      const call = `${name}.replace`;
      checkLabels(call, options, ['withText']);
      const span = readTextRange(range, `${call}'s range`);
      this[textEntry].editor.replace(readText(options?.withText, `${call}: withText`), span);
    },
    insertText(given: string): void {
      const text = readText(given, `${name}.insertText's argument`);
      // As in UIKit, a newline alone does nothing to a field.
      if (given !== '\n' || !isOneLine) this[textEntry].editor.replace(text);
    },
    deleteBackward(): void {
      this[textEntry].editor.deleteBackward();
    },
    selectAll(): void {
      this[textEntry].editor.select([0, this.text.length]);
    },
    focus(options?: FocusOptions): void {
      this[textEntry].insertControl();
      this[textEntry].control.focus(options);
    },
    blur(): void {
      this.resignFirstResponder();
    },
  });
  defineProperties<Host>(
    { prototype: Class.prototype, name },
    {
      ...inputTraits,
      font: { type: fontType },
      textColor: { type: colorType },
      clearsOnInsertion: { type: booleanType, initial: false },
      textAlignment: {
        type: enumType('natural', 'left', 'center', 'right', 'justified'),
        initial: 'natural',
        didSet: (host, side) =>
          setStyles(host, {
            'text-align': side === 'natural' ? null : side.replace('justified', 'justify'),
          }),
      },
    },
  );
}
