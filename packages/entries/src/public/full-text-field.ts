export { UIFont, UIImage, type UIFontLike, type UIImageLike } from '@uikit-elements/content';
export {
  NSAttributedString,
  type NSAttributedStringAttributes,
  type NSAttributedStringAttributesLike,
  type NSParagraphStyle,
  type NSUnderlineStyle,
  type UIPasteItem,
} from '@uikit-elements/text';
