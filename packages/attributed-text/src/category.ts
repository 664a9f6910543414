/* Gives text fields the members that take or give attributed text. */
import type {
  NSAttributedString,
  NSAttributedStringAttributes,
  NSAttributedStringAttributesLike,
} from '@uikit-elements/content';
import { extend } from '@uikit-elements/element';
import { UITextField, textFieldEvents } from '@uikit-elements/text';
import {
  attributedPlaceholderOf,
  defaultAttributesOf,
  setAttributedPlaceholder,
  setDefaultAttributes,
  showAttributes,
} from './field-attributes.js';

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

extend<UITextField, UITextFieldAttributedText>(UITextField.prototype, {
  get attributedPlaceholder() {
    return attributedPlaceholderOf(this);
  },
  set attributedPlaceholder(placeholder) {
    setAttributedPlaceholder(this, placeholder);
  },

  get defaultTextAttributes(): NSAttributedStringAttributes {
    return defaultAttributesOf(this);
  },
  set defaultTextAttributes(attributes: NSAttributedStringAttributesLike | null) {
    setDefaultAttributes(this, attributes);
  },
});

textFieldEvents.didRefresh.subscribe(showAttributes);
