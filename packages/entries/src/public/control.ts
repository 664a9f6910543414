export {
  UIAction,
  UIControl,
  type UIActionInit,
  type UIControlContentHorizontalAlignment,
  type UIControlContentVerticalAlignment,
  type UIControlEvent,
  type UIControlEvents,
  type UIControlState,
} from '@uikit-elements/controls';
export type { TargetAction } from '@uikit-elements/view';
