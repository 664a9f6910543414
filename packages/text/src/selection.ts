import type { Span, TextState } from './text-change.js';

/** The element that holds the text. */
export type TextControl = HTMLInputElement | HTMLTextAreaElement;

/*
 * Email and number inputs have no selection API, and a number's `value` is empty while it is half
 * typed. While one has the focus, the document's selection can be walked through it instead.
 */

export const hasFocus = (control: TextControl): boolean =>
  (control.getRootNode() as Document).activeElement === control;

const canWalk = (control: TextControl): boolean =>
  hasFocus(control) && /email|number/.test(control.type);

/** Moves the document's selection, or one end of it. */
const modify = (how: 'move' | 'extend', side: string, unit = 'character'): void =>
  getSelection()!.modify(how, side, unit);

const selectedText = (): string => getSelection()!.toString();

/** Selects from the caret to one end of the text, and puts the caret back. */
function textToward(side: string, back: string): string {
  modify('extend', side, 'lineboundary');
  const text = selectedText();
  if (text) modify('move', back);
  return text;
}

function extendBy(length: number): void {
  for (let step = 0; step < length && selectedText().length < length; step++) {
    modify('extend', 'forward');
  }
}

/** The text as shown, and the selection. Walking would break off a composition. */
export function readState(control: TextControl, mayWalk: boolean): TextState {
  const { value: text, selectionStart, selectionEnd } = control;
  if (selectionStart !== null) return { text, selection: [selectionStart, selectionEnd!] };
  if (!mayWalk || !canWalk(control)) return { text };
  const { length } = selectedText();
  if (length) modify('move', 'backward');
  const head = textToward('backward', 'forward');
  const shown = head + textToward('forward', 'backward');
  extendBy(length);
  // Firefox does not let the document's selection into an input.
  return text && !shown
    ? { text }
    : { text: shown, selection: [head.length, head.length + length] };
}

/** Selects a span, as far as the browser allows. */
export function select(control: TextControl, [start, end]: Span): void {
  if (control.selectionStart !== null) {
    // Even an idle call ends the run of typing that one undo takes back.
    if (control.selectionStart !== start || control.selectionEnd !== end) {
      control.setSelectionRange(start, end);
    }
  } else if (canWalk(control)) {
    modify('move', 'backward', 'lineboundary');
    extendBy(start);
    if (selectedText()) modify('move', 'forward');
    extendBy(end - start);
  }
}
