import { coerce, typeWhere } from '@uikit-elements/element';
import { CGRect, UIEdgeInsets, clamp } from '@uikit-elements/geometry';
import { keyboardOver } from '@uikit-elements/keyboard';
import { boundsOriginOf, clientToLocal, sizeOf, type UIView } from '@uikit-elements/view';
import { didChangeConstraints, guideState, linksThrough, unlink } from './graph.js';
import { UILayoutGuide } from './ui-layout-guide.js';

/** Points: the readable width that UIKit gives at the default text size; unconfirmed. */
const READABLE_WIDTH = 672;

/** The guides that Auto Layout adds to `UIScrollView`. */
export interface UIScrollViewGuides {
  /** The scrolled content. Constraints to it set `contentSize`. */
  readonly contentLayoutGuide: UILayoutGuide;
  /** The scroll view's own frame, which stays put while the content moves. */
  readonly frameLayoutGuide: UILayoutGuide;
}

/** How far inside its owner's edges each of these guides lies. */
export const GUIDE_INSETS: Record<string, ((view: UIView) => UIEdgeInsets) | undefined> = {
  safeAreaLayoutGuide: (view) => view.safeAreaInsets,
  layoutMarginsGuide: (view) => view.layoutMargins,
  frameLayoutGuide: () => UIEdgeInsets.zero,
  readableContentGuide(view) {
    const { top, left, bottom, right } = view.layoutMargins;
    const spare = Math.max(view.bounds.width - left - right - READABLE_WIDTH, 0) / 2;
    return new UIEdgeInsets(top, left + spare, bottom, right + spare);
  },
};

/** How much of a view's bottom the keyboard covers, or else the safe area. */
export function keyboardHeightIn(view: UIView): number {
  const onScreen = keyboardOver(view);
  const toLocal = onScreen && clientToLocal(view);
  const keyboard = toLocal && onScreen.applying(toLocal);
  const { maxY, height } = view.bounds;
  const covered = keyboard ? clamp(maxY - keyboard.minY, 0, height) : 0;
  return Math.max(covered, view.safeAreaInsets.bottom);
}

function frameOfGuide(view: UIView, kind: string): CGRect {
  const [width, height] = sizeOf(view) ?? [0, 0];
  const { x, y } = kind === 'frameLayoutGuide' ? boundsOriginOf(view) : CGRect.zero;
  const { top, left, bottom, right } =
    GUIDE_INSETS[kind]?.(view) ?? new UIEdgeInsets(height - keyboardHeightIn(view), 0, 0, 0);
  return new CGRect(x + left, y + top, width - left - right, height - top - bottom);
}

const guidesByView = new WeakMap<UIView, readonly UILayoutGuide[]>();

export const guidesOf = (view: UIView): readonly UILayoutGuide[] => guidesByView.get(view) ?? [];

function adopt(view: UIView, guide: UILayoutGuide): void {
  guide[guideState].owner = view;
  guidesByView.set(view, Object.freeze([...guidesOf(view), guide]));
}

/** One of the guides that a view provides, made on first use. */
export function providedGuide(view: UIView, kind: string): UILayoutGuide {
  let guide = guidesOf(view).find((other) => other[guideState].kind === kind);
  if (!guide) {
    adopt(view, (guide = new UILayoutGuide()));
    guide.identifier = guide[guideState].kind = kind;
    if (kind !== 'contentLayoutGuide') guide[guideState].readFrame = () => frameOfGuide(view, kind);
  }
  return guide;
}

const ownGuideType = typeWhere<UILayoutGuide>(
  'a guide made with new UILayoutGuide()',
  (value) => value instanceof UILayoutGuide && !value[guideState].kind,
);

export function addGuide(view: UIView, guide: UILayoutGuide): void {
  const { owningView } = coerce(ownGuideType, guide, "UIView.addLayoutGuide's argument");
  if (owningView === view) return;
  if (owningView) removeGuide(owningView, guide);
  adopt(view, guide);
}

export function removeGuide(view: UIView, guide: UILayoutGuide): void {
  if (coerce(ownGuideType, guide, "UIView.removeLayoutGuide's argument").owningView !== view)
    return;
  for (const { constraint } of linksThrough(view)) {
    if (constraint.firstItem === guide || constraint.secondItem === guide) unlink(constraint);
  }
  guide[guideState].owner = null;
  guidesByView.set(view, Object.freeze(guidesOf(view).filter((other) => other !== guide)));
  didChangeConstraints.send(view);
}
