import { reflectAttributes, setAttribute } from '@uikit-elements/element';
import { focusTarget, type UIResponder } from '@uikit-elements/view';
import type { TextControl } from './selection.js';

type Bag = Record<string, unknown>;

/** The members that are the real control's own. */
export interface FormControlMembers {
  /** Shown while there is no text. */
  placeholder: string | null;
  /** The name under which its form submits the text. */
  name: string;
  /** Whether it is invalid while empty. */
  required: boolean;
  /** Whether it takes no input and is left out of its form's data. */
  disabled: boolean;
  /** Whether the user can select the text but not change it. */
  readOnly: boolean;
  /** What the browser may fill it with. */
  autocomplete: string;
  /** The least length of valid text. */
  minLength: number;
  /** The greatest length that the user can enter. */
  maxLength: number;
  /** The text at first and after a reset. */
  defaultValue: string;
  /** The form that it belongs to. */
  readonly form: HTMLFormElement | null;
  /** Which of its constraints the text breaks. */
  readonly validity: ValidityState;
  /** What the browser says of invalid text. */
  readonly validationMessage: string;
  /** Whether its form checks it. */
  readonly willValidate: boolean;
  /** Whether the text is valid. Sends `invalid` if not. */
  readonly checkValidity: () => boolean;
  /** As `checkValidity`, and shows the user what is wrong. */
  readonly reportValidity: () => boolean;
  /** Makes it invalid with that message, or valid again with an empty one. */
  readonly setCustomValidity: (message: string) => void;
  /** Selects all the text. */
  readonly select: () => void;
}

/** Properties of an input that have an attribute of the same name. */
const REFLECTED =
  'name type placeholder required disabled readOnly autocomplete pattern min max step minLength maxLength form list'.split(
    ' ',
  );

/**
 * Members that only read or act on the input. Vue's `v-model` sets `composing` on the input while an
 * input method is at work, and looks for it on the host before it writes the text back.
 */
const FORWARDED =
  'validity validationMessage willValidate checkValidity reportValidity setCustomValidity select composing'.split(
    ' ',
  );

/** The attributes that a host passes on to its input. */
export const INPUT_ATTRIBUTES = [
  ...REFLECTED.map((name) => name.toLowerCase()),
  ...'text value defaultvalue title dirname autofocus autocapitalize autocorrect spellcheck inputmode enterkeyhint'.split(
    ' ',
  ),
  ...'label labelledby describedby errormessage invalid required'
    .split(' ')
    .map((name) => `aria-${name}`),
];

const ONE_LINE_ONLY = /^(type|pattern|min|max|step|list)$/;

/** Those of them that a `<textarea>` has. */
export const TEXTAREA_ATTRIBUTES = INPUT_ATTRIBUTES.filter((name) => !ONE_LINE_ONLY.test(name));

/** Gives a class the members of the control that is its focus target. */
export function forwardInputMembers(prototype: UIResponder, isOneLine: boolean): void {
  for (const name of [...REFLECTED, ...FORWARDED]) {
    if (!isOneLine && ONE_LINE_ONLY.test(name)) continue;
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
          // An input's `form` and `list` are read-only, but React assigns them an id. Its lengths
          // throw when the least is over the greatest, as it may be in the middle of a render.
          if (value == null || name.endsWith('Length') || !Reflect.set(input, name, value)) {
            setAttribute(input, attribute, value ?? null);
          }
          setAttribute(this, attribute, input.getAttribute(attribute));
        },
      }),
    });
  }
  // A template may bind a property under its attribute's own spelling, such as `maxlength`.
  const attributes = isOneLine ? INPUT_ATTRIBUTES : TEXTAREA_ATTRIBUTES;
  reflectAttributes(
    { prototype },
    attributes.filter((name) => !(name in prototype || name.includes('-'))),
  );
}

/** Hands what was set on a stand-in over to the input that replaces it. */
export function replaceInput(standIn: TextControl, input: TextControl): void {
  for (const { name, value } of standIn.attributes) input.setAttribute(name, value);
  if (standIn.defaultValue) input.defaultValue = standIn.defaultValue;
  if (standIn.value !== standIn.defaultValue) input.value = standIn.value;
  standIn.remove();
}
