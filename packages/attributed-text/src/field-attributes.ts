import {
  NSAttributedString,
  readAttributes,
  readOnlyAttributes,
  type NSAttributedStringAttributes,
} from '@uikit-elements/content';
import { coerce, typeWhere } from '@uikit-elements/element';
import { assignedStyleOf, type UITextField } from '@uikit-elements/text';
import { styleField } from './attribute-styles.js';

interface FieldAttributes {
  placeholder?: NSAttributedString;
  /** The default attributes that no other property stands for. */
  extra?: NSAttributedStringAttributes;
}

/** Only a field that has been assigned attributes has an entry, and so a style sheet of its own. */
const attributesByField = new WeakMap<UITextField, FieldAttributes>();
/** The fonts and colours that were read from a field's CSS. Given back to it, they stay CSS's. */
const readFromCSS = new WeakMap<object, WeakRef<UITextField>>();

const attributedStringType = /* @__PURE__ */ typeWhere<NSAttributedString>(
  'an NSAttributedString or null',
  (value) => value instanceof NSAttributedString,
);

/** Brings a field's styles up to date with its attributes. */
export function showAttributes(field: UITextField): void {
  const own = attributesByField.get(field);
  if (!own) return;
  if (own.placeholder?.string !== field.placeholder) own.placeholder = undefined;
  const { extra, placeholder } = own;
  styleField(field, extra, placeholder?.length ? placeholder.attributes({ at: 0 }) : undefined);
}

function update(field: UITextField, change: FieldAttributes): void {
  attributesByField.set(field, { ...attributesByField.get(field), ...change });
}

export function attributedPlaceholderOf(field: UITextField): NSAttributedString | null {
  const attributed = attributesByField.get(field)?.placeholder;
  const string = field.placeholder ?? '';
  if (attributed?.string === string) return attributed;
  return string ? new NSAttributedString({ string }) : null;
}

export function setAttributedPlaceholder(field: UITextField, given: unknown): void {
  const call = 'UITextField.attributedPlaceholder';
  const placeholder = given == null ? undefined : coerce(attributedStringType, given, call);
  field.placeholder = placeholder?.string ?? null;
  update(field, { placeholder });
  showAttributes(field);
}

export function defaultAttributesOf(field: UITextField): NSAttributedStringAttributes {
  const { font, textColor: foregroundColor, textAlignment: alignment } = field;
  const assigned = assignedStyleOf(field);
  if (!assigned.font) readFromCSS.set(font, new WeakRef(field));
  // A detached field gives the shared `UIColor.label`, which follows the appearance by itself.
  if (!assigned.color && field.isConnected) readFromCSS.set(foregroundColor, new WeakRef(field));
  const paragraphStyle = readOnlyAttributes({ alignment });
  const extra = attributesByField.get(field)?.extra;
  return readOnlyAttributes({ font, foregroundColor, paragraphStyle, ...extra });
}

export function setDefaultAttributes(field: UITextField, given: unknown): void {
  const { font, foregroundColor, paragraphStyle, ...extra } = readAttributes(
    given ?? {},
    'UITextField.defaultTextAttributes',
  );
  const assigned = <Value extends object>(value?: Value): Value | null =>
    value && readFromCSS.get(value)?.deref() !== field ? value : null;
  update(field, { extra });
  field.textColor = assigned(foregroundColor);
  field.textAlignment = paragraphStyle?.alignment ?? 'natural';
  // The font comes last, since assigning it brings the whole field up to date.
  field.font = assigned(font);
}
