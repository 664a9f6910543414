export {
  UIButton,
  type ForState,
  type UIButtonConfiguration,
  type UIButtonInit,
  type UIButtonRole,
} from '@uikit-elements/controls';
