export {
  UITabBar,
  UITabBarController,
  UITabBarItem,
  type UITabBarControllerDelegate,
  type UITabBarDelegate,
  type UITabEvent,
  type UIViewControllerTabs,
} from '@uikit-elements/navigation';
