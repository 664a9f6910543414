import type {
  Binding,
  PageBook,
  PageTurns,
  Placement,
  Side,
  Transition,
  UIPageViewController,
} from '@uikit-elements/paging';
import { Companions } from './companions.js';
import { Backs, Spreads, pagesIn, type Page } from './spreads.js';

/** How a page hangs in the book. */
export interface Hanging {
  /** 1 if it is hinged at its leading edge, -1 at its trailing edge. */
  hinge: Side;
  /** Whether it is half of a spread, or the back of the leaf that is turning. */
  kind?: 'half' | 'back';
}

/**
 * The binding of a pager in the curl style. `PageTurns` knows one page at each place; this adds the
 * page that faces it, or the back of the one that turns.
 */
export class Book implements PageBook {
  pairing: Spreads | Backs | undefined;
  readonly #companions: Companions;
  readonly #pager: UIPageViewController;
  readonly #turns: PageTurns;
  /** The pages that `setViewControllers` was given, by the first of them, until they are shown. */
  readonly #requests = new WeakMap<HTMLElement, readonly Page[]>();
  #spine: Binding['spine'] = 'min';
  #hangings = new Map<Element, Hanging>();

  constructor(pager: UIPageViewController, turns: PageTurns) {
    this.#pager = pager;
    this.#turns = turns;
    this.#companions = new Companions(pager, turns);
  }

  /** Binds the pages anew, open at the same place or at those given. */
  bind({ spine, isDoubleSided }: Binding, pages?: readonly Page[]): void {
    const turns = this.#turns;
    const Pairing = spine === 'mid' ? Spreads : isDoubleSided ? Backs : undefined;
    turns.queue.whenFree(() => {
      const isSame = spine === this.#spine && this.pairing?.constructor === Pairing;
      if (isSame && !pages) return;
      turns.interrupt();
      this.#spine = spine;
      if (!isSame) this.pairing = Pairing && new Pairing(this.#pager, turns);
      const { current, count } = turns;
      if (pages) turns.show(this.request(pages));
      else if (current) turns.show(current, { index: count.indexOf(current) });
    });
  }

  /** Notes pages that are about to be shown together, and returns the one to ask the pager for. */
  request(pages: readonly Page[]): HTMLElement {
    const page = pages.find(Boolean)!;
    this.#requests.set(page, pages);
    return page;
  }

  /** Leaves the pager with its current page alone. */
  close(): void {
    const { source } = this.#turns;
    source.book = undefined;
    if (this.pairing) source.reset();
    this.#companions.begin(new Map());
    this.#companions.end();
  }

  open(page: HTMLElement, side: Side | undefined): [HTMLElement, Side | undefined] {
    const { current } = this.#turns;
    const pages = this.#requests.get(page) ?? [page];
    const shown = current ? this.pagesAt(current) : [];
    this.#requests.delete(page);
    const opened = this.pairing?.open(pages, side) ?? page;
    // One page cannot be on both sides of a turn.
    const overlaps = this.pagesAt(opened).some((other) => shown.includes(other));
    return [opened, overlaps ? undefined : side];
  }

  didOpen(knownIndex: number | undefined): void {
    const { current, count } = this.#turns;
    if (!current || !(this.pairing instanceof Spreads)) return;
    // The data source's answer is the index of the first page that shows.
    if (knownIndex === undefined) count.step(current, this.pagesAt(current).indexOf(current));
    this.pairing.complete(current, count.indexOf(current));
  }

  pagesAt(page: HTMLElement): HTMLElement[] {
    return this.pairing instanceof Spreads ? pagesIn(this.pairing.of(page)) : [page];
  }

  distance(from: HTMLElement, side: Side): number {
    return (this.pairing ? 2 : 1) * side + this.#halfOf(this.#turns.current!) - this.#halfOf(from);
  }

  hangingOf(page: Element | undefined): Hanging {
    return this.#hangings.get(page!) ?? { hinge: this.#spine === 'max' ? -1 : 1 };
  }

  arrange(placements: Map<HTMLElement, Placement>, flow: Side, turn?: Transition): void {
    const { pairing } = this;
    const { current } = this.#turns;
    const leaders = new Map<HTMLElement, HTMLElement>();
    this.#hangings = new Map();
    if (pairing instanceof Spreads) {
      const places = [...placements];
      placements.clear();
      for (const [page, place] of places) {
        pairing.dropLost(page);
        pairing.of(page).forEach((half, at) => {
          if (!half || placements.has(half)) return;
          const side = (place.slot * flow) as Side;
          placements.set(half, { ...place, label: place.label && this.#labelOf(half, at, side) });
          this.#hangings.set(half, { hinge: at ? 1 : -1, kind: 'half' });
          if (place.isShown && half !== page) leaders.set(half, page);
        });
      }
    } else if (pairing && turn) {
      const back = pairing.of(current!, turn.side);
      const { hinge } = this.hangingOf(undefined);
      if (back && back !== current && back !== turn.other) {
        // The back goes in the slot of its leaf, which is the upper of the two.
        const slot = turn.side === hinge ? 0 : turn.side * flow;
        placements.set(back, { slot, isShown: true, label: null });
        this.#hangings.set(back, { hinge, kind: 'back' });
        leaders.set(back, this.#pager);
      }
    }
    this.#companions.begin(leaders);
  }

  didCallPages(): void {
    this.#companions.end();
  }

  #halfOf(page: HTMLElement): number {
    return this.pairing instanceof Spreads ? this.pairing.of(page).indexOf(page) : 0;
  }

  #labelOf(page: HTMLElement, half: number, side: Side): string {
    const { count, current } = this.#turns;
    const index = this.#pager.dataSource
      ? count.indexOf(current) + 2 * side + half - this.#halfOf(current!)
      : count.indexOf(page);
    return count.labelOf(count.wrap(index));
  }
}
