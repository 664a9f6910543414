import { focusedElement } from '@uikit-elements/element';

const KEY_CODES: Record<string, number> = { Backspace: 8, Enter: 13 };
/** The fields that keep a form with no submit button from being submitted, by HTML's rule. */
const NON_BLOCKING_TYPES = /^(hidden|checkbox|radio|file|range|color|reset|button)$/;
const EVENT = { bubbles: true, cancelable: true, composed: true };

const mayEdit = (field: Element, inputType: string, data: string | null = null): boolean =>
  field.dispatchEvent(new InputEvent('beforeinput', { ...EVENT, inputType, data }));

/** Only an editing command keeps the undo history and obeys `maxlength`. */
function edit(field: Element, inputType: string, command: string, data?: string): void {
  if (!mayEdit(field, inputType, data) || focusedElement() !== field) return;
  const commanded = new AbortController();
  let didEdit = false;
  // WebKit alone sends `beforeinput` for a command, which would make two. Its `input` is held back
  // because no command can run inside another, so a formatter's would break the undo history.
  const swallow = (event: Event): void => {
    event.stopImmediatePropagation();
    didEdit ||= event.type === 'input';
  };
  for (const type of ['beforeinput', 'input']) {
    addEventListener(type, swallow, { capture: true, signal: commanded.signal });
  }
  document.execCommand(command, false, data);
  commanded.abort();
  if (!didEdit) return;
  field.dispatchEvent(new InputEvent('input', { ...EVENT, cancelable: false, inputType, data }));
}

/** HTML's implicit submission, which browsers do only for a real key. */
function submit(form: HTMLFormElement): void {
  const root = form.getRootNode() as ParentNode;
  const controls = [...root.querySelectorAll<HTMLInputElement>('input,button')].filter(
    (control) => control.form === form,
  );
  const button = controls.find(({ type }) => type === 'submit' || type === 'image');
  if (button) button.click();
  else if (controls.filter(({ type }) => !NON_BLOCKING_TYPES.test(type)).length < 2) {
    form.requestSubmit();
  }
}

function typeReturn(field: Element, shiftKey?: boolean): void {
  if (field instanceof HTMLInputElement) {
    if (mayEdit(field, 'insertLineBreak') && field.form) submit(field.form);
  } else {
    const kind = shiftKey || field.localName === 'textarea' ? 'insertLineBreak' : 'insertParagraph';
    edit(field, kind, kind);
  }
}

/** Sends what a real key sends. `key` is text, `'Backspace'` or `'Enter'`. */
export function typeKey(field: Element, key: string, init: KeyboardEventInit): void {
  const keyCode = KEY_CODES[key] ?? key.toUpperCase().charCodeAt(0);
  const send = (type: string, target: Element): boolean =>
    target.dispatchEvent(new KeyboardEvent(type, { ...EVENT, ...init, key, keyCode }));
  if (send('keydown', field) && focusedElement() === field) {
    if (key === 'Backspace') edit(field, 'deleteContentBackward', 'delete');
    else if (key === 'Enter') typeReturn(field, init.shiftKey);
    else edit(field, 'insertText', 'insertText', key);
  }
  send('keyup', focusedElement() ?? field);
}
