export {
  UIActivityIndicatorView,
  type UIActivityIndicatorViewInit,
  type UIActivityIndicatorViewStyle,
} from '@uikit-elements/content';
