export {
  UIBarButtonItem,
  UINavigationBar,
  UINavigationController,
  UINavigationItem,
  type UIBarButtonItemInit,
  type UIBarButtonSystemItem,
  type UINavigationControllerDelegate,
  type UINavigationControllerOperation,
  type UINavigationEvent,
} from '@uikit-elements/navigation';
