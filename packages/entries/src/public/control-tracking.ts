export {
  UIAction,
  type UIActionInit,
  type UIControlContentHorizontalAlignment,
  type UIControlContentVerticalAlignment,
} from '@uikit-elements/controls';
