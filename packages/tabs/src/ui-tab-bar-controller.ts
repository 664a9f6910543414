import type { CSSResultGroup } from '@lit/reactive-element';
import {
  ScreenStage,
  barStyles,
  checkScreens,
  containerEvents,
  isAway,
  isBarVisible,
  readAnimated,
  setAway,
  stageStyles,
} from '@uikit-elements/containment';
import {
  attachStyledShadow,
  booleanType,
  callSafely,
  coerce,
  countType,
  declareElement,
  didRelocate,
  emit,
  focusedElement,
  isRenderedIn,
  moveFocus,
  objectType,
  typeWhere,
  whenParsed,
} from '@uikit-elements/element';
import { UIEdgeInsets } from '@uikit-elements/geometry';
import {
  UIView,
  UIViewController,
  appearingChildren,
  screenTypeFor,
  windowOf,
} from '@uikit-elements/view';
import { BarHider } from './bar-hider.js';
import type { UITabBarControllerDelegate } from './protocols.js';
import { resetTab, tabBarItemOf } from './screens.js';
import { TAB_BAR_HEIGHT, tabsStyles } from './styles.js';
import { TabList, type Screens } from './tab-list.js';
import { TabSelection } from './tab-selection.js';
import { MAX_TABS, UITabBar, makeFocusableOnce, redrawTabBar, tabBarOwners } from './ui-tab-bar.js';

const NAME = 'UITabBarController';

/**
 * Shows one of its children at a time, over a bar that has a tab for each.
 *
 * @tag ui-tab-bar-controller
 * @fires shouldselect - The user has chosen a tab, perhaps the current one. Cancel it to refuse.
 * @fires tabchange - One tab has replaced another, by any route.
 * @slot - The screens, one for each tab.
 * @csspart view - The controller's view.
 * @csspart container - The box that holds the screens.
 * @csspart screen - The box around each screen that is rendered.
 * @csspart tab-bar - The tab bar.
 * @csspart tab-list - The row of tabs.
 * @csspart tab - Each tab.
 * @csspart selected-tab - The selected tab.
 * @csspart tab-image - A tab's icon.
 * @csspart tab-title - A tab's title.
 * @csspart tab-badge - A tab's badge.
 * @cssprop --ui-bar-color - The bar's background.
 * @cssprop --ui-unselected-tab-color - The colour of the tabs that are not selected.
 * @cssprop --ui-screen-color - The background behind the screens.
 */
export class UITabBarController extends UIViewController {
  static override styles: CSSResultGroup = [stageStyles, barStyles, tabsStyles];

  /** The bar. */
  readonly tabBar = new UITabBar();
  readonly #root = new UIView();
  readonly #stage = new ScreenStage(this, this.#root);
  readonly #list: TabList = new TabList(
    this,
    this.#stage,
    () => this.#refresh(),
    () => this.#redraw(),
  );
  readonly #selection: TabSelection = new TabSelection(this, this.#stage, {
    put: (screen) => this.#put(screen),
    didChange: () => this.#redraw(),
    didSwitch: (screen) => this.#didSwitch(screen),
    didRest: () => this.#list.releaseOthers(),
  });
  readonly #barHider = new BarHider(this.tabBar, () => this.#selection.showing);
  /** A tab, or its index, that was asked for before it was there. Any other choice ends the wait. */
  #wanted?: HTMLElement | number;
  /** What had the focus in the tab that is going. */
  #focused: HTMLElement | null = null;

  /** Hears of the user's choices, and may animate changes. */
  declare delegate: UITabBarControllerDelegate | null;

  static {
    declareElement(this, NAME, {
      delegate: { type: objectType, attribute: false },
      selectedIndex: { type: countType, initial: 0 },
      isTabBarHidden: { type: booleanType },
    });
  }

  constructor() {
    super();
    const { tabBar } = this;
    tabBarOwners.set(tabBar, {
      items: () => this.viewControllers.map(tabBarItemOf),
      selectedIndex: () => this.selectedIndex,
      panel: () => this.#stage.frameOf(this.#selection.selected),
      choose: (index) => this.#choose(index),
      didHideOrShow: () => this.#updateInsets(),
    });
    tabBar.setAttribute('part', 'tab-bar');
    tabBar.setAttribute('exportparts', 'tab-list,tab,selected-tab,tab-image,tab-title,tab-badge');
    this.#root.setAttribute('part', 'view');
    // The bar is first, since in the ARIA pattern Tab leads from the tabs into the panel.
    this.#root.prepend(tabBar);
    attachStyledShadow(this, { slotAssignment: 'manual' }).append(this.#root);
    this.addEventListener('viewwilldisappear', () => this.#selection.transition?.interrupt());
    const followStack = ({ target }: Event): void => {
      if (target === this.#selection.showing) this.#redraw();
    };
    for (const type of ['willshow', 'didshow']) this.addEventListener(type, followStack, true);
  }

  /** The tabs, in order: the children, until others are assigned. Null goes back to them. */
  get viewControllers(): Screens {
    this.#refresh();
    return this.#list.screens;
  }
  set viewControllers(screens: Screens | null) {
    if (screens == null) this.#setTabs(this.#list.unassign(), false);
    else this.setViewControllers(screens);
  }

  /** The tab that shows. It changes at once, ahead of any transition. One that is no tab yet waits. */
  get selectedViewController(): HTMLElement | null {
    this.#refresh();
    return this.#selection.selected;
  }
  set selectedViewController(screen: HTMLElement | null) {
    this.#select(
      screen == null ? 0 : coerce(screenTypeFor(this), screen, `${NAME}.selectedViewController`),
    );
  }

  /** The place of the selected tab; -1 while there are none. One past the last waits for its tab. */
  get selectedIndex(): number {
    return this.viewControllers.indexOf(this.#selection.selected!);
  }
  set selectedIndex(index: number | null) {
    // A binding gives back the -1 that it read, and `findIndex` gives it until the data has come.
    if (index === -1) this.#wanted = undefined;
    else this.#select(coerce(countType, index ?? 0, `${NAME}.selectedIndex`));
  }

  /** Whether the bar is away, and takes none of the safe area. */
  get isTabBarHidden(): boolean {
    return isAway(this.tabBar);
  }
  set isTabBarHidden(isHidden: boolean | null) {
    this.setTabBarHidden(isHidden ?? false);
  }

  /** Hides the bar, or shows it. */
  setTabBarHidden(isHidden: boolean, options?: { animated?: boolean }): void {
    setAway(`${NAME}.setTabBarHidden`, this.tabBar, isHidden, options);
    this.#updateInsets();
  }

  /** Replaces the tabs. The selected one stays so if it is among them. New items can fade in. */
  setViewControllers(given: Screens | null, options?: { animated?: boolean }): void {
    const call = `${NAME}.setViewControllers`;
    const isAnimated = readAnimated(call, options);
    const type = typeWhere<Screens>('an array of screens, or null', Array.isArray);
    const screens = coerce(type, given ?? [], `${call}'s argument`);
    if (screens.length > MAX_TABS) {
      throw new RangeError(`${call}: there can be at most ${MAX_TABS} tabs. Give fewer.`);
    }
    checkScreens(call, this, screens, 'a screen cannot be two tabs. Make another');
    this.#setTabs(this.#list.assign(screens), isAnimated);
  }

  override loadView(): void {
    this.#refresh();
    this.view = this.#root;
    this.#selection.batch();
  }

  /** @internal */
  override [appearingChildren](): HTMLElement[] {
    return [this.#selection.showing].filter((screen) => !!screen);
  }

  /** @internal */
  override [didRelocate](): void {
    if (!windowOf(this)) this.#selection.transition?.interrupt();
    if (this.isConnected) whenParsed(this, () => this.#refresh());
    super[didRelocate]();
  }

  #refresh(): void {
    const screens = this.#list.read();
    if (!screens) return;
    const previous = this.#list.screens;
    const place = previous.indexOf(this.#selection.selected!);
    // A framework may show a placeholder in place of all the tabs. Its bound index waits for them.
    if (place > 0 && !previous.some((screen) => screens.includes(screen))) this.#wanted ??= place;
    this.#setTabs(screens, false);
  }

  #setTabs(screens: Screens, isAnimated: boolean): void {
    const list = this.#list;
    const selection = this.#selection;
    const previous = list.screens;
    const kept = screens.find((screen) => screen === selection.selected);
    // As in UIKit, a removed tab's successor is the one at its index, or else the first.
    const successor = kept ?? screens[previous.indexOf(selection.selected!)] ?? screens[0];
    selection.batch(() => {
      list.screens = Object.freeze([...screens]);
      selection.selected = this.#takeWanted(screens) ?? successor ?? null;
      list.adopt();
      const isLeaving = (screen: HTMLElement): boolean =>
        !screens.includes(screen) && !!this.#stage.frameOf(screen);
      if (previous.some(isLeaving)) selection.transition?.interrupt();
      this.#redraw(isAnimated);
    });
  }

  #select(wanted: HTMLElement | number): void {
    const screens = this.viewControllers;
    this.#wanted = wanted;
    const screen = this.#takeWanted(screens);
    if (screen) this.#selection.select(screen);
  }

  #takeWanted(screens: Screens): HTMLElement | undefined {
    const screen = screens.find((each, index) => each === this.#wanted || index === this.#wanted);
    if (screen) this.#wanted = undefined;
    return screen;
  }

  #redraw(isAnimated = false): void {
    this.#list.watchItems();
    this.tabBar[redrawTabBar](isAnimated);
    this.#barHider.update();
  }

  get #insets(): UIEdgeInsets {
    return new UIEdgeInsets(0, 0, isBarVisible(this.tabBar) ? TAB_BAR_HEIGHT : 0, 0);
  }

  #updateInsets(screen = this.#selection.showing): void {
    if (!screen) return;
    this.#stage.setInsets(screen, this.#insets);
    containerEvents.didSetTabBarInset.send(screen);
  }

  #put(screen: HTMLElement): void {
    // A screen that the page has removed is not put back.
    if (screen.parentNode !== this) return;
    if (!this.#stage.frameOf(screen)) this.#focused = focusedElement(this.ownerDocument);
    const frame = this.#stage.show(screen, { insets: this.#insets });
    frame.setAttribute('role', 'tabpanel');
    this.#updateInsets(screen);
    this.#redraw();
  }

  #didSwitch(screen: HTMLElement): void {
    const { documentElement } = this.ownerDocument;
    const frame = this.#stage.frameOf(screen);
    const focused = focusedElement(this.ownerDocument) ?? this.#focused;
    this.#focused = null;
    if (frame && focused && !isRenderedIn(focused, documentElement)) {
      makeFocusableOnce(frame);
      moveFocus(frame);
    }
    this.#emit('tabchange', screen);
  }

  #choose(index: number): void {
    const screen = this.viewControllers[index];
    if (!screen || callSafely(this.delegate, 'shouldSelect', this, screen) === false) return;
    if (!this.#emit('shouldselect', screen) || !this.viewControllers.includes(screen)) return;
    this.#wanted = undefined;
    if (screen === this.#selection.selected) resetTab(screen);
    else this.selectedViewController = screen;
    callSafely(this.delegate, 'didSelect', this, screen);
  }

  #emit(type: 'shouldselect' | 'tabchange', viewController: HTMLElement): boolean {
    const detail = { viewController, index: this.#list.screens.indexOf(viewController) };
    return emit(this, type, detail, { bubbles: false, cancelable: type === 'shouldselect' });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-tab-bar-controller': UITabBarController;
  }
}
