import type { PageAnswer, PageTurns, Side, UIPageViewController } from '@uikit-elements/paging';
import { whenKnown, type Page, type Pairing } from './spreads.js';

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
