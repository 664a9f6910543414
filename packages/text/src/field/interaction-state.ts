import { coerce, typeWhere } from '@uikit-elements/element';
import { textEntry } from '../text-host.js';
import { isOffset, type NSRange } from '../text-ranges.js';
import type { UITextField } from '../ui-text-field.js';

interface State extends NSRange {
  scrollLeft: number;
  isEditing: boolean;
}

const stateType = /* @__PURE__ */ typeWhere<State>(
  "what a text field's interactionState gave",
  (value) => {
    const { location, length, scrollLeft, isEditing } = Object(value) as State;
    const isRange = isOffset(location) && isOffset(length);
    return isRange && Number.isFinite(scrollLeft) && typeof isEditing === 'boolean';
  },
);

export function interactionStateOf(field: UITextField): State {
  const { scrollLeft } = field[textEntry].control;
  return Object.freeze({ ...field.selectedRange, scrollLeft, isEditing: field.isEditing });
}

export function restoreInteractionState(field: UITextField, given: unknown): void {
  if (given == null) return;
  const state = coerce(stateType, given, 'UITextField.interactionState');
  if (state.isEditing) field.becomeFirstResponder();
  else field.resignFirstResponder();
  field.selectedRange = state;
  field[textEntry].control.scrollLeft = state.scrollLeft;
}
