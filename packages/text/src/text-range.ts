import { coerce, countType, stringType } from '@uikit-elements/element';
import type { Span } from './text-change.js';

/** A part of a text, in UTF-16 units as JavaScript's strings count. */
export interface NSRange {
  /** Where it starts. */
  readonly location: number;
  /** How long it is. */
  readonly length: number;
}

export function readRange(given: unknown, call: string): Span {
  const { location, length } = Object(given) as NSRange;
  const start = coerce(countType, location, `${call}: location`);
  return [start, start + coerce(countType, length, `${call}: length`)];
}

/** A field has one line, so a line break there is a space, as when it is pasted. */
export const readText = (given: unknown, call: string, isOneLine: boolean): string =>
  coerce(stringType, given, call).replace(/\r\n?|\n/g, isOneLine ? ' ' : '\n');
