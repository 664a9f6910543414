import type { CSSResultGroup } from '@lit/reactive-element';
import {
  CGAffineTransform,
  CGPoint,
  CGRect,
  CGSize,
  NSDirectionalEdgeInsets,
  checkLabels,
  clamp,
  onlyLabel,
  type CGAffineTransformLike,
  type CGPointLike,
  type CGRectLike,
  type CGSizeLike,
  type NSDirectionalEdgeInsetsLike,
  type UIEdgeInsets,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import {
  POINTER_EVENTS,
  booleanType,
  coerce,
  coerceOrNull,
  countType,
  declareElement,
  defineProperties,
  didRelocate,
  insetsType,
  integerType,
  isRenderedIn,
  isRightToLeft,
  numberType,
  pointType,
  preorder,
  readLabel,
  rectType,
  reserveAttributes,
  restoreStyles,
  setStyles,
  sizeType,
  transformType,
  type ClassOf,
} from '@uikit-elements/element';
import * as accessibility from './accessibility/accessibility.js';
import type { UIAccessibilityTraits } from './accessibility/accessibility.js';
import { UIAccessibility } from './accessibility/focus.js';
import {
  MIN_VISIBLE_ALPHA,
  applyColorScheme,
  cssValue,
  isHiddenByCSS,
  tintColorOf,
} from './appearance/appearance.js';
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
import {
  userInterfaceStyleType,
  type UITraitCollection,
  type UIUserInterfaceLayoutDirection,
  type UIUserInterfaceStyle,
} from './appearance/traits.js';
import { colorType, type UIColor, type UIColorLike } from './appearance/ui-color.js';
import { applyStyleOverride, traitsOf } from './appearance/view-traits.js';
import { viewEvents } from './events.js';
import {
  FILLING,
  FIXED,
  autoresizingMaskType,
  type UIViewAutoresizing,
} from './geometry/autoresizing.js';
import { contentBoxStyles } from './geometry/content-box.js';
import {
  anchorOf,
  applyMeasured,
  boundsOriginOf,
  transformBetween,
} from './geometry/coordinates.js';
import * as geometry from './geometry/geometry.js';
import { restoreBox } from './geometry/placement.js';
import { safeAreaOf } from './layout/insets.js';
import * as layout from './layout/layout-pass.js';
import { directionalInsetsType, layoutMarginsOf, setMargins } from './layout/margins.js';
import { applyIntrinsicSize } from './layout/sizing.js';
import { currentFirstResponder, endEditing } from './responder/first-responder.js';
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
import { describe, descriptionFields, type DescriptionFields } from './tree/description.js';
import * as hierarchy from './tree/hierarchy.js';
import { depthFirst, isDescendant, lineage, sharedAncestor, viewType } from './tree/queries.js';
import { announcePlace } from './tree/relocation.js';
import { breadthFirst, ofKind, orderType } from './tree/searching.js';
import { invalidateTree, subviewsOf, superviewOf, windowOf } from './tree/tree.js';
import type { UIWindow } from './ui-window.js';
import { viewStyles } from './view-styles.js';

const NO_INTRINSIC_SIZE = new CGSize(-1, -1);

/** The other end of a conversion; null stands for the window. */
type Conversion = { to: UIView | null } | { from: UIView | null };

/** The labels of a view's initialiser. */
export interface UIViewInit {
  frame?: CGRectLike | null;
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- see the static block */

/** The declared properties that a subclass overrides with a getter, which TypeScript forbids for a field. */
export interface UIView {
  /** What using the view does: `aria-description`. */
  get accessibilityHint(): string | null;
  set accessibilityHint(hint: string | null);
  /** A slider's `aria-valuetext`; for any other view, read out before the hint. */
  get accessibilityValue(): string | null;
  set accessibilityValue(value: string | null);
  /** The view's `role` and states. */
  get accessibilityTraits(): UIAccessibilityTraits;
  set accessibilityTraits(traits: UIAccessibilityTraits);
  /** Hides the view and all in it from assistive technology: `aria-hidden`. */
  get accessibilityElementsHidden(): boolean;
  set accessibilityElementsHidden(areHidden: boolean);
  /** Tells assistive technology to stay inside the view: a `dialog` with `aria-modal`. */
  get accessibilityViewIsModal(): boolean;
  set accessibilityViewIsModal(isModal: boolean);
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
      ...accessibility.ACCESSIBILITY_PROPERTIES,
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
    const call = 'UIView.insertSubview';
    const [label, value] = onlyLabel(call, position, ['at', 'aboveSubview', 'belowSubview']);
    const target = coerce<number | UIView>(
      label === 'at' ? countType : viewType,
      value,
      `${call}: ${label}`,
    );
    if (target === view && superviewOf(view) === this) return;
    hierarchy.insert(call, this, view, (others) => {
      if (typeof target === 'number') return target;
      // As in UIKit, next to a view that is no sibling means on top.
      const index = others.indexOf(target);
      return index < 0 ? Infinity : index + (label === 'aboveSubview' ? 1 : 0);
    });
  }

  /** Swaps the subviews at two indices. */
  exchangeSubview(indices: { at: number; withSubviewAt: number }): void {
    const call = 'UIView.exchangeSubview';
    const labels = ['at', 'withSubviewAt'] as const;
    checkLabels(call, indices, labels);
    const subviews = subviewsOf(this);
    const pair = labels.map((label) => coerce(countType, indices?.[label], `${call}: ${label}`));
    const low = Math.min(...pair);
    const high = Math.max(...pair);
    if (high >= subviews.length) {
      throw new RangeError(`${call}: index ${high} is past the ${subviews.length} subviews.`);
    }
    hierarchy.insert(call, this, subviews[high]!, () => low);
    hierarchy.insert(call, this, subviews[low]!, () => high);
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
    return isDescendant(this, readLabel('UIView.isDescendant', options, 'of', viewType));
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
    const order = coerceOrNull(orderType, options?.order, 'UIView.traverse: order');
    return order === 'breadthFirst' ? breadthFirst(this) : depthFirst(this);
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
    const root = elementOf(this);
    const responder = currentFirstResponder(root.ownerDocument);
    return isRenderedIn(responder, root) ? responder : null;
  }

  // Geometry

  /** Where the view is in its superview. Assigning takes over from CSS; `null` hands back. */
  get frame(): CGRect {
    const box = geometry.boxOf(this);
    return (box.frame ??= geometry.frameFor(this, box));
  }
  set frame(frame: CGRectLike | null) {
    geometry.setFrame(this, frame);
  }

  /** The view's rectangle in its own coordinates. Moving the origin shifts the content. */
  get bounds(): CGRect {
    const { x, y } = boundsOriginOf(this);
    const { width, height } = geometry.reportedSize(this);
    return new CGRect(x, y, width, height);
  }
  set bounds(given: CGRectLike | null) {
    const bounds = coerceOrNull(rectType, given, 'UIView.bounds');
    const { box, boundsOrigin } = this[viewState];
    if (!bounds) this.frame = null;
    else if (box?.width !== bounds.width || box.height !== bounds.height) {
      geometry.setBoxAround(this, geometry.centerOf(this), bounds);
    }
    if (bounds ?? boundsOrigin) geometry.setBoundsOrigin(this, bounds ?? CGPoint.zero);
  }

  /** Where the anchor point is in the superview. */
  get center(): CGPoint {
    return geometry.centerOf(this);
  }
  set center(given: CGPointLike | null) {
    const center = coerceOrNull(pointType, given, 'UIView.center');
    if (center) geometry.setBoxAround(this, center, geometry.boxOf(this));
    else this.frame = null;
  }

  /** Applied about the anchor point. It does not take the view's geometry over from CSS. */
  get transform(): CGAffineTransform {
    return this[viewState].transform ?? CGAffineTransform.identity;
  }
  set transform(given: CGAffineTransformLike | null) {
    const transform = coerce(
      transformType,
      given ?? CGAffineTransform.identity,
      'UIView.transform',
    );
    const { a, b, c, d, tx, ty, isIdentity } = transform;
    const state = this[viewState];
    viewEvents.willChange.send(this, 'transform');
    state.transform = isIdentity ? undefined : transform;
    if (state.box) state.box.frame = undefined;
    setStyles(this, { transform: isIdentity ? null : `matrix(${[a, b, c, d, tx, ty].join()})` });
  }

  /** The point that `center` places and `transform` turns about, as fractions of the size. */
  get anchorPoint(): CGPoint {
    return CGPoint.from(anchorOf(this));
  }
  set anchorPoint(given: CGPointLike | null) {
    const anchor = coerce(pointType, given ?? [0.5, 0.5], 'UIView.anchorPoint');
    const { box } = this[viewState];
    const center = box && geometry.centerOf(this);
    this[viewState].anchorPoint = anchor;
    setStyles(this, { 'transform-origin': `${anchor.x * 100}% ${anchor.y * 100}%` });
    if (center) geometry.setBoxAround(this, center, box);
  }

  /** Converts a rect or point `{ to }` or `{ from }` another view; `null` stands for the window. */
  convert(rect: Exclude<CGRectLike, readonly number[]>, conversion: Conversion): CGRect;
  convert(rect: readonly [number, number, number, number], conversion: Conversion): CGRect;
  convert(point: CGPointLike, conversion: Conversion): CGPoint;
  convert(value: CGPointLike | CGRectLike, conversion: Conversion): CGPoint | CGRect {
    const call = 'UIView.convert';
    const [label, given] = onlyLabel(call, conversion, ['to', 'from']);
    const other =
      given === null
        ? (this.window ?? [...lineage(this)].pop()!)
        : coerce(viewType, given, `${call}: ${label}`);
    // Index 2 is an array's width.
    const isRect = ['width', 'size', 2].some((key) => key in Object(value));
    return applyMeasured(
      isRect ? CGRect.from(value as CGRectLike, call) : CGPoint.from(value as CGPointLike, call),
      label === 'to' ? transformBetween(this, other) : transformBetween(other, this),
    );
  }

  /** The deepest view that takes touches at a point in this view's coordinates. */
  hitTest(point: CGPointLike, event: unknown = null): UIView | null {
    const local = CGPoint.from(point, 'UIView.hitTest');
    if (
      this.isHidden ||
      !this.isUserInteractionEnabled ||
      this.alpha < MIN_VISIBLE_ALPHA ||
      (this.isConnected && isHiddenByCSS(this)) ||
      !this.pointInside(local, event)
    ) {
      return null;
    }
    for (const subview of [...this.subviews].reverse()) {
      // A page that its container is not showing has a box but no window.
      if (this.window && !subview.window) continue;
      const toView = transformBetween(subview, this);
      // A view scaled to nothing covers no point.
      if (toView.a * toView.d === toView.b * toView.c) continue;
      const hit = subview.hitTest(applyMeasured(local, toView.inverted()), event);
      if (hit) return hit;
    }
    return this;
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
    const { autoresizingMask, controller } = this[viewState];
    return autoresizingMask ?? (controller ? FILLING : FIXED);
  }
  set autoresizingMask(mask: readonly UIViewAutoresizing[] | null) {
    this[viewState].autoresizingMask = coerceOrNull(
      autoresizingMaskType,
      mask,
      'UIView.autoresizingMask',
    );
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
    const call = "UIView.sizeToFit: sizeThatFits's result";
    const { width, height } = coerce(sizeType, this.sizeThatFits(this.bounds.size), call);
    // The box is used, not `frame`, which under a transform is another rectangle.
    const { x, y } = geometry.boxOf(this);
    geometry.setBox(this, { x, y, width, height });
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
    setMargins(this, coerceOrNull(insetsType, margins, 'UIView.layoutMargins'));
  }

  /** `layoutMargins` by leading and trailing edge. */
  get directionalLayoutMargins(): NSDirectionalEdgeInsets {
    const { top, left, bottom, right } = this.layoutMargins;
    const [leading, trailing] = isRightToLeft(this) ? [right, left] : [left, right];
    return new NSDirectionalEdgeInsets(top, leading, bottom, trailing);
  }
  set directionalLayoutMargins(margins: NSDirectionalEdgeInsetsLike | null) {
    const call = 'UIView.directionalLayoutMargins';
    setMargins(this, coerceOrNull(directionalInsetsType, margins, call));
  }

  // Appearance

  /** The `hidden` attribute. */
  get isHidden(): boolean {
    return elementOf(this).hasAttribute('hidden');
  }
  set isHidden(isHidden: boolean | null) {
    const isOn = coerce(booleanType, isHidden ?? false, 'UIView.isHidden');
    elementOf(this).toggleAttribute('hidden', isOn);
  }

  /** The opacity, from 0 to 1. `null` hands it back to CSS. */
  get alpha(): number {
    const shown = parseFloat(cssValue(this, 'opacity') || '1');
    const alpha = this[viewState].alpha ?? shown;
    // CSS keeps six digits.
    return Math.abs(alpha - shown) < 1e-5 ? alpha : shown;
  }
  set alpha(given: number | null) {
    const alpha = given == null ? null : clamp(coerce(numberType, given, 'UIView.alpha'), 0, 1);
    viewEvents.willChange.send(this, 'alpha');
    this[viewState].alpha = alpha;
    setStyles(elementOf(this), { opacity: alpha });
  }

  /** The colour behind the content, assigned or from CSS. */
  get backgroundColor(): UIColor | null {
    const { backgroundColor, writtenBackground } = this[viewState];
    if (backgroundColor && writtenBackground === elementOf(this).style.backgroundColor) {
      return backgroundColor;
    }
    const css = cssValue(this, 'background-color');
    return (css && css !== 'rgba(0, 0, 0, 0)' && colorType.read(css, '')) || null;
  }
  set backgroundColor(given: UIColorLike | null) {
    const color = coerceOrNull(colorType, given, 'UIView.backgroundColor');
    viewEvents.willChange.send(this, 'backgroundColor');
    setStyles(elementOf(this), { 'background-color': color?.toString() });
    this[viewState].backgroundColor = color;
    this[viewState].writtenBackground = elementOf(this).style.backgroundColor;
    applyColorScheme(this);
  }

  /** Whether content that overhangs the bounds is cut off. `null` hands it back to CSS. */
  get clipsToBounds(): boolean {
    return /clip|hidden|auto|scroll/.test(cssValue(this, 'overflow'));
  }
  set clipsToBounds(given: boolean | null) {
    const clips = coerceOrNull(booleanType, given, 'UIView.clipsToBounds');
    setStyles(elementOf(this), { overflow: clips === null ? null : clips ? 'clip' : 'visible' });
  }

  /** The accent colour, inherited. CSS reads and sets it as `--ui-tint-color`. */
  get tintColor(): UIColor {
    const color = tintColorOf(this);
    return this[adjustTintColor]?.(color) ?? color;
  }
  set tintColor(given: UIColorLike | null) {
    const color = coerceOrNull(colorType, given, 'UIView.tintColor');
    layout.changeEnvironment(this, () => {
      this[viewState].tintColor = color;
      setStyles(elementOf(this), { '--ui-tint-color': color?.toString() });
    });
    viewEvents.didSetTintColor.send(this);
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
    return isRightToLeft(elementOf(this)) ? 'rightToLeft' : 'leftToRight';
  }

  // Accessibility. These have no attributes, since markup has ARIA itself.

  /** Whether the view is announced as a thing of its own. False hides a label or a picture. */
  get isAccessibilityElement(): boolean {
    return (
      this[viewState].isAccessibilityElement ??
      (this[contentRole] === 'text' || accessibility.targetOf(this).matches('input,[role]'))
    );
  }
  set isAccessibilityElement(given: boolean | null) {
    const isElement = coerceOrNull(booleanType, given, 'UIView.isAccessibilityElement');
    if (isElement === (this[viewState].isAccessibilityElement ?? null)) return;
    this[viewState].isAccessibilityElement = isElement;
    accessibility.accessibilityDidChange(this);
  }

  /** The name that is read out: `aria-label`. */
  get accessibilityLabel(): string | null {
    return accessibility.authoredAttribute(this, 'aria-label');
  }
  set accessibilityLabel(label: string | null) {
    accessibility.assignAttribute(this, 'accessibilityLabel', 'aria-label', label);
  }

  /** A name for tests to find the view by: `data-testid`. */
  get accessibilityIdentifier(): string | null {
    return accessibility.authoredAttribute(this, 'data-testid');
  }
  set accessibilityIdentifier(identifier: string | null) {
    accessibility.assignAttribute(this, 'accessibilityIdentifier', 'data-testid', identifier);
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
    const entries = preorder<[view: UIView, indent: string]>([this, ''], ([view, indent]) =>
      view.subviews.map((subview) => [subview, `${indent}   | `]),
    );
    return [...entries].map(([view, indent]) => indent + view.description).join('\n');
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
