import { reflectAttributes, setAttribute } from '@uikit-elements/element';
import type { TextControl } from './selection.js';
import { textEntry, type TextHost } from './text-host.js';

/** The attributes that a text view passes on to its textarea. */
export const TEXTAREA_ATTRIBUTES = [
  ...['text', 'value', 'defaultvalue', 'placeholder', 'name', 'form', 'title', 'dirname'],
  ...['required', 'disabled', 'readonly', 'minlength', 'maxlength', 'autofocus'],
  ...['autocomplete', 'autocapitalize', 'autocorrect', 'spellcheck', 'inputmode', 'enterkeyhint'],
  ...['aria-label', 'aria-labelledby', 'aria-describedby', 'aria-errormessage'],
  ...['aria-invalid', 'aria-required'],
];

/** The attributes that a field passes on to its input. */
export const INPUT_ATTRIBUTES = [
  ...TEXTAREA_ATTRIBUTES,
  'type',
  'pattern',
  'min',
  'max',
  'step',
  'list',
];

/** A template may bind a property under its attribute's own spelling, such as `maxlength`. */
export function aliasAttributes(Class: { prototype: TextHost }, attributes: string[]): void {
  const needsAlias = (name: string): boolean => !(name in Class.prototype || name.includes('-'));
  reflectAttributes(Class, attributes.filter(needsAlias));
}

/** Assigns a property of the host's control, and gives the host the attribute that results. */
export function setControlProperty(
  host: TextHost,
  name: keyof HTMLInputElement,
  value: string | number | boolean | null,
): void {
  const { control } = host[textEntry];
  const attribute = name.toLowerCase();
  // An input's `form` and `list` are read-only, but React assigns them an id. Its lengths throw
  // when the least is over the greatest, as it may be in the middle of a render.
  if (value == null || name.endsWith('Length') || !Reflect.set(control, name, value)) {
    setAttribute(control, attribute, (value as string | undefined) ?? null);
  }
  setAttribute(host, attribute, control.getAttribute(attribute));
}

/**
 * Vue's `v-model` sets `composing` on the control while an input method is at work, and looks for
 * it on the host before it writes the text back.
 */
export const vueComposingOf = (control: TextControl): unknown => Reflect.get(control, 'composing');

/** Hands what was set on the host's own control over to the one from the markup that replaces it. */
export function replaceInput(fallback: TextControl, input: TextControl): void {
  for (const { name, value } of fallback.attributes) input.setAttribute(name, value);
  if (fallback.defaultValue) input.defaultValue = fallback.defaultValue;
  if (fallback.value !== fallback.defaultValue) input.value = fallback.value;
  fallback.remove();
}
