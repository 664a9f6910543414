export {
  UISheetPresentationControllerDetent,
  type UISheetDetentLike,
  type UISheetPresentationControllerDetentResolutionContext,
} from './detents.js';
export * from './install.js';
export type * from './protocols.js';
export type { UIPresentationOptions } from './requests.js';
export type { UIModalPresentationStyle, UIModalTransitionStyle } from './settings.js';
export {
  UIAlertAction,
  type UIAlertActionInit,
  type UIAlertActionStyle,
} from './ui-alert-action.js';
export * from './ui-alert-controller.js';
export * from './ui-presentation-controller.js';
export { UISheetPresentationController } from './ui-sheet-presentation-controller.js';
