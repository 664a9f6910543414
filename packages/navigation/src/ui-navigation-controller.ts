import type { CSSResultGroup } from '@lit/reactive-element';
import {
  ChildWatcher,
  ScreenStage,
  barStyles,
  checkScreens,
  isAway,
  isWrittenScreen,
  readAnimated,
  setAway,
  stageStyles,
} from '@uikit-elements/containment';
import {
  attachStyledShadow,
  booleanType,
  coerce,
  declareElement,
  didRelocate,
  objectType,
  typeWhere,
  whenParsed,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import type { UIGestureRecognizer } from '@uikit-elements/gestures';
import {
  UIView,
  UIViewController,
  appearingChildren,
  childMoves,
  managedScreens,
  windowOf,
} from '@uikit-elements/view';
import { BackSwipe } from './back-swipe.js';
import { BarCoordinator } from './bar-coordinator.js';
import { HistoryLink } from './history.js';
import type { UINavigationControllerDelegate } from './protocols.js';
import { NavigationStack } from './stack.js';
import { navigationStyles } from './styles.js';
import { UINavigationBar, barScreens } from './ui-navigation-bar.js';

const NAME = 'UINavigationController';
/** Screens in one stack. Far above real use: more means a loop that pushes. */
const MAX_DEPTH = 1000;

type Screens = readonly HTMLElement[];
type Animated = { animated?: boolean };

const isAnimated = (method: string, options: Animated | undefined): boolean =>
  readAnimated(`${NAME}.${method}`, options);

/**
 * A stack of screens under a navigation bar. Its first child is the root; the others wait to be
 * pushed.
 *
 * @tag ui-navigation-controller
 * @fires willshow - A screen is about to be shown.
 * @fires didshow - A screen has been shown.
 * @slot - The screens.
 * @csspart view - The controller's view.
 * @csspart container - The box that holds the screens.
 * @csspart screen - The box around each screen that is rendered.
 * @csspart shade - What darkens the lower screen during a push or a pop.
 * @csspart bar - The navigation bar.
 * @csspart bar-background - The bar's material.
 * @csspart bar-row - The row with the title and the buttons.
 * @csspart bar-leading - The box of the buttons before the title.
 * @csspart bar-trailing - The box of the buttons after the title.
 * @csspart title - The title in the row.
 * @csspart large-title-box - The box below the row that clips the large title.
 * @csspart large-title - The large title.
 * @csspart back-button - The back button.
 * @csspart bar-button - The button of each bar button item.
 * @cssprop --ui-bar-color - The bar's background.
 * @cssprop --ui-screen-color - The background behind the screens.
 */
export class UINavigationController extends UIViewController {
  static override styles: CSSResultGroup = [stageStyles, barStyles, navigationStyles];

  /** The bar. */
  readonly navigationBar = new UINavigationBar();
  readonly #root = new UIView();
  readonly #stage = new ScreenStage(this, this.#root);
  readonly #bar = new BarCoordinator(this.navigationBar, this.#stage, () => {
    if (!this.#stack.transition) this.popViewController({ animated: true });
  });
  readonly #stack: NavigationStack = new NavigationStack(this, this.#stage, this.#bar);
  readonly #history = new HistoryLink(
    this.#stack,
    (screens, animated) => void this.setViewControllers(screens, { animated }),
  );
  readonly #children = new ChildWatcher(this, () => this.#followChildren());
  /** The stack that the children gave, as against one that script or a push made. */
  #written?: Screens;
  #hasReadChildren = false;

  /** The back swipe. Disable it, give it a delegate, or have another recognizer wait for it. */
  readonly interactivePopGestureRecognizer: UIGestureRecognizer = new BackSwipe(
    this.#stack,
    () => !!this.#bar.contentOf(this.topViewController)?.hasBackButton,
  );

  /** @internal The stack knows which screens move, since a push or a pop can be taken back. */
  override readonly [childMoves]: NavigationStack['moves'] = this.#stack.moves;

  /** Hears of changes, and may animate them. */
  declare delegate: UINavigationControllerDelegate | null;
  /** Whether the browser's Back button pops. Its attribute is `browser-history`. */
  declare usesBrowserHistory: boolean;

  static {
    declareElement(this, NAME, {
      delegate: { type: objectType, attribute: false },
      isNavigationBarHidden: { type: booleanType },
      prefersLargeTitles: { type: booleanType },
      usesBrowserHistory: {
        type: booleanType,
        initial: false,
        attribute: 'browser-history',
        didSet: (navigation) => navigation.#linkHistory(),
      },
    });
  }

  constructor(init?: { rootViewController?: HTMLElement }) {
    super();
    const call = `new ${NAME}`;
    checkLabels(call, init, ['rootViewController']);
    const root = this.#root;
    const stack = this.#stack;
    root.setAttribute('part', 'view');
    this.navigationBar.setAttribute('part', 'bar');
    barScreens.set(this.navigationBar, () => this.viewControllers);
    // The bar is first, so that Tab and screen readers come to the bar before the screen.
    root.prepend(this.navigationBar);
    root.addGestureRecognizer(this.interactivePopGestureRecognizer);
    attachStyledShadow(this, { slotAssignment: 'manual' }).append(root);
    this.addEventListener('viewwillappear', ({ detail }) =>
      stack.announce('willShow', stack.showing, detail.animated),
    );
    this.addEventListener('viewdidappear', ({ detail }) => {
      if (!stack.transition) stack.announce('didShow', stack.showing, detail.animated);
    });
    this.addEventListener('viewwilldisappear', () => this.#stack.transition?.interrupt());
    const first = init?.rootViewController;
    if (first !== undefined) this.#set(call, [first], false);
  }

  /** The stack, root first. It changes at once, ahead of any transition. Null leaves the first child. */
  get viewControllers(): Screens {
    this.#followChildren();
    return this.#stack.screens;
  }
  set viewControllers(given: Screens | null) {
    const screens = given ?? this.#rootInMarkup();
    // A framework may hide a screen in the render that gives the list.
    const shows = (screen: HTMLElement | null): boolean => !screen?.hidden;
    void this.setViewControllers(Array.isArray(screens) ? screens.filter(shows) : screens);
  }

  /** The last of the stack. */
  get topViewController(): HTMLElement | null {
    return this.viewControllers.at(-1) ?? null;
  }

  /** What is presented over the stack, or else its top. */
  get visibleViewController(): HTMLElement | null {
    const top = this.topViewController;
    // The member is absent without the presentation category, and on a plain element.
    const presentedBy = (screen: Partial<UIViewController> | null): HTMLElement | null =>
      screen?.presentedViewController ?? null;
    return presentedBy(this) ?? presentedBy(top) ?? top;
  }

  /** The bar's `prefersLargeTitles`, for markup. */
  get prefersLargeTitles(): boolean {
    return this.navigationBar.prefersLargeTitles;
  }
  set prefersLargeTitles(prefers: boolean) {
    this.navigationBar.prefersLargeTitles = prefers;
  }

  /** Whether the bar is away, and takes none of the safe area. */
  get isNavigationBarHidden(): boolean {
    return isAway(this.navigationBar);
  }
  set isNavigationBarHidden(isHidden: boolean | null) {
    this.setNavigationBarHidden(isHidden ?? false);
  }

  /** Hides the bar, or shows it. */
  setNavigationBarHidden(isHidden: boolean, options?: Animated): void {
    setAway(`${NAME}.setNavigationBarHidden`, this.navigationBar, isHidden, options);
    this.#bar.redraw();
  }

  /** Adds a screen on top. Resolves when no transition is left to run. */
  pushViewController(screen: HTMLElement, options?: Animated): Promise<void> {
    const method = 'pushViewController';
    this.#set(`${NAME}.${method}`, [...this.#base, screen], isAnimated(method, options));
    return this.#stack.rested;
  }

  /** Takes the top screen off and returns it; null if only the root is left. */
  popViewController(options?: Animated): HTMLElement | null {
    return this.#keep(this.#base.length - 1, isAnimated('popViewController', options))?.[0] ?? null;
  }

  /** Pops down to a screen. Returns those taken off, lowest first; null if there were none. */
  popToViewController(screen: HTMLElement, options?: Animated): HTMLElement[] | null {
    const method = 'popToViewController';
    const base = this.#base;
    const type = typeWhere('one of viewControllers', (value) => base.includes(value as never));
    coerce(type, screen, `${NAME}.${method}'s argument`);
    return this.#keep(base.indexOf(screen) + 1, isAnimated(method, options));
  }

  /** Pops all but the root. Returns those taken off, lowest first; null if there were none. */
  popToRootViewController(options?: Animated): HTMLElement[] | null {
    return this.#keep(1, isAnimated('popToRootViewController', options));
  }

  /** Replaces the stack: by a pop if the new top was in it, else by a push. */
  setViewControllers(screens: Screens, options?: Animated): Promise<void> {
    const method = 'setViewControllers';
    const call = `${NAME}.${method}`;
    coerce(typeWhere('an array of screens', Array.isArray), screens, `${call}'s argument`);
    this.#set(call, screens, isAnimated(method, options));
    return this.#stack.rested;
  }

  /** Pushes a screen, with animation. */
  override show(screen: HTMLElement, labels?: { sender?: unknown }): void {
    checkLabels(`${NAME}.show`, labels, ['sender']);
    void this.pushViewController(screen, { animated: true });
  }

  override loadView(): void {
    this.view = this.#root;
    this.#stack.catchUp();
  }

  /** @internal */
  override [appearingChildren](): HTMLElement[] {
    const { showing } = this.#stack;
    return showing ? [showing] : [];
  }

  /** @internal */
  override [didRelocate](): void {
    if (!windowOf(this)) this.#stack.transition?.interrupt();
    if (this.isConnected) whenParsed(this, () => this.#followChildren());
    this.#linkHistory();
    super[didRelocate]();
  }

  get #base(): Screens {
    this.#followChildren();
    return this.#stack.committed;
  }

  #linkHistory(): void {
    this.#history.setActive(this.usesBrowserHistory && this.isConnected);
  }

  #keep(count: number, animated: boolean): HTMLElement[] | null {
    const base = this.#base;
    if (count < 1 || count >= base.length) return null;
    this.#stack.set(base.slice(0, count), animated);
    return base.slice(count);
  }

  #set(call: string, screens: Screens, animated: boolean): void {
    if (screens.length > MAX_DEPTH) {
      throw new RangeError(`${call}: a stack holds at most ${MAX_DEPTH} screens. Pop some first.`);
    }
    const twice = 'a screen cannot be in the stack twice. Use popToViewController, or make another';
    checkScreens(call, this, screens, twice);
    if (screens.some((screen) => screen instanceof UINavigationController)) {
      throw new TypeError(
        `${call}: a navigation controller cannot be pushed. Push its screens, or present it.`,
      );
    }
    if (screens.some((screen) => screen.hidden)) {
      throw new TypeError(`${call}: a hidden element is no screen. Remove its hidden attribute.`);
    }
    this.#hasReadChildren = true;
    this.#stack.set([...screens], animated);
  }

  /** The stack that the page's own children make: the first that is a screen. */
  #rootInMarkup(): Screens {
    const first = [...this.children].find(
      (child) => isWrittenScreen(child) && !child.hidden && !this.#stage.hasAdded(child),
    );
    return first ? [first as HTMLElement] : [];
  }

  /** Drops the screens that the page has removed or hidden, and gives an empty stack its first child. */
  #followChildren(): void {
    const records = this.#children.take();
    if (this.#hasReadChildren && !records.length) return;
    const stack = this.#stack;
    const shows = (node: Node): boolean =>
      node.parentNode === this && !(node as HTMLElement).hidden;
    const isFresh = (node: Node): node is HTMLElement =>
      isWrittenScreen(node) && shows(node) && !managedScreens.has(node);
    const toggled = records
      .filter(({ attributeName }) => attributeName)
      .map(({ target }) => target);
    const changed = records
      .flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes])
      .concat(toggled);
    const hasLost = changed.some((node) => stack.holds(node) && !shows(node));
    const mayFill = hasLost || !this.#hasReadChildren || changed.some(isFresh);
    this.#hasReadChildren = true;
    if (!mayFill) return;
    const kept = stack.committed.filter(shows);
    // A child that is no longer hidden takes back the place of one that stood in for it.
    const isRootBack =
      stack.committed === this.#written &&
      toggled.filter(isFresh).includes(this.#rootInMarkup()[0]!);
    const first = kept.length && !isRootBack ? undefined : [...this.children].find(isFresh);
    if (first) stack.set((this.#written = [first]), false);
    else if (hasLost) stack.set(kept, false);
    if (hasLost) this.#stack.transition?.interrupt();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-navigation-controller': UINavigationController;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UINavigationController: UINavigationController;
  }
}
