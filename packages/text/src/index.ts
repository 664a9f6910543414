// What the other packages may use. What users may use is chosen in `entries`.
export type { UIPasteItem } from './field/paste.js';
export { adoptInputRules } from './field/input-rules.js';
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
export type { NSRange, UITextPosition, UITextRange } from './text-ranges.js';
export * from './ui-text-field.js';
export { UITextView, type UITextViewDelegate } from './ui-text-view.js';
