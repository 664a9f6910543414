export {
  UITextField,
  type UIKeyboardType,
  type UIReturnKeyType,
  type UITextAutocapitalizationType,
  type UITextAutocorrectionType,
  type UITextContentType,
  type UITextFieldBorderStyle,
  type UITextFieldDelegate,
  type UITextFieldViewMode,
} from '@uikit-elements/text';
