// What the other packages may use. What users may use is chosen in `entries`.
export { CLEAR_MOVEMENT, suppressEvent } from './browser-defaults.js';
export type { UISwipeGestureRecognizerDirection } from './directions.js';
export { listenForTouches } from './dispatcher.js';
export { isWithheld, whenClickCounts } from './held-clicks.js';
export {
  UIHorizontalPanGestureRecognizer,
  UIVerticalPanGestureRecognizer,
} from './one-axis-pans.js';
export type { UIGestureRecognizerDelegate } from './relations.js';
export { canScroll } from './scroll-room.js';
export type { UIGestureRecognizerState } from './states.js';
export {
  cancelAttempt,
  didEnterState,
  beginAtOnce,
  catchesTouches,
  claimsDrag,
  clientVelocity,
  edgeView,
  fingersNeeded,
  inOwnView,
  touchState,
} from './symbols.js';
export { deepestElementAt, touchesBehind } from './tap-events.js';
export { UIEvent } from './ui-event.js';
export { UIGestureRecognizer } from './ui-gesture-recognizer.js';
export { UIHoverGestureRecognizer } from './ui-hover-gesture-recognizer.js';
export { UILongPressGestureRecognizer } from './ui-long-press-gesture-recognizer.js';
export { UIPanGestureRecognizer } from './ui-pan-gesture-recognizer.js';
export { UIPinchGestureRecognizer } from './ui-pinch-gesture-recognizer.js';
export { UIRotationGestureRecognizer } from './ui-rotation-gesture-recognizer.js';
export {
  UIScreenEdgePanGestureRecognizer,
  type UIRectEdge,
} from './ui-screen-edge-pan-gesture-recognizer.js';
export { UISwipeGestureRecognizer } from './ui-swipe-gesture-recognizer.js';
export { UITapGestureRecognizer } from './ui-tap-gesture-recognizer.js';
export { UITouch, type UITouchPhase, type UITouchType } from './ui-touch.js';
