import {
  adoptScreen,
  beginAppearance,
  endAppearance,
  isAppearingOrShown,
  isInAppearanceTransition,
  releaseScreen,
} from '@uikit-elements/view';
import type { PageTurns, UIPageViewController } from '@uikit-elements/paging';

/** Gives a facing page or a back the calls that the pager makes to the page that it goes with. */
export class Companions {
  readonly #pager: UIPageViewController;
  readonly #turns: PageTurns;
  /** Each page that shows, with the screen whose appearance it follows. */
  #leaders = new Map<HTMLElement, HTMLElement>();
  /** The pages that have yet to be let go. */
  readonly #held = new Set<HTMLElement>();
  #isAnimated = false;

  constructor(pager: UIPageViewController, turns: PageTurns) {
    this.#pager = pager;
    this.#turns = turns;
  }

  /** Makes the `will` calls. */
  begin(leaders = this.#leaders): void {
    const { current, other } = this.#turns;
    this.#leaders = leaders;
    this.#isAnimated ||= !!other;
    for (const [page, leader] of leaders) {
      this.#held.add(page);
      adoptScreen(this.#pager, page);
      beginAppearance(page, isAppearingOrShown(leader), this.#isAnimated);
    }
    for (const page of this.#held) {
      if (page === current || page === other) this.#held.delete(page);
      else if (!leaders.has(page)) beginAppearance(page, false, this.#isAnimated);
    }
  }

  /** Makes the `did` calls that are due, and lets go of the pages that have left. */
  end(): void {
    this.begin();
    for (const page of this.#held) {
      const leader = this.#leaders.get(page);
      if (!leader || !isInAppearanceTransition(leader)) endAppearance(page);
      if (leader) continue;
      this.#held.delete(page);
      releaseScreen(this.#pager, page);
    }
    this.#isAnimated = !!this.#turns.other;
  }
}
