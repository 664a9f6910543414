export {
  UIPresentationController,
  UISheetPresentationController,
  UISheetPresentationControllerDetent,
  type UIAdaptivePresentationControllerDelegate,
  type UIDetentChangeEvent,
  type UIModalPresentationStyle,
  type UIModalTransitionStyle,
  type UIPresentationOptions,
  type UISheetDetentLike,
  type UISheetPresentationControllerDelegate,
  type UISheetPresentationControllerDetentResolutionContext,
  type UIViewControllerTransitioningDelegate,
} from '@uikit-elements/presentation';
