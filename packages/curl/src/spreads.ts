import { guarded, report } from '@uikit-elements/element';
import type {
  PageAnswer,
  PagePairing,
  PageTurns,
  Side,
  UIPageViewController,
} from '@uikit-elements/paging';

export type Page = HTMLElement | null;
/** The pages before and after the spine. One may be missing, as beside a cover. */
export type Spread = readonly [Page, Page];

export const whenKnown = (answer: PageAnswer, next: (page: Page) => PageAnswer): PageAnswer =>
  answer instanceof Promise ? answer.then(next) : next(answer);

export const pagesIn = (spread: Spread): HTMLElement[] => spread.filter((page) => !!page);

/** How a book's pages go together, where one turn passes two of them. */
export interface Pairing extends PagePairing {
  /** Takes in pages that code asked for, and gives the one that the pager knows them by. */
  open(pages: readonly Page[], side?: Side): HTMLElement;
}

/** Pages side by side. Children pair by their places, and other pages as they were given. */
export class Spreads implements Pairing {
  readonly #pager: UIPageViewController;
  readonly #turns: PageTurns;
  readonly #given = new WeakMap<HTMLElement, Spread>();
  /** 1 if the children with odd indices lie before the spine. */
  #parity = 0;

  constructor(pager: UIPageViewController, turns: PageTurns) {
    this.#pager = pager;
    this.#turns = turns;
  }

  /** The spread that the pager knows by this page. */
  of(page: HTMLElement): Spread {
    const index = this.#indexOf(page);
    const { markup } = this.#turns.source;
    const first = index - ((index + this.#parity) % 2);
    const byPlace: Spread =
      index < 0 ? [page, null] : [markup[first] ?? null, markup[first + 1] ?? null];
    return this.#given.get(page) ?? byPlace;
  }

  open(pages: readonly Page[]): HTMLElement {
    const { current } = this.#turns;
    // A page that stays on screen stays the current one, so the reader keeps their place.
    const page = current && pages.includes(current) ? current : pages.find(Boolean)!;
    if (pages.length < 2) return this.#openAt(page);
    const spread = [...pages] as unknown as Spread;
    const parity = this.#parity;
    this.#given.delete(page);
    this.#parity = Math.abs(this.#indexOf(page) - spread.indexOf(page)) % 2;
    if (this.#indexOf(page) < 0 || this.of(page).some((half, at) => half !== spread[at])) {
      this.#parity = parity;
      this.#given.set(page, spread);
    }
    return page;
  }

  neighbor(page: HTMLElement, side: Side): Page {
    const shown = pagesIn(this.of(page));
    const next = this.#turns.source.adjacent(shown.at(side > 0 ? -1 : 0)!, side);
    if (!next) return null;
    this.#given.delete(next);
    const pages = pagesIn(this.of(next));
    if (pages.some((other) => shown.includes(other))) return null;
    this.#given.delete(pages[0]!);
    return pages[0]!;
  }

  query(page: HTMLElement, side: Side): PageAnswer {
    const ask = (from: HTMLElement): PageAnswer => this.#turns.source.query(from, side);
    const shown = pagesIn(this.of(page));
    return whenKnown(ask(shown.at(side > 0 ? -1 : 0)!), (near) =>
      whenKnown(near && ask(near), (far) => {
        if (!near || shown.includes(near) || shown.includes(far!)) return null;
        const spread: Spread = side > 0 ? [near, far] : [far, near];
        const first = spread[0] ?? near;
        // A late answer must not change what has been opened since.
        if (first !== this.#turns.current) this.#given.set(first, spread);
        return first;
      }),
    );
  }

  /** Leaves a blank in place of a page that was taken from the pager. */
  dropLost(page: HTMLElement): void {
    const [first, second] = this.#given.get(page) ?? [];
    if (first !== page && this.#turns.stage.hasLost(first)) this.#given.set(page, [null, page]);
    if (second !== page && this.#turns.stage.hasLost(second)) this.#given.set(page, [page, null]);
  }

  /** Asks the data source for the other half of a spread, if only one was given, by its index. */
  complete(page: HTMLElement, index: number): void {
    if (!this.#pager.dataSource) return;
    const given = this.#given.get(page);
    if (given) {
      this.#parity = Math.abs(index - given.indexOf(page)) % 2;
      return;
    }
    const side = (index + this.#parity) % 2 ? -1 : 1;
    const beside = (other: Page): Spread => (side > 0 ? [page, other] : [other, page]);
    const alone = beside(null);
    this.#given.set(page, alone);
    const take = (other: Page): Page => {
      if (this.#given.get(page) !== alone) return null;
      this.#given.set(page, beside(other));
      this.#turns.invalidateNeighbors();
      return other;
    };
    const answer = guarded(() => whenKnown(this.#turns.source.query(page, side), take));
    if (answer instanceof Promise) answer.catch(report);
  }

  /** A page that is asked for alone keeps the one that faces it now, if it is showing. */
  #openAt(page: HTMLElement): HTMLElement {
    const turns = this.#turns;
    const shown = turns.current && this.of(turns.current);
    if (shown?.includes(page) && this.#given.has(turns.current!)) this.#given.set(page, shown);
    else this.#given.delete(page);
    return page;
  }

  #indexOf(page: HTMLElement): number {
    return this.#pager.dataSource ? -1 : this.#turns.source.indexOf(page);
  }
}

/** Leaves with two sides, of which one shows at a time: between two fronts there lies a back. */
export class Backs implements Pairing {
  readonly #pager: UIPageViewController;
  readonly #turns: PageTurns;
  readonly #given = new WeakMap<HTMLElement, Partial<Record<Side, Page>>>();

  constructor(pager: UIPageViewController, turns: PageTurns) {
    this.#pager = pager;
    this.#turns = turns;
  }

  /** The back that shows in a turn from a front. */
  of(front: HTMLElement, side: Side): Page {
    const given = this.#given.get(front)?.[side];
    if (given) return this.#turns.stage.hasLost(given) ? null : given;
    return this.#pager.dataSource ? null : this.#turns.source.adjacent(front, side);
  }

  open([front, back]: readonly Page[], side?: Side): HTMLElement {
    this.#given.set(front!, side ? { [-side]: back } : {});
    return front!;
  }

  neighbor(front: HTMLElement, side: Side): Page {
    const { source } = this.#turns;
    const next = source.adjacent(source.adjacent(front, side), side);
    return next === front ? null : next;
  }

  query(front: HTMLElement, side: Side): PageAnswer {
    const ask = (from: HTMLElement): PageAnswer => this.#turns.source.query(from, side);
    return whenKnown(ask(front), (back) =>
      whenKnown(back && ask(back), (next) => {
        if (!next || next === front) return null;
        this.#given.set(front, { ...this.#given.get(front), [side]: back });
        this.#given.set(next, { ...this.#given.get(next), [-side]: back });
        return next;
      }),
    );
  }
}
