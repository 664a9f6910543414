import { reflectAttributes, setAttribute } from '@uikit-elements/element';
import type { TextControl } from './selection.js';
import { textEntry, type TextHost } from './text-host.js';

/** The properties that a text view shares with its textarea, each with an attribute of its name. */
export const TEXTAREA_PROPERTIES = [
  ...['placeholder', 'name', 'form', 'required', 'disabled', 'readOnly'],
  ...['minLength', 'maxLength', 'autocomplete'],
];

/** The same for a field and its input. */
export const INPUT_PROPERTIES = [
  ...TEXTAREA_PROPERTIES,
  ...['type', 'pattern', 'min', 'max', 'step', 'list'],
];

/**
 * Vue's `v-model` sets `composing` on the control while an input method is at work, and looks for
 * it on the host before it writes the text back.
 */
const READ_ONLY_PROPERTIES = ['validity', 'validationMessage', 'willValidate', 'composing'];

/** The attributes that a host with these properties passes on to its control. */
export const attributesFor = (properties: string[]): string[] => [
  ...properties.map((name) => name.toLowerCase()),
  ...['text', 'value', 'defaultvalue', 'title', 'dirname', 'autofocus'],
  ...['autocapitalize', 'autocorrect', 'spellcheck', 'inputmode', 'enterkeyhint'],
  ...['aria-label', 'aria-labelledby', 'aria-describedby', 'aria-errormessage'],
  ...['aria-invalid', 'aria-required'],
];

/** Defines the accessors of the properties that a class declares for its control. */
export function exposeControl(Class: { prototype: TextHost }, properties: string[]): void {
  for (const name of [...properties, ...READ_ONLY_PROPERTIES]) {
    function get(this: TextHost): unknown {
      return Reflect.get(this[textEntry].control, name);
    }
    function set(this: TextHost, value?: string | null): void {
      const { control } = this[textEntry];
      const attribute = name.toLowerCase();
      // An input's `form` and `list` are read-only, but React assigns them an id. Its lengths throw
      // when the least is over the greatest, as it may be in the middle of a render.
      if (value == null || name.endsWith('Length') || !Reflect.set(control, name, value)) {
        setAttribute(control, attribute, value ?? null);
      }
      setAttribute(this, attribute, control.getAttribute(attribute));
    }
    const accessors = properties.includes(name) ? { get, set } : { get };
    Object.defineProperty(Class.prototype, name, { configurable: true, ...accessors });
  }
  // A template may bind a property under its attribute's own spelling, such as `maxlength`.
  const needsAlias = (name: string): boolean => !(name in Class.prototype || name.includes('-'));
  reflectAttributes(Class, attributesFor(properties).filter(needsAlias));
}

/** Hands what was set on the host's own control over to the one from the markup that replaces it. */
export function replaceInput(fallback: TextControl, input: TextControl): void {
  for (const { name, value } of fallback.attributes) input.setAttribute(name, value);
  if (fallback.defaultValue) input.defaultValue = fallback.defaultValue;
  if (fallback.value !== fallback.defaultValue) input.value = fallback.value;
  fallback.remove();
}
