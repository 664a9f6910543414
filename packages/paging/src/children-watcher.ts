import { isParsed } from '@uikit-elements/element';
import { isHidden } from './page-source.js';
import type { PageTurns } from './page-turns.js';
import type { UIPageViewController } from './ui-page-view-controller.js';

/** Keeps a pager on a page as its children are added, moved, hidden and removed. */
export class ChildrenWatcher {
  hasRead = false;
  /** An index asked for before there was a page at it. It lapses when another page is chosen. */
  wantedIndex: number | undefined;
  /** Where the current page was: the page that takes its place is shown if it goes. */
  lastIndex = -1;
  /** Set while `current-index` is read. Lit writes an element's attributes before its children. */
  awaitsChildren = false;
  readonly #pager: UIPageViewController;
  readonly #turns: PageTurns;
  readonly #didChange: () => void;
  readonly #observer = new MutationObserver((records) => this.#take(records));
  /** The children that were hidden when they were last read. */
  #hidden = new Set<Node>();

  constructor(pager: UIPageViewController, turns: PageTurns, didChange: () => void) {
    this.#pager = pager;
    this.#turns = turns;
    this.#didChange = didChange;
    this.#observe();
  }

  /** Takes in now the changes that the observer has yet to deliver. */
  catchUp(): void {
    if (this.hasRead) this.#take(this.#observer.takeRecords());
    else this.#follow();
  }

  /** Keeps an index for later, if a framework or the parser set it before the pages were there. */
  defersIndex(index: number): boolean {
    const pager = this.#pager;
    const isEarly =
      this.awaitsChildren ||
      !(this.hasRead || this.#turns.current) ||
      !pager.viewControllers.length ||
      (!isParsed(pager) && index >= this.#turns.count.count);
    if (isEarly) this.wantedIndex = index;
    return isEarly;
  }

  /** Observes the present children only, so that a child that has left does not keep the pager alive. */
  #observe(): void {
    const observer = this.#observer;
    observer.disconnect();
    observer.observe(this.#pager, {
      childList: true,
      attributeFilter: ['aria-label', 'current-index'],
    });
    this.#hidden.clear();
    for (const child of this.#pager.children) {
      observer.observe(child, { attributeFilter: ['hidden', 'style'] });
      if (isHidden(child)) this.#hidden.add(child);
    }
  }

  #take(records: MutationRecord[]): void {
    const matters = ({ target }: MutationRecord): boolean =>
      target === this.#pager || isHidden(target as Element) !== this.#hidden.has(target);
    if (records.some(matters)) this.#follow();
  }

  #follow(): void {
    const turns = this.#turns;
    const { source, stage } = turns;
    this.hasRead = true;
    this.#observe();
    source.invalidateMarkup();
    turns.queue.whenFree(() => {
      const neighbors = ([1, -1] as const).map((side) => source.neighbor(turns.current, side));
      const isCurrentLost = stage.hasLost(turns.current);
      const lost = [...neighbors, turns.other].filter((page) => stage.hasLost(page));
      if (lost.length) source.reset();
      if (isCurrentLost || lost.includes(turns.other)) turns.interrupt();
      const { markup } = source;
      const needsPage = isCurrentLost || !turns.current;
      const index =
        this.#takeWantedIndex(markup, needsPage) ??
        (needsPage ? Math.max(this.lastIndex, 0) : undefined);
      if (index !== undefined && (turns.current ?? markup.length)) {
        const supplied = isCurrentLost && this.#pager.dataSource ? neighbors : [];
        const successor = supplied.find((page) => page && !lost.includes(page));
        turns.show(successor ?? markup[Math.min(index, markup.length - 1)] ?? null);
      }
      this.#didChange();
    });
  }

  /** The index to go to. While the wanted one has no page, a pager that needs one shows the nearest. */
  #takeWantedIndex(markup: HTMLElement[], needsPage: boolean): number | undefined {
    const pager = this.#pager;
    let index = this.wantedIndex;
    if (index === undefined || !markup.length || (pager.dataSource && !needsPage)) return undefined;
    if (!markup[index]) {
      if (!isParsed(pager)) return undefined;
      // One child is no loop yet: it may stand in for pages that are on their way.
      const loops = pager.loop && !pager.dataSource && markup.length > 1;
      if (!loops) return needsPage ? Math.max(index, 0) : undefined;
      index = this.#turns.count.wrap(index);
    }
    this.wantedIndex = undefined;
    // A binding that writes the index back must not interrupt the next swipe.
    return markup[index] === this.#turns.current ? undefined : index;
  }
}
