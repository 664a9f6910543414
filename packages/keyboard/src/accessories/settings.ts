import { booleanType, flatPath } from '@uikit-elements/element';

/** Help with forms, for the whole page. An attribute on a field or around it overrides a flag. */
export interface KeyboardSettings {
  /** Gives fields with no accessory view a previous, next and done bar: `keyboard-toolbar`. */
  showsToolbar: boolean;
  /** Has Return move to the next field, if there is one: `return-to-next-field`. */
  returnMovesToNextField: boolean;
  /** Has a tap on anything but a control end editing: `tap-to-dismiss`. */
  dismissesOnTap: boolean;
}

/**
 * The page's settings, read each time that a field is focused.
 *
 * @csspart previous - Of `ui-keyboard-toolbar`: the button that goes to the previous field.
 * @csspart next - The button that goes to the next field.
 * @csspart done - The button that ends editing.
 */
export const keyboardSettings: KeyboardSettings = /* @__PURE__ */ Object.seal({
  showsToolbar: false,
  returnMovesToNextField: false,
  dismissesOnTap: false,
});

const ATTRIBUTES = {
  showsToolbar: 'keyboard-toolbar',
  returnMovesToNextField: 'return-to-next-field',
  dismissesOnTap: 'tap-to-dismiss',
};

/** Whether a kind of help is on for `field`: the nearest attribute decides, else the settings. */
export function isOn(setting: keyof typeof ATTRIBUTES, field: Element): boolean {
  const name = ATTRIBUTES[setting];
  const holder = flatPath(field).find((element) => element.hasAttribute(name));
  if (!holder) return keyboardSettings[setting];
  return booleanType.read(holder.getAttribute(name), name) ?? true;
}
