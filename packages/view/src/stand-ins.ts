import { UIColor } from './appearance/ui-color.js';
import { UIViewController } from './controller/ui-view-controller.js';
import { requireEntry } from '@uikit-elements/element';
import { UIView } from './ui-view.js';
import { UIWindow } from './ui-window.js';

// A test checks these lists against what `installFullView` adds.

const ENTRY = 'full-view';

export function standInForFullView(): void {
  requireEntry(
    UIView,
    ENTRY,
    'ancestors ancestorShared firstAncestor firstDescendant descendants isDescendant siblings traverse viewWithTag firstResponderInSubtree ' +
      'description recursiveDescription convert hitTest pointInside autoresizingMask= autoresizesSubviews= ' +
      'intrinsicContentSize invalidateIntrinsicContentSize sizeThatFits sizeToFit safeAreaInsets safeAreaInsetsDidChange ' +
      'layoutMargins= directionalLayoutMargins= preservesSuperviewLayoutMargins= insetsLayoutMarginsFromSafeArea= layoutMarginsDidChange ' +
      'tintColor= tintColorDidChange traitCollection traitCollectionDidChange overrideUserInterfaceStyle= effectiveUserInterfaceLayoutDirection ' +
      'contentMode= semanticContentAttribute= layer layer.cornerRadius= layer.maskedCorners= layer.borderWidth= layer.borderColor= ' +
      'layer.shadowColor= layer.shadowOpacity= layer.shadowOffset= layer.shadowRadius= layer.zPosition=',
  );
  requireEntry(
    UIWindow,
    ENTRY,
    'safeAreaInsets= rootViewController isKeyWindow makeKey makeKeyAndVisible',
  );
  requireEntry(UIColor, ENTRY, 'cgColor getRed getWhite getHue withAlphaComponent resolvedColor');
}

export function standInForFullController(): void {
  requireEntry(
    UIViewController,
    ENTRY,
    'traitCollection traitCollectionDidChange overrideUserInterfaceStyle= additionalSafeAreaInsets= viewSafeAreaInsetsDidChange viewLayoutMarginsDidChange viewWillTransition',
  );
}
