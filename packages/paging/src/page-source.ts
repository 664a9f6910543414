import { coerce, guarded, report } from '@uikit-elements/element';
import { isContent, screenTypeFor } from '@uikit-elements/view';
import type { PageBook } from './curl-style.js';
import type { PageStage } from './page-stage.js';
import type { UIPageViewController } from './ui-page-view-controller.js';

/** 1 is the page after, -1 the page before. */
export type Side = 1 | -1;

/** What a data source says, now or later. */
export type PageAnswer = HTMLElement | null | Promise<HTMLElement | null>;

/** Pages that `currentIndex` will ask a data source for, one by one, to reach another. */
const MAX_WALK = 10_000;

export function refuseIndex(index: number, reason: string): never {
  throw new RangeError(`UIPageViewController.currentIndex cannot be ${index}: ${reason}.`);
}

/** Whether a child hides itself. One that is not rendered has no computed style to tell by. */
export const isHidden = (child: Element): boolean =>
  child.hasAttribute('hidden') ||
  (child.hasAttribute('style') && (child as HTMLElement).style.display === 'none');

/** Knows which pages there are: the pager's children, or what its data source answers. */
export class PageSource {
  /** In the curl style, where a turn may pass two pages. */
  book: PageBook | undefined;
  readonly #pager: UIPageViewController;
  readonly #stage: PageStage;
  readonly #didAnswer: (side: Side) => void;
  #markup: HTMLElement[] | undefined;
  /** What the data source said of the current page; a promise while it has yet to say. */
  #answers = new Map<Side, HTMLElement | Promise<void> | null>();

  constructor(pager: UIPageViewController, stage: PageStage, didAnswer: (side: Side) => void) {
    this.#pager = pager;
    this.#stage = stage;
    this.#didAnswer = didAnswer;
  }

  /** The pages that the user wrote as children, and has not hidden. */
  get markup(): HTMLElement[] {
    return (this.#markup ??= ([...this.#pager.children] as HTMLElement[]).filter(
      (child) => isContent(child) && !isHidden(child) && !this.#stage.hasAdded(child),
    ));
  }

  /** A page's place in the markup, or -1. */
  indexOf(page: HTMLElement | null): number {
    return this.markup.indexOf(page!);
  }

  invalidateMarkup(): void {
    this.#markup = undefined;
  }

  /** Forgets the data source's answers, but for one page that is known to be on a side. */
  reset(side?: Side, page?: HTMLElement): void {
    this.#answers = new Map(side && page && [[side, page]]);
  }

  /** The neighbour as far as it is known, without asking. */
  neighbor(page: HTMLElement | null, side: Side): HTMLElement | null {
    if (this.#pager.dataSource) {
      const answer = this.#answers.get(side);
      return answer instanceof Promise ? null : (answer ?? null);
    }
    const pairing = this.book?.pairing;
    return pairing && page ? pairing.neighbor(page, side) : this.adjacent(page, side);
  }

  /** The next page of the markup. */
  adjacent(page: HTMLElement | null, side: Side): HTMLElement | null {
    const index = this.indexOf(page);
    const { markup } = this;
    const found =
      index >= 0 &&
      (this.#pager.loop ? markup.at((index + side) % markup.length) : markup[index + side]);
    return found && found !== page ? found : null;
  }

  isAwaited(side: Side): boolean {
    return this.#answers.get(side) instanceof Promise;
  }

  /** Asks the data source, or returns false if there is no need. A fault counts as no neighbour. */
  ask(page: HTMLElement, side: Side): boolean {
    const answers = this.#answers;
    if (!this.#pager.dataSource || answers.has(side)) return false;
    answers.set(side, null);
    const pairing = this.book?.pairing;
    const answer = guarded(() => (pairing ?? this).query(page, side)) ?? null;
    const settle = (neighbor: HTMLElement | null | void): void => {
      answers.set(side, neighbor ?? null);
      if (answers === this.#answers) this.#didAnswer(side);
    };
    answers.set(side, answer instanceof Promise ? answer.catch(report).then(settle) : answer);
    return true;
  }

  /** The page at an index, which is `distance` pages on from `page`; null if there is none yet. */
  pageAt(index: number, page: HTMLElement, distance: number): HTMLElement | null {
    if (!this.#pager.dataSource) return this.markup[index] ?? null;
    const refuse = (reason: string): never =>
      refuseIndex(index, `${reason}. Use setViewControllers`);
    if (Math.abs(distance) > MAX_WALK) refuse(`it is over ${MAX_WALK} pages away`);
    for (let steps = Math.abs(distance); steps; steps--) {
      const next = this.query(page, Math.sign(distance) as Side);
      if (!next) return null;
      page = next instanceof Promise ? refuse('the data source answers with promises') : next;
    }
    return page;
  }

  /** The data source's answer, checked. Throws, or rejects, if it is no page. */
  query(page: HTMLElement, side: Side): PageAnswer {
    const pager = this.#pager;
    const method = side > 0 ? 'viewControllerAfter' : 'viewControllerBefore';
    const check = (answer: unknown): HTMLElement | null => {
      if (answer === page) {
        throw new TypeError(`${method} returned the page that it was given. Return null for none.`);
      }
      return answer == null ? null : coerce(screenTypeFor(pager), answer, `${method}'s result`);
    };
    const answer = pager.dataSource?.[method](pager, page);
    const isPromise = typeof (answer as Partial<PromiseLike<unknown>> | null)?.then === 'function';
    return isPromise ? Promise.resolve(answer).then(check) : check(answer);
  }
}
