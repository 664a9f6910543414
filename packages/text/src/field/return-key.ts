import { sendControlEvent } from '@uikit-elements/controls';
import { callSafely, setAttribute } from '@uikit-elements/element';
import { isComposing } from '@uikit-elements/view';
import { textEntry } from '../text-host.js';
import type { UITextField } from '../ui-text-field.js';

/** The fields whose input has an `enterkeyhint` only so that Return sends a key event. */
const fieldsWithOwnHint = new WeakSet<UITextField>();

/** Listens to a field's `keydown`, and puts Return to its delegate and its targets. */
export function handleReturnKey(event: KeyboardEvent): void {
  const field = event.currentTarget as UITextField;
  if (event.target !== field[textEntry].control) return;
  if (event.key !== 'Enter' || isComposing(event) || event.defaultPrevented) return;
  if (field.enablesReturnKeyAutomatically && !field.hasText) return event.preventDefault();
  const shouldReturn = callSafely(field.delegate, 'textFieldShouldReturn', field) !== false;
  if (shouldReturn) {
    field[sendControlEvent]('primaryActionTriggered', event);
    if (field.allControlEvents.includes('editingDidEndOnExit')) {
      field[sendControlEvent]('editingDidEndOnExit', event);
      field.resignFirstResponder();
    }
  }
  // Once the focus has moved on, the rest of the keystroke would act on its new holder.
  if (!shouldReturn || !field.isEditing) event.preventDefault();
}

/** With no hint, Android's action key moves to the next field and sends no key event. */
export function updateReturnHint(field: UITextField): void {
  const input = field[textEntry].control;
  const hint = input.getAttribute('enterkeyhint');
  const wasOwn = fieldsWithOwnHint.delete(field);
  if (hint && !(wasOwn && hint === 'enter' && !field.hasAttribute('enterkeyhint'))) return;
  // A search field's key says Search, and sends its event with no hint.
  const needsHint =
    ![input.type, input.inputMode].includes('search') &&
    (!!field.delegate?.textFieldShouldReturn ||
      field.enablesReturnKeyAutomatically ||
      field.allControlEvents.some((event) => /^primary|Exit$/.test(event)));
  if (needsHint) fieldsWithOwnHint.add(field);
  if (needsHint || hint) setAttribute(input, 'enterkeyhint', needsHint ? 'enter' : null);
}
