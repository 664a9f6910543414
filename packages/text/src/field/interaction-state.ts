import { coerce, typeWhere } from '@uikit-elements/element';
import { textEntry } from '../text-host.js';
import { isOffset } from '../text-ranges.js';
import type { UITextField } from '../ui-text-field.js';

/** Apps store this as JSON, so its keys never change. */
interface State {
  start: number;
  end: number;
  scroll: number;
  isEditing: boolean;
}

const stateType = /* @__PURE__ */ typeWhere<State>(
  "what a text field's interactionState gave",
  (value) => {
    const { start, end, scroll, isEditing } = Object(value) as State;
    const isRange = isOffset(start) && isOffset(end) && start <= end;
    return isRange && Number.isFinite(scroll) && typeof isEditing === 'boolean';
  },
);

export function interactionStateOf(field: UITextField): State {
  const { location: start, length } = field.selectedRange;
  const scroll = field[textEntry].control.scrollLeft;
  return Object.freeze({ start, end: start + length, scroll, isEditing: field.isEditing });
}

export function restoreInteractionState(field: UITextField, given: unknown): void {
  if (given == null) return;
  const state = coerce(stateType, given, 'UITextField.interactionState');
  if (state.isEditing) field.becomeFirstResponder();
  else field.resignFirstResponder();
  field.selectedRange = { location: state.start, length: state.end - state.start };
  field[textEntry].control.scrollLeft = state.scroll;
}
