export {
  UITabBar,
  UITabBarController,
  UITabBarItem,
  type UITabBarControllerDelegate,
  type UITabBarDelegate,
  type UITabEvent,
} from '@uikit-elements/tabs';
