// What the other packages may use. What users may use is chosen in `entries`.
export { childTextOf, watchChildText } from './child-text.js';
export {
  NSAttributedString,
  readAttributes,
  readOnlyAttributes,
  type NSAttributedStringAttributes,
  type NSAttributedStringAttributesLike,
  type NSParagraphStyle,
  type NSUnderlineStyle,
} from './ns-attributed-string.js';
export { alignmentType, cssOfAlignment, type NSTextAlignment } from './text-alignment.js';
export * from './text-style.js';
export { asSpinner, spinnerStyles } from './spinner.js';
export {
  UIActivityIndicatorView,
  type UIActivityIndicatorViewInit,
  type UIActivityIndicatorViewStyle,
} from './ui-activity-indicator-view.js';
export {
  UIFont,
  fontType,
  type UIFontLike,
  type UIFontTextStyle,
  type UIFontWeight,
} from './ui-font.js';
export { UIImageView } from './ui-image-view.js';
export { UIImage, imageType, type UIImageLike, type UIImageRenderingMode } from './ui-image.js';
export { UILabel, type NSLineBreakMode } from './ui-label.js';
