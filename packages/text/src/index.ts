export type {
  UIKeyboardType,
  UIReturnKeyType,
  UITextAutocapitalizationType,
  UITextAutocorrectionType,
  UITextContentType,
} from './input-traits.js';
export * from './ui-text-field.js';
