import { afterFrame } from './timing.js';

/** Builds a form, and waits until every field's input is there and has been laid out. */
export async function buildFields(tag, count) {
  const form = document.createElement('form');
  for (let index = 0; index < count; index++) {
    const field = form.appendChild(document.createElement(tag));
    field.setAttribute('name', `field-${index}`);
    field.setAttribute('placeholder', 'Required');
    field.setAttribute('aria-label', `Field ${index}`);
    field.value = `Text ${index}`;
  }
  document.body.append(form);
  const inputs = form.getElementsByTagName('input');
  do await afterFrame();
  while (inputs.length < count);
  const last = inputs[count - 1];
  if (!last.offsetHeight || last.value !== `Text ${count - 1}`) {
    throw new Error('The last field is not rendered.');
  }
}

export function clear() {
  document.body.replaceChildren();
  return afterFrame();
}
