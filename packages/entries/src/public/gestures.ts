export {
  UIHorizontalPanGestureRecognizer,
  UIHoverGestureRecognizer,
  UILongPressGestureRecognizer,
  UIPinchGestureRecognizer,
  UIRotationGestureRecognizer,
  UIScreenEdgePanGestureRecognizer,
  UISwipeGestureRecognizer,
  UITapGestureRecognizer,
  UIVerticalPanGestureRecognizer,
  type UIRectEdge,
  type UISwipeGestureRecognizerDirection,
} from '@uikit-elements/gestures';
export * from './pan.js';
