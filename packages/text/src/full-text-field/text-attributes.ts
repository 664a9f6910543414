import { coerce, extend, typeWhere } from '@uikit-elements/element';
import { textEntry } from '../text-host.js';
import { UITextField } from '../ui-text-field.js';
import {
  NSAttributedString,
  cssOfAttributes,
  readAttributes,
  readOnly,
  type NSAttributedStringAttributes,
  type NSAttributedStringAttributesLike,
} from './attributed-string.js';
import { INPUT, setRules, type Declarations } from './field-rules.js';
import { stylePlaceholder } from './native-placeholder.js';

declare module '../ui-text-field.js' {
  interface UITextField {
    /** The placeholder with a style of its own, until `placeholder` is given another text. */
    attributedPlaceholder: NSAttributedString | null;
    /** The style of all the text. Assigning replaces `font`, `textColor` and `textAlignment` too. */
    get defaultTextAttributes(): NSAttributedStringAttributes;
    set defaultTextAttributes(attributes: NSAttributedStringAttributesLike | null);
  }
}

const placeholders = new WeakMap<UITextField, NSAttributedString>();
/** The default attributes that no other property stands for. */
const extraAttributes = new WeakMap<UITextField, NSAttributedStringAttributes>();
/** The fonts and colours that were read from a field's CSS. Given back to it, they stay CSS's. */
const readFromCSS = new WeakMap<object, WeakRef<UITextField>>();

const attributedStringType = /* @__PURE__ */ typeWhere<NSAttributedString>(
  'an NSAttributedString or null',
  (value) => value instanceof NSAttributedString,
);

/** How the placeholder differs from the text. */
export function placeholderStyle(field: UITextField): Declarations | undefined {
  const placeholder = placeholders.get(field);
  return placeholder?.length ? cssOfAttributes(placeholder.attributes({ at: 0 })) : undefined;
}

export function showTextAttributes(field: UITextField): void {
  const attributed = placeholders.get(field);
  if (attributed && attributed.string !== field.placeholder) placeholders.delete(field);
  const extra = extraAttributes.get(field);
  stylePlaceholder(field, placeholderStyle(field));
  setRules(field, 'text', extra && { [INPUT]: cssOfAttributes(extra) });
}

export function addTextAttributes(): void {
  extend(UITextField.prototype, {
    get attributedPlaceholder(): NSAttributedString | null {
      const attributed = placeholders.get(this);
      const string = this.placeholder ?? '';
      if (attributed?.string === string) return attributed;
      return string ? new NSAttributedString({ string }) : null;
    },
    set attributedPlaceholder(given: NSAttributedString | null) {
      const call = 'UITextField.attributedPlaceholder';
      const attributed = given == null ? null : coerce(attributedStringType, given, call);
      this.placeholder = attributed?.string ?? null;
      if (attributed) placeholders.set(this, attributed);
      else placeholders.delete(this);
      this[textEntry].controlDidChange();
    },
    get defaultTextAttributes(): NSAttributedStringAttributes {
      const { font, textColor: foregroundColor, textAlignment: alignment } = this;
      if (!this[textEntry].font) readFromCSS.set(font, new WeakRef(this));
      // Detached, it is the shared `UIColor.label`, which follows the appearance by itself.
      if (!this[textEntry].color && this.isConnected) {
        readFromCSS.set(foregroundColor, new WeakRef(this));
      }
      const paragraphStyle = readOnly({ alignment });
      return readOnly({ font, foregroundColor, paragraphStyle, ...extraAttributes.get(this) });
    },
    set defaultTextAttributes(given: NSAttributedStringAttributesLike | null) {
      const { font, foregroundColor, paragraphStyle, ...extra } = readAttributes(
        given ?? {},
        'UITextField.defaultTextAttributes',
      );
      const assigned = <Value extends object>(value?: Value): Value | null =>
        value && readFromCSS.get(value)?.deref() !== this ? value : null;
      extraAttributes.set(this, extra);
      this.textColor = assigned(foregroundColor);
      this.textAlignment = paragraphStyle?.alignment ?? 'natural';
      // Last, since it brings the whole field up to date.
      this.font = assigned(font);
    },
  });
}
