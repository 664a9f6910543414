export {
  NSClassFromString,
  NSStringFromClass,
  NotificationCenter,
  type NSNotification,
} from '@uikit-elements/element';
export {
  CALayer,
  UIColor,
  UIScreen,
  UITraitCollection,
  type CACornerMask,
  type UIColorInit,
  type UISemanticContentAttribute,
  type UIUserInterfaceLayoutDirection,
  type UIUserInterfaceSizeClass,
  type UIUserInterfaceStyle,
  type UIViewAutoresizing,
  type UIViewContentMode,
  type UIViewControllerSizeCoordinator,
} from '@uikit-elements/view';
export {
  NSDirectionalEdgeInsets,
  type NSDirectionalEdgeInsetsLike,
} from '@uikit-elements/geometry';
