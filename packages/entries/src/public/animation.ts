export {
  UICubicTimingParameters,
  UISpringTimingParameters,
  UIViewPropertyAnimator,
  type CAPresentationLayer,
  type UITimingCurveProvider,
  type UIViewAnimatingPosition,
  type UIViewAnimatingState,
  type UIViewAnimationCurve,
  type UIViewAnimationOptions,
  type UIViewKeyframeAnimationOptions,
  type UIViewSystemAnimation,
} from '@uikit-elements/animation';
