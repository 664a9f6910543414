export {
  UIFont,
  UILabel,
  type NSLineBreakMode,
  type NSTextAlignment,
  type UIFontLike,
  type UIFontTextStyle,
  type UIFontWeight,
} from '@uikit-elements/content';
