import { callSafely } from '@uikit-elements/element';
import { isComposing } from '@uikit-elements/view';
import { characterStart } from './text-change.js';
import { isOverridden, textEntry, type TextHost } from './text-host.js';

/** Whether an event at the host's control is the delete key, at the moment to act on it. */
function isDeleteKey(event: Event, text: string): boolean {
  // WebKit sends no `beforeinput` where there is nothing to delete, and Android names a key only then.
  if (event.type === 'keydown') {
    const key = event as KeyboardEvent;
    return !text && key.key === 'Backspace' && !isComposing(key);
  }
  const { inputType, cancelable } = event as InputEvent;
  return inputType === 'deleteContentBackward' && cancelable;
}

/** As in UIKit, has the delete key go through an override of `deleteBackward`. */
export function handleDeleteKey(this: TextHost, event: Event): void {
  if (!isOverridden(this, 'deleteBackward')) return;
  const { control, editor } = this[textEntry];
  if (event.target !== control || event.defaultPrevented || control.readOnly) return;
  // Firefox does not tell where the caret is in an email or number input.
  const isPlaced = !editor.text || control.selectionStart !== null;
  if (!isPlaced || editor.marked || !isDeleteKey(event, editor.text)) return;
  event.preventDefault();
  const callOverride = (): void => void callSafely(this, 'deleteBackward');
  const [start, end] = editor.selection;
  // The editor has asked about a selection already.
  if (start < end || !end) callOverride();
  else editor.propose(() => [characterStart(editor.text, end), end, ''], callOverride);
}
