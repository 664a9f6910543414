export {
  UIControl,
  type UIControlEvent,
  type UIControlEvents,
  type UIControlState,
} from '@uikit-elements/controls';
export type { TargetAction } from '@uikit-elements/view';
