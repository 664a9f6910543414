/** Offsets into a text in UTF-16 units: the start, then the end. */
export type Span = readonly [start: number, end: number];

/** A text and what is selected in it, where that is known. */
export interface TextState {
  text: string;
  selection?: Span;
}

/** A span of the old text, and what takes its place. */
export type Change = readonly [start: number, end: number, replacement: string];

const splitsPair = (text: string, at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;

/** The least change that covers both selections, which tell which of equal letters was meant. */
export function changeBetween(before: TextState, after: TextState): Change {
  const { text: old, selection: [oldStart, oldEnd] = [old.length, 0] } = before;
  const { text, selection: [newStart, newEnd] = [text.length, 0] } = after;
  const longestTail = Math.min(old.length - oldEnd, text.length - newEnd);
  let tail = 0;
  while (tail < longestTail && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (splitsPair(old, old.length - tail)) tail--;
  const longestHead = Math.min(oldStart, newStart, old.length - tail, text.length - tail);
  let head = 0;
  while (head < longestHead && old[head] === text[head]) head++;
  if (splitsPair(old, head)) head--;
  return [head, old.length - tail, text.slice(head, text.length - tail)];
}

/** Where the caret belongs in a formatted text: with as many letters and digits after it as before. */
export function caretBefore(tail: string, text: string): number {
  if (text.endsWith(tail)) return text.length - tail.length;
  const significant = /[\p{L}\p{N}]/gu;
  const count = tail.match(significant)?.length ?? 0;
  const previous = [...text.matchAll(significant)].at(-1 - count);
  return previous ? previous.index + previous[0].length : 0;
}

/** Where the character that ends at `offset` starts. An emoji is one, however it is made up. */
export const characterStart = (text: string, offset: number): number =>
  new Intl.Segmenter().segment(text).containing(offset - 1)?.index ?? 0;

/** The characters of a text, as a user counts them. */
export const charactersOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
