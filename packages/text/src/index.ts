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
export type { NSRange, UITextPosition, UITextRange } from './text-range.js';
export * from './ui-text-view.js';
export * from './ui-text-field.js';
