import { coerce, countType, guarded, localized } from '@uikit-elements/element';
import type { PageSource, Side } from './page-source.js';
import type { UIPageViewController } from './ui-page-view-controller.js';

/** Keeps the current page's index, which a data source gives only now and then. */
export class PageCount {
  readonly #pager: UIPageViewController;
  readonly #source: PageSource;
  #presentedCount = 0;
  #presentedIndex = 0;
  #indicated: number | undefined;

  constructor(pager: UIPageViewController, source: PageSource) {
    this.#pager = pager;
    this.#source = source;
  }

  /** The number of pages or, with a data source, of dots; 0 if it does not say. */
  get count(): number {
    return this.#pager.dataSource ? this.#presentedCount : this.#source.markup.length;
  }

  /** Whether a data source maps pages to dots itself, so that `count` is not of pages. */
  get isMapped(): boolean {
    return this.#indicated !== undefined;
  }

  indexOf(current: HTMLElement | null): number {
    if (!current) return -1;
    const index = this.#source.indexOf(current);
    return index >= 0 && !this.#pager.dataSource ? index : this.#presentedIndex;
  }

  /** The dot for the current page or, ahead of a turn, for its neighbour on that side. */
  dotOf(current: HTMLElement | null, side: Side | 0): number {
    return this.#indicated ?? this.wrap(this.indexOf(current) + side);
  }

  /** Asks the data source anew, after the page was set from code. */
  reload(current: HTMLElement | null, knownIndex?: number): void {
    const inMarkup = Math.max(this.#source.indexOf(current), 0);
    this.#presentedCount = this.#ask('presentationCount', current) ?? 0;
    this.#presentedIndex = knownIndex ?? this.#ask('presentationIndex', current) ?? inMarkup;
    this.#indicated = this.#ask('indicatorIndex', current);
  }

  /** Counts a turn by the user. As in UIKit, the data source is not asked for the index. */
  step(current: HTMLElement, distance: number): void {
    this.#indicated = this.#ask('indicatorIndex', current);
    const index = this.#presentedIndex + distance;
    this.#presentedIndex = this.isMapped ? index : this.wrap(index);
  }

  /** The accessible name of the page at an index. */
  labelOf(index: number): string {
    return localized('pageOfCount', '{page} of {count}', { page: index + 1, count: this.count });
  }

  /** An index past either end, brought round. */
  wrap(index: number): number {
    const { count } = this;
    return count ? ((index % count) + count) % count : index;
  }

  #ask(
    method: 'presentationCount' | 'presentationIndex' | 'indicatorIndex',
    page: HTMLElement | null,
  ): number | undefined {
    const pager = this.#pager;
    const { dataSource } = pager;
    if (!page || !dataSource?.[method]) return undefined;
    return guarded(() => coerce(countType, dataSource[method]!(pager, page), `${method}'s result`));
  }
}
