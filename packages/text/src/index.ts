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
export * from './ui-text-view.js';
export * from './ui-text-field.js';
export {
  NSAttributedString,
  type NSAttributedStringAttributes,
  type NSAttributedStringAttributesLike,
  type NSParagraphStyle,
  type NSUnderlineStyle,
} from './full-text-field/attributed-string.js';
export * from './full-text-field/background.js';
export * from './full-text-field/fit-text.js';
export * from './full-text-field/install.js';
export * from './full-text-field/interaction-state.js';
export * from './full-text-field/paste.js';
export * from './full-text-field/rects.js';
export * from './full-text-field/stand-ins.js';
export * from './full-text-field/text-attributes.js';
