export {
  NSAttributedString,
  type NSAttributedStringAttributes,
  type NSAttributedStringAttributesLike,
  type NSParagraphStyle,
  type NSUnderlineStyle,
} from '@uikit-elements/content';
