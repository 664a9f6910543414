// Written by `npm run api`. Edit the source, not this file.
import { UIViewPropertyAnimator } from '@uikit-elements/animation';
import { UILabel, UIImageView } from '@uikit-elements/content';
import { UIPageControl, UIControl, UIButton } from '@uikit-elements/controls';
import { UIGestureRecognizer, UIPanGestureRecognizer } from '@uikit-elements/gestures';
import { NSLayoutConstraint } from '@uikit-elements/layout';
import { UITableView, UITableViewCell, UICollectionView, UICollectionViewFlowLayout } from '@uikit-elements/lists';
import { UINavigationController } from '@uikit-elements/navigation';
import { UISheetPresentationController } from '@uikit-elements/presentation';
import { UIScrollView } from '@uikit-elements/scroll';
import { UITabBarController } from '@uikit-elements/tabs';
import { UITextField, UITextView } from '@uikit-elements/text';
import { UIResponder, UIView, UIWindow, UIViewController } from '@uikit-elements/view';

/** UIKit's assignable properties that the library does not have, by class. */
export const unbuiltProperties: [Class: { name: string; prototype: object }, names: string[]][] = [
  [UIResponder, ['activityItemsConfiguration', 'userActivity']],
  [UIView, ['accessibilityIgnoresInvertColors', 'hoverStyle', 'interactions', 'motionEffects', 'maximumContentSizeCategory', 'minimumContentSizeCategory', 'largeContentImage', 'largeContentImageInsets', 'largeContentTitle', 'scalesLargeContentImage', 'showsLargeContentViewer', 'focusEffect', 'focusGroupIdentifier', 'focusGroupPriority', 'isOpaque', 'restorationIdentifier']],
  [UIWindow, ['windowLevel', 'canResizeToFitContent', 'windowScene']],
  [UIScrollView, ['contentAlignmentPoint', 'automaticallyAdjustsScrollIndicatorInsets', 'horizontalScrollIndicatorInsets', 'scrollIndicatorInsets', 'verticalScrollIndicatorInsets', 'indexDisplayMode', 'scrollsToTop']],
  [UIViewController, ['contentUnavailableConfiguration', 'edgesForExtendedLayout', 'extendedLayoutIncludesOpaqueBars', 'providesPresentationContextTransitionStyle', 'restoresFocusAfterTransition', 'toolbarItems', 'viewRespectsSystemMinimumLayoutMargins', 'modalPresentationCapturesStatusBarAppearance', 'interactionActivityTrackingBaseName', 'restorationClass', 'restorationIdentifier', 'focusGroupIdentifier']],
  [UIPageControl, ['backgroundStyle', 'preferredCurrentPageIndicatorImage', 'preferredIndicatorImage', 'progress']],
  [UIControl, ['isContextMenuInteractionEnabled', 'toolTip', 'isSymbolAnimationEnabled']],
  [UITextField, ['allowsEditingTextAttributes', 'attributedText', 'typingAttributes']],
  [UITextView, ['allowsEditingTextAttributes', 'attributedText', 'borderStyle', 'dataDetectorTypes', 'interactionState', 'linkTextAttributes', 'isSelectable', 'typingAttributes', 'usesStandardTextScaling', 'isFindInteractionEnabled']],
  [UILabel, ['allowsDefaultTighteningForTruncation', 'attributedText', 'baselineAdjustment', 'isEnabled', 'isHighlighted', 'highlightedTextColor', 'lineBreakStrategy', 'shadowColor', 'shadowOffset', 'showsExpansionTextWhenTruncated', 'preferredVibrancy']],
  [UIButton, ['automaticallyUpdatesConfiguration', 'preferredMenuElementOrder', 'preferredBehavioralStyle', 'isPointerInteractionEnabled', 'pointerStyleProvider']],
  [UIImageView, ['highlightedAnimationImages', 'preferredImageDynamicRange', 'preferredSymbolConfiguration']],
  [UIGestureRecognizer, ['allowedPressTypes', 'requiresExclusiveTouchType']],
  [UIPanGestureRecognizer, ['allowedScrollTypesMask']],
  [NSLayoutConstraint, ['shouldBeArchived']],
  [UIViewPropertyAnimator, ['isManualHitTestingEnabled']],
  [UINavigationController, ['hidesBarsOnSwipe', 'hidesBarsOnTap', 'hidesBarsWhenKeyboardAppears', 'hidesBarsWhenVerticallyCompact', 'isToolbarHidden']],
  [UITabBarController, ['customizableViewControllers']],
  [UISheetPresentationController, ['prefersEdgeAttachedInCompactHeight', 'prefersPageSizing', 'sourceView', 'widthFollowsPreferredContentSizeWhenEdgeAttached']],
  [UITableView, ['allowsFocus', 'allowsFocusDuringEditing', 'backgroundView', 'cellLayoutMarginsFollowReadableWidth', 'dragDelegate', 'dragInteractionEnabled', 'dropDelegate', 'fillerRowHeight', 'insetsContentViewsToSafeArea', 'remembersLastFocusedIndexPath', 'sectionIndexBackgroundColor', 'sectionIndexColor', 'sectionIndexMinimumDisplayRowCount', 'sectionIndexTrackingBackgroundColor', 'selfSizingInvalidation', 'separatorInsetReference', 'separatorEffect']],
  [UITableViewCell, ['automaticallyUpdatesBackgroundConfiguration', 'automaticallyUpdatesContentConfiguration', 'backgroundConfiguration', 'backgroundView', 'configurationUpdateHandler', 'editingAccessoryType', 'editingAccessoryView', 'focusStyle', 'multipleSelectionBackgroundView', 'selectedBackgroundView', 'showsReorderControl', 'userInteractionEnabledWhileDragging']],
  [UICollectionView, ['allowsFocus', 'allowsFocusDuringEditing', 'allowsMultipleSelectionDuringEditing', 'allowsSelectionDuringEditing', 'backgroundView', 'dragDelegate', 'dragInteractionEnabled', 'dropDelegate', 'isEditing', 'remembersLastFocusedIndexPath', 'reorderingCadence', 'selectionFollowsFocus', 'selfSizingInvalidation']],
  [UICollectionViewFlowLayout, ['estimatedItemSize']],
];
