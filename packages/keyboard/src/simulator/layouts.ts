import { hintOf } from '../editable.js';

/** One face of the keyboard. */
export type Plane = 'letters' | 'numbers' | 'symbols' | 'numeric' | 'decimal' | 'tel' | 'dialling';

/** Rows of keys. A key is the text that it types, or the name of what it does. */
const ROWS: Record<Plane, string[]> = {
  letters: ['q w e r t y u i o p', 'a s d f g h j k l', 'Shift z x c v b n m Backspace'],
  numbers: ['1 2 3 4 5 6 7 8 9 0', '- / : ; ( ) $ & @ "', "symbols . , ? ! ' Backspace"],
  symbols: ['[ ] { } # % ^ * + =', '_ \\ | ~ < > € £ ¥ •', "numbers . , ? ! ' Backspace"],
  numeric: ['1 2 3', '4 5 6', '7 8 9', 'Blank 0 Backspace'],
  decimal: ['1 2 3', '4 5 6', '7 8 9', '. 0 Backspace'],
  tel: ['1 2 3', '4 5 6', '7 8 9', 'dialling 0 Backspace'],
  dialling: ['( ) -', ', ; #', '* Space .', 'tel + Backspace'],
};

const MIDDLE_KEYS: Record<string, string> = {
  email: 'Space @ .',
  url: '. / .com',
  search: 'Space .',
};

export const isPlane = (key: string): key is Plane => Object.hasOwn(ROWS, key);
export const isPad = (plane: Plane): boolean => ROWS[plane].length > 3;

/** The `inputmode` that a field has or implies; `'none'` if it takes no typing. */
export function modeOf(field: HTMLElement): string {
  if (!field.matches(':read-write')) return 'none';
  const type = field instanceof HTMLInputElement ? field.type : 'text';
  if (/date|time|month|week/.test(type)) return 'none';
  return hintOf(field, 'inputmode') || type;
}

export function firstPlane(mode: string): Plane {
  if (mode === 'number') return 'numbers';
  return isPlane(mode) ? mode : 'letters';
}

export function rowsOf(plane: Plane, mode: string): string[][] {
  const last = `${plane === 'letters' ? 'numbers' : 'letters'} ${MIDDLE_KEYS[mode] ?? 'Space'} Enter`;
  return [...ROWS[plane], ...(isPad(plane) ? [] : [last])].map((row) => row.split(' '));
}

/** What the return key says. */
export function returnTitle(field: HTMLElement, mode: string): string {
  const implied = mode === 'search' ? 'search' : mode === 'url' ? 'go' : 'return';
  return hintOf(field, 'enterkeyhint').replace('enter', 'return') || implied;
}

function textBeforeCaret(field: HTMLElement): string {
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) {
    return field.value.slice(0, field.selectionStart ?? undefined);
  }
  const selection = getSelection();
  const text = selection?.anchorNode instanceof Text ? selection.anchorNode.data : '';
  return text.slice(0, selection?.anchorOffset);
}

/** Whether the field's `autocapitalize` calls for a capital at the caret. */
export function wantsCapital(field: HTMLElement, mode: string): boolean {
  if (/email|url|password/.test(mode + (field as HTMLInputElement).type)) return false;
  const rule = (field.autocapitalize || field.getAttribute('autocapitalize')) ?? 'sentences';
  if (/none|off/.test(rule)) return false;
  const start = rule === 'words' ? /(^|\s)$/ : /(^|\n|[.?!]\s)\s*$/;
  // Only the last characters matter, and the text may be long.
  return rule === 'characters' || start.test(textBeforeCaret(field).slice(-16));
}
