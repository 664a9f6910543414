export {
  UIAlertAction,
  UIAlertController,
  type UIAlertActionEvent,
  type UIAlertActionInit,
  type UIAlertActionStyle,
  type UIAlertControllerInit,
  type UIAlertControllerStyle,
} from '@uikit-elements/presentation';
