import { coerce, countType, typeWhere } from '@uikit-elements/core';
import type { Span } from './text-change.js';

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

export const positionAt = (offset: number): UITextPosition => Object.freeze({ offset });

export const textRangeOf = ([start, end]: Span): UITextRange =>
  Object.freeze({ start: positionAt(start), end: positionAt(end), isEmpty: start === end });

export const readPosition = (given: unknown, call: string): number =>
  coerce(positionType, given, call).offset;

export function readTextRange(given: unknown, call: string): Span {
  const { start, end } = coerce(textRangeType, given, call);
  return [start.offset, end.offset];
}

export function readRange(given: unknown, call: string): Span {
  const { location, length } = Object(given) as NSRange;
  const start = coerce(countType, location, `${call}: location`);
  return [start, start + coerce(countType, length, `${call}: length`)];
}
