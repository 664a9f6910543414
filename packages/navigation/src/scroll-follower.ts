import type { ScreenStage } from '@uikit-elements/containment';
import { flatPath, flatSubtree, isKindOf, isRendered } from '@uikit-elements/element';
import { UIEdgeInsets } from '@uikit-elements/geometry';
import { afterLayout, collapsibleTopInsets, isMainScroller, windowOf } from '@uikit-elements/view';
import { titleScrollerFor, type TitleScroller } from './title-scrollers.js';
import { TitleSnapper } from './title-snapper.js';

/** Elements whose restyle takes a millisecond on a laptop, as measured in Chromium. */
const MANY_ELEMENTS = 1000;

const shows = (element: Element): boolean => !!windowOf(element) && isRendered(element);

/** Follows a screen's main scroller, and takes a large title out of the safe area as that scrolls. */
export class ScrollFollower {
  readonly #screen: HTMLElement;
  readonly #stage: ScreenStage;
  readonly #didScroll: (distance: number) => void;
  readonly #listeners = new AbortController();
  readonly #snapper: TitleSnapper;
  /** Notices that the scroller has gone or has a new width. It waits a frame, as sizes then change. */
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#review()));
  #scroller?: TitleScroller;
  #width = 0;
  /** What the bar adds to the safe area while the title is all out. */
  #expanded = UIEdgeInsets.zero;
  /** The height of the large title, if there is one, and how much of it is under the bar. */
  #limit = 0;
  #collapse = 0;
  #wasCollapsed = false;

  constructor(screen: HTMLElement, stage: ScreenStage, didScroll: (distance: number) => void) {
    this.#screen = screen;
    this.#stage = stage;
    this.#didScroll = didScroll;
    const { signal } = this.#listeners;
    const options = { capture: true, passive: true, signal };
    this.#snapper = new TitleSnapper(screen, signal);
    screen.addEventListener('scroll', this, options);
    // A scroll event does not leave the shadow root that it is sent in.
    const listenInside = (event: Event): void => {
      const path = event.composedPath();
      for (const node of path.slice(0, path.indexOf(screen))) {
        if (node instanceof ShadowRoot) node.addEventListener('scroll', this, options);
      }
    };
    for (const type of ['pointerover', 'focusin'])
      screen.addEventListener(type, listenInside, options);
    screen.addEventListener(
      'viewdidappear',
      ({ target }) => target === screen || requestAnimationFrame(() => this.#review(true)),
      options,
    );
  }

  /** What the bar now adds to the screen's safe area. */
  get insets(): UIEdgeInsets {
    return this.#expanded.with({ top: this.#expanded.top - this.#collapse });
  }

  /** Takes the bar's full insets, of which `limit` points at the top are a large title's. */
  configure(expanded: UIEdgeInsets, limit: number): void {
    this.#expanded = expanded;
    if (limit === this.#limit) return this.#applyInsets();
    const element = this.#scroller?.element;
    this.#limit = limit;
    this.#stopFollowing();
    if (element) afterLayout(() => this.#scroller ?? this.#startFollowing(element));
  }

  /** The screen is going off the stage. It keeps its title as it is. */
  suspend(): void {
    this.#scroller?.didRestyle?.(false);
    this.#width = 0;
  }

  dispose(): void {
    this.#listeners.abort();
    this.#limit = 0;
    this.#stopFollowing();
    collapsibleTopInsets.delete(this.#screen);
  }

  handleEvent({ target }: Event): void {
    if (target === this.#scroller?.element) return this.#follow();
    // Of two scrollers side by side, the one that has collapsed the title keeps it.
    if (!this.#collapse) this.#startFollowing(target as HTMLElement);
  }

  /** Follows `element` from now on, if it is a main scroller and is scrolled. */
  #startFollowing(element: HTMLElement): boolean {
    const screen = this.#screen;
    if (!isMainScroller(element, screen) || element.matches('textarea')) return false;
    if (isKindOf(element, 'UIScrollView') && element.isPagingEnabled) return false;
    const scroller = titleScrollerFor(element);
    const path = flatPath(element);
    const isModal = (box: Element): boolean => box.matches('dialog,[popover],[ui-presented]');
    if (!scroller.distance || path.slice(0, path.indexOf(screen)).some(isModal)) return false;
    if (!shows(element)) return false;
    if (this.#scroller) this.#stopFollowing();
    this.#scroller = scroller;
    this.#width = element.offsetWidth;
    this.#observer.observe(element, { box: 'border-box' });
    this.#follow();
    return true;
  }

  /**
   * Each change of the safe area restyles the whole screen. A long scroller that lies under the bar
   * shows nothing of the change, and takes all of it in one step.
   */
  get #isHeavy(): boolean {
    const { element } = this.#scroller!;
    return (
      !!element.getElementsByTagName('*')[MANY_ELEMENTS] &&
      // A border, unlike padding, cannot be made up for.
      !element.clientTop &&
      element.getBoundingClientRect().top === this.#screen.getBoundingClientRect().top
    );
  }

  #stopFollowing(): void {
    const scroller = this.#scroller;
    this.#observer.disconnect();
    this.#snapper.stop();
    this.#scroller = undefined;
    this.#collapse = 0;
    if (scroller) scroller.release(() => this.#applyInsets());
    else this.#applyInsets();
    this.#didScroll(0);
  }

  #follow(): void {
    const scroller = this.#scroller!;
    const { distance } = scroller;
    const limit = this.#limit;
    // Paper is laid out from the top, and the scroller gets its offset back afterwards.
    if (!this.#stage.frameOf(this.#screen) || matchMedia('print').matches) return;
    this.#didScroll(distance);
    if (!limit) return;
    const from = this.#collapse;
    const to =
      distance < 1 ? 0 : distance > limit - 1 || this.#isHeavy ? limit : Math.round(distance);
    if (to !== from) {
      // This step may stop an animated scroll in its first frame, so the snapper must see that now.
      this.#snapper.didScroll(scroller, limit);
      const { isByUser } = this.#snapper;
      this.#collapse = to;
      const changeSafeArea = (): void => this.#applyInsets();
      const layOut = (): void => this.#stage.viewOf(this.#screen).layoutIfNeeded();
      scroller.hold({ from, to, limit, isByUser, changeSafeArea, layOut });
    }
    if (!to || distance > limit - 1) this.#wasCollapsed = !!to;
    this.#snapper.didScroll(scroller, limit);
  }

  /** Follows the scroller's new width, or finds another if it has gone, as when a pager has turned. */
  #review(mayHaveNew = false): void {
    const screen = this.#screen;
    const scroller = this.#scroller;
    if (this.#listeners.signal.aborted || !shows(screen) || matchMedia('print').matches) return;
    if (scroller && shows(scroller.element)) {
      const { offsetWidth } = scroller.element;
      if (this.#width === offsetWidth) return;
      this.#width = offsetWidth;
      scroller.didRestyle?.(true);
      this.#follow();
    } else if (scroller ?? mayHaveNew) {
      if (scroller) this.#stopFollowing();
      for (const element of flatSubtree(screen)) {
        if (element.scrollTop && this.#startFollowing(element as HTMLElement)) break;
      }
    }
    if (this.#scroller) this.#snapper.didMove(this.#scroller, this.#limit, this.#wasCollapsed);
  }

  #applyInsets(): void {
    collapsibleTopInsets.set(this.#screen, this.#limit - this.#collapse);
    this.#stage.setInsets(this.#screen, this.insets);
  }
}
