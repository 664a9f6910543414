export {
  UIPercentDrivenInteractiveTransition,
  type UITransitionContextKey,
  type UIViewControllerAnimatedTransitioning,
  type UIViewControllerContextTransitioning,
  type UIViewControllerInteractiveTransitioning,
  type UIViewControllerTransitionCoordinator,
} from '@uikit-elements/containment';
