export {
  UIImage,
  UIImageView,
  type UIImageLike,
  type UIImageRenderingMode,
} from '@uikit-elements/content';
