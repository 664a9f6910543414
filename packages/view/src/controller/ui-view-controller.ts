import { css, type CSSResultGroup } from '@lit/reactive-element';
import {
  CGSize,
  UIEdgeInsets,
  checkLabels,
  type CGSizeLike,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import {
  Emitter,
  booleanType,
  callSafely,
  coerce,
  coerceOrNull,
  declareElement,
  didRelocate,
  flatParent,
  flatPath,
  insetsType,
  isChildOf,
  isLibraryClass,
  react,
  sizeType,
  stringType,
  whenParsed,
} from '@uikit-elements/element';
import { UIResponder } from '../responder/ui-responder.js';
import {
  userInterfaceStyleType,
  type UITraitCollection,
  type UIUserInterfaceStyle,
} from '../appearance/traits.js';
import { applyColorScheme } from '../appearance/appearance.js';
import { extentOf } from '../geometry/coordinates.js';
import { moveNode } from '../tree/move-node.js';
import { applyStyleOverride } from '../appearance/view-traits.js';
import { afterLayout, changeEnvironment, syncLayoutTracking } from '../layout/layout-pass.js';
import { didResizeView, viewState, willLayOutView, type Extent } from '../state.js';
import { controllerType, viewType } from '../tree/queries.js';
import { isShownIn, offstage, superviewOf, windowOf } from '../tree/tree.js';
import type { UIView } from '../ui-view.js';
import {
  appearingChildren,
  beginAppearance,
  childMoves,
  endAppearance,
  forgetAppearance,
  isAppearingOrShown,
  isInAppearanceTransition,
  managedScreens,
  parentMoves,
} from './appearance.js';
import { contentOf, defaultRootView, isForPresentation } from './root-view.js';
import { sizeCoordinator, type UIViewControllerSizeCoordinator } from './size-transition.js';

/** What controllers announce to categories. */
export const controllerEvents = {
  /** A controller's `title` was assigned. */
  didSetTitle: new Emitter<[controller: UIViewController]>(),
  /** A controller's `preferredContentSize` changed. Its parent has been told. */
  didChangePreferredContentSize: new Emitter<[controller: UIViewController]>(),
};

/**
 * Owns one screenful of content. An element and a responder, but not a view: its box is filled by
 * its `view`.
 *
 * @tag ui-view-controller
 * @fires viewwillappear - With `viewWillAppear`. A plain element that stands for a controller gets
 *   these four too.
 * @fires viewdidappear - With `viewDidAppear`.
 * @fires viewwilldisappear - With `viewWillDisappear`.
 * @fires viewdiddisappear - With `viewDidDisappear`.
 * @csspart view - The view that the controller makes around its content.
 */
export class UIViewController extends UIResponder {
  static override styles: CSSResultGroup = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      /* Without these, a scroll view inside would stretch a flex line or grid track, and have nothing to scroll. */
      min-width: 0;
      min-height: 0;
    }
    :host([hidden]),
    :host([modal-presentation-style]:not([ui-presented])) {
      display: none !important;
    }
    :host([ui-fills-viewport]) {
      position: fixed;
      inset: 0;
    }
    /* Paper does not scroll. */
    @media print {
      :host {
        grid-template-rows: minmax(max-content, 1fr);
        min-height: max-content !important;
        max-height: none !important;
      }
      :host([ui-fills-viewport]) {
        position: absolute;
      }
    }
  `;

  /** @internal */
  declare readonly [childMoves]?: ReadonlyMap<HTMLElement, 'in' | 'out'>;

  #view: UIView | null = null;
  #isLoadingView = false;
  /** Where the view was when it was assigned, unless `loadView` gave it. */
  #viewOrigin?: 'child' | 'elsewhere';
  /** Whether its container showed it as a plain element before its class was defined. */
  #wasShownUndefined = forgetAppearance(this);
  #parent: UIViewController | null = null;
  /** Whether the parent comes from nesting in the DOM rather than from `addChild`. */
  #isNested = false;
  #children: UIViewController[] = [];
  #title: string | null = null;
  #preferredContentSize = CGSize.zero;
  #additionalSafeAreaInsets = UIEdgeInsets.zero;
  #contentObserver?: MutationObserver;
  /** For an outermost controller: the window that its view was last laid out in, and its size then. */
  #lastWindow?: [window: UIView, size: Extent | null];

  /** Forces light or dark appearance on the controller's views. */
  declare overrideUserInterfaceStyle: UIUserInterfaceStyle;

  static {
    declareElement(this, 'UIViewController', {
      title: { type: stringType, attribute: 'controller-title' },
      preferredContentSize: { type: sizeType },
      additionalSafeAreaInsets: { type: insetsType },
      overrideUserInterfaceStyle: {
        type: userInterfaceStyleType,
        initial: 'unspecified',
        didSet: (controller) => applyStyleOverride(controller.viewIfLoaded),
      },
    });
  }

  /** What bars call this screen. Its attribute is `controller-title`, so that it is no tooltip. */
  override get title(): string {
    // What was assigned before the upgrade went to HTML's own `title`.
    return this.#title ?? super.title;
  }
  override set title(title: string | null) {
    this.#title = coerceOrNull(stringType, title, 'UIViewController.title');
    controllerEvents.didSetTitle.send(this);
  }

  /** The superview of the controller's view. */
  override get next(): UIResponder | null {
    return superviewOf(this) ?? this.#parent;
  }

  // The view

  /** The view that fills the controller, loaded on first use. Null takes back an assignment. */
  get view(): UIView {
    this.loadViewIfNeeded();
    if (!this.#view) throw new TypeError('loadView must assign this.view before it reads it.');
    return this.#view;
  }
  set view(given: UIView | null) {
    const view = coerceOrNull(viewType, given, 'UIViewController.view');
    const previous = this.#view;
    const origin = this.#viewOrigin;
    if (view === previous || !(view ?? origin)) return;
    this.#view = view;
    this.#lastWindow = undefined;
    this.#viewOrigin =
      !view || this.#isLoadingView ? undefined : view.parentNode === this ? 'child' : 'elsewhere';
    if (previous) {
      previous[viewState].controller = undefined;
      if (previous[viewState].subviewHost === this) previous.replaceWith(...previous.childNodes);
      // Taking an assignment back leaves a child that the page wrote where it is.
      else if (previous.parentNode === this && (view ?? origin !== 'child')) previous.remove();
    }
    if (view) {
      view[viewState].controller = this;
      if (!isChildOf(view, this)) moveNode(this, view, null);
      applyColorScheme(view);
      syncLayoutTracking(view);
    } else if (windowOf(this)) {
      this.loadViewIfNeeded();
    }
  }

  /** The view, without loading it. */
  get viewIfLoaded(): UIView | null {
    return this.#view;
  }

  /** Whether the view is loaded. */
  get isViewLoaded(): boolean {
    return !!this.#view;
  }

  /** Loads the view if there is none, and then calls `viewDidLoad`. */
  loadViewIfNeeded(): void {
    if (this.isViewLoaded || this.#isLoadingView) return;
    this.#isLoadingView = true;
    // Under `innerHTML` the children would be upgraded only after their parent.
    if (this.children.length === 1) customElements.upgrade(this.children[0]!);
    callSafely(this as UIViewController, 'loadView');
    if (!this.isViewLoaded) this.view = defaultRootView(this);
    this.#isLoadingView = false;
    callSafely(this as UIViewController, 'viewDidLoad');
  }

  /** Override to assign a `view` of your own. */
  loadView(): void {
    this.view = defaultRootView(this);
  }

  // What its views take from around them

  /** The traits of the controller's view. */
  get traitCollection(): UITraitCollection {
    return this.view.traitCollection;
  }

  /** Added to the safe area of the controller's views, for bars of your own. */
  get additionalSafeAreaInsets(): UIEdgeInsets {
    return this.#additionalSafeAreaInsets;
  }
  set additionalSafeAreaInsets(given: UIEdgeInsetsLike | null) {
    const call = 'UIViewController.additionalSafeAreaInsets';
    const insets = coerce(insetsType, given ?? UIEdgeInsets.zero, call);
    const assign = (): unknown => (this.#additionalSafeAreaInsets = insets);
    if (this.viewIfLoaded) changeEnvironment(this.viewIfLoaded, assign);
    else assign();
  }

  // Containment

  /** The controller that this one was added to, or is nested in. */
  get parent(): UIViewController | null {
    return this.#parent;
  }

  /** The controllers whose `parent` this is. UIKit's `children`, a name that the DOM has taken. */
  get childViewControllers(): readonly UIViewController[] {
    return [...this.#children];
  }

  /** In the appearance callbacks: whether they come from being pushed, or added to a parent. */
  get isMovingToParent(): boolean {
    return this.#isMoving('in');
  }

  /** In the appearance callbacks: whether they come from being popped, or taken from a parent. */
  get isMovingFromParent(): boolean {
    return this.#isMoving('out');
  }

  /** The size that a form sheet or a container of your own should give it; zero for no wish. */
  get preferredContentSize(): CGSize {
    return this.#preferredContentSize;
  }
  set preferredContentSize(given: CGSizeLike | null) {
    const size = coerce(sizeType, given ?? CGSize.zero, 'UIViewController.preferredContentSize');
    if (size.equalTo(this.#preferredContentSize)) return;
    this.#preferredContentSize = size;
    callSafely(this.#parent, 'preferredContentSizeDidChange', this);
    controllerEvents.didChangePreferredContentSize.send(this);
  }

  /** Override with false to make the children's appearance calls yourself. */
  get shouldAutomaticallyForwardAppearanceMethods(): boolean {
    return true;
  }

  /** Adopts a controller. As in UIKit, add its view and then call its `didMoveToParent`. */
  addChild(given: UIViewController): void {
    const child = coerce(controllerType, given, "UIViewController.addChild's argument");
    if (this.#isWithin(child)) {
      throw new DOMException(
        'UIViewController.addChild: a controller cannot be its own ancestor. Call removeFromParent on the inner one first.',
        'HierarchyRequestError',
      );
    }
    child.#isNested = false;
    if (child.#parent === this) return;
    if (child.#parent) {
      callSafely(child, 'willMoveToParent', null);
      child.removeFromParent();
    }
    callSafely(child, 'willMoveToParent', this);
    child.#parent = this;
    this.#children.push(child);
    child.#noteMove('in');
  }

  /** Leaves the parent. As in UIKit, call `willMoveToParent(null)` and remove the view first. */
  removeFromParent(): void {
    const parent = this.#parent;
    if (!parent) return;
    parent.#children = parent.#children.filter((child) => child !== this);
    this.#parent = null;
    this.#isNested = false;
    if (isAppearingOrShown(this) || isInAppearanceTransition(this)) this.#noteMove('out');
    else parentMoves.delete(this);
    callSafely(this as UIViewController, 'didMoveToParent', null);
  }

  /** For containers: sends `viewWillAppear` or `viewWillDisappear`. */
  beginAppearanceTransition(isAppearing: boolean, options?: { animated?: boolean }): void {
    const call = 'UIViewController.beginAppearanceTransition';
    checkLabels(call, options, ['animated']);
    const isComing = coerce(booleanType, isAppearing, `${call}'s argument`);
    beginAppearance(this, isComing, !!options?.animated);
  }

  /** For containers: sends the matching `viewDidAppear` or `viewDidDisappear`. */
  endAppearanceTransition(): void {
    endAppearance(this);
  }

  // Override points

  /** After the view is loaded: set it up here. */
  viewDidLoad(): void {}
  /** Before the view shows. */
  viewWillAppear(_animated: boolean): void {}
  /** After `viewWillAppear`, before the first frame that shows the view. */
  viewIsAppearing(_animated: boolean): void {}
  /** After the view has come on screen. */
  viewDidAppear(_animated: boolean): void {}
  /** Before the view goes. After a removal through the DOM it comes just after. */
  viewWillDisappear(_animated: boolean): void {}
  /** After the view has gone. */
  viewDidDisappear(_animated: boolean): void {}
  /** Before the view's `layoutSubviews`. */
  viewWillLayoutSubviews(): void {}
  /** After the view's `layoutSubviews`. */
  viewDidLayoutSubviews(): void {}
  /** After the view's `safeAreaInsets` changed. */
  viewSafeAreaInsetsDidChange(): void {}
  /** After the view's `layoutMargins` changed. */
  viewLayoutMarginsDidChange(): void {}
  /** After `traitCollection` changed. */
  traitCollectionDidChange(_previousTraitCollection: UITraitCollection | null): void {}
  /**
   * When the window changes size, as on a rotation, before the view's subviews are resized. Call
   * `super`, which tells the child controllers.
   */
  viewWillTransition(size: CGSize, coordinator: UIViewControllerSizeCoordinator): void {
    for (const child of this.childViewControllers) {
      callSafely(child, 'viewWillTransition', size, coordinator);
    }
  }
  /** Before the controller gets a parent, or loses it. Call `super`, for `isMovingFromParent`. */
  willMoveToParent(parent: UIViewController | null): void {
    if (!parent && this.#parent) parentMoves.set(this, 'out');
  }
  /** After the controller got a parent, or lost it. */
  didMoveToParent(_parent: UIViewController | null): void {}
  /** Override to hear of a change in a child's `preferredContentSize`. */
  preferredContentSizeDidChange(_child: UIViewController): void {}

  /** @internal */
  override connectedCallback(): void {
    react(() => super.connectedCallback());
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    react(() => super.attributeChangedCallback(name, old, text));
  }

  /** @internal */
  [willLayOutView](view: UIView): void {
    const { window } = view[viewState];
    if (window && !this.#parent) this.#lastWindow = [window, extentOf(window)];
  }

  /** @internal Sends `viewWillTransition`, if the cause was a change in the size of the window. */
  [didResizeView](view: UIView, size: Extent): void {
    const [window, before] = this.#lastWindow ?? [];
    if (!before || window !== view[viewState].window || this.#parent) return;
    const after = extentOf(window);
    if (!after || (after.width === before.width && after.height === before.height)) return;
    this.#lastWindow = [window, after];
    callSafely(this as UIViewController, 'viewWillTransition', CGSize.from(size), sizeCoordinator);
  }

  /** @internal */
  [appearingChildren](): HTMLElement[] {
    if (!this.shouldAutomaticallyForwardAppearanceMethods) return [];
    return this.#children.filter(
      (child) => !managedScreens.has(child) && child.isViewLoaded && isShownIn(child, this),
    );
  }

  /** @internal */
  override [didRelocate](): void {
    whenParsed(this, () => {
      const container = managedScreens.get(this);
      if (container) return this.#replayAppearance(container);
      if (isForPresentation(this)) return void offstage.add(this);
      this.#followNesting();
      this.#followWindow();
    });
  }

  /** Sends the calls that the controller missed while its container took it for a plain element. */
  #replayAppearance(container: UIViewController): void {
    if (!this.#wasShownUndefined) return;
    this.#wasShownUndefined = false;
    container.addChild(this);
    callSafely(this as UIViewController, 'didMoveToParent', container);
    beginAppearance(this, true, false);
    afterLayout(() => endAppearance(this));
  }

  /** An appearance that has not begun by the next layout has some other cause than the move. */
  #noteMove(direction: 'in' | 'out'): void {
    parentMoves.set(this, direction);
    afterLayout(() => {
      if (parentMoves.get(this) === direction && !isInAppearanceTransition(this))
        parentMoves.delete(this);
    });
  }

  #isMoving(way: 'in' | 'out'): boolean {
    const parent = this.#parent;
    const moves = parent?.[childMoves] ?? parentMoves;
    return moves.get(this) === way || (!!parent && parent.#isMoving(way));
  }

  #isWithin(other: UIViewController): boolean {
    return this === other || (!!this.#parent && this.#parent.#isWithin(other));
  }

  #followNesting(): void {
    if (this.#parent && !this.#isNested) return;
    const outer = flatPath(flatParent(this)).find((box) => box instanceof UIViewController);
    if ((outer ?? null) === this.#parent) return;
    if (outer) {
      outer.addChild(this);
      this.#isNested = true;
      callSafely(this as UIViewController, 'didMoveToParent', outer);
    } else {
      callSafely(this as UIViewController, 'willMoveToParent', null);
      this.removeFromParent();
    }
  }

  #followWindow(): void {
    const isInWindow = !!windowOf(this);
    if (isInWindow && this.#waitsForContent()) return;
    if (isInWindow) this.loadViewIfNeeded();
    const parent = this.#parent;
    if (parent?.shouldAutomaticallyForwardAppearanceMethods === false) return;
    if (!beginAppearance(this, isInWindow, false)) return;
    if (!isInWindow) endAppearance(this);
    else if (!parent || !isInAppearanceTransition(parent)) afterLayout(() => endAppearance(this));
  }

  /** A framework may connect the bare tag first and fill it later; its view must hold that. */
  #waitsForContent(): boolean {
    const isBare =
      isLibraryClass(this.constructor) && this.loadView === UIViewController.prototype.loadView;
    if (this.isViewLoaded || !isBare || contentOf(this).length) {
      this.#contentObserver?.disconnect();
      return false;
    }
    this.#contentObserver ??= new MutationObserver(() => this[didRelocate]());
    this.#contentObserver.observe(this, { childList: true });
    return true;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-view-controller': UIViewController;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UIViewController: UIViewController;
  }
}
