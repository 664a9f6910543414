export {
  UIButton,
  type UIButtonConfiguration,
  type UIButtonInit,
  type UIButtonRole,
} from '@uikit-elements/controls';
