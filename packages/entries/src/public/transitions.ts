export {
  UIPercentDrivenInteractiveTransition,
  type UIChildTransitionLabels,
  type UITransitionContextKey,
  type UITransitionParticipants,
  type UIViewControllerAnimatedTransitioning,
  type UIViewControllerContainment,
  type UIViewControllerContextTransitioning,
  type UIViewControllerInteractiveTransitioning,
  type UIViewControllerTransitionCoordinator,
} from '@uikit-elements/navigation';
