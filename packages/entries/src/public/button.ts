export {
  UIButton,
  type UIButtonConfiguration,
  type UIButtonInit,
  type UIButtonRole,
  type UIButtonType,
} from '@uikit-elements/controls';
