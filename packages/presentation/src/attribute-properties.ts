import {
  aliasProperty,
  booleanType,
  defineAlias,
  kebabCase,
  reflectAttributes,
  setAttribute,
} from '@uikit-elements/element';
import type { UIViewController } from '@uikit-elements/view';
import { UISheetPresentationControllerDetent } from './detents.js';
import { PROPERTIES, sheetFor } from './ui-sheet-presentation-controller.js';

/*
 * A framework may assign an attribute under its camel-case name. For a sheet's attributes that
 * writes the attribute, so a value that cannot be read gives a warning and does not break a render.
 */

type Value = string | number | boolean | unknown[] | null | undefined;

const textOf = (value: Value): string | null => (value == null ? null : String(value));

function assignToSheet(screen: HTMLElement, name: string, value: Value): void {
  const sheet = sheetFor(screen);
  // A resolver has no text.
  const hasDetents =
    Array.isArray(value) &&
    value.some((each) => each instanceof UISheetPresentationControllerDetent);
  if (hasDetents) return void Object.assign(sheet, { [name]: value });
  setAttribute(screen, kebabCase(name), textOf(value));
  sheet.readAttributes(name);
}

/** Gives each of presentation's attributes a property, where UIKit has none of that name. */
export function defineAttributeProperties(prototype: UIViewController): void {
  for (const [name, [type]] of Object.entries(PROPERTIES)) {
    defineAlias(prototype, name, {
      read: (screen): unknown => Reflect.get(sheetFor(screen), name),
      write: (screen, value) => assignToSheet(screen, name, value as Value),
      takes: (value) => type.read(value, name) !== undefined,
    });
  }
  reflectAttributes({ prototype }, ['grabber-label']);
  aliasProperty(prototype, 'modal-in-presentation', 'isModalInPresentation', booleanType);
}
