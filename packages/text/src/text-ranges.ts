import { coerce, countType, integerType, stringType, typeWhere } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import type { Span } from './text-change.js';
import { memberName, textEntry, type TextHost } from './text-host.js';

/* The members of `UITextInput` that take ranges and positions, with the checks of their arguments. */

/** A part of a text, in UTF-16 units as JavaScript's strings count. */
export interface NSRange {
  /** Where it starts. */
  readonly location: number;
  /** How long it is. */
  readonly length: number;
}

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

type Ends = Record<'from' | 'to', UITextPosition>;

export const isOffset = (value?: number): boolean => Number.isInteger(value) && value! >= 0;

const isPosition = (value: unknown): boolean => isOffset((value as UITextPosition | null)?.offset);

const positionType = typeWhere<UITextPosition>(
  'a position, such as beginningOfDocument or one from position()',
  isPosition,
);

const textRangeType = typeWhere<UITextRange>('a range from textRange({ from, to })', (value) => {
  const { start, end } = Object(value) as UITextRange;
  return isPosition(start) && isPosition(end) && start.offset <= end.offset;
});

export const positionAt = (offset: number): UITextPosition => Object.freeze({ offset });

export const textRangeOf = ([start, end]: Span): UITextRange =>
  Object.freeze({ start: positionAt(start), end: positionAt(end), isEmpty: start === end });

const readPosition = (given: unknown, call: string): number =>
  coerce(positionType, given, call).offset;

function readTextRange(given: unknown, call: string): Span {
  const { start, end } = coerce(textRangeType, given, call);
  return [start.offset, end.offset];
}

/** The offsets of the `from` and `to` of a method's options. */
function readEnds(host: TextHost, method: string, options: Ends): [from: number, to: number] {
  const call = memberName(host, method);
  checkLabels(call, options, ['from', 'to']);
  return [readPosition(options?.from, `${call}: from`), readPosition(options.to, `${call}: to`)];
}

export function readRange(given: unknown, call: string): Span {
  const { location, length } = Object(given) as NSRange;
  const start = coerce(countType, location, `${call}: location`);
  return [start, start + coerce(countType, length, `${call}: length`)];
}

/** A field has one line, so a line break there is a space, as when it is pasted. */
export const readText = (host: TextHost, given: unknown, member: string): string =>
  coerce(stringType, given, memberName(host, member)).replace(
    /\r\n?|\n/g,
    host[textEntry].isOneLine ? ' ' : '\n',
  );

export function selectedRangeOf(host: TextHost): NSRange {
  const [location, end] = host[textEntry].editor.selection;
  return Object.freeze({ location, length: end - location });
}

export function setSelectedRange(host: TextHost, given: NSRange | null): void {
  const range = given ?? { location: host.text.length, length: 0 };
  host[textEntry].editor.select(readRange(range, memberName(host, 'selectedRange')));
}

export function setSelectedTextRange(host: TextHost, range: UITextRange | null): void {
  const { editor } = host[textEntry];
  const [, end] = editor.selection;
  const call = memberName(host, 'selectedTextRange');
  editor.select(range == null ? [end, end] : readTextRange(range, call));
}

export function markedRangeOf(host: TextHost): UITextRange | null {
  const { marked } = host[textEntry].editor;
  return marked ? textRangeOf(marked) : null;
}

export function positionFrom(
  host: TextHost,
  options: { from: UITextPosition; offset: number },
): UITextPosition | null {
  const call = memberName(host, 'position');
  checkLabels(call, options, ['from', 'offset']);
  const offset =
    readPosition(options?.from, `${call}: from`) +
    coerce(integerType, options.offset, `${call}: offset`);
  return offset < 0 || offset > host.text.length ? null : positionAt(offset);
}

export function offsetBetween(host: TextHost, options: Ends): number {
  const [from, to] = readEnds(host, 'offset', options);
  return to - from;
}

export function rangeBetween(host: TextHost, options: Ends): UITextRange {
  const ends = readEnds(host, 'textRange', options);
  return textRangeOf([Math.min(...ends), Math.max(...ends)]);
}

export const textInRange = (host: TextHost, range: UITextRange): string =>
  host.text.slice(...readTextRange(range, memberName(host, "textIn's argument")));

export function replaceRange(
  host: TextHost,
  range: UITextRange,
  options: { withText: string },
): void {
  const call = memberName(host, 'replace');
  checkLabels(call, options, ['withText']);
  const span = readTextRange(range, `${call}'s range`);
  host[textEntry].editor.replace(readText(host, options?.withText, 'replace: withText'), span);
}

export function insertText(host: TextHost, given: string): void {
  const text = readText(host, given, "insertText's argument");
  const { editor, isOneLine } = host[textEntry];
  // As in UIKit, a newline alone does nothing to a field.
  if (given !== '\n' || !isOneLine) editor.replace(text);
}
