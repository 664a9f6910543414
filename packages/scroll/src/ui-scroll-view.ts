import type { CSSResultGroup } from '@lit/reactive-element';
import {
  Emitter,
  booleanType,
  coerce,
  declareElement,
  didRelocate,
  enumType,
  insetsType,
  isKindOf,
  keepStylesAt,
  numberWhere,
  objectType,
  pointType,
  rectType,
  reserveAttributes,
  sizeType,
  warn,
  type ValueType,
} from '@uikit-elements/element';
import {
  UIView,
  containingBlockOrigin,
  descriptionFields,
  invalidateLayout,
  layoutContent,
  readBoundsOrigin,
  viewEvents,
  writeBoundsOrigin,
  type DescriptionFields,
  type Offset,
  type UIViewInit,
} from '@uikit-elements/view';
import {
  CGPoint,
  CGSize,
  UIEdgeInsets,
  checkLabels,
  type CGPointLike,
  type CGRectLike,
  type CGSizeLike,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import {
  canAvoidKeyboard,
  keyboardInset,
  scrollToEnd,
  type AvoidingScrollView,
} from '@uikit-elements/keyboard';
import { catchesTouches, type UIPanGestureRecognizer } from '@uikit-elements/gestures';
import { DecelerationRate } from '@uikit-elements/motion';
import { isSameVector, type Axis } from './axes.js';
import type { ContentFitter } from './content-fitter.js';
import {
  offsetRevealing,
  type UIScrollViewContentInsetAdjustmentBehavior,
} from './content-insets.js';
import type { UIScrollViewDelegate } from './delegate.js';
import { ScrollEngine, clampOffset } from './engine.js';
import { dismissKeyboardByDrags } from './keyboard-dismissal.js';
import { LibraryDriver, bouncesAlong, transfersAlong } from './library-driver.js';
import { wheelStepper } from './page-stepping.js';
import { followUnaimedKeys, takeKey } from './paging-keys.js';
import { UIScrollViewPanGestureRecognizer } from './scroll-pan.js';
import { scrollViewStyles } from './styles.js';
import type { Surface } from './surface.js';
import {
  activeDriver,
  assignedSize,
  configure,
  contentFitter,
  createSurface,
  libraryDriver,
  needsPan,
  scrollEngine,
} from './symbols.js';

/** How dragging a scroll view puts the keyboard away. */
export type UIScrollViewKeyboardDismissMode = 'none' | 'onDrag' | 'interactive';

/** @internal A new scroll view has no surface of a subclass's. The category fills one in. */
export const needsSurface = new Emitter<[request: { view: UIScrollView; surface?: Surface }]>();

const fractionType = /* @__PURE__ */ numberWhere(
  'normal, fast, or a number from 0 to below 1',
  (rate) => rate >= 0 && rate < 1,
);
const rateType: ValueType<number> = {
  ...fractionType,
  read(value, call) {
    const name = enumType('normal', 'fast').read(value, call);
    return name ? DecelerationRate[name] : fractionType.read(value, call);
  },
};

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds this */

/** The inset, which reads as `UIEdgeInsets` and takes its other forms too. */
export interface UIScrollView {
  /** Room to scroll around the content. */
  get contentInset(): UIEdgeInsets;
  set contentInset(insets: UIEdgeInsetsLike | null);
}

/**
 * A view whose content scrolls. The browser drives it, unless it needs what only UIKit's physics
 * can give.
 *
 * @tag ui-scroll-view
 * @fires scroll - The offset has changed.
 * @fires willbegindragging - The user has begun to drag.
 * @fires willenddragging - The user is letting go, at `velocity` and towards `target`.
 * @fires didenddragging - The user has let go.
 * @fires willbegindecelerating - The content has begun to coast.
 * @fires didenddecelerating - The content has come to rest.
 * @fires didendscrollinganimation - An animated change of offset has ended.
 * @fires didchangeadjustedcontentinset - `adjustedContentInset` has changed.
 * @fires willbeginzooming - A zoom is about to begin.
 * @fires didzoom - `zoomScale` has changed.
 * @fires didendzooming - A zoom has ended.
 * @slot - The content.
 */
export class UIScrollView extends UIView implements AvoidingScrollView {
  static override styles: CSSResultGroup = scrollViewStyles;

  /** UIKit's two rates for `decelerationRate`. */
  static readonly DecelerationRate: { readonly normal: number; readonly fast: number } =
    DecelerationRate;

  /** @internal */
  declare readonly [scrollEngine]: ScrollEngine;
  /** @internal */
  declare readonly [libraryDriver]: LibraryDriver;
  #pan?: UIScrollViewPanGestureRecognizer;
  readonly #onWheel = wheelStepper(this);
  #keyboardInset = 0;
  /** @internal */
  declare [assignedSize]: CGSize | null;
  /** @internal */
  declare readonly [contentFitter]: ContentFitter | undefined;

  /** Hears of scrolling, and can choose where it ends. */
  declare delegate: UIScrollViewDelegate | null;
  /** When false the user cannot scroll; code still can. */
  declare isScrollEnabled: boolean;
  /** Stops at multiples of the view's size. */
  declare isPagingEnabled: boolean;
  /** Whether content can be pulled past its left and right edges. */
  declare bouncesHorizontally: boolean;
  /** Whether content can be pulled past its top and bottom edges. */
  declare bouncesVertically: boolean;
  /** Bounces sideways even if the content fits, when the library drives. */
  declare alwaysBounceHorizontal: boolean;
  /** Bounces vertically even if the content fits, when the library drives. */
  declare alwaysBounceVertical: boolean;
  /** Whether a drag that starts promptly scrolls, whatever subview it starts on. */
  declare delaysContentTouches: boolean;
  /** Whether a drag may take a touch that a subview already has. */
  declare canCancelContentTouches: boolean;
  /** Whether a sideways gesture that starts at the edge goes to the scroller around this one. */
  declare transfersHorizontalScrollingToParent: boolean;
  /** Whether a vertical gesture that starts at the edge goes to the scroller around this one. */
  declare transfersVerticalScrollingToParent: boolean;
  /** Whether arrow keys turn the pages of a paging view. */
  declare allowsKeyboardScrolling: boolean;
  /** Keeps a drag that starts along one axis to that axis, when the library drives. */
  declare isDirectionalLockEnabled: boolean;
  /** `'uikit'` has the library drive even where the browser could. */
  declare physics: 'automatic' | 'uikit';
  /** The share of its speed that coasting content keeps each millisecond, when the library drives. */
  declare decelerationRate: number;
  /** Whether the horizontal scroll bar shows. Bars can be hidden only together. */
  declare showsHorizontalScrollIndicator: boolean;
  /** Whether the vertical scroll bar shows. Bars can be hidden only together. */
  declare showsVerticalScrollIndicator: boolean;
  /** The colour of the scroll bars. */
  declare indicatorStyle: 'default' | 'black' | 'white';
  /** When the safe area is added to `adjustedContentInset`. */
  declare contentInsetAdjustmentBehavior: UIScrollViewContentInsetAdjustmentBehavior;
  /** Whether the view insets itself for the keyboard and reveals the focused field. */
  declare avoidsKeyboard: boolean;
  /** Whether the keyboard goes as a drag begins, or when the finger pushes it down. */
  declare keyboardDismissMode: UIScrollViewKeyboardDismissMode;

  static {
    const didSet = (view: UIScrollView): void => view[configure]();
    const on = { type: booleanType, initial: true, didSet };
    const off = { ...on, initial: false };
    declareElement(this, 'UIScrollView', {
      contentOffset: { type: pointType },
      contentSize: { type: sizeType },
      contentInset: {
        type: insetsType,
        initial: UIEdgeInsets.zero,
        didSet: (view) => view[contentFitter]?.fit(),
      },
      delegate: { type: objectType, attribute: false, didSet },
      isScrollEnabled: on,
      isPagingEnabled: off,
      bounces: { type: booleanType },
      bouncesHorizontally: on,
      bouncesVertically: on,
      alwaysBounceHorizontal: off,
      alwaysBounceVertical: off,
      delaysContentTouches: on,
      canCancelContentTouches: on,
      transfersHorizontalScrollingToParent: on,
      transfersVerticalScrollingToParent: on,
      allowsKeyboardScrolling: on,
      isDirectionalLockEnabled: off,
      physics: { type: enumType('automatic', 'uikit'), initial: 'automatic', didSet },
      decelerationRate: { type: rateType, initial: DecelerationRate.normal },
      showsHorizontalScrollIndicator: on,
      showsVerticalScrollIndicator: on,
      indicatorStyle: { type: enumType('default', 'black', 'white'), initial: 'default', didSet },
      contentInsetAdjustmentBehavior: {
        type: enumType('automatic', 'scrollableAxes', 'never', 'always'),
        initial: 'automatic',
        didSet,
      },
      avoidsKeyboard: on,
      keyboardDismissMode: {
        type: enumType('none', 'onDrag', 'interactive'),
        initial: 'none',
        didSet: dismissKeyboardByDrags,
      },
    });
    reserveAttributes(this, ['zoomScale', 'minimumZoomScale', 'maximumZoomScale', 'bouncesZoom']);
  }

  constructor(init?: UIViewInit) {
    super(init);
    const engine = (this[scrollEngine] = new ScrollEngine(this, this[createSurface]()));
    this[libraryDriver] = new LibraryDriver(engine);
    this[assignedSize] = null;
    this[contentFitter] = engine.surface.attach?.(engine, this[libraryDriver]);
    this.addEventListener('keydown', (event) => takeKey(this, event));
  }

  // Offset, size and insets

  /** The point of the content at the view's top left corner: always what is on screen. */
  get contentOffset(): CGPoint {
    return new CGPoint(this[scrollEngine].offset);
  }
  set contentOffset(given: CGPointLike | null) {
    const { x, y } = coerce(pointType, given ?? CGPoint.zero, 'UIScrollView.contentOffset');
    viewEvents.willChange.send(this, 'origin');
    const engine = this[scrollEngine];
    for (const observer of engine.observers) observer.willAssignOffset?.();
    if (this[contentFitter]?.coastsOnFrom([x, y])) return;
    if (engine.glide) engine.stop();
    // A range that is held open has to be measured before it can be scrolled to its new end.
    if (this[contentFitter]?.scroller.isPinned) engine.spans();
    const from = engine.offset;
    engine.moveTo([x, y]);
    this[libraryDriver].refresh([x - from[0], y - from[1]]);
  }

  /** Measured from the content until it is assigned; `null` goes back to measuring. */
  get contentSize(): CGSize {
    return new CGSize(this[scrollEngine].surface.contentSize());
  }
  set contentSize(size: CGSizeLike | null) {
    this[assignedSize] = size == null ? null : coerce(sizeType, size, 'UIScrollView.contentSize');
    this[contentFitter]?.fit();
  }

  /** `contentInset` with the safe area, and at the bottom at least the keyboard's overlap. */
  get adjustedContentInset(): UIEdgeInsets {
    return this[contentFitter]?.adjustedInset ?? UIEdgeInsets.zero;
  }

  /** Always true: a browser's scroller cannot show what lies outside it. */
  override get clipsToBounds(): boolean {
    return true;
  }
  override set clipsToBounds(clips: boolean | null) {
    if (clips === false) {
      warn('A scroll view always clips. Widen it and set contentInset to show more.', this);
    }
  }

  // Dragging

  /** Whether content can be pulled past an edge. Assigning sets both axes. */
  get bounces(): boolean {
    return this.bouncesHorizontally || this.bouncesVertically;
  }
  set bounces(bounces: boolean | null) {
    const value = coerce(booleanType, bounces ?? true, 'UIScrollView.bounces');
    this.bouncesHorizontally = this.bouncesVertically = value;
  }

  /** Whether the user is touching the content, though it may not have moved yet. */
  get isTracking(): boolean {
    return this[scrollEngine].isHeld || !!(this[activeDriver] && this.#pan?.numberOfTouches);
  }

  /** Whether the user is moving the content. */
  get isDragging(): boolean {
    return this[scrollEngine].phase === 'dragging';
  }

  /** Whether the content is coasting after a drag. */
  get isDecelerating(): boolean {
    return this[scrollEngine].phase === 'decelerating';
  }

  /** Whether an animated `setContentOffset` or `scrollRectToVisible` is under way. */
  get isScrollAnimating(): boolean {
    return this[scrollEngine].phase === 'animating';
  }

  /** Moves the content when the library drives. Disabling it stops the user's scrolling. */
  get panGestureRecognizer(): UIPanGestureRecognizer {
    if (!this.#pan) {
      this.#pan = new UIScrollViewPanGestureRecognizer(this[scrollEngine], this[libraryDriver]);
      this.addGestureRecognizer(this.#pan);
    }
    return this.#pan;
  }

  // Scrolling from code

  /** Stops any movement and goes to an offset. Resolves with false if it is interrupted. */
  setContentOffset(offset: CGPointLike, options?: { animated?: boolean }): Promise<boolean> {
    const call = 'UIScrollView.setContentOffset';
    checkLabels(call, options, ['animated']);
    const { x, y } = coerce(pointType, offset, `${call}'s argument`);
    const engine = this[scrollEngine];
    this[contentFitter]?.stopMomentum();
    if (options?.animated) return engine.animateTo([x, y]);
    if (!this.isDragging) engine.stop();
    this.contentOffset = [x, y];
    return Promise.resolve(true);
  }

  /** Scrolls the least distance that shows a rect of the content clear of the insets. */
  scrollRectToVisible(rect: CGRectLike, options?: { animated?: boolean }): Promise<boolean> {
    const call = 'UIScrollView.scrollRectToVisible';
    checkLabels(call, options, ['animated']);
    const wanted = coerce(rectType, rect, `${call}'s argument`);
    const engine = this[scrollEngine];
    const offset = (this.isScrollAnimating && engine.glide?.target) || engine.offset;
    const target = offsetRevealing(wanted, offset, engine.spans(), this.adjustedContentInset);
    return isSameVector(target, engine.offset) && !engine.glide
      ? Promise.resolve(true)
      : this.setContentOffset(target, options);
  }

  /** Stops any scrolling or zooming where it is, within the range. */
  stopScrollingAndZooming(): void {
    const engine = this[scrollEngine];
    this[contentFitter]?.stopMomentum();
    if (this.isPagingEnabled) {
      // A pager rests only on a page.
      this[libraryDriver].cancel();
      engine.finishGlide();
    }
    engine.halt();
    engine.moveTo(clampOffset(engine, engine.offset));
  }

  // Override points

  /** Override to say whether a drag may take a touch from `view`. Controls keep theirs. */
  touchesShouldCancel(view: UIView): boolean {
    return !isKindOf(view, 'UIControl');
  }

  /** Override to hear that `adjustedContentInset` changed. */
  adjustedContentInsetDidChange(): void {}

  // For the library's own classes

  /** @internal */
  get [keyboardInset](): number {
    return this.#keyboardInset;
  }
  /** @internal */
  set [keyboardInset](overlap: number) {
    this.#keyboardInset = overlap;
    this[contentFitter]?.fit();
  }

  /** @internal */
  get [canAvoidKeyboard](): boolean {
    return !!this[contentFitter];
  }

  /** @internal */
  [scrollToEnd](): void {
    this.contentOffset = [this.contentOffset.x, this[scrollEngine].spans()[1].max];
  }

  /** @internal */
  get [activeDriver](): LibraryDriver | null {
    const canPan = this.#pan?.view === this && this.#pan.isEnabled;
    return canPan && this.isScrollEnabled && this.#needsLibrary ? this[libraryDriver] : null;
  }

  /** @internal The finger that stops the browser's fling presses nothing, as in UIKit. */
  get [catchesTouches](): boolean {
    return this.isDecelerating && !this[scrollEngine].glide;
  }

  /** @internal */
  [createSurface](): Surface {
    const request: { view: UIScrollView; surface?: Surface } = { view: this };
    needsSurface.send(request);
    return request.surface!;
  }

  /** @internal */
  override [readBoundsOrigin](): Offset {
    const [x, y] = this[scrollEngine].offset;
    return { x, y };
  }

  /** @internal */
  override [writeBoundsOrigin](origin: Offset): void {
    this.contentOffset = origin;
  }

  /** @internal */
  override [containingBlockOrigin](): Offset {
    return this[scrollEngine].surface.blockOrigin();
  }

  /** @internal */
  override [layoutContent](): void {
    this[contentFitter]?.fit();
    for (const observer of this[scrollEngine].observers) observer.didLayOut?.();
  }

  /** @internal */
  override [didRelocate](): void {
    this[contentFitter]?.didRelocate();
    if (!this.window) {
      this[scrollEngine].finishGlide();
      this[scrollEngine].halt();
    }
    followUnaimedKeys(this);
    super[didRelocate]();
    invalidateLayout(this);
  }

  /** @internal */
  override [descriptionFields](): DescriptionFields {
    const fields = ['contentOffset', 'contentSize', 'adjustedContentInset'] as const;
    return { afterLayer: fields.map((name) => `${name}: ${this[name].toString()}`) };
  }

  /** @internal */
  get [needsPan](): boolean {
    return (
      this.#needsLibrary || this[scrollEngine].observers.some((observer) => !!observer.takesDrag)
    );
  }

  /** Whether the library has to drive every drag. */
  get #needsLibrary(): boolean {
    return (
      this.isPagingEnabled ||
      this.physics === 'uikit' ||
      !!this.delegate?.scrollViewWillEndDragging ||
      this[scrollEngine].observers.some((observer) => observer.needsLibrary?.())
    );
  }

  /** @internal Brings the driver and the element's styles in line with the properties. */
  [configure](): void {
    const pan = this[needsPan] ? this.panGestureRecognizer : this.#pan;
    const isEnabled = this.isScrollEnabled && (pan?.isEnabled ?? true);
    if (!isEnabled) this[libraryDriver].cancel();
    const edge = (axis: Axis): string | null =>
      bouncesAlong(this, axis) ? (transfersAlong(this, axis) ? null : 'contain') : 'none';
    keepStylesAt(this, {
      overflow: isEnabled || !this[contentFitter] ? null : 'hidden',
      'overscroll-behavior-x': edge(0),
      'overscroll-behavior-y': edge(1),
    });
    followUnaimedKeys(this);
    // A wheel listener that can cancel keeps scrolling off the compositor, so only pagers have one.
    if (this.isPagingEnabled) this.addEventListener('wheel', this.#onWheel, { passive: false });
    else this.removeEventListener('wheel', this.#onWheel);
    if (this[contentFitter]) this[contentFitter].fit();
    else this[libraryDriver].refresh();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-scroll-view': UIScrollView;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UIScrollView: UIScrollView;
  }
}
