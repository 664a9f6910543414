import type { CSSResultGroup } from '@lit/reactive-element';
import {
  CGAffineTransform,
  CGPoint,
  checkLabels,
  clamp,
  type CGAffineTransformLike,
  type CGPointLike,
  type CGRect,
  type CGRectLike,
} from '@uikit-elements/geometry';
import { colorType, type UIColor, type UIColorLike } from './appearance/ui-color.js';
import {
  POINTER_EVENTS,
  booleanType,
  coerce,
  declareElement,
  didRelocate,
  integerType,
  numberType,
  pointType,
  rectType,
  restoreStyles,
  setStyles,
  transformType,
} from '@uikit-elements/element';
import { endEditing } from './responder/first-responder.js';
import { UIResponder } from './responder/ui-responder.js';
import * as appearance from './appearance/appearance.js';
import { contentBoxStyles } from './geometry/content-box.js';
import { anchorOf } from './geometry/coordinates.js';
import * as geometry from './geometry/geometry.js';
import * as hierarchy from './tree/hierarchy.js';
import * as layout from './layout/layout-pass.js';
import { restoreBox } from './geometry/placement.js';
import { announcePlace } from './tree/relocation.js';
import {
  containingBlockOrigin,
  elementOf,
  layoutContent,
  newViewState,
  readBoundsOrigin,
  viewState,
  writeBoundsOrigin,
  type Offset,
  type ViewState,
} from './state.js';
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

  /** @internal */
  readonly [viewState]: ViewState = newViewState();

  /** A number to find the view by, with `viewWithTag`. */
  declare tag: number;
  /** When false, pointers pass through the view and its subviews. */
  declare isUserInteractionEnabled: boolean;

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
      tag: { type: integerType, initial: 0 },
      isUserInteractionEnabled: {
        type: booleanType,
        initial: true,
        didSet(view, isEnabled) {
          const value = isEnabled ? null : 'none';
          setStyles(elementOf(view), { 'pointer-events': value, [POINTER_EVENTS]: value });
        },
      },
    });
  }

  constructor(init?: UIViewInit) {
    super(!!init);
    invalidateTree();
    if (init !== undefined) {
      // V8 is slow to read the name of a class.
      checkLabels(new.target === UIView ? 'new UIView' : `new ${new.target.name}`, init, ['frame']);
    }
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

  // Layout

  /** Asks for `layoutSubviews` before the next paint. Calls are coalesced. */
  setNeedsLayout(): void {
    layout.setNeedsLayout(this);
  }

  /** Lays out now whatever needs it in this subtree. */
  layoutIfNeeded(): void {
    layout.layoutIfNeeded(this);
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

  /** @internal */
  [readBoundsOrigin]?(): Offset;
  /** @internal */
  [writeBoundsOrigin]?(origin: Offset): void;
  /** @internal */
  [containingBlockOrigin]?(): Offset;
  /** @internal */
  [layoutContent]?(): void;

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
