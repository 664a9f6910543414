import { CallQueue } from '@uikit-elements/containment';
import type { PlaceKeeper } from '@uikit-elements/scroll';

/**
 * What the tilers of both lists have in common: when they may call the user's code. While one
 * `isBusy` calling it, queries answer from the present tiles, and updates and scroll events wait.
 */
export abstract class Tiler extends CallQueue {
  abstract readonly keeper: PlaceKeeper;
  /** True while the data is ahead of the counts, when the data source must not be asked for views. */
  isSuspended = false;
  /** True while the list is being printed, when every row or item has a view. */
  isPrinting = false;

  /** Puts the views in reading order in the DOM, which reuse does not keep. */
  abstract order(): void;
}
