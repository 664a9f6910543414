import { coerce, typeWhere } from '@uikit-elements/element';
import { textEntry } from '../text-host.js';
import type { UITextField } from '../ui-text-field.js';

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
    const isSpan = Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end;
    return isSpan && Number.isFinite(scroll) && typeof isEditing === 'boolean';
  },
);

export function interactionStateOf(field: UITextField): State {
  const { editor, control } = field[textEntry];
  const [start, end] = editor.selection;
  return Object.freeze({ start, end, scroll: control.scrollLeft, isEditing: field.isEditing });
}

export function restoreInteractionState(field: UITextField, given: unknown): void {
  if (given == null) return;
  const { start, end, scroll, isEditing } = coerce(
    stateType,
    given,
    'UITextField.interactionState',
  );
  if (isEditing) field.becomeFirstResponder();
  else field.resignFirstResponder();
  const { editor, control } = field[textEntry];
  editor.select([start, end]);
  control.scrollLeft = scroll;
}
