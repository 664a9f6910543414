// What the other packages may use. What users may use is chosen in `entries`.
export {
  NSAttributedString,
  type NSAttributedStringAttributes,
  type NSAttributedStringAttributesLike,
  type NSParagraphStyle,
  type NSUnderlineStyle,
} from './full-text-field/attributed-string.js';
export { installFullTextField } from './full-text-field/install.js';
export type { UIPasteItem } from './full-text-field/paste.js';
export { standInForFullTextField } from './full-text-field/stand-ins.js';
export type {
  UIKeyboardType,
  UIReturnKeyType,
  UITextAutocapitalizationType,
  UITextAutocorrectionType,
  UITextContentType,
  UITextInputTraits,
  UITextSpellCheckingType,
} from './input-traits.js';
export type { UITextInput } from './text-input.js';
export type { UITextPosition, UITextRange } from './text-positions.js';
export type { NSRange } from './text-range.js';
export {
  UITextField,
  type UITextFieldBorderStyle,
  type UITextFieldDelegate,
  type UITextFieldViewMode,
} from './ui-text-field.js';
export { UITextView, type UITextViewDelegate } from './ui-text-view.js';
