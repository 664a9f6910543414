import type { PlaceKeeper } from '@uikit-elements/scroll';

/** What the tilers of both lists have in common: when they may call the user's code. */
export abstract class Tiling {
  abstract readonly keeper: PlaceKeeper;
  /** True while the list is calling the user's code, whose own queries must not start it over. */
  isBusy = false;
  /** True while the data is ahead of the counts, when the data source must not be asked for views. */
  isSuspended = false;
  /** True while everything is to have a view, for paper. */
  isPrinting = false;

  /** Runs `work` with queries, updates and scroll events held off. */
  exclusively<Result>(work: () => Result): Result {
    const { isBusy } = this;
    this.isBusy = true;
    try {
      return work();
    } finally {
      this.isBusy = isBusy;
    }
  }
}
