export type {
  NSRange,
  UIKeyboardType,
  UIReturnKeyType,
  UITextAutocapitalizationType,
  UITextAutocorrectionType,
  UITextContentType,
  UITextInput,
  UITextInputTraits,
  UITextPosition,
  UITextRange,
  UITextSpellCheckingType,
} from '@uikit-elements/text';
