import { focusTarget, setAttribute, type UIResponder } from '@uikit-elements/core';

type Bag = Record<string, unknown>;

/** Properties of an input that have an attribute of the same name. */
const REFLECTED =
  'name type placeholder required disabled readOnly autocomplete pattern min max step minLength maxLength form list'.split(
    ' ',
  );

/** Members that only read or act on the input. */
const FORWARDED =
  'validity validationMessage willValidate checkValidity reportValidity setCustomValidity select'.split(
    ' ',
  );

/** The attributes that a host passes on to its input. */
export const INPUT_ATTRIBUTES = [
  ...REFLECTED.map((name) => name.toLowerCase()),
  ...'value dirname autofocus autocapitalize autocorrect spellcheck inputmode enterkeyhint'.split(
    ' ',
  ),
  ...'label labelledby describedby errormessage invalid required'
    .split(' ')
    .map((name) => `aria-${name}`),
];

/** Gives a class the members of the input that is its focus target. */
export function forwardInputMembers(prototype: UIResponder): void {
  for (const name of [...REFLECTED, ...FORWARDED]) {
    const attribute = name.toLowerCase();
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: UIResponder): unknown {
        const input = this[focusTarget];
        const member = (input as unknown as Bag)[name];
        return typeof member === 'function' ? member.bind(input) : member;
      },
      ...(REFLECTED.includes(name) && {
        set(this: UIResponder, value: string | null | undefined) {
          const input = this[focusTarget];
          // An input's `form` and `list` are read-only, but React assigns them an id.
          if (value == null || !Reflect.set(input, name, value)) {
            setAttribute(input, attribute, value ?? null);
          }
          setAttribute(this, attribute, input.getAttribute(attribute));
        },
      }),
    });
  }
}

/** Hands what was set on a stand-in over to the input that replaces it. */
export function replaceInput(standIn: HTMLInputElement, input: HTMLInputElement): void {
  for (const { name, value } of standIn.attributes) input.setAttribute(name, value);
  if (standIn.value !== standIn.defaultValue) input.value = standIn.value;
  standIn.remove();
}
