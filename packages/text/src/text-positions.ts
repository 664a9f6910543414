import { coerce, extend, integerType, typeWhere } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import type { Span } from './text-change.js';
import { textEntry, type HostClass, type HostName } from './text-host.js';
import { readText } from './text-range.js';

/** A place in a text. Get one from `beginningOfDocument`, `position()` or a range. */
export interface UITextPosition {
  /** UTF-16 units from the start. */
  readonly offset: number;
}

/** The text between two positions. Get one from `selectedTextRange` or `textRange()`. */
export interface UITextRange {
  /** Where it starts. */
  readonly start: UITextPosition;
  /** Where it ends. */
  readonly end: UITextPosition;
  /** Whether it is only a caret. */
  readonly isEmpty: boolean;
}

/** The members of `UITextInput` that speak in positions. */
export interface TextPositionMembers {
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
}

const isPosition = (value: unknown): boolean => {
  const offset = (value as UITextPosition | undefined)?.offset;
  return Number.isInteger(offset) && offset! >= 0;
};

const positionType = typeWhere<UITextPosition>(
  'a position, such as beginningOfDocument or one from position()',
  isPosition,
);

const textRangeType = typeWhere<UITextRange>('a range from textRange({ from, to })', (value) => {
  const { start, end } = Object(value) as UITextRange;
  return isPosition(start) && isPosition(end) && start.offset <= end.offset;
});

const positionAt = (offset: number): UITextPosition => Object.freeze({ offset });

const textRangeOf = ([start, end]: Span): UITextRange =>
  Object.freeze({ start: positionAt(start), end: positionAt(end), isEmpty: start === end });

const readPosition = (given: unknown, call: string): number =>
  coerce(positionType, given, call).offset;

function readTextRange(given: unknown, call: string): Span {
  const { start, end } = coerce(textRangeType, given, call);
  return [start.offset, end.offset];
}

export function addTextPositions(Class: HostClass<{ text: string }>, name: HostName): void {
  const readEnds = (method: string, options: { from: unknown; to: unknown }): [number, number] => {
    const call = `${name}.${method}`;
    checkLabels(call, options, ['from', 'to']);
    return [readPosition(options?.from, `${call}: from`), readPosition(options.to, `${call}: to`)];
  };

  extend(Class.prototype, {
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
      const text = readText(options?.withText, `${call}: withText`, name === 'UITextField');
      this[textEntry].editor.replace(text, span);
    },
  });
}
