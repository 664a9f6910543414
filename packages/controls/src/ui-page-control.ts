import { css, type CSSResultGroup } from '@lit/reactive-element';
import {
  appendPart,
  attachStyledShadow,
  booleanType,
  coerce,
  countType,
  declareElement,
  emit,
  enumType,
  followStrings,
  integerType,
  isRightToLeft,
  localized,
  setAttribute,
  setStyles,
} from '@uikit-elements/element';
import {
  colorType,
  layoutContent,
  type Offset,
  type UIColor,
  type UIColorLike,
  type UIViewInit,
} from '@uikit-elements/view';
import { CGSize, checkLabels, clamp } from '@uikit-elements/geometry';
import { touchState, whenClickCounts, type UIEvent, type UITouch } from '@uikit-elements/gestures';
import { causeOf, locateIn } from './touch-queries.js';
import { controlStateDidChange, sendControlEvent } from './symbols.js';
import { UIControl } from './ui-control.js';

/** Pixels from one dot's centre to the next. Ours, close to iOS. */
const PITCH = 18;
/** Pixels, as in UIKit and in the styles below. */
const HEIGHT = 26;
/** Dots in the window that slides over the pages, at most. Ours: about what iOS shows on a phone. */
const MAX_SLIDING_DOTS = 10;
/** Dots that shrink at an edge with more pages beyond it. */
const SHRUNKEN_DOTS = 2;

/** Pixels that a pointer travels along the dots before it scrubs them: a pan's slop. */
const SCRUB_SLOP = 10;

const DIRECTIONS = ['natural', 'leftToRight', 'rightToLeft', 'topToBottom', 'bottomToTop'] as const;

/** The way that a page control's dots run. `'natural'` is the way of the text. */
export type UIPageControlDirection = (typeof DIRECTIONS)[number];

/** A touch that is down on the dots, or whose click has yet to come. */
interface Scrub {
  /** Where it landed, in dots from the start of the window. */
  start: number;
  /** The window's first page then, so that the window's sliding does not move the pages under it. */
  first: number;
  /** Once it has moved: the page under it, and the current one, when it last chose. */
  last?: string;
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The colours, which read as `UIColor` and take CSS text too. */
export interface UIPageControl {
  /** The colour of the other pages' dots. By default, the text colour made faint. */
  get pageIndicatorTintColor(): UIColor | null;
  set pageIndicatorTintColor(color: UIColorLike | null);
  /** The colour of the current page's dot. By default, the text colour. */
  get currentPageIndicatorTintColor(): UIColor | null;
  set currentPageIndicatorTintColor(color: UIColorLike | null);
}

/**
 * A row of dots, one for each page.
 *
 * @tag ui-page-control
 * @fires change - The user has chosen another page. Bubbles.
 * @csspart dots - The row of dots.
 * @csspart dot - Each dot.
 * @csspart current - The current page's dot.
 */
export class UIPageControl extends UIControl {
  static override styles: CSSResultGroup = css`
    :host {
      display: flex;
      height: 26px;
      min-width: 0;
      border-radius: 13px;
      touch-action: manipulation;
      -webkit-user-select: none;
      user-select: none;
      -webkit-tap-highlight-color: transparent;
    }
    :host([aria-orientation='vertical']) {
      width: 26px;
      height: auto;
      min-height: 0;
    }
    :host([ui-scrubs='x']) {
      touch-action: pan-y pinch-zoom;
    }
    :host([ui-scrubs='y']) {
      touch-action: pan-x pinch-zoom;
    }
    :host([ui-idle]) {
      visibility: hidden;
    }
    [part='dots'] {
      position: relative;
      margin: auto;
    }
    [part~='dot'] {
      position: absolute;
      margin: -4px;
      padding: 4px;
      border-radius: 50%;
      background-color: var(--ui_dot, color-mix(in srgb, currentColor 30%, transparent));
    }
    [part~='current'] {
      background-color: var(--ui_current, currentColor);
    }
    @media (forced-colors: active) {
      [part='dots'] {
        forced-color-adjust: none;
        color: CanvasText;
      }
      [part~='dot'] {
        background: CanvasText;
      }
      [part='dot'] {
        background: Canvas;
        box-shadow: inset 0 0 0 1px;
      }
    }
    @media (prefers-reduced-motion: no-preference) {
      [part~='dot'] {
        transition: 0.2s;
      }
    }
  `;

  #row = appendPart(attachStyledShadow(this), 'div', 'dots');
  #dots = new Map<number, HTMLElement>();
  /** The window: the first of the pages that have a dot, and how many do. */
  #first = 0;
  #count = 0;
  /** How many dots fit. */
  #room = MAX_SLIDING_DOTS;
  /** It may lie past the last page, and then waits for that page to come. */
  #page = 0;
  #scrub: Scrub | undefined;
  /** The built-in name as it last was, to tell it from one that the page gave. */
  #defaultLabel = 'Page';

  /** How many pages there are. */
  declare numberOfPages: number;
  /** Whether the control is invisible while there is just one page. */
  declare hidesForSinglePage: boolean;
  /** The way that the dots run. */
  declare direction: UIPageControlDirection;
  /** Whether a drag along the dots goes through the pages. */
  declare allowsContinuousInteraction: boolean;

  static {
    const didSet = (control: UIPageControl): void => control.#draw();
    const didResize = (control: UIPageControl): void => {
      control.#draw();
      control.invalidateIntrinsicContentSize();
    };
    declareElement(this, 'UIPageControl', {
      numberOfPages: {
        type: countType,
        initial: 0,
        didSet(control, pages, previous) {
          // As in UIKit, a page that was taken away does not come back with the count.
          if (pages && pages < previous) control.#page = control.currentPage;
          didResize(control);
        },
      },
      allowsContinuousInteraction: { type: booleanType, initial: true, didSet },
      currentPage: { type: integerType },
      hidesForSinglePage: { type: booleanType, initial: false, didSet },
      direction: { type: enumType(...DIRECTIONS), initial: 'natural', didSet: didResize },
      pageIndicatorTintColor: { type: colorType, didSet },
      currentPageIndicatorTintColor: { type: colorType, didSet },
    });
  }

  constructor(init?: UIViewInit) {
    super(init);
    followStrings(this, () => this.#draw());
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** The page shown as current, from 0. It reads within the pages that there are, until more come. */
  get currentPage(): number {
    return clamp(this.#page, 0, this.numberOfPages - 1);
  }
  set currentPage(page: number | null) {
    this.#page = coerce(integerType, page ?? 0, 'UIPageControl.currentPage');
    this.#draw();
  }

  override get canBecomeFirstResponder(): boolean {
    return this.isEnabled;
  }

  override get intrinsicContentSize(): CGSize {
    return this.size({ forNumberOfPages: Math.min(this.numberOfPages, MAX_SLIDING_DOTS) });
  }

  /** The size that shows a dot for each of that many pages. */
  size(options: { forNumberOfPages: number }): CGSize {
    const call = 'UIPageControl.size';
    checkLabels(call, options, ['forNumberOfPages']);
    const pages = coerce(countType, options?.forNumberOfPages, `${call}: forNumberOfPages`);
    const length = pages * PITCH;
    return this.#isVertical ? new CGSize(HEIGHT, length) : new CGSize(length, HEIGHT);
  }

  override beginTracking(touch: UITouch, _event: UIEvent): boolean {
    const start = this.#placeOf(touch[touchState].point);
    this.#scrub = this.#scrubs ? { start, first: this.#first } : undefined;
    return true;
  }

  override continueTracking(touch: UITouch, _event: UIEvent): boolean {
    if (this.#scrub) this.#scrubTo(touch, this.#scrub);
    return true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#draw();
  }

  /** @internal */
  override [controlStateDidChange](): void {
    this.#draw();
  }

  /** @internal */
  override [layoutContent](): void {
    const length = this.#isVertical ? this.clientHeight : this.clientWidth;
    if (length) this.#room = Math.floor(length / PITCH);
    this.#draw();
  }

  get #isVertical(): boolean {
    return /top/i.test(this.direction);
  }

  get #scrubs(): boolean {
    return this.isEnabled && this.allowsContinuousInteraction;
  }

  #draw(): void {
    const { numberOfPages: pages, currentPage: current } = this;
    if (!this.isConnected) return;
    this.#describe();
    setStyles(this.#row, {
      // The width ignores the room that was measured, which may itself follow from the width.
      'inline-size': `${Math.min(pages, MAX_SLIDING_DOTS) * PITCH}px`,
      'writing-mode': this.#isVertical ? 'vertical-lr' : null,
      direction: this.direction === 'natural' ? null : /^[rb]/.test(this.direction) ? 'rtl' : 'ltr',
      '--ui_dot': this.pageIndicatorTintColor?.toString(),
      '--ui_current': this.currentPageIndicatorTintColor?.toString(),
    });
    const count = (this.#count =
      pages > this.#room ? clamp(this.#room, 1, MAX_SLIDING_DOTS) : pages);
    // The window moves no further than it takes to keep the current page clear of the shrunken dots.
    const margin = Math.min(SHRUNKEN_DOTS, (count - 1) >> 1);
    const near = clamp(this.#first, current + margin + 1 - count, current - margin);
    const first = (this.#first = clamp(near, 0, pages - count));
    const end = first + count;
    const unused = this.#dots;
    this.#dots = new Map();
    // A dot of no size waits beyond each edge, to grow as it slides in.
    for (let page = Math.max(first - 1, 0); page <= end && page < pages; page++) {
      const dot = unused.get(page) ?? appendPart(this.#row, 'div');
      unused.delete(page);
      this.#dots.set(page, dot);
      setAttribute(dot, 'part', page === current ? 'dot current' : 'dot');
      const depth = Math.min(
        first ? page - first : Infinity,
        end < pages ? end - 1 - page : Infinity,
      );
      setStyles(dot, {
        'inset-inline-start': `calc(50% + ${(page - first - (count - 1) / 2) * PITCH}px)`,
        // From an edge with more pages beyond it: a half, three quarters and 1.
        scale: page === current || depth >= SHRUNKEN_DOTS ? 1 : depth < 0 ? 0 : (depth + 2) / 4,
      });
    }
    for (const dot of unused.values()) dot.remove();
  }

  /** A slider is the web's form of the adjustable element that iOS makes of a page control. */
  #describe(): void {
    const { numberOfPages: pages, isEnabled } = this;
    const number = this.currentPage + 1;
    const given = this.getAttribute('aria-label');
    const isDefault = given === null || given === this.#defaultLabel;
    this.#defaultLabel = localized('page', 'Page');
    // The page's own label may be in another language.
    const place = isDefault ? '{page} of {count}' : '{page} / {count}';
    const attributes = {
      role: this.getAttribute('role') ?? 'slider',
      tabindex: isEnabled ? (this.getAttribute('tabindex') ?? '0') : null,
      'aria-label': isDefault ? this.#defaultLabel : given,
      'aria-orientation': this.#isVertical ? 'vertical' : null,
      'aria-valuemin': '1',
      'aria-valuemax': `${pages}`,
      'aria-valuenow': `${number}`,
      'aria-valuetext': localized('pageOfCount', place, { page: number, count: pages }),
      'aria-disabled': isEnabled ? null : 'true',
      'ui-scrubs': this.#scrubs ? (this.#isVertical ? 'y' : 'x') : null,
      'ui-idle': pages > (this.hidesForSinglePage ? 1 : 0) ? null : '',
    };
    for (const [name, value] of Object.entries(attributes)) setAttribute(this, name, value);
  }

  /** Where a client point is along the row, in dots from the start of the window; NaN if it is not rendered. */
  #placeOf(point: Offset): number {
    const at = locateIn(this.#row, point);
    if (!at) return NaN;
    const along = this.#isVertical ? at.y - at.height / 2 : at.x - at.width / 2;
    return (along * this.#rightward()) / PITCH + this.#count / 2;
  }

  #scrubTo(touch: UITouch, scrub: Scrub): void {
    const place = this.#placeOf(touch[touchState].point);
    if (isNaN(place) || (!scrub.last && Math.abs(place - scrub.start) * PITCH < SCRUB_SLOP)) return;
    const page = clamp(scrub.first + Math.floor(place), 0, this.numberOfPages - 1);
    // A pager may follow one page at a time, or refuse. It is asked again only if it has moved.
    const choice = `${page} ${this.currentPage}`;
    if (choice === scrub.last) return;
    scrub.last = choice;
    this.#choose(page, causeOf(touch));
  }

  #onClick(event: MouseEvent): void {
    const slot = Math.floor(this.#placeOf(event));
    const didScrub = this.#scrub?.last;
    this.#scrub = undefined;
    // A click from a script or a key is at no place.
    if (didScrub || isNaN(slot) || !event.detail) return;
    const first = this.#first;
    const isOnDot = slot >= 0 && slot < this.#count;
    whenClickCounts(event, () =>
      this.#choose(isOnDot ? first + slot : this.currentPage + Math.sign(slot), event),
    );
  }

  #onKeyDown(event: KeyboardEvent): void {
    const rightward = this.#rightward();
    const downward = this.#isVertical ? rightward : -1;
    const step = {
      ArrowLeft: -rightward,
      ArrowRight: rightward,
      ArrowDown: downward,
      ArrowUp: -downward,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#choose(this.currentPage + step, event);
  }

  /** The change in page that a step to the right makes or, in a column, a step down. */
  #rightward(): number {
    return isRightToLeft(this.#row) ? -1 : 1;
  }

  #choose(wanted: number, event?: Event): void {
    const page = clamp(wanted, 0, this.numberOfPages - 1);
    if (!this.isEnabled || page === this.currentPage) return;
    this.currentPage = page;
    this[sendControlEvent]('valueChanged', event);
    emit(this, 'change');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-page-control': UIPageControl;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UIPageControl: UIPageControl;
  }
}
