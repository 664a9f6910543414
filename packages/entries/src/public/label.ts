export { UILabel, type NSLineBreakMode, type NSTextAlignment } from '@uikit-elements/controls';
export {
  UIFont,
  type UIFontLike,
  type UIFontTextStyle,
  type UIFontWeight,
} from '@uikit-elements/core';
