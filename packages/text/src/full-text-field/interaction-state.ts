import { coerce, extend, typeWhere } from '@uikit-elements/element';
import { textEntry } from '../text-host.js';
import { UITextField } from '../ui-text-field.js';

declare module '../ui-text-field.js' {
  interface UITextField {
    /**
     * The selection, how far the text is scrolled and whether it is being edited, but not the text.
     * Assign it back, to this field or another, to restore them. It survives JSON.
     * `null` restores nothing.
     */
    interactionState: unknown;
  }
}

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

export function addInteractionState(): void {
  extend(UITextField.prototype, {
    get interactionState(): unknown {
      const { editor, control } = this[textEntry];
      const [start, end] = editor.selection;
      return Object.freeze({ start, end, scroll: control.scrollLeft, isEditing: this.isEditing });
    },
    set interactionState(given: unknown) {
      if (given == null) return;
      const { start, end, scroll, isEditing } = coerce(
        stateType,
        given,
        'UITextField.interactionState',
      );
      if (isEditing) this.becomeFirstResponder();
      else this.resignFirstResponder();
      const { editor, control } = this[textEntry];
      editor.select([start, end]);
      control.scrollLeft = scroll;
    },
  });
}
