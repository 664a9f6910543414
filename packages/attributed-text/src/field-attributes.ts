import {
  NSAttributedString,
  readAttributes,
  readOnlyAttributes,
  type NSAttributedStringAttributes,
} from '@uikit-elements/content';
import { coerce, typeWhere } from '@uikit-elements/element';
import { assignedStyleOf, type UITextField } from '@uikit-elements/text';
import { stylePlaceholder, styleText } from './attribute-styles.js';

const placeholders = new WeakMap<UITextField, NSAttributedString>();
/** The default attributes that no other property stands for. */
const extraAttributes = new WeakMap<UITextField, NSAttributedStringAttributes>();
/** The fonts and colours that were read from a field's CSS. Given back to it, they stay CSS's. */
const readFromCSS = new WeakMap<object, WeakRef<UITextField>>();

const attributedStringType = /* @__PURE__ */ typeWhere<NSAttributedString>(
  'an NSAttributedString or null',
  (value) => value instanceof NSAttributedString,
);

/** Brings a field's styles up to date with its attributes. */
export function showAttributes(field: UITextField): void {
  if (placeholders.get(field)?.string !== field.placeholder) placeholders.delete(field);
  const placeholder = placeholders.get(field);
  stylePlaceholder(field, placeholder?.length ? placeholder.attributes({ at: 0 }) : undefined);
  styleText(field, extraAttributes.get(field));
}

export function attributedPlaceholderOf(field: UITextField): NSAttributedString | null {
  const attributed = placeholders.get(field);
  const string = field.placeholder ?? '';
  if (attributed?.string === string) return attributed;
  return string ? new NSAttributedString({ string }) : null;
}

export function setAttributedPlaceholder(field: UITextField, given: unknown): void {
  const call = 'UITextField.attributedPlaceholder';
  const attributed = given == null ? null : coerce(attributedStringType, given, call);
  field.placeholder = attributed?.string ?? null;
  if (attributed) placeholders.set(field, attributed);
  else placeholders.delete(field);
  showAttributes(field);
}

export function defaultAttributesOf(field: UITextField): NSAttributedStringAttributes {
  const { font, textColor: foregroundColor, textAlignment: alignment } = field;
  const assigned = assignedStyleOf(field);
  if (!assigned.font) readFromCSS.set(font, new WeakRef(field));
  // A detached field gives the shared `UIColor.label`, which follows the appearance by itself.
  if (!assigned.color && field.isConnected) readFromCSS.set(foregroundColor, new WeakRef(field));
  const paragraphStyle = readOnlyAttributes({ alignment });
  const extra = extraAttributes.get(field);
  return readOnlyAttributes({ font, foregroundColor, paragraphStyle, ...extra });
}

export function setDefaultAttributes(field: UITextField, given: unknown): void {
  const { font, foregroundColor, paragraphStyle, ...extra } = readAttributes(
    given ?? {},
    'UITextField.defaultTextAttributes',
  );
  const assigned = <Value extends object>(value?: Value): Value | null =>
    value && readFromCSS.get(value)?.deref() !== field ? value : null;
  extraAttributes.set(field, extra);
  field.textColor = assigned(foregroundColor);
  field.textAlignment = paragraphStyle?.alignment ?? 'natural';
  // The font comes last, since assigning it brings the whole field up to date.
  field.font = assigned(font);
}
