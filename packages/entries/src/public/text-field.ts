export { UIFont, UIImage, type UIFontLike, type UIImageLike } from '@uikit-elements/content';
export {
  UITextField,
  type UIPasteItem,
  type UITextFieldBorderStyle,
  type UITextFieldDelegate,
  type UITextFieldViewMode,
} from '@uikit-elements/text';
export type * from './text-input.js';
export type { UIKeyboardChangeEvent } from '@uikit-elements/keyboard';
