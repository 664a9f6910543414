import type { CSSResultGroup } from '@lit/reactive-element';
import {
  CGAffineTransform,
  CGPoint,
  NSDirectionalEdgeInsets,
  UIEdgeInsets,
  checkLabels,
  clamp,
  type CGAffineTransformLike,
  type CGPointLike,
  type CGRect,
  type CGRectLike,
  type NSDirectionalEdgeInsetsLike,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import {
  userInterfaceStyleType,
  type UITraitCollection,
  type UIUserInterfaceLayoutDirection,
  type UIUserInterfaceStyle,
} from '../appearance/traits.js';
import { colorType, type UIColor, type UIColorLike } from '../appearance/ui-color.js';
import { isRightToLeft, setStyles } from '../dom/style.js';
import { declareElement } from '../element/declare.js';
import type { ClassOf } from '../element/registry.js';
import { didRelocate } from '../element/ui-element.js';
import {
  booleanType,
  coerce,
  enumType,
  insetsType,
  integerType,
  numberType,
  pointType,
  rectType,
  structType,
  transformType,
} from '../element/value-types.js';
import { endEditing, firstResponderIn } from '../responder/first-responder.js';
import { UIResponder } from '../responder/ui-responder.js';
import * as appearance from './appearance.js';
import { autoresizingMaskType, type UIViewAutoresizing } from './autoresizing.js';
import { contentBoxStyles } from './content-box.js';
import { convert, type Conversion } from './conversion.js';
import { anchorOf } from './coordinates.js';
import {
  describe,
  describeTree,
  descriptionFields,
  type DescriptionFields,
} from './description.js';
import * as geometry from './geometry.js';
import * as hierarchy from './hierarchy.js';
import { hitTest } from './hit-test.js';
import { layoutMarginsOf, safeAreaOf } from './insets.js';
import * as layout from './layout-pass.js';
import * as queries from './queries.js';
import { announcePlace } from './relocation.js';
import {
  containingBlockOrigin,
  elementOf,
  layoutContent,
  readBoundsOrigin,
  viewState,
  writeBoundsOrigin,
  type Offset,
  type ViewState,
} from './state.js';
import { invalidateTree, subviewsOf, superviewOf, windowOf } from './tree.js';
import type { UIWindow } from './ui-window.js';
import { viewStyles } from './view-styles.js';

/** The labels of a view's initialiser. */
export interface UIViewInit {
  frame?: CGRectLike | null;
}

const directionalInsetsType = structType(NSDirectionalEdgeInsets, 'top leading bottom trailing');
const orderType = enumType('depthFirst', 'breadthFirst');

/**
 * A rectangle of the screen. CSS lays it out until it is given a `frame`.
 *
 * @tag ui-view
 * @attr hidden - Sets `isHidden`, by its presence alone.
 * @cssprop --ui-tint-color - The `tintColor`, which CSS can read and set.
 */
export class UIView extends UIResponder {
  static override styles: CSSResultGroup = [viewStyles, contentBoxStyles];

  /** @internal */
  readonly [viewState]: ViewState = { superview: null, window: null, needsLayout: true };
  #margins?: UIEdgeInsets | NSDirectionalEdgeInsets;

  /** A number to find the view by, with `viewWithTag`. */
  declare tag: number;
  /** Which parts of an assigned frame take up a change in the superview's size. */
  declare autoresizingMask: readonly UIViewAutoresizing[];
  /** Whether subviews' autoresizing masks are applied. */
  declare autoresizesSubviews: boolean;
  /** When false, pointers pass through the view and its subviews. */
  declare isUserInteractionEnabled: boolean;
  /** Forces light or dark appearance on the view and its subviews. */
  declare overrideUserInterfaceStyle: UIUserInterfaceStyle;
  /** Whether the safe area is added to the layout margins. */
  declare insetsLayoutMarginsFromSafeArea: boolean;
  /** Whether the layout margins grow to keep content within the superview's. */
  declare preservesSuperviewLayoutMargins: boolean;

  static {
    const marginsDidChange = (view: UIView): void => layout.invalidateLayout(view);
    declareElement(this, 'UIView', {
      frame: { type: rectType },
      bounds: { type: rectType },
      center: { type: pointType },
      transform: { type: transformType },
      anchorPoint: { type: pointType },
      alpha: { type: numberType },
      backgroundColor: { type: colorType },
      tintColor: { type: colorType },
      clipsToBounds: { type: booleanType },
      layoutMargins: { type: insetsType },
      directionalLayoutMargins: { type: directionalInsetsType },
      tag: { type: integerType, initial: 0 },
      autoresizingMask: {
        type: autoresizingMaskType,
        initial: Object.freeze([]),
        didSet: layout.trackFlexibleView,
      },
      autoresizesSubviews: { type: booleanType, initial: true },
      isUserInteractionEnabled: {
        type: booleanType,
        initial: true,
        didSet: (view, isEnabled) =>
          setStyles(elementOf(view), { 'pointer-events': isEnabled ? null : 'none' }),
      },
      overrideUserInterfaceStyle: {
        type: userInterfaceStyleType,
        initial: 'unspecified',
        didSet: (view) =>
          appearance.changeEnvironment(view, () => appearance.applyColorScheme(view)),
      },
      insetsLayoutMarginsFromSafeArea: {
        type: booleanType,
        initial: true,
        didSet: marginsDidChange,
      },
      preservesSuperviewLayoutMargins: {
        type: booleanType,
        initial: false,
        didSet: marginsDidChange,
      },
    });
  }

  constructor(init?: UIViewInit) {
    super();
    invalidateTree();
    if (init !== undefined) checkLabels(`new ${new.target.name}`, init, ['frame']);
    // Not through the setter: a subclass that overrides it is not initialised yet.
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

  // Queries

  /** Whether this is that view or lies inside it. */
  isDescendant(options: { of: UIView }): boolean {
    const call = 'UIView.isDescendant';
    checkLabels(call, options, ['of']);
    return queries.isDescendant(this, coerce(queries.viewType, options?.of, `${call}: of`));
  }

  /** The nearest view that holds both this one and the other; a view holds itself. */
  ancestorShared(options: { with: UIView | null }): UIView | null {
    const call = 'UIView.ancestorShared';
    checkLabels(call, options, ['with']);
    const other =
      options?.with === null ? null : coerce(queries.viewType, options?.with, `${call}: with`);
    return queries.sharedAncestor(this, other);
  }

  /** Yields this view and all below it, lazily; depth first unless told otherwise. */
  traverse(options?: { order?: 'depthFirst' | 'breadthFirst' }): Generator<UIView, void> {
    checkLabels('UIView.traverse', options, ['order']);
    const order = coerce(orderType, options?.order ?? 'depthFirst', 'UIView.traverse: order');
    return order === 'depthFirst' ? queries.depthFirst(this) : queries.breadthFirst(this);
  }

  /** The other subviews of the superview: all, or those of a class. */
  siblings<Kind = UIView>(Type?: ClassOf<Kind>): Kind[] {
    return [...queries.ofKind('siblings', this, this.superview?.subviews ?? [], Type)];
  }

  /** The views below this one, depth first: all, or those of a class. */
  descendants<Kind = UIView>(Type?: ClassOf<Kind>): Kind[] {
    return [...queries.ofKind('descendants', this, queries.depthFirst(this), Type)];
  }

  /** The first of `descendants(Type)`, found without visiting the rest. */
  firstDescendant<Kind = UIView>(Type?: ClassOf<Kind>): Kind | null {
    const [first] = queries.ofKind('firstDescendant', this, queries.depthFirst(this), Type);
    return first ?? null;
  }

  /** The views above this one, nearest first: all, or those of a class. */
  ancestors<Kind = UIView>(Type?: ClassOf<Kind>): Kind[] {
    return [...queries.ofKind('ancestors', this, queries.lineage(this), Type)];
  }

  /** The nearest of `ancestors(Type)`. */
  firstAncestor<Kind = UIView>(Type?: ClassOf<Kind>): Kind | null {
    const [first] = queries.ofKind('firstAncestor', this, queries.lineage(this), Type);
    return first ?? null;
  }

  /** The first view with that tag, depth first and starting with this one. */
  viewWithTag(tag: number): UIView | null {
    const wanted = coerce(integerType, tag, "UIView.viewWithTag's argument");
    for (const view of queries.depthFirst(this)) if (view.tag === wanted) return view;
    return null;
  }

  /** The first responder, if it is this view or lies inside it. */
  get firstResponderInSubtree(): UIResponder | null {
    return firstResponderIn(elementOf(this));
  }

  /** Ends editing in this subtree. False if the focus is elsewhere, or is kept and not forced. */
  endEditing(force = false): boolean {
    return endEditing(elementOf(this), force);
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
  hitTest(point: CGPointLike, event: unknown = null): UIView | null {
    return hitTest(this, point, event);
  }

  /** Whether a point in this view's coordinates counts as inside it. */
  pointInside(point: CGPointLike, _event: unknown = null): boolean {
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

  /** How far the screen's edges and bars reach into the view. */
  get safeAreaInsets(): UIEdgeInsets {
    return safeAreaOf(this);
  }

  /** The space to leave around content. Reading gives it with the safe area added. */
  get layoutMargins(): UIEdgeInsets {
    const margins = this.#margins;
    if (!(margins instanceof NSDirectionalEdgeInsets)) return layoutMarginsOf(this, margins);
    const { top, leading, bottom, trailing } = margins;
    const [left, right] = isRightToLeft(this) ? [trailing, leading] : [leading, trailing];
    return layoutMarginsOf(this, new UIEdgeInsets(top, left, bottom, right));
  }
  set layoutMargins(margins: UIEdgeInsetsLike | null) {
    this.#setMargins(
      margins == null ? undefined : coerce(insetsType, margins, 'UIView.layoutMargins'),
    );
  }

  /** `layoutMargins` by leading and trailing edge. */
  get directionalLayoutMargins(): NSDirectionalEdgeInsets {
    const { top, left, bottom, right } = this.layoutMargins;
    const [leading, trailing] = isRightToLeft(this) ? [right, left] : [left, right];
    return new NSDirectionalEdgeInsets(top, leading, bottom, trailing);
  }
  set directionalLayoutMargins(margins: NSDirectionalEdgeInsetsLike | null) {
    const call = 'UIView.directionalLayoutMargins';
    this.#setMargins(margins == null ? undefined : coerce(directionalInsetsType, margins, call));
  }

  /** The direction that CSS gives the view, from `dir` or `direction`. */
  get effectiveUserInterfaceLayoutDirection(): UIUserInterfaceLayoutDirection {
    return isRightToLeft(elementOf(this)) ? 'rightToLeft' : 'leftToRight';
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

  /** The accent colour, inherited. CSS reads and sets it as `--ui-tint-color`. */
  get tintColor(): UIColor {
    return appearance.tintColorOf(this);
  }
  set tintColor(color: UIColorLike | null) {
    const value = color == null ? null : coerce(colorType, color, 'UIView.tintColor');
    appearance.setTintColor(this, value);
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

  /** Appearance, size classes, direction and scale, as they are for this view now. */
  get traitCollection(): UITraitCollection {
    return appearance.traitsOf(this);
  }

  // Descriptions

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
  /** After `traitCollection` changed. */
  traitCollectionDidChange(_previousTraitCollection: UITraitCollection | null): void {}
  /** After `safeAreaInsets` changed. */
  safeAreaInsetsDidChange(): void {}
  /** After `layoutMargins` changed. */
  layoutMarginsDidChange(): void {}
  /** After `tintColor` changed, here or above. */
  tintColorDidChange(): void {}

  /** @internal */
  [readBoundsOrigin]?(): Offset;
  /** @internal */
  [writeBoundsOrigin]?(origin: Offset): void;
  /** @internal */
  [containingBlockOrigin]?(): Offset;
  /** @internal */
  [layoutContent]?(): void;
  /** @internal */
  [descriptionFields]?(): DescriptionFields;

  /** @internal */
  override [didRelocate](): void {
    announcePlace(this);
  }

  #setMargins(margins: UIEdgeInsets | NSDirectionalEdgeInsets | undefined): void {
    appearance.changeEnvironment(this, () => (this.#margins = margins));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-view': UIView;
  }
}
