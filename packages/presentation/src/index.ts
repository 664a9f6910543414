// What the other packages may use. What users may use is chosen in `entries`.
export {
  UISheetPresentationControllerDetent,
  type UISheetDetentLike,
  type UISheetPresentationControllerDetentResolutionContext,
} from './detents.js';
export type * from './protocols.js';
export type { UIPresentationOptions } from './requests.js';
export type { UIModalPresentationStyle, UIModalTransitionStyle } from './settings.js';
export {
  UIAlertAction,
  type UIAlertActionInit,
  type UIAlertActionStyle,
} from './ui-alert-action.js';
export * from './ui-alert-controller.js';
export { UIPresentationController } from './ui-presentation-controller.js';
export { UISheetPresentationController } from './ui-sheet-presentation-controller.js';
