export {
  UITextField,
  type UITextFieldBorderStyle,
  type UITextFieldDelegate,
  type UITextFieldViewMode,
} from '@uikit-elements/text';
export type * from './text-input.js';
