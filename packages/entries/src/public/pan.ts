export type { TargetAction } from '@uikit-elements/view';
export {
  UIEvent,
  UIGestureRecognizer,
  UIPanGestureRecognizer,
  UITouch,
  type UIGestureRecognizerDelegate,
  type UIGestureRecognizerState,
  type UITouchPhase,
  type UITouchType,
} from '@uikit-elements/gestures';
