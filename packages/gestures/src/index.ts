export { installGestures, type UIViewGestures } from './install.js';
export type { UIGestureRecognizerDelegate } from './relations.js';
export type { UIGestureRecognizerState } from './states.js';
export {
  abandon,
  act,
  beginAtOnce,
  claimsDrag,
  clientVelocity,
  edgeView,
  fingersNeeded,
  follower,
  inOwnView,
} from './symbols.js';
export { UIEvent } from './ui-event.js';
export { UIGestureRecognizer } from './ui-gesture-recognizer.js';
export { UIPanGestureRecognizer } from './ui-pan-gesture-recognizer.js';
export { UITouch, type InView, type UITouchPhase, type UITouchType } from './ui-touch.js';
export { UIPinchGestureRecognizer } from './ui-pinch-gesture-recognizer.js';
export { UITapGestureRecognizer } from './ui-tap-gesture-recognizer.js';
export type { UISwipeGestureRecognizerDirection } from './directions.js';
export { CLEAR_MOVEMENT, refuse } from './browser-defaults.js';
export { isWithheld, whenClickCounts } from './held-clicks.js';
export { touchesBehind } from './tap-events.js';
export { installTouches, type UIResponderTouches, type UIViewTouches } from './install-touches.js';
export {
  UIHorizontalPanGestureRecognizer,
  UIVerticalPanGestureRecognizer,
} from './one-axis-pans.js';
export { UIHoverGestureRecognizer } from './ui-hover-gesture-recognizer.js';
export { UILongPressGestureRecognizer } from './ui-long-press-gesture-recognizer.js';
export { UIRotationGestureRecognizer } from './ui-rotation-gesture-recognizer.js';
export {
  UIScreenEdgePanGestureRecognizer,
  type UIRectEdge,
} from './ui-screen-edge-pan-gesture-recognizer.js';
export { UISwipeGestureRecognizer } from './ui-swipe-gesture-recognizer.js';
export { catchesTouches, touchState } from './symbols.js';
