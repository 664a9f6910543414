import { coerce, enumType, guarded } from '@uikit-elements/element';
import { screenTypeFor, type UIView } from '@uikit-elements/view';
import { describeValue } from '@uikit-elements/geometry';
import type { ScrollObserver } from '@uikit-elements/scroll';
import type {
  Binding,
  PageBinder,
  PagerParts,
  UIInterfaceOrientation,
  UIPageViewController,
} from '@uikit-elements/paging';
import type { Book } from './book.js';
import type { Page } from './spreads.js';

/** The pages that a delegate sets while it is asked for the spine. They wait for its answer. */
interface Question {
  pages?: readonly Page[];
  completions: (() => void)[];
}

const SET_PAGES = 'UIPageViewController.setViewControllers';
const spineType = /* @__PURE__ */ enumType('none', 'min', 'mid', 'max');

/** Refuses a list of pages that does not suit the binding. */
function checkCount(pages: readonly Page[], { spine, isDoubleSided }: Binding): void {
  const isMid = spine === 'mid';
  if (pages.length === 2 ? isMid || (isDoubleSided && !pages.includes(null)) : !isMid) return;
  const wanted = isMid ? 'two pages' : isDoubleSided ? 'a page and at most its back' : 'one page';
  throw new TypeError(
    `${SET_PAGES} takes ${wanted} with the spine at '${spine}', not ${describeValue(pages)}.`,
  );
}

function readPages(pager: UIPageViewController, given: unknown[]): Page[] {
  const pages = Array.from(given, (page) =>
    page === null ? null : coerce(screenTypeFor(pager), page, `${SET_PAGES}: the page`),
  );
  if (pages.some(Boolean) && pages.length <= 2 && pages[0] !== pages[1]) return pages;
  throw new TypeError(
    `${SET_PAGES} takes one page or two that differ, not ${describeValue(given)}.`,
  );
}

/** The orientation of the pager's window, which may be a `<ui-window>`. */
function orientationOf(window: UIView): UIInterfaceOrientation {
  const { width, height } = window.bounds;
  const type = globalThis.screen?.orientation?.type;
  if (width > height) return type === 'landscape-secondary' ? 'landscapeLeft' : 'landscapeRight';
  return type === 'portrait-secondary' ? 'portraitUpsideDown' : 'portrait';
}

/** Keeps a pager's book in line with its binding, and with the delegate's `spineLocationFor`. */
export class Binder implements PageBinder, ScrollObserver {
  readonly #parts: PagerParts;
  readonly #book: Book;
  /** Who was last asked for the spine, and about which orientation. */
  #asked: { delegate: object; orientation: UIInterfaceOrientation } | undefined;
  #question: Question | undefined;

  constructor(parts: PagerParts, book: Book) {
    this.#parts = parts;
    this.#book = book;
  }

  get isAsking(): boolean {
    return !!this.#question;
  }

  rebind(pages?: readonly Page[]): void {
    if (!this.#question) this.#book.bind(this.#parts.binding, pages);
  }

  setPages(...[given, show, completion]: Parameters<PageBinder['setPages']>): Promise<boolean> {
    const { pager, turns, binding } = this.#parts;
    const pages = readPages(pager, given);
    const question = this.#question;
    if (!question) {
      checkCount(pages, binding);
      return show(this.#book.request(pages));
    }
    question.pages = pages;
    return new Promise((resolve) => {
      question.completions.push(() => {
        const isShown = pages.includes(turns.current);
        guarded(() => completion?.(isShown));
        resolve(isShown);
      });
    });
  }

  /** Asks the delegate for the spine, if it or the orientation is new. */
  didLayOut(): void {
    const { pager, turns, binding } = this.#parts;
    const { delegate } = pager;
    const { window } = pager.view;
    if (!window || !delegate?.spineLocationFor) return;
    const orientation = orientationOf(window);
    if (this.#asked?.delegate === delegate && this.#asked.orientation === orientation) return;
    this.#asked = { delegate, orientation };
    const question: Question = (this.#question = { completions: [] });
    const pages = guarded(() => {
      const answer = delegate.spineLocationFor!(pager, orientation);
      const location = coerce(spineType, answer, "spineLocationFor's result");
      const spine = location === 'none' ? 'min' : location;
      if (question.pages) checkCount(question.pages, { ...binding, spine });
      binding.spine = spine;
      return question.pages;
    });
    this.#question = undefined;
    // The delegate may have changed the style, which closes the book.
    if (turns.source.book === this.#book) this.rebind(pages);
    for (const complete of question.completions) complete();
  }
}
