export {
  UITextField,
  type UITextFieldBorderStyle,
  type UITextFieldDelegate,
  type UITextFieldViewMode,
} from '@uikit-elements/text';
export type * from './text-input.js';
export type { UIKeyboardChangeEvent } from '@uikit-elements/keyboard';
