export { installGestures, type UIViewGestures } from './install.js';
export type { UIGestureRecognizerDelegate } from './relations.js';
export type { UIGestureRecognizerState } from './states.js';
export { abandon, beginAtOnce, claimsDrag } from './symbols.js';
export { UIEvent } from './ui-event.js';
export { UIGestureRecognizer } from './ui-gesture-recognizer.js';
export { UIPanGestureRecognizer } from './ui-pan-gesture-recognizer.js';
export { UITouch, type InView, type UITouchPhase, type UITouchType } from './ui-touch.js';
