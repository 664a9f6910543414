import { appendPart, callSafely, localize } from '@uikit-elements/element';
import { textEntry } from '../text-host.js';
import type { UITextField } from '../ui-text-field.js';
import { isShownIn, partOf } from './parts.js';
import { adoptInputRules } from './input-rules.js';

/** Chromium and WebKit give a search input a clear button of their own. */
const HIDE_NATIVE_BUTTON = '[ui-clears]>input::-webkit-search-cancel-button{display:none}';

/** The fields whose last edit was a clearing, for which `change` has been sent. */
export const clearedFields = new WeakSet<UITextField>();

/** The browser takes a clearing for typing, and would report it again when editing ends. */
function dropRepeatedChange(this: UITextField, event: Event): void {
  const isRepeat = clearedFields.has(this) && event.isTrusted && !this.text;
  if (isRepeat && event.target === this[textEntry].control) event.stopImmediatePropagation();
}

/** Clears the text as the user would, if the delegate agrees. */
export function clearText(field: UITextField): void {
  if (!field.text || callSafely(field.delegate, 'textFieldShouldClear', field) === false) return;
  const { editor, control } = field[textEntry];
  editor.dropComposition();
  editor.replace('', [0, Infinity]);
  control.dispatchEvent(new Event('change', { bubbles: true }));
  clearedFields.add(field);
  field.addEventListener('change', dropRepeatedChange, true);
}

function addClearButton(field: UITextField): HTMLElement {
  const button = appendPart(field.shadowRoot!, 'button', 'clear-button');
  localize(button, 'clearText', 'Clear text');
  // The browsers' own buttons are no tab stops either: with a keyboard, text is selected instead.
  button.tabIndex = -1;
  button.addEventListener('mousedown', (event) => event.preventDefault());
  // The host delegates to the button the focus that `autofocus` or a dialog gives.
  button.addEventListener('focus', () => field.focus());
  button.addEventListener('click', () => field.becomeFirstResponder() && clearText(field));
  return button;
}

/** Shows or hides the clear button, which is made when a mode first asks for it. */
export function updateClearButton(field: UITextField): void {
  const mode = field.clearButtonMode;
  const button = partOf(field, 'clear-button') ?? (mode !== 'never' && addClearButton(field));
  if (!button) return;
  const input = field[textEntry].control;
  if (field.toggleAttribute('ui-clears', mode !== 'never' && input.type === 'search')) {
    adoptInputRules(field, HIDE_NATIVE_BUTTON);
  }
  // This avoids `:disabled`, since no event says when a fieldset is enabled again.
  button.hidden = !field.text || input.matches('[disabled],[readonly]') || !isShownIn(field, mode);
}
