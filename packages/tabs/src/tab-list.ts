import { callSafely, warn } from '@uikit-elements/element';
import { UIViewController, managedScreens, releaseScreen } from '@uikit-elements/view';
import { ChildWatcher, isWrittenScreen, type ScreenStage } from '@uikit-elements/containment';
import { barRedraws } from './bar-updates.js';
import { itemSourcesOf } from './screens.js';
import { MAX_TABS } from './ui-tab-bar.js';

export type Screens = readonly HTMLElement[];

const shows = (screen: HTMLElement): boolean => !screen.hidden;

/** The tabs of a controller: its children, or those that script gave it and any added since. */
export class TabList {
  screens: Screens = [];
  /** The tabs, and in their places those that would be tabs if they were not hidden. */
  #candidates: Screens = [];
  readonly #host: UIViewController;
  readonly #stage: ScreenStage;
  readonly #redraw: () => void;
  readonly #children: ChildWatcher;
  readonly #items: MutationObserver;
  /** Every tab that the stage has adopted, those on their way out too. */
  readonly #members = new Set<HTMLElement>();
  /** Children that an assignment left out. Once there is one, its order counts, not the DOM's. */
  #omitted?: WeakSet<Node>;
  #itemSources: HTMLElement[] = [];
  #isStale = true;

  constructor(host: UIViewController, stage: ScreenStage, refresh: () => void, redraw: () => void) {
    this.#host = host;
    this.#stage = stage;
    this.#redraw = redraw;
    this.#children = new ChildWatcher(host, refresh);
    this.#items = new MutationObserver(redraw);
  }

  /** The list that the children now make; undefined if they have not changed. */
  read(): Screens | undefined {
    if (!this.#children.take().length && !this.#isStale) return undefined;
    this.#isStale = false;
    const host = this.#host;
    const isTab = (node: Node): node is HTMLElement =>
      isWrittenScreen(node) &&
      node.parentNode === host &&
      (!!this.#omitted || !this.#stage.hasAdded(node)) &&
      !this.#omitted?.has(node) &&
      (managedScreens.get(node) ?? host) === host;
    const assigned = this.#omitted ? this.#candidates : [];
    this.#candidates = [...new Set([...assigned, ...host.children])].filter(isTab);
    const screens = this.#candidates.filter(shows);
    if (screens.splice(MAX_TABS).length)
      warn(`Only the first ${MAX_TABS} children are tabs.`, host);
    return screens;
  }

  /** Keeps the children that are not among `screens` from becoming tabs again. Gives the tabs. */
  assign(screens: Screens): Screens {
    const others = [...this.#host.children].filter((child) => !screens.includes(child as never));
    this.#omitted = new WeakSet(others);
    this.#candidates = [...screens];
    return screens.filter(shows);
  }

  /** Goes back to the children that the page wrote. Gives the tabs. */
  unassign(): Screens {
    const written = [...this.#host.children]
      .filter(isWrittenScreen)
      .filter((child) => !this.#stage.hasAdded(child));
    const screens = this.assign(written).slice(0, MAX_TABS);
    this.#omitted = undefined;
    return screens;
  }

  /** Makes children of the tabs that are new, without loading their views. */
  adopt(): void {
    const host = this.#host;
    const held = [...this.screens, ...this.#candidates.filter((screen) => !shows(screen))];
    const fresh = held.filter((screen) => !this.#members.has(screen));
    // All the tabs are in the DOM before any callback can read the children.
    for (const screen of held) this.#stage.adopt(screen);
    for (const screen of fresh) this.#members.add(screen);
    for (const screen of fresh) {
      // Under `innerHTML` the children would be upgraded only after their parent.
      if (!(screen instanceof UIViewController)) customElements.upgrade(screen);
      if (!(screen instanceof UIViewController) || screen.parent === host) continue;
      host.addChild(screen);
      callSafely(screen, 'didMoveToParent', host);
    }
  }

  /** Releases the screens that are no longer tabs, and are off the stage. */
  releaseOthers(): void {
    for (const screen of [...this.#members]) {
      if (this.#candidates.includes(screen) || this.#stage.frameOf(screen)) continue;
      this.#members.delete(screen);
      this.#stage.release(screen);
      releaseScreen(this.#host, screen);
    }
  }

  /** Follows whatever could give a tab another item or title. */
  watchItems(): void {
    this.#items.disconnect();
    for (const old of this.#itemSources) {
      if (barRedraws.get(old) === this.#redraw) barRedraws.delete(old);
    }
    for (const source of (this.#itemSources = this.screens.flatMap(itemSourcesOf))) {
      barRedraws.set(source, this.#redraw);
      this.#items.observe(source, { childList: true, attributeFilter: ['controller-title'] });
    }
  }
}
