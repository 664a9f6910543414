// What a native control does to its form, which a form-associated element cannot ask the browser for.

type Button = HTMLElement & Pick<HTMLButtonElement, 'form' | 'type' | 'value'>;

const SUBMITTER_ATTRIBUTES = [
  'name',
  'form',
  'formaction',
  'formenctype',
  'formmethod',
  'formnovalidate',
  'formtarget',
];

/** Submits or resets the button's form, as its `type` says. */
export function actOnForm(button: Button): void {
  const { form, type } = button;
  if (!form || type === 'button') return;
  // The call goes through the prototype, since a field named `reset` hides the form's method.
  if (type === 'reset') return HTMLFormElement.prototype.reset.call(form);
  // Only a native button can be the submitter, so one stands in for as long as that takes.
  const submitter = Object.assign(button.ownerDocument.createElement('button'), {
    hidden: true,
    value: button.value,
  });
  for (const name of SUBMITTER_ATTRIBUTES) {
    const text = button.getAttribute(name);
    if (text !== null) submitter.setAttribute(name, text);
  }
  button.append(submitter);
  try {
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
  } finally {
    submitter.remove();
  }
}

function defaultButtonOf(form: HTMLFormElement | null): HTMLElement | undefined {
  // A field named `elements` would hide the form's property.
  const elements = form ? Reflect.get(HTMLFormElement.prototype, 'elements', form) : [];
  return ([...elements] as Button[]).find(({ type }) => type === 'submit');
}

/** What Enter does in a checkbox or a range input. */
export const clickDefaultButton = (form: HTMLFormElement | null): void =>
  defaultButtonOf(form)?.click();

/** Listens in a document or shadow root: Enter in a field clicks its form's first submit button. */
export function submitOnEnter(event: Event): void {
  const field = event.target as HTMLInputElement;
  if ((event as KeyboardEvent).key !== 'Enter' || event.defaultPrevented) return;
  if (field.localName !== 'input' || /^(button|submit|reset|image|file|color)$/.test(field.type))
    return;
  const first = defaultButtonOf(field.form);
  if (!first?.localName.includes('-')) return;
  event.preventDefault();
  first.click();
}
