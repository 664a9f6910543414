import { verbNeeds } from './capabilities.js';
import { sendInput } from './command.js';

/** Presses and releases a key or a chord: `'a'`, `'ArrowRight'`, `'Space'`, `'Shift+Tab'`. */
export function press(key: string) {
  return sendInput('press', { keys: key.split(/\+(?=.)/) });
}

/** Types `text` into whatever has focus, a key at a time. */
export function type(text: string) {
  return sendInput('type', { text });
}

/** Shows `text` as the marked, uncommitted text of an input method. */
export function compose(text: string) {
  verbNeeds('ime');
  const params = { text, selectionStart: text.length, selectionEnd: text.length };
  return sendInput('devtools', { method: 'Input.imeSetComposition', params });
}

/** Inserts `text` as an input method does, in place of any marked text. */
export function commitText(text: string) {
  verbNeeds('ime');
  return sendInput('devtools', { method: 'Input.insertText', params: { text } });
}
