export {
  UIAction,
  type UIActionInit,
  type UIControlActions,
  type UIControlContentHorizontalAlignment,
  type UIControlContentVerticalAlignment,
  type UIControlTracking,
} from '@uikit-elements/controls';
