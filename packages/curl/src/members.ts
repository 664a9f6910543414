import {
  booleanType,
  coerce,
  defineProperties,
  enumType,
  extend,
  guarded,
} from '@uikit-elements/element';
import {
  addContentLayout,
  invalidateLayout,
  screenTypeFor,
  type UIView,
} from '@uikit-elements/view';
import { checkLabels, describeValue } from '@uikit-elements/geometry';
import {
  UIPageViewController,
  type PageTurns,
  type UIInterfaceOrientation,
  type UIPageViewControllerSpineLocation,
} from '@uikit-elements/paging';
import { Book, requests, type Spine } from './book.js';
import type { Page } from './spreads.js';

declare module '@uikit-elements/paging' {
  interface UIPageViewController {
    /** Where the curl's pages are bound: `'min'` at first, and `'none'` in the scroll style. */
    get spineLocation(): UIPageViewControllerSpineLocation;
    set spineLocation(location: UIPageViewControllerSpineLocation | null);
    /** Whether every other page is the back of a leaf. Always true with the spine at `'mid'`. */
    get isDoubleSided(): boolean;
    set isDoubleSided(isDoubleSided: boolean | null);
  }
}

interface Binding {
  spine: Spine;
  isDoubleSided: boolean;
  /** Once the pager has been in the curl style. */
  turns?: PageTurns;
  /** Who was last asked for the spine, and about which orientation. */
  asked?: readonly [delegate: object, orientation: UIInterfaceOrientation];
  /** Set while the delegate is asked: the pages that it sets wait for its answer. */
  question?: { pages?: readonly Page[]; completions: (() => void)[] };
}

const SET_PAGES = 'UIPageViewController.setViewControllers';
const spineType = /* @__PURE__ */ enumType('none', 'min', 'mid', 'max');
const bindings = new WeakMap<UIPageViewController, Binding>();

function bindingOf(pager: UIPageViewController): Binding {
  if (!bindings.has(pager)) bindings.set(pager, { spine: 'min', isDoubleSided: false });
  return bindings.get(pager)!;
}

function rebind(pager: UIPageViewController, pages?: readonly Page[]): void {
  const { spine, isDoubleSided, turns, question } = bindingOf(pager);
  if (!question) turns?.source.book?.bind(spine, isDoubleSided, pages);
}

function readSpine(given: unknown, call: string): Spine {
  const location = coerce(spineType, given, call);
  return location === 'none' ? 'min' : location;
}

/** Refuses a list of pages that does not suit the binding. */
function checkCount(pages: readonly Page[], spine: Spine, isDoubleSided: boolean): void {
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

/** That of the pager's window, which may be a `<ui-window>`. */
function orientationOf(window: UIView): UIInterfaceOrientation {
  const { width, height } = window.bounds;
  const type = globalThis.screen?.orientation?.type;
  if (width > height) return type === 'landscape-secondary' ? 'landscapeLeft' : 'landscapeRight';
  return type === 'portrait-secondary' ? 'portraitUpsideDown' : 'portrait';
}

function askForSpine(pager: UIPageViewController): void {
  const binding = bindingOf(pager);
  const { delegate } = pager;
  const { window } = pager.view;
  if (!binding.turns?.source.book || !window || !delegate?.spineLocationFor) return;
  const orientation = orientationOf(window);
  if (binding.asked?.[0] === delegate && binding.asked[1] === orientation) return;
  binding.asked = [delegate, orientation];
  const question: Binding['question'] & object = (binding.question = { completions: [] });
  const pages = guarded(() => {
    const spine = readSpine(
      delegate.spineLocationFor!(pager, orientation),
      "spineLocationFor's result",
    );
    if (question.pages) checkCount(question.pages, spine, binding.isDoubleSided);
    binding.spine = spine;
    return question.pages;
  });
  binding.question = undefined;
  rebind(pager, pages);
  for (const complete of question.completions) complete();
}

/** Gives a pager that has taken the curl style its book. */
export function openBook(pager: UIPageViewController, turns: PageTurns, scrollView: UIView): void {
  const binding = bindingOf(pager);
  if (!binding.turns) addContentLayout(scrollView, () => askForSpine(pager));
  invalidateLayout(scrollView);
  binding.turns = turns;
  turns.source.book = new Book(pager, turns);
  rebind(pager);
}

export function addBookMembers(): void {
  const { prototype } = UIPageViewController;
  // The class's own members, which these build on.
  const own = Object.create(null, Object.getOwnPropertyDescriptors(prototype)) as typeof prototype;
  extend(prototype, {
    get spineLocation(): UIPageViewControllerSpineLocation {
      return this.transitionStyle === 'pageCurl' ? bindingOf(this).spine : 'none';
    },
    set spineLocation(given: UIPageViewControllerSpineLocation | null) {
      bindingOf(this).spine = readSpine(given ?? 'min', 'UIPageViewController.spineLocation');
      rebind(this);
    },
    get isDoubleSided(): boolean {
      return bindingOf(this).isDoubleSided || this.spineLocation === 'mid';
    },
    set isDoubleSided(given: boolean | null) {
      const call = 'UIPageViewController.isDoubleSided';
      const binding = bindingOf(this);
      const isDoubleSided = coerce(booleanType, given ?? false, call);
      if (given != null && !isDoubleSided && this.spineLocation === 'mid' && !binding.question) {
        throw new TypeError(
          `${call} cannot be false with the spine at 'mid'. Move the spine first.`,
        );
      }
      binding.isDoubleSided = isDoubleSided;
      rebind(this);
    },
    get delegate(): UIPageViewController['delegate'] {
      return Reflect.get(own, 'delegate', this);
    },
    set delegate(delegate: UIPageViewController['delegate']) {
      Reflect.set(own, 'delegate', delegate, this);
      if (bindings.get(this)?.turns?.source.book)
        invalidateLayout(this.viewIfLoaded?.subviews[0] ?? null);
    },
    setViewControllers(
      ...[given, options]: Parameters<typeof own.setViewControllers>
    ): Promise<boolean> {
      const { turns, spine, isDoubleSided, question } = bindingOf(this);
      if (!turns?.source.book || !Array.isArray(given))
        return own.setViewControllers.call(this, given, options);
      const pages = readPages(this, given);
      if (question) {
        checkLabels(SET_PAGES, options, ['direction', 'animated', 'completion']);
        question.pages = pages;
        return new Promise((resolve) => {
          question.completions.push(() => {
            const isShown = pages.includes(turns.current);
            guarded(() => options?.completion?.(isShown));
            resolve(isShown);
          });
        });
      }
      checkCount(pages, spine, isDoubleSided);
      const page = pages.find(Boolean)!;
      requests.set(page, pages);
      try {
        return own.setViewControllers.call(this, [page], options);
      } catch (error) {
        requests.delete(page);
        throw error;
      }
    },
  });
  defineProperties(UIPageViewController, {
    spineLocation: { type: spineType },
    isDoubleSided: { type: booleanType },
  });
}
