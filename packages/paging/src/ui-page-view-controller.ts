import type { CSSResultGroup } from '@lit/reactive-element';
import type { UIPageControl } from '@uikit-elements/controls';
import {
  attachStyledShadow,
  booleanType,
  coerce,
  countType,
  declareElement,
  didRelocate,
  emit,
  enumType,
  followStrings,
  functionType,
  guarded,
  integerType,
  lengthType,
  localize,
  localized,
  objectType,
  optionSetType,
  setAttribute,
  setStyles,
  typeWhere,
} from '@uikit-elements/element';
import {
  UIView,
  UIViewController,
  appearingChildren,
  barInsets,
  invalidateLayout,
  layoutContent,
  screenTypeFor,
  windowOf,
} from '@uikit-elements/view';
import { checkLabels, describeValue } from '@uikit-elements/geometry';
import type { UIGestureRecognizer } from '@uikit-elements/gestures';
import { scrollEngine } from '@uikit-elements/scroll';
import { ChildrenWatcher } from './children-watcher.js';
import { pagerEvents, pagersAwaitingCurl, restart, type Binding } from './curl-style.js';
import { insetPagesByDots } from './dots-inset.js';
import { Indicator } from './indicator.js';
import { UIPageScrollView } from './page-scroll-view.js';
import type { PageSurface } from './page-surface.js';
import { refuseIndex, type Side } from './page-source.js';
import { PageTurns } from './page-turns.js';
import { pagerStyles } from './pager-styles.js';
import type {
  UIPageViewControllerDataSource,
  UIPageViewControllerDelegate,
  UIPageViewControllerNavigationDirection,
  UIPageViewControllerSpineLocation,
} from './protocols.js';

/** The labels of `UIPageViewController`'s initialiser. */
export interface UIPageViewControllerInit {
  transitionStyle?: UIPageViewController['transitionStyle'];
  navigationOrientation?: UIPageViewController['navigationOrientation'];
  /** The gap between pages that scroll, and the spine of those that curl. */
  options?: { interPageSpacing?: number; spineLocation?: UIPageViewControllerSpineLocation } | null;
}

const directionType = enumType('forward', 'reverse');
const spineType = enumType('none', 'min', 'mid', 'max');
const dataSourceType = typeWhere<UIPageViewControllerDataSource>(
  'an object with viewControllerBefore and viewControllerAfter, or null',
  (value) => ['viewControllerBefore', 'viewControllerAfter'].every((name) => name in Object(value)),
);

/**
 * Shows one page at a time, from its children or from a data source, and turns them by swipe,
 * wheel or key.
 *
 * @tag ui-page-view-controller
 * @fires pagechange - The page or its index has changed, by any route. Bubbles.
 * @fires pagescroll - The pages have moved. Does not bubble.
 * @fires willtransition - With the delegate's `willTransitionTo`. Bubbles.
 * @fires didfinishanimating - With the delegate's `didFinishAnimating`. Bubbles.
 * @slot - The pages, unless a data source gives them.
 * @csspart view - The controller's view.
 * @csspart scroll-view - The paging scroll view.
 * @csspart page - The box around each page that is rendered.
 * @csspart shade - The shadow on a page that curls.
 * @csspart page-control - The dots.
 */
export class UIPageViewController extends UIViewController {
  static override styles: CSSResultGroup = pagerStyles;

  readonly #root = new UIView();
  readonly #scrollView = new UIPageScrollView();
  readonly #surface = this.#scrollView[scrollEngine].surface as PageSurface;
  readonly #turns: PageTurns = new PageTurns(this, this.#scrollView, (side) =>
    this.#didChange(side),
  );
  readonly #children = new ChildrenWatcher(this, this.#turns, () => this.#configure());
  readonly #indicator = new Indicator(this, this.#turns, this.#scrollView);
  readonly #binding: Binding = { spine: 'min', isDoubleSided: false };
  #announcedPage: HTMLElement | null = null;

  /** Supplies the pages in place of the children. */
  declare dataSource: UIPageViewControllerDataSource | null;
  /** Hears of the user's turns. */
  declare delegate: UIPageViewControllerDelegate | null;
  /** How a page gives way to the next. `'pageCurl'` needs the `page-curl` entry. */
  declare transitionStyle: 'scroll' | 'pageCurl';
  /** The axis along which pages turn. */
  declare navigationOrientation: 'horizontal' | 'vertical';
  /** The gap between pages, in points. */
  declare interPageSpacing: number;
  /** Whether the last of the children is followed by the first. */
  declare loop: boolean;
  /** Shows dots over the pages. Its attribute is `page-control`. */
  declare showsPageControl: boolean;
  /** The ways in which the user may turn. */
  declare allowedDirections: readonly UIPageViewControllerNavigationDirection[];

  static {
    const didSet = (pager: UIPageViewController): void => pager.#configure();
    declareElement(this, 'UIPageViewController', {
      currentIndex: { type: integerType },
      isScrollEnabled: { type: booleanType },
      spineLocation: { type: spineType },
      isDoubleSided: { type: booleanType },
      dataSource: {
        type: dataSourceType,
        attribute: false,
        didSet(pager) {
          const turns = pager.#turns;
          turns.invalidateNeighbors();
          turns.count.reload(turns.current);
          pager.#configure();
          pager.#retryIndex();
        },
      },
      delegate: {
        type: objectType,
        attribute: false,
        // A new delegate is asked for the spine at the next layout.
        didSet: (pager) => pager.#surface.curl && invalidateLayout(pager.#scrollView),
      },
      transitionStyle: {
        type: enumType('scroll', 'pageCurl'),
        initial: 'scroll',
        didSet(pager, style) {
          pager[restart]();
          if (style === 'pageCurl' && !pager.#surface.curl)
            pagersAwaitingCurl.push(new WeakRef(pager));
        },
      },
      navigationOrientation: {
        type: enumType('horizontal', 'vertical'),
        initial: 'horizontal',
        didSet: (pager) => pager[restart](),
      },
      interPageSpacing: { type: lengthType, initial: 0, didSet },
      loop: { type: booleanType, initial: false, didSet },
      showsPageControl: { type: booleanType, initial: false, attribute: 'page-control', didSet },
      allowedDirections: {
        type: optionSetType('forward', 'reverse'),
        initial: Object.freeze(['forward', 'reverse'] as const),
        didSet,
      },
    });
  }

  constructor(init?: UIPageViewControllerInit) {
    super();
    const call = `new ${new.target.name}`;
    checkLabels(call, init, ['transitionStyle', 'navigationOrientation', 'options']);
    const { options, ...properties } = init ?? {};
    checkLabels(call, options ?? undefined, ['interPageSpacing', 'spineLocation']);
    const root = this.#root;
    const scrollView = this.#scrollView;
    root.setAttribute('part', 'view');
    root[layoutContent] = () => insetPagesByDots(root, scrollView, this.#turns.stage);
    scrollView.setAttribute('part', 'scroll-view');
    Object.assign(scrollView, { isPagingEnabled: true, tabIndex: 0, role: 'group' });
    localize(scrollView, 'carousel', 'carousel', 'aria-roledescription');
    followStrings(this, () => this.#configure());
    scrollView[scrollEngine].observers.push(this.#turns);
    root.append(scrollView);
    attachStyledShadow(this, { slotAssignment: 'manual' }).append(root);
    Object.assign(this, properties, options);
    this.#configure();
  }

  // The current page

  /** The current page, or the two of a spread; empty if there is none. */
  get viewControllers(): readonly HTMLElement[] {
    this.#children.catchUp();
    const { current } = this.#turns;
    return current ? this.#turns.pagesAt(current) : [];
  }

  /**
   * The current page's index, or -1 if there is no page. Assigning goes there at once or, if there
   * is no such page yet, when it comes. A data source that gives no count is counted from the page
   * that was set, so one before that is below zero.
   */
  get currentIndex(): number {
    this.#children.catchUp();
    return this.#turns.count.indexOf(this.#turns.current);
  }
  set currentIndex(given: number | null) {
    const index = coerce(integerType, given ?? 0, 'UIPageViewController.currentIndex');
    const children = this.#children;
    if (children.defersIndex(index)) return;
    // A framework assigns this in the middle of a render, which a data source's fault must not end.
    const isThere = guarded(() => !!this.#goTo(index));
    const { count } = this.#turns.count;
    const wraps = this.#loops && index >= count;
    if (isThere === false || wraps) children.wantedIndex = index;
    if (!wraps || count < 2) return;
    // The index has wrapped round the loop. It still counts if this same render adds its page.
    queueMicrotask(() => {
      children.catchUp();
      if (children.wantedIndex === index) children.wantedIndex = undefined;
    });
  }

  /** How far the pages have moved, from -1 (to the page before) to 1 (to the page after). */
  get transitionProgress(): number {
    return this.#turns.progress;
  }

  // Options and parts

  /** When false the user cannot swipe; code and the dots can still turn the page. */
  get isScrollEnabled(): boolean {
    return this.#scrollView.isScrollEnabled;
  }
  set isScrollEnabled(isEnabled: boolean | null) {
    this.#scrollView.isScrollEnabled = isEnabled ?? true;
  }

  /** Where the curl's pages are bound: `'min'` at first, and `'none'` in the scroll style. */
  get spineLocation(): UIPageViewControllerSpineLocation {
    return this.transitionStyle === 'pageCurl' ? this.#binding.spine : 'none';
  }
  set spineLocation(location: UIPageViewControllerSpineLocation | null) {
    const spine = coerce(spineType, location ?? 'min', 'UIPageViewController.spineLocation');
    this.#binding.spine = spine === 'none' ? 'min' : spine;
    this.#surface.curl?.binder.rebind();
  }

  /** Whether every other page is the back of a leaf. Always true with the spine at `'mid'`. */
  get isDoubleSided(): boolean {
    return this.#binding.isDoubleSided || this.spineLocation === 'mid';
  }
  set isDoubleSided(given: boolean | null) {
    const call = 'UIPageViewController.isDoubleSided';
    const isDoubleSided = coerce(booleanType, given ?? false, call);
    const binder = this.#surface.curl?.binder;
    if (given != null && !isDoubleSided && this.spineLocation === 'mid' && !binder?.isAsking) {
      throw new TypeError(`${call} cannot be false with the spine at 'mid'. Move the spine first.`);
    }
    this.#binding.isDoubleSided = isDoubleSided;
    binder?.rebind();
  }

  /** In the curl style, the pan and the tap at an edge that turn pages. Else empty, as in UIKit. */
  get gestureRecognizers(): readonly UIGestureRecognizer[] {
    const { curl } = this.#surface;
    return curl ? [this.#scrollView.panGestureRecognizer, curl.tap] : [];
  }

  /** The dots. They are among `view.subviews` only while they show. */
  get pageControl(): UIPageControl {
    return this.#indicator.control;
  }

  // Turning from code

  /** Shows a page, or the two of a spread. Resolves, as `completion` is called, with false if the slide is interrupted. */
  setViewControllers(
    viewControllers: readonly (HTMLElement | null)[],
    options?: {
      direction?: UIPageViewControllerNavigationDirection;
      animated?: boolean;
      completion?: ((finished: boolean) => void) | null;
    },
  ): Promise<boolean> {
    const call = 'UIPageViewController.setViewControllers';
    checkLabels(call, options, ['direction', 'animated', 'completion']);
    const direction = coerce(directionType, options?.direction ?? 'forward', `${call}: direction`);
    const completion =
      options?.completion && coerce(functionType, options.completion, `${call}: completion`);
    const side = direction === 'forward' ? 1 : -1;
    const show = (page: HTMLElement): Promise<boolean> =>
      this.#show(page, options?.animated ? side : undefined, undefined, completion);
    const { curl } = this.#surface;
    const isArray = Array.isArray(viewControllers);
    if (isArray && curl) return curl.binder.setPages(viewControllers, show, completion);
    if (!isArray || viewControllers.length !== 1) {
      throw new TypeError(
        `${call} takes an array of one page, not ${describeValue(viewControllers)}.`,
      );
    }
    return show(coerce(screenTypeFor(this), viewControllers[0], `${call}: the page`));
  }

  /**
   * Goes to the page at an index. A data source is asked for each page on the way. With `loop`, an
   * index past either end of the children goes on round.
   */
  setCurrentIndex(index: number, options?: { animated?: boolean }): Promise<boolean> {
    const call = 'UIPageViewController.setCurrentIndex';
    checkLabels(call, options, ['animated']);
    const type = this.loop || this.dataSource ? integerType : countType;
    const wanted = coerce(type, index, 'UIPageViewController.currentIndex');
    if (this.#children.defersIndex(wanted)) return Promise.resolve(true);
    return (
      this.#goTo(wanted, options?.animated) ??
      refuseIndex(
        wanted,
        this.dataSource
          ? 'the data source ends before it'
          : `there are ${this.#turns.count.count} pages`,
      )
    );
  }

  /** Has the data source asked again for the pages before and after the current one. */
  invalidateNeighbors(): void {
    this.#turns.invalidateNeighbors();
    this.#retryIndex();
  }

  /** Gives the pages the focus, so that arrow keys turn them. */
  override focus(options?: FocusOptions): void {
    this.#scrollView.focus(options);
  }

  // Life cycle

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this.#children.awaitsChildren = name === 'current-index' && !this.dataSource;
    super.attributeChangedCallback(name, old, text);
    this.#children.awaitsChildren = false;
  }

  override loadView(): void {
    this.view = this.#root;
  }

  /** @internal */
  override [appearingChildren](): HTMLElement[] {
    return [...this.viewControllers, ...super[appearingChildren]()];
  }

  /** @internal */
  override [didRelocate](): void {
    const turns = this.#turns;
    if (windowOf(this)) this.loadViewIfNeeded();
    else turns.queue.whenFree(() => turns.interrupt());
    if (this.isConnected) this.#children.catchUp();
    super[didRelocate]();
  }

  /** @internal */
  [restart](): void {
    this.#turns.queue.whenFree(() => {
      this.#turns.interrupt();
      this.#configure();
    });
  }

  get #loops(): boolean {
    return this.loop && !this.dataSource;
  }

  /** Returns null, and stays, if there is no page at the index. */
  #goTo(index: number, isAnimated?: boolean): Promise<boolean> | null {
    const { count, source, current } = this.#turns;
    const distance = index - this.currentIndex;
    if (this.#loops) index = count.wrap(index);
    if (index === this.currentIndex) {
      this.#children.wantedIndex = undefined;
      return Promise.resolve(true);
    }
    const page = source.pageAt(index, current!, distance);
    const side = distance > 0 ? 1 : -1;
    return page && this.#show(page, isAnimated ? side : undefined, index);
  }

  /** A data source may now have the page that an index has been waiting for. */
  #retryIndex(): void {
    const index = this.#children.wantedIndex;
    if (index !== undefined && this.dataSource && this.#turns.current) this.currentIndex = index;
  }

  #show(
    page: HTMLElement,
    side: Side | undefined,
    index?: number,
    completion?: ((finished: boolean) => void) | null,
  ): Promise<boolean> {
    this.#children.wantedIndex = undefined;
    this.loadViewIfNeeded();
    if (this.#turns.current) this.#children.catchUp();
    return new Promise((resolve) => {
      const complete = (finished: boolean): void => {
        guarded(() => completion?.(finished));
        resolve(finished);
      };
      this.#turns.show(page, { side, index, complete });
    });
  }

  #configure(): void {
    const scrollView = this.#scrollView;
    const isVertical = this.navigationOrientation === 'vertical';
    const surface = this.#surface;
    const turns = this.#turns;
    surface.axis = isVertical ? 1 : 0;
    if (this.transitionStyle === 'scroll') {
      surface.curl?.remove();
      surface.curl = undefined;
    } else if (!surface.curl) {
      const binding = this.#binding;
      pagerEvents.needsCurl.send({ pager: this, scrollView, surface, turns, binding });
    }
    const hasPages = !!(this.dataSource ?? (this.#children.hasRead && turns.source.markup.length));
    scrollView.alwaysBounceVertical = isVertical && hasPages;
    scrollView.alwaysBounceHorizontal = !isVertical && hasPages;
    const label = this.getAttribute('aria-label') ?? localized('pages', 'Pages');
    setAttribute(scrollView, 'aria-label', label);
    setStyles(this.#root, { '--ui_spacing': `${surface.curl ? 0 : this.interPageSpacing}px` });
    this.#root.classList.toggle('vertical', isVertical);
    this.#root.classList.toggle('overlay', this.showsPageControl);
    // The dots may have come or gone.
    if (this.showsPageControl || barInsets.get(scrollView)) invalidateLayout(this.#root);
    turns.queue.whenFree(() => {
      turns.refresh();
      this.#didChange();
    });
  }

  /** Updates the dots, and tells of a new page or index. */
  #didChange(settlingSide?: Side | 0): void {
    const { count, current: page } = this.#turns;
    // The user is turning to a page of their own choice.
    if (settlingSide) this.#children.wantedIndex = undefined;
    this.#indicator.update(settlingSide);
    const previousPage = this.#announcedPage;
    const index = count.indexOf(page);
    const hasChanged = page !== previousPage || index !== this.#children.lastIndex;
    this.#announcedPage = page;
    this.#children.lastIndex = index;
    if (previousPage && hasChanged) emit(this, 'pagechange', { index, page, previousPage });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-page-view-controller': UIPageViewController;
  }
}
