/* Gives text fields the members that take or give attributed text. */
import {
  NSAttributedString,
  assignedColors,
  assignedFonts,
  readAttributes,
  readOnlyAttributes,
  type NSAttributedStringAttributes,
  type NSAttributedStringAttributesLike,
} from '@uikit-elements/content';
import { coerce, extend, typeWhere } from '@uikit-elements/element';
import { UITextField, textFieldEvents } from '@uikit-elements/text';
import { styleField } from './attribute-styles.js';

/** What attributed text adds to `UITextField`. */
export interface UITextFieldAttributedText {
  /** The placeholder with a style of its own, until `placeholder` is given another text. */
  attributedPlaceholder: NSAttributedString | null;
  /** The style of all the text. Assigning replaces `font`, `textColor` and `textAlignment` too. */
  get defaultTextAttributes(): NSAttributedStringAttributes;
  set defaultTextAttributes(attributes: NSAttributedStringAttributesLike | null);
}

declare module '@uikit-elements/text' {
  interface UITextField extends UITextFieldAttributedText {}
}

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
function showAttributes(field: UITextField): void {
  const own = attributesByField.get(field);
  if (!own) return;
  if (own.placeholder?.string !== field.placeholder) own.placeholder = undefined;
  const { extra, placeholder } = own;
  styleField(field, extra, placeholder?.length ? placeholder.attributes({ at: 0 }) : undefined);
}

function update(field: UITextField, change: FieldAttributes): void {
  attributesByField.set(field, { ...attributesByField.get(field), ...change });
}

extend<UITextField, UITextFieldAttributedText>(UITextField.prototype, {
  get attributedPlaceholder(): NSAttributedString | null {
    const attributed = attributesByField.get(this)?.placeholder;
    const string = this.placeholder ?? '';
    if (attributed?.string === string) return attributed;
    return string ? new NSAttributedString({ string }) : null;
  },
  set attributedPlaceholder(given: NSAttributedString | null) {
    const call = 'UITextField.attributedPlaceholder';
    const placeholder = given == null ? undefined : coerce(attributedStringType, given, call);
    this.placeholder = placeholder?.string ?? null;
    update(this, { placeholder });
    showAttributes(this);
  },

  get defaultTextAttributes(): NSAttributedStringAttributes {
    const { font, textColor: foregroundColor, textAlignment: alignment } = this;
    if (!assignedFonts.get(this)) readFromCSS.set(font, new WeakRef(this));
    // A detached field gives the shared `UIColor.label`, which follows the appearance by itself.
    if (!assignedColors.get(this) && this.isConnected)
      readFromCSS.set(foregroundColor, new WeakRef(this));
    const paragraphStyle = readOnlyAttributes({ alignment });
    const extra = attributesByField.get(this)?.extra;
    return readOnlyAttributes({ font, foregroundColor, paragraphStyle, ...extra });
  },
  set defaultTextAttributes(given: NSAttributedStringAttributesLike | null) {
    const { font, foregroundColor, paragraphStyle, ...extra } = readAttributes(
      given ?? {},
      'UITextField.defaultTextAttributes',
    );
    const assigned = <Value extends object>(value?: Value): Value | null =>
      value && readFromCSS.get(value)?.deref() !== this ? value : null;
    update(this, { extra });
    this.textColor = assigned(foregroundColor);
    this.textAlignment = paragraphStyle?.alignment ?? 'natural';
    // The font comes last, since assigning it brings the whole field up to date.
    this.font = assigned(font);
  },
});

textFieldEvents.didRefresh.subscribe(showAttributes);
