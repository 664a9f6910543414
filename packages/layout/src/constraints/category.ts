import '@uikit-elements/keyboard/category';
import {
  booleanType,
  coerce,
  defineProperties,
  extend,
  isKindOf,
  rectType,
} from '@uikit-elements/element';
import {
  CGSize,
  UIEdgeInsets,
  checkLabels,
  type CGRect,
  type CGRectLike,
  type CGSizeLike,
} from '@uikit-elements/geometry';
import { keyboardEvents } from '@uikit-elements/keyboard';
import { UIView, UIViewController, viewEvents, viewsInDocument } from '@uikit-elements/view';
import { statedInsetsOf } from './alignment.js';
import {
  anchorOf,
  type NSLayoutDimension,
  type NSLayoutXAxisAnchor,
  type NSLayoutYAxisAnchor,
} from './anchors.js';
import { PLAIN_ATTRIBUTES, type NSLayoutAttribute, type PlainAttribute } from './attributes.js';
import { contentDidChange, noticeContentChanges } from './content-changes.js';
import { constraintsAffecting, exerciseAmbiguity, isAmbiguous } from './diagnosis.js';
import { fittingSize, type UIViewFittingPriorities } from './fitting.js';
import { formatsType, setFormats, updateFormatsAround } from './format-attribute.js';
import {
  addLink,
  constraintsHeldBy,
  didChangeConstraints,
  linkOf,
  planLink,
  unlink,
} from './graph.js';
import { GUIDE_INSETS, addGuide, guidesOf, providedGuide, removeGuide } from './guides.js';
import { readConstraints, type NSLayoutConstraint } from './ns-layout-constraint.js';
import { EXPANDED_LENGTH, type UILayoutPriority } from './priority.js';
import type { UILayoutGuide } from './ui-layout-guide.js';
import {
  needsUpdate,
  queueUpdate,
  setNeedsUpdate,
  updateConstraintsIn,
  updateWaitingViews,
} from './updating.js';
import {
  findConstraint,
  huggingOf,
  readAxis,
  resistanceOf,
  setHugging,
  setResistance,
  type ForAxis,
} from './view-constraints.js';
import * as engine from './engine.js';

/** The anchors and guides that Auto Layout adds to `UIView`. */
interface UIViewAnchors {
  /** The left edge, or the right one in a right-to-left layout. */
  readonly leadingAnchor: NSLayoutXAxisAnchor;
  /** The right edge, or the left one in a right-to-left layout. */
  readonly trailingAnchor: NSLayoutXAxisAnchor;
  /** The left edge, whatever the direction. */
  readonly leftAnchor: NSLayoutXAxisAnchor;
  /** The right edge, whatever the direction. */
  readonly rightAnchor: NSLayoutXAxisAnchor;
  /** The horizontal centre. */
  readonly centerXAnchor: NSLayoutXAxisAnchor;
  /** The top edge. */
  readonly topAnchor: NSLayoutYAxisAnchor;
  /** The bottom edge. */
  readonly bottomAnchor: NSLayoutYAxisAnchor;
  /** The vertical centre. */
  readonly centerYAnchor: NSLayoutYAxisAnchor;
  /** The width. */
  readonly widthAnchor: NSLayoutDimension;
  /** The height. */
  readonly heightAnchor: NSLayoutDimension;
  /** The baseline of the first line of text; without text, the top edge. */
  readonly firstBaselineAnchor: NSLayoutYAxisAnchor;
  /** The baseline of the last line of text; without text, the bottom edge. */
  readonly lastBaselineAnchor: NSLayoutYAxisAnchor;
  /** The part of the view inside `safeAreaInsets`. */
  readonly safeAreaLayoutGuide: UILayoutGuide;
  /** The part of the view inside `layoutMargins`. */
  readonly layoutMarginsGuide: UILayoutGuide;
  /** Within the margins, a centred column narrow enough to read. */
  readonly readableContentGuide: UILayoutGuide;
  /** The part of the view that the keyboard covers; without one, the bottom safe area. */
  readonly keyboardLayoutGuide: UILayoutGuide;
  /** True at first: the frame, assigned or from CSS, is a given. False lets constraints set it. */
  translatesAutoresizingMaskIntoConstraints: boolean;
}

/** What a view knows of its constraints. */
interface UIViewConstraints {
  /** The active constraints of which this view is the nearest shared ancestor. */
  readonly constraints: readonly NSLayoutConstraint[];
  /** Activates a constraint, held by this view, which must contain its items. */
  addConstraint(constraint: NSLayoutConstraint): void;
  /** Adds all of the constraints, or none if one of them cannot be. */
  addConstraints(constraints: readonly NSLayoutConstraint[]): void;
  /** Deactivates a constraint, if this view holds it. */
  removeConstraint(constraint: NSLayoutConstraint): void;
  /** Removes each of the constraints. */
  removeConstraints(constraints: readonly NSLayoutConstraint[]): void;
  /** An active constraint on one of this view's attributes, or by name, whichever view holds it. */
  constraint(
    query: { for: NSLayoutAttribute } | { withIdentifier: string },
  ): NSLayoutConstraint | null;
  /** The guides that were added, and those of the view's own that have been used. */
  readonly layoutGuides: readonly UILayoutGuide[];
  /** Makes this view a guide's owner, taking it from any other. */
  addLayoutGuide(guide: UILayoutGuide): void;
  /** Takes a guide away, with its constraints. */
  removeLayoutGuide(guide: UILayoutGuide): void;
  /** How firmly the view resists growing past its intrinsic size. */
  contentHuggingPriority(axis: ForAxis): UILayoutPriority;
  /** Sets `contentHuggingPriority`, which is 250 at first. */
  setContentHuggingPriority(priority: UILayoutPriority, axis: ForAxis): void;
  /** How firmly the view resists shrinking below its intrinsic size. */
  contentCompressionResistancePriority(axis: ForAxis): UILayoutPriority;
  /** Sets `contentCompressionResistancePriority`, which is 750 at first. */
  setContentCompressionResistancePriority(priority: UILayoutPriority, axis: ForAxis): void;
}

/** The parts of a view that constraints line up, where those are not its frame and its text. */
interface UIViewAlignment {
  /** Override to leave an ornament, such as a shadow or a badge, out of what constraints align. */
  get alignmentRectInsets(): UIEdgeInsets;
  /** What constraints align in a frame. Override it together with `frameForAlignmentRect`. */
  alignmentRect(options: { forFrame: CGRectLike }): CGRect;
  /** The frame around an alignment rect: the inverse of `alignmentRect`. */
  frameForAlignmentRect(alignmentRect: CGRectLike): CGRect;
  /** Override to take the first baseline from a view inside. At first, `forLastBaselineLayout`. */
  get forFirstBaselineLayout(): UIView;
  /** Override to take the last baseline from a view inside. At first, the view itself. */
  get forLastBaselineLayout(): UIView;
}

/** What Auto Layout adds to a view's layout. */
interface UIViewConstraintLayout {
  /** The size nearest to a target that the content and the constraints inside the view allow. */
  systemLayoutSizeFitting(targetSize: CGSizeLike, priorities?: UIViewFittingPriorities): CGSize;
  /** Whether the constraints leave the frame open. For debugging: it solves several times. */
  readonly hasAmbiguousLayout: boolean;
  /** For debugging: switches an ambiguous view between two of the frames that it may have. */
  exerciseAmbiguityInLayout(): void;
  /** For debugging: the constraints that bear on the frame along an axis, oldest first. */
  constraintsAffectingLayout(axis: ForAxis): NSLayoutConstraint[];
  /** Asks for `updateConstraints` before the next layout. Calls are coalesced. */
  setNeedsUpdateConstraints(): void;
  /** Whether `updateConstraints` is still to come. */
  needsUpdateConstraints(): boolean;
  /** Updates now the views in this subtree that need it. */
  updateConstraintsIfNeeded(): void;
  /** Override to change constraints just before layout. Subviews come before their superview. */
  updateConstraints(): void;
}

declare module '@uikit-elements/view' {
  interface UIView
    extends UIViewAnchors, UIViewConstraints, UIViewAlignment, UIViewConstraintLayout {}
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a static
  namespace UIView {
    /** The target for the smallest size that `systemLayoutSizeFitting` can find. */
    const layoutFittingCompressedSize: CGSize;
    /** The target for the largest. */
    const layoutFittingExpandedSize: CGSize;
  }
  interface UIViewController {
    /** Called in place of the view's `updateConstraints`, which `super` calls. */
    updateViewConstraints(): void;
  }
}

const EXPANDED_SIZE = new CGSize(EXPANDED_LENGTH, EXPANDED_LENGTH);

// Anchors and guides

for (const attribute of Object.keys(PLAIN_ATTRIBUTES) as PlainAttribute[]) {
  extend(UIView.prototype, {
    get [`${attribute}Anchor`]() {
      return anchorOf(this, attribute);
    },
  });
}

for (const kind of [...Object.keys(GUIDE_INSETS), 'keyboardLayoutGuide', 'contentLayoutGuide']) {
  // Two of the guides are a scroll view's, whose class lies in a package above this one.
  const needsScrollView = kind === 'contentLayoutGuide' || kind === 'frameLayoutGuide';
  extend(UIView.prototype, {
    get [kind]() {
      if (needsScrollView && !isKindOf(this, 'UIScrollView')) return undefined;
      return providedGuide(this, kind);
    },
  });
}

// Constraints

extend<UIView, UIViewConstraints>(UIView.prototype, {
  get constraints() {
    return constraintsHeldBy(this);
  },
  // React and Vue assign an attribute's text to the property of the same name.
  set constraints(text) {
    setFormats(this, text);
  },
  addConstraint(constraint) {
    this.addConstraints([constraint]);
  },
  addConstraints(constraints) {
    const call = 'UIView.addConstraints';
    readConstraints(call, constraints)
      .map((constraint) => planLink(call, constraint, this))
      .forEach(addLink);
  },
  removeConstraint(constraint) {
    this.removeConstraints([constraint]);
  },
  removeConstraints(constraints) {
    readConstraints('UIView.removeConstraints', constraints)
      .filter((constraint) => linkOf(constraint)?.holder === this)
      .forEach(unlink);
  },
  constraint(query) {
    return findConstraint(this, query);
  },
  get layoutGuides() {
    return guidesOf(this);
  },
  addLayoutGuide(guide) {
    addGuide(this, guide);
  },
  removeLayoutGuide(guide) {
    removeGuide(this, guide);
  },
  contentHuggingPriority(options) {
    return huggingOf(this, readAxis('contentHuggingPriority', options));
  },
  setContentHuggingPriority: setHugging,
  contentCompressionResistancePriority(options) {
    return resistanceOf(this, readAxis('contentCompressionResistancePriority', options));
  },
  setContentCompressionResistancePriority: setResistance,
});

// Alignment

extend<UIView, UIViewAlignment>(UIView.prototype, {
  get alignmentRectInsets() {
    return UIEdgeInsets.zero;
  },
  alignmentRect(options) {
    const call = 'UIView.alignmentRect';
    checkLabels(call, options, ['forFrame']);
    const frame = coerce(rectType, options?.forFrame, `${call}: forFrame`);
    return frame.inset({ by: statedInsetsOf(this) });
  },
  frameForAlignmentRect(alignmentRect) {
    const rect = coerce(rectType, alignmentRect, "UIView.frameForAlignmentRect's argument");
    const { top, left, bottom, right } = statedInsetsOf(this);
    return rect.inset({ by: [-top, -left, -bottom, -right] });
  },
  get forFirstBaselineLayout(): UIView {
    return this.forLastBaselineLayout;
  },
  get forLastBaselineLayout(): UIView {
    return this;
  },
});

// Layout

extend<UIView, UIViewConstraintLayout>(UIView.prototype, {
  systemLayoutSizeFitting(targetSize, priorities) {
    return fittingSize(this, targetSize, priorities);
  },
  get hasAmbiguousLayout() {
    return isAmbiguous(this);
  },
  exerciseAmbiguityInLayout() {
    exerciseAmbiguity(this);
  },
  constraintsAffectingLayout(options) {
    return constraintsAffecting(this, readAxis('constraintsAffectingLayout', options));
  },
  setNeedsUpdateConstraints() {
    setNeedsUpdate(this);
  },
  needsUpdateConstraints() {
    return needsUpdate(this);
  },
  updateConstraintsIfNeeded() {
    updateConstraintsIn(this);
  },
  updateConstraints() {},
});

extend(UIView, {
  get layoutFittingCompressedSize() {
    return CGSize.zero;
  },
  get layoutFittingExpandedSize() {
    return EXPANDED_SIZE;
  },
});

extend(UIViewController.prototype, {
  updateViewConstraints(): void {
    this.view.updateConstraints();
  },
});

didChangeConstraints.subscribe(engine.didChange);
keyboardEvents.didUpdate.subscribe(engine.keyboardDidChange);
viewEvents.didChangeIntrinsicSize.subscribe(contentDidChange);
viewEvents.didSetBox.subscribe(engine.didSetBox);
viewEvents.didMove.subscribe((view) => {
  engine.didMove(view);
  queueUpdate(view);
  updateFormatsAround(view);
});
viewEvents.willLayOutNow.subscribe((root) => {
  updateConstraintsIn(root);
  noticeContentChanges();
  engine.findSystemsDue(root);
});
viewEvents.willLayOut.subscribe((views) => {
  updateWaitingViews();
  engine.solveSystemsOf(views);
});

// The views that were placed before this import may override `updateConstraints` too.
viewsInDocument().forEach(queueUpdate);

// These come last, since they apply the attributes that were written before this import.
defineProperties(UIView, {
  translatesAutoresizingMaskIntoConstraints: {
    type: booleanType,
    initial: true,
    attribute: false,
    didSet: (view) => engine.didChange(view),
  },
});
defineProperties<object>(UIView, { constraints: { type: formatsType } });
