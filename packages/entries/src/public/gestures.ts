export { UIPinchGestureRecognizer, UITapGestureRecognizer } from '@uikit-elements/gestures';
export * from './pan.js';
