import type { CSSResultGroup } from '@lit/reactive-element';
import {
  CGAffineTransform,
  CGPoint,
  CGRect,
  CGSize,
  checkLabels,
  clamp,
  type CGAffineTransformLike,
  type CGPointLike,
  type CGRectLike,
  type CGSizeLike,
  type NSDirectionalEdgeInsets,
  type NSDirectionalEdgeInsetsLike,
  type UIEdgeInsets,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import {
  POINTER_EVENTS,
  booleanType,
  coerce,
  declareElement,
  defineProperties,
  didRelocate,
  insetsType,
  integerType,
  numberType,
  pointType,
  rectType,
  reserveAttributes,
  restoreStyles,
  setStyles,
  transformType,
  type ClassOf,
} from '@uikit-elements/element';
import * as accessibility from './accessibility/accessibility.js';
import type { UIAccessibilityTraits } from './accessibility/accessibility.js';
import { UIAccessibility } from './accessibility/focus.js';
import * as appearance from './appearance/appearance.js';
import { CALayer, LAYER_PROPERTIES } from './appearance/ca-layer.js';
import {
  DIRECTIONS,
  contentModeDidChange,
  contentModeType,
  contentRole,
  semanticContentType,
  type UISemanticContentAttribute,
  type UIViewContentMode,
} from './appearance/content-mode.js';
import { setTintColor, tintColorOf } from './appearance/tint.js';
import {
  userInterfaceStyleType,
  type UITraitCollection,
  type UIUserInterfaceLayoutDirection,
  type UIUserInterfaceStyle,
} from './appearance/traits.js';
import { colorType, type UIColor, type UIColorLike } from './appearance/ui-color.js';
import { applyStyleOverride, directionOf, traitsOf } from './appearance/view-traits.js';
import { viewEvents } from './events.js';
import {
  autoresizingMaskOf,
  autoresizingMaskType,
  type UIViewAutoresizing,
} from './geometry/autoresizing.js';
import { contentBoxStyles } from './geometry/content-box.js';
import { convert, type Conversion } from './geometry/conversion.js';
import { anchorOf } from './geometry/coordinates.js';
import * as geometry from './geometry/geometry.js';
import { hitTest } from './geometry/hit-test.js';
import { restoreBox } from './geometry/placement.js';
import { safeAreaOf } from './layout/insets.js';
import * as layout from './layout/layout-pass.js';
import {
  directionalInsetsType,
  directionalMarginsOf,
  layoutMarginsOf,
  setMargins,
} from './layout/margins.js';
import { NO_INTRINSIC_SIZE, applyIntrinsicSize, sizeToFit } from './layout/sizing.js';
import { endEditing, firstResponderIn } from './responder/first-responder.js';
import { UIResponder } from './responder/ui-responder.js';
import {
  adjustTintColor,
  basePrototype,
  containingBlockOrigin,
  elementOf,
  layoutContent,
  measureAtRest,
  newViewState,
  overriddenStyle,
  overriddenTraits,
  readBoundsOrigin,
  viewState,
  writeBoundsOrigin,
  type Offset,
  type ViewState,
} from './state.js';
import {
  describe,
  describeTree,
  descriptionFields,
  type DescriptionFields,
} from './tree/description.js';
import * as hierarchy from './tree/hierarchy.js';
import { depthFirst, isDescendant, lineage, sharedAncestor, viewType } from './tree/queries.js';
import { announcePlace } from './tree/relocation.js';
import { ofKind, traverse } from './tree/searching.js';
import { invalidateTree, subviewsOf, superviewOf, windowOf } from './tree/tree.js';
import type { UIWindow } from './ui-window.js';
import { viewStyles } from './view-styles.js';

/** The labels of a view's initialiser. */
export interface UIViewInit {
  frame?: CGRectLike | null;
}

/**
 * A rectangle of the screen. CSS lays it out until it is given a `frame`.
 *
 * @tag ui-view
 * @attr hidden - Sets `isHidden`, by its presence alone.
 * @cssprop --ui-tint-color - The `tintColor`, which CSS can read and set.
 */
export class UIView extends UIResponder {
  static override styles: CSSResultGroup = [viewStyles, contentBoxStyles];

  /** Stands for a dimension in which a view has no intrinsic size. */
  static readonly noIntrinsicMetric: number = NO_INTRINSIC_SIZE.width;

  /** @internal */
  readonly [viewState]: ViewState = newViewState();

  /** A number to find the view by, with `viewWithTag`. */
  declare tag: number;
  /** When false, pointers pass through the view and its subviews. */
  declare isUserInteractionEnabled: boolean;
  /** Whether subviews' autoresizing masks are applied. */
  declare autoresizesSubviews: boolean;
  /** Whether the safe area is added to the layout margins. */
  declare insetsLayoutMarginsFromSafeArea: boolean;
  /** Whether the layout margins grow to keep content within the superview's. */
  declare preservesSuperviewLayoutMargins: boolean;
  /** How an image view's picture, or what `draw` drew, is fitted to the bounds. */
  declare contentMode: UIViewContentMode;
  /** Fixes the layout direction of the view and all in it. */
  declare semanticContentAttribute: UISemanticContentAttribute;
  /** Forces light or dark appearance on the view and its subviews. */
  declare overrideUserInterfaceStyle: UIUserInterfaceStyle;

  static {
    declareElement(this, 'UIView', {
      frame: { type: rectType },
      bounds: { type: rectType },
      center: { type: pointType },
      transform: { type: transformType },
      anchorPoint: { type: pointType },
      alpha: { type: numberType },
      backgroundColor: { type: colorType },
      clipsToBounds: { type: booleanType },
      tintColor: { type: colorType },
      autoresizingMask: { type: autoresizingMaskType },
      layoutMargins: { type: insetsType },
      directionalLayoutMargins: { type: directionalInsetsType },
      tag: { type: integerType, initial: 0 },
      isUserInteractionEnabled: {
        type: booleanType,
        initial: true,
        didSet(view, isEnabled) {
          const value = isEnabled ? null : 'none';
          setStyles(elementOf(view), { 'pointer-events': value, [POINTER_EVENTS]: value });
        },
      },
      autoresizesSubviews: { type: booleanType, initial: true },
      insetsLayoutMarginsFromSafeArea: {
        type: booleanType,
        initial: true,
        didSet: layout.invalidateLayout,
      },
      preservesSuperviewLayoutMargins: {
        type: booleanType,
        initial: false,
        didSet: layout.invalidateLayout,
      },
      contentMode: {
        type: contentModeType,
        initial: 'scaleToFill',
        didSet: (view) => view[contentModeDidChange]?.(),
      },
      semanticContentAttribute: {
        type: semanticContentType,
        initial: 'unspecified',
        didSet(view, kind) {
          const direction = DIRECTIONS[kind];
          layout.changeEnvironment(view, () => setStyles(elementOf(view), { direction }));
        },
      },
      overrideUserInterfaceStyle: {
        type: userInterfaceStyleType,
        initial: 'unspecified',
        didSet: applyStyleOverride,
      },
    });
    // The layer's attributes go to key paths, which leaves names such as `borderWidth` to subclasses.
    for (const [name, { type }] of Object.entries(LAYER_PROPERTIES)) {
      const keyPath = `layer.${name}`;
      Object.defineProperty(this.prototype, keyPath, {
        set(this: UIView, value: unknown) {
          Reflect.set(this.layer, name, value);
        },
      });
      defineProperties(this, { [keyPath]: { type } });
    }
    reserveAttributes(this, ['constraints', 'isExclusiveTouch', 'isMultipleTouchEnabled']);
  }

  constructor(init?: UIViewInit) {
    super(!!init);
    invalidateTree();
    if (init !== undefined) {
      // V8 is slow to read the name of a class.
      checkLabels(new.target === UIView ? 'new UIView' : `new ${new.target.name}`, init, ['frame']);
    }
    // This bypasses the setter, since a subclass that overrides it is not initialised yet.
    if (init?.frame != null) geometry.setFrame(this, init.frame);
  }

  // The tree

  /** The nearest view that this one is rendered in. */
  get superview(): UIView | null {
    return superviewOf(this);
  }

  /** The views rendered directly in this one, back to front: a snapshot, safe to remove from. */
  get subviews(): readonly UIView[] {
    return subviewsOf(this);
  }

  /** Null while the view is disconnected, or on a page that its container is not showing. */
  get window(): UIWindow | null {
    return windowOf(this);
  }

  /** The controller whose root view this is, else the superview. */
  override get next(): UIResponder | null {
    return this[viewState].controller ?? this.superview;
  }

  /** Adds a view on top of the others, taking it from its superview. */
  addSubview(view: UIView): void {
    hierarchy.addSubview(this, view);
  }

  /** Adds or moves a view: `{ at }` an index, `{ aboveSubview }` or `{ belowSubview }`. */
  insertSubview(view: UIView, position: hierarchy.SubviewPosition): void {
    hierarchy.insertSubview(this, view, position);
  }

  /** Swaps the subviews at two indices. */
  exchangeSubview(indices: { at: number; withSubviewAt: number }): void {
    hierarchy.exchangeSubviews(this, indices);
  }

  /** Puts a subview on top of its siblings. */
  bringSubviewToFront(view: UIView): void {
    hierarchy.reorderSubview('UIView.bringSubviewToFront', this, view, Infinity);
  }

  /** Puts a subview behind its siblings. */
  sendSubviewToBack(view: UIView): void {
    hierarchy.reorderSubview('UIView.sendSubviewToBack', this, view, 0);
  }

  /** Takes the view out of the tree and the DOM. */
  removeFromSuperview(): void {
    hierarchy.removeFromSuperview(this);
  }

  /** Ends editing in this subtree. False if the focus is elsewhere, or is kept and not forced. */
  endEditing(force = false): boolean {
    return endEditing(elementOf(this), force);
  }

  // Searching the tree

  /** Whether this is that view or lies inside it. */
  isDescendant(options: { of: UIView }): boolean {
    const call = 'UIView.isDescendant';
    checkLabels(call, options, ['of']);
    return isDescendant(this, coerce(viewType, options?.of, `${call}: of`));
  }

  /** The nearest view that holds both this one and the other; a view holds itself. */
  ancestorShared(options: { with: UIView | null }): UIView | null {
    const call = 'UIView.ancestorShared';
    checkLabels(call, options, ['with']);
    if (options?.with === null) return null;
    return sharedAncestor(this, coerce(viewType, options?.with, `${call}: with`));
  }

  /** Yields this view and all below it, lazily; depth first unless told otherwise. */
  traverse(options?: { order?: 'depthFirst' | 'breadthFirst' }): Generator<UIView, void> {
    checkLabels('UIView.traverse', options, ['order']);
    return traverse(this, options?.order ?? 'depthFirst');
  }

  /** The other subviews of the superview: all, or those of a class. */
  siblings<Kind = UIView>(Type?: ClassOf<Kind>): Kind[] {
    return [...ofKind('siblings', this, this.superview?.subviews ?? [], Type)];
  }

  /** The views below this one, depth first: all, or those of a class. */
  descendants<Kind = UIView>(Type?: ClassOf<Kind>): Kind[] {
    return [...ofKind('descendants', this, depthFirst(this), Type)];
  }

  /** The first of `descendants(Type)`, found without visiting the rest. */
  firstDescendant<Kind = UIView>(Type?: ClassOf<Kind>): Kind | null {
    const [first] = ofKind('firstDescendant', this, depthFirst(this), Type);
    return first ?? null;
  }

  /** The views above this one, nearest first: all, or those of a class. */
  ancestors<Kind = UIView>(Type?: ClassOf<Kind>): Kind[] {
    return [...ofKind('ancestors', this, lineage(this), Type)];
  }

  /** The nearest of `ancestors(Type)`. */
  firstAncestor<Kind = UIView>(Type?: ClassOf<Kind>): Kind | null {
    const [first] = ofKind('firstAncestor', this, lineage(this), Type);
    return first ?? null;
  }

  /** The first view with that tag, depth first and starting with this one. */
  viewWithTag(tag: number): UIView | null {
    const wanted = coerce(integerType, tag, "UIView.viewWithTag's argument");
    for (const view of depthFirst(this)) if (view.tag === wanted) return view;
    return null;
  }

  /** The first responder, if it is this view or lies inside it. */
  get firstResponderInSubtree(): UIResponder | null {
    return firstResponderIn(elementOf(this));
  }

  // Geometry

  /** Where the view is in its superview. Assigning takes over from CSS; `null` hands back. */
  get frame(): CGRect {
    return geometry.frameOf(this);
  }
  set frame(frame: CGRectLike | null) {
    geometry.setFrame(this, frame);
  }

  /** The view's rectangle in its own coordinates. Moving the origin shifts the content. */
  get bounds(): CGRect {
    return geometry.boundsOf(this);
  }
  set bounds(bounds: CGRectLike | null) {
    if (bounds != null) {
      geometry.setBounds(this, coerce(rectType, bounds, 'UIView.bounds'));
      return;
    }
    this.frame = null;
    if (this[viewState].boundsOrigin) geometry.setBoundsOrigin(this, CGPoint.zero);
  }

  /** Where the anchor point is in the superview. */
  get center(): CGPoint {
    return geometry.centerOf(this);
  }
  set center(center: CGPointLike | null) {
    if (center == null) this.frame = null;
    else geometry.setCenter(this, coerce(pointType, center, 'UIView.center'));
  }

  /** Applied about the anchor point. It does not take the view's geometry over from CSS. */
  get transform(): CGAffineTransform {
    return this[viewState].transform ?? CGAffineTransform.identity;
  }
  set transform(transform: CGAffineTransformLike | null) {
    const value = transform ?? CGAffineTransform.identity;
    geometry.setTransform(this, coerce(transformType, value, 'UIView.transform'));
  }

  /** The point that `center` places and `transform` turns about, as fractions of the size. */
  get anchorPoint(): CGPoint {
    return CGPoint.from(anchorOf(this));
  }
  set anchorPoint(anchor: CGPointLike | null) {
    geometry.setAnchorPoint(this, coerce(pointType, anchor ?? [0.5, 0.5], 'UIView.anchorPoint'));
  }

  /** Converts a rect or point `{ to }` or `{ from }` another view; `null` stands for the window. */
  convert(rect: Exclude<CGRectLike, readonly number[]>, conversion: Conversion): CGRect;
  convert(rect: readonly [number, number, number, number], conversion: Conversion): CGRect;
  convert(point: CGPointLike, conversion: Conversion): CGPoint;
  convert(value: CGPointLike | CGRectLike, conversion: Conversion): CGPoint | CGRect {
    return convert(this, value, conversion);
  }

  /** The deepest view that takes touches at a point in this view's coordinates. */
  hitTest(point: CGPointLike, event?: unknown): UIView | null {
    return hitTest(this, point, event ?? null);
  }

  /** Whether a point in this view's coordinates counts as inside it. */
  pointInside(point: CGPointLike, _event?: unknown): boolean {
    return this.bounds.contains(CGPoint.from(point, 'UIView.pointInside'));
  }

  // Layout

  /** Asks for `layoutSubviews` before the next paint. Calls are coalesced. */
  setNeedsLayout(): void {
    layout.setNeedsLayout(this);
  }

  /** Lays out now whatever needs it in this subtree. */
  layoutIfNeeded(): void {
    layout.layoutIfNeeded(this);
  }

  /** Which parts of an assigned frame take up a change in the superview's size. A controller's view starts with its width and height flexible. */
  get autoresizingMask(): readonly UIViewAutoresizing[] {
    return autoresizingMaskOf(this);
  }
  set autoresizingMask(mask: readonly UIViewAutoresizing[] | null) {
    this[viewState].autoresizingMask =
      mask == null ? undefined : coerce(autoresizingMaskType, mask, 'UIView.autoresizingMask');
    layout.trackFlexibleView(this);
  }

  /** The size that the content asks for. Overriding it sizes a view that CSS lays out. */
  get intrinsicContentSize(): CGSize {
    return NO_INTRINSIC_SIZE;
  }

  /** Call this when `intrinsicContentSize` has changed. */
  invalidateIntrinsicContentSize(): void {
    applyIntrinsicSize(this);
    layout.invalidateLayout(this[viewState].superview);
    viewEvents.didChangeIntrinsicSize.send(this);
  }

  /** The best size within the given one. For a plain view, the size that it has. */
  sizeThatFits(size: CGSizeLike): CGSize {
    CGSize.from(size, 'UIView.sizeThatFits');
    return this.bounds.size;
  }

  /** Gives the view the size from `sizeThatFits`, keeping its origin. This assigns its frame. */
  sizeToFit(): void {
    sizeToFit(this);
  }

  // The safe area and margins

  /** How far the screen's edges and bars reach into the view. */
  get safeAreaInsets(): UIEdgeInsets {
    return safeAreaOf(this);
  }

  /** The space to leave around content. Reading gives it with the safe area added. */
  get layoutMargins(): UIEdgeInsets {
    return layoutMarginsOf(this);
  }
  set layoutMargins(margins: UIEdgeInsetsLike | null) {
    setMargins(this, margins == null ? null : coerce(insetsType, margins, 'UIView.layoutMargins'));
  }

  /** `layoutMargins` by leading and trailing edge. */
  get directionalLayoutMargins(): NSDirectionalEdgeInsets {
    return directionalMarginsOf(this);
  }
  set directionalLayoutMargins(margins: NSDirectionalEdgeInsetsLike | null) {
    const call = 'UIView.directionalLayoutMargins';
    setMargins(this, margins == null ? null : coerce(directionalInsetsType, margins, call));
  }

  // Appearance

  /** The `hidden` attribute. */
  get isHidden(): boolean {
    return elementOf(this).hasAttribute('hidden');
  }
  set isHidden(isHidden: boolean | null) {
    elementOf(this).toggleAttribute(
      'hidden',
      coerce(booleanType, isHidden ?? false, 'UIView.isHidden'),
    );
  }

  /** The opacity, from 0 to 1. `null` hands it back to CSS. */
  get alpha(): number {
    return appearance.alphaOf(this);
  }
  set alpha(alpha: number | null) {
    const value = alpha == null ? null : clamp(coerce(numberType, alpha, 'UIView.alpha'), 0, 1);
    appearance.setAlpha(this, value);
  }

  /** The colour behind the content, assigned or from CSS. */
  get backgroundColor(): UIColor | null {
    return appearance.backgroundColorOf(this);
  }
  set backgroundColor(color: UIColorLike | null) {
    const value = color == null ? null : coerce(colorType, color, 'UIView.backgroundColor');
    appearance.setBackgroundColor(this, value);
  }

  /** Whether content that overhangs the bounds is cut off. `null` hands it back to CSS. */
  get clipsToBounds(): boolean {
    return appearance.clipsToBounds(this);
  }
  set clipsToBounds(clips: boolean | null) {
    const overflow = coerce(booleanType, clips ?? false, 'UIView.clipsToBounds')
      ? 'clip'
      : 'visible';
    setStyles(elementOf(this), { overflow: clips == null ? null : overflow });
  }

  /** The accent colour, inherited. CSS reads and sets it as `--ui-tint-color`. */
  get tintColor(): UIColor {
    const color = tintColorOf(this);
    return this[adjustTintColor]?.(color) ?? color;
  }
  set tintColor(color: UIColorLike | null) {
    setTintColor(this, color == null ? null : coerce(colorType, color, 'UIView.tintColor'));
  }

  /** The view's corners, border and shadow. */
  get layer(): CALayer {
    return (this[viewState].layer ??= new CALayer(this));
  }

  /** Appearance, size classes, direction and scale, as they are for this view now. */
  get traitCollection(): UITraitCollection {
    return traitsOf(this);
  }

  /** The direction that CSS gives the view, from `dir` or `direction`. */
  get effectiveUserInterfaceLayoutDirection(): UIUserInterfaceLayoutDirection {
    return directionOf(this);
  }

  // Accessibility. These have no attributes, since markup has ARIA itself.

  /** Whether the view is announced as a thing of its own. False hides a label or a picture. */
  get isAccessibilityElement(): boolean {
    return accessibility.isAccessibilityElement(this);
  }
  set isAccessibilityElement(isElement: boolean | null) {
    accessibility.assign(this, 'isAccessibilityElement', isElement);
  }

  /** The name that is read out: `aria-label`. */
  get accessibilityLabel(): string | null {
    return accessibility.authoredAttribute(this, 'aria-label');
  }
  set accessibilityLabel(label: string | null) {
    accessibility.assignAttribute(this, 'accessibilityLabel', 'aria-label', label);
  }

  /** What using the view does: `aria-description`. */
  get accessibilityHint(): string | null {
    return accessibility.assignedTo(this).accessibilityHint ?? null;
  }
  set accessibilityHint(hint: string | null) {
    accessibility.assign(this, 'accessibilityHint', hint);
  }

  /** A slider's `aria-valuetext`; for any other view, read out before the hint. */
  get accessibilityValue(): string | null {
    return accessibility.assignedTo(this).accessibilityValue ?? null;
  }
  set accessibilityValue(value: string | null) {
    accessibility.assign(this, 'accessibilityValue', value);
  }

  /** The view's `role` and states. */
  get accessibilityTraits(): UIAccessibilityTraits {
    return accessibility.assignedTo(this).accessibilityTraits ?? accessibility.NO_TRAITS;
  }
  set accessibilityTraits(traits: UIAccessibilityTraits) {
    accessibility.assign(this, 'accessibilityTraits', traits);
  }

  /** A name for tests to find the view by: `data-testid`. */
  get accessibilityIdentifier(): string | null {
    return accessibility.authoredAttribute(this, 'data-testid');
  }
  set accessibilityIdentifier(identifier: string | null) {
    accessibility.assignAttribute(this, 'accessibilityIdentifier', 'data-testid', identifier);
  }

  /** Hides the view and all in it from assistive technology: `aria-hidden`. */
  get accessibilityElementsHidden(): boolean {
    return accessibility.assignedTo(this).accessibilityElementsHidden ?? false;
  }
  set accessibilityElementsHidden(areHidden: boolean) {
    accessibility.assign(this, 'accessibilityElementsHidden', areHidden);
  }

  /** Tells assistive technology to stay inside the view: a `dialog` with `aria-modal`. */
  get accessibilityViewIsModal(): boolean {
    return accessibility.assignedTo(this).accessibilityViewIsModal ?? false;
  }
  set accessibilityViewIsModal(isModal: boolean) {
    accessibility.assign(this, 'accessibilityViewIsModal', isModal);
  }

  /** The view's box in the viewport. */
  get accessibilityFrame(): CGRect {
    return CGRect.from(elementOf(this).getBoundingClientRect());
  }

  /** Whether this is `UIAccessibility.focusedElement()`. */
  accessibilityElementIsFocused(): boolean {
    return UIAccessibility.focusedElement() === this;
  }

  /** Override to hear that the view has become the focused element. */
  accessibilityElementDidBecomeFocused(): void {}

  /** Override to hear that it no longer is. */
  accessibilityElementDidLoseFocus(): void {}

  // Debugging

  /** The view on one line, in UIKit's format. */
  get description(): string {
    return describe(this);
  }

  /** The descriptions of this view and all below it, one to a line. */
  recursiveDescription(): string {
    return describeTree(this);
  }

  // Override points

  /** Place subviews here. Runs after a change of size or subviews, and after `setNeedsLayout`. */
  layoutSubviews(): void {}
  /** Before a UIKit method gives the view another superview, or none. */
  willMoveToSuperview(_newSuperview: UIView | null): void {}
  /** After the superview changed, by a UIKit method or through the DOM. */
  didMoveToSuperview(): void {}
  /** Before a UIKit method or a container gives the view another window, or none. */
  willMoveToWindow(_newWindow: UIWindow | null): void {}
  /** After the window changed, by any route. */
  didMoveToWindow(): void {}
  /** After a subview arrived, by a UIKit method or through the DOM. */
  didAddSubview(_subview: UIView): void {}
  /** Before a UIKit method takes a subview away. */
  willRemoveSubview(_subview: UIView): void {}
  /** After `safeAreaInsets` changed. */
  safeAreaInsetsDidChange(): void {}
  /** After `layoutMargins` changed. */
  layoutMarginsDidChange(): void {}
  /** After `tintColor` changed, here or above. */
  tintColorDidChange(): void {}
  /** After `traitCollection` changed. */
  traitCollectionDidChange(_previousTraitCollection: UITraitCollection | null): void {}

  // For the library's own subclasses and modules. Each key has a comment where it is declared.

  /** @internal */
  [readBoundsOrigin]?(): Offset;
  /** @internal */
  [writeBoundsOrigin]?(origin: Offset): void;
  /** @internal */
  [containingBlockOrigin]?(): Offset;
  /** @internal */
  [layoutContent]?(): void;
  /** @internal */
  [contentModeDidChange]?(): void;
  /** @internal */
  [descriptionFields]?(): DescriptionFields;
  /** @internal */
  [measureAtRest]?<Result>(this: void, views: UIView[], read: () => Result): Result;
  /** @internal */
  [overriddenStyle]?(): UIUserInterfaceStyle | undefined;
  /** @internal */
  [overriddenTraits]?(): Partial<UITraitCollection>;
  /** @internal */
  [adjustTintColor]?(color: UIColor): UIColor;

  /** @internal */
  get [contentRole](): 'text' | 'img' | undefined {
    return undefined;
  }

  /** @internal */
  get [basePrototype](): UIView {
    return UIView.prototype;
  }

  /** @internal */
  [restoreStyles](): void {
    restoreBox(this);
  }

  /** @internal In a `<ui-window>` a view changes document without changing window. */
  override adoptedCallback(): void {
    super.adoptedCallback();
    layout.syncLayoutTracking(this);
  }

  /** @internal */
  override [didRelocate](): void {
    announcePlace(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-view': UIView;
  }
}
