import { enumType, setAttribute, type ValueType } from '@uikit-elements/element';
import { focusTarget, type UIResponder } from '@uikit-elements/view';

// Each table gives, for UIKit's cases, the nearest value of an HTML attribute.

const KEYBOARD_TYPES = {
  default: null,
  asciiCapable: 'text',
  numbersAndPunctuation: 'text',
  URL: 'url',
  numberPad: 'numeric',
  phonePad: 'tel',
  emailAddress: 'email',
  decimalPad: 'decimal',
  webSearch: 'search',
  asciiCapableNumberPad: 'numeric',
};

const RETURN_KEY_TYPES = {
  default: null,
  go: 'go',
  join: 'go',
  next: 'next',
  continue: 'next',
  search: 'search',
  send: 'send',
  done: 'done',
};

const CONTENT_TYPES = {
  name: 'name',
  givenName: 'given-name',
  middleName: 'additional-name',
  familyName: 'family-name',
  nickname: 'nickname',
  jobTitle: 'organization-title',
  organizationName: 'organization',
  fullStreetAddress: 'street-address',
  streetAddressLine1: 'address-line1',
  streetAddressLine2: 'address-line2',
  addressCity: 'address-level2',
  addressState: 'address-level1',
  countryName: 'country-name',
  postalCode: 'postal-code',
  telephoneNumber: 'tel',
  emailAddress: 'email',
  URL: 'url',
  creditCardNumber: 'cc-number',
  creditCardName: 'cc-name',
  creditCardExpiration: 'cc-exp',
  creditCardSecurityCode: 'cc-csc',
  username: 'username',
  password: 'current-password',
  newPassword: 'new-password',
  oneTimeCode: 'one-time-code',
};

const CAPITALIZATIONS = {
  none: 'none',
  words: 'words',
  sentences: 'sentences',
  allCharacters: 'characters',
};

const CORRECTIONS = { default: null, no: 'off', yes: 'on' };

const SPELL_CHECKS = { default: null, no: 'false', yes: 'true' };

/** The layout of the keyboard. */
export type UIKeyboardType = keyof typeof KEYBOARD_TYPES;
/** The label of the return key. */
export type UIReturnKeyType = keyof typeof RETURN_KEY_TYPES;
/** What a field is for, which autofill goes by. */
export type UITextContentType = keyof typeof CONTENT_TYPES;
/** When the keyboard shifts by itself. */
export type UITextAutocapitalizationType = keyof typeof CAPITALIZATIONS;
/** Whether the keyboard corrects spelling. */
export type UITextAutocorrectionType = keyof typeof CORRECTIONS;

/** Whether misspelt words are marked. */
export type UITextSpellCheckingType = keyof typeof SPELL_CHECKS;

/** How the keyboard and autofill treat a text field or text view. */
export interface UITextInputTraits {
  /** Sets the control's `inputmode`. */
  keyboardType: UIKeyboardType;
  /** Sets the control's `enterkeyhint`. */
  returnKeyType: UIReturnKeyType;
  /** Sets the control's `autocomplete`. */
  textContentType: UITextContentType | null;
  /** Sets the control's `autocapitalize`. */
  autocapitalizationType: UITextAutocapitalizationType;
  /** Sets the control's `autocorrect`. */
  autocorrectionType: UITextAutocorrectionType;
  /** Sets the control's `spellcheck`. */
  spellCheckingType: UITextSpellCheckingType;
}

interface Trait<Case> {
  type: ValueType<Case>;
  initial?: Case;
  didSet(host: UIResponder, value: Case | null): void;
}

const trait = <Case extends string>(
  attribute: string,
  table: Record<Case, string | null>,
  initial?: NoInfer<Case>,
): Trait<Case> => ({
  type: enumType(...(Object.keys(table) as Case[])),
  initial,
  didSet: (host, value) => setAttribute(host[focusTarget], attribute, value && table[value]),
});

/** The properties of `UITextInputTraits`, as attributes of the element that has focus. */
export const inputTraits = {
  keyboardType: trait('inputmode', KEYBOARD_TYPES, 'default'),
  returnKeyType: trait('enterkeyhint', RETURN_KEY_TYPES, 'default'),
  textContentType: trait('autocomplete', CONTENT_TYPES),
  autocapitalizationType: trait('autocapitalize', CAPITALIZATIONS, 'sentences'),
  autocorrectionType: trait('autocorrect', CORRECTIONS, 'default'),
  spellCheckingType: trait('spellcheck', SPELL_CHECKS, 'default'),
};
