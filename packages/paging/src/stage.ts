import {
  appendPart,
  didRelocate,
  focusedElement,
  isRenderedIn,
  localize,
  setAttribute,
} from '@uikit-elements/element';
import {
  UIView,
  announceSubtree,
  announceWindowChange,
  managedScreens,
  moveNode,
  offstage,
  windowOf,
} from '@uikit-elements/view';
import { scrollEngine } from '@uikit-elements/scroll';
import { isHidden, type PageSource } from './page-source.js';
import type { UIPageViewController } from './ui-page-view-controller.js';

/** Where a page goes on the stage. */
export interface Placement {
  /** Slots from the middle: -1, 0 or 1. */
  slot: number;
  /** False for a neighbour that is laid out and ready, but inert and in no window. */
  isShown: boolean;
  label: string | null;
}

const slotOf = (frame: HTMLElement): HTMLSlotElement => frame.firstChild as HTMLSlotElement;

/** Whether anything in a page could want to hear that it moved. Far quicker than telling it. */
const mayHoldViews = (page: Element): boolean =>
  [page, ...page.querySelectorAll('*')].some(
    (element) => didRelocate in element || 'assign' in element || element.shadowRoot,
  );

/**
 * Renders at most three of the pager's children. They stay where the page or a framework put them:
 * each is assigned to a slot of its own, and the rest to none, so they cost no style or layout.
 */
export class Stage {
  readonly #pager: UIPageViewController;
  readonly #source: PageSource;
  readonly #parent: HTMLElement;
  /** As in UIKit, each page is the one subview of a plain view, so its frame starts at zero. */
  readonly #frames = new Map<HTMLElement, UIView>();
  #slots = new Map<HTMLElement, number>();
  /** Frames that have just lost their page. The next page takes one over. */
  readonly #spares: UIView[] = [];
  #isUnderDots = false;

  constructor(pager: UIPageViewController, source: PageSource, parent: HTMLElement) {
    this.#pager = pager;
    this.#source = source;
    this.#parent = parent;
    parent.addEventListener('blur', () => {
      // A window that goes to the background leaves its focus where it is.
      if (focusedElement(parent.ownerDocument) !== parent) parent.classList.remove('parked');
    });
  }

  /** Whether a page that was on the stage has been taken from the pager since, or hidden in its markup. */
  hasLost(page: HTMLElement | null | undefined): boolean {
    if (!page || !this.#frames.has(page)) return false;
    const isSupplied = this.#pager.dataSource ?? this.#source.added.has(page);
    return page.parentNode !== this.#pager || (!isSupplied && isHidden(page));
  }

  /** Says whether the dots lie over the pages, and looks again at which of those scroll. */
  setUnderDots(isUnderDots: boolean): void {
    this.#isUnderDots = isUnderDots;
    for (const [page, frame] of this.#frames) this.#keepClearOfDots(page, frame);
  }

  /** Returns the pages' frames, with their slots. */
  arrange(placements: Map<HTMLElement, Placement>): Map<HTMLElement, number> {
    const slots = (this.#slots = new Map<HTMLElement, number>());
    for (const [page, frame] of this.#frames) {
      if (!placements.get(page)?.isShown) this.#setShown(page, frame, false);
      if (!placements.has(page)) this.#remove(page, frame);
    }
    for (const [page, { slot, isShown, label }] of placements) {
      const frame = this.#frames.get(page) ?? this.#add(page);
      slots.set(frame, slot);
      setAttribute(frame, 'class', slot ? (slot < 0 ? 'before' : 'after') : null);
      setAttribute(frame, 'aria-label', label);
      if (isShown) this.#setShown(page, frame, true);
    }
    for (const frame of this.#spares.splice(0)) frame.remove();
    return slots;
  }

  /** Shows a neighbour that is in its slot already. False if it is not. */
  reveal(page: HTMLElement, slot: number): boolean {
    const frame = this.#frames.get(page);
    if (!frame || this.#slots.get(frame) !== slot) return false;
    this.#setShown(page, frame, true);
    return true;
  }

  /** A scroll view insets itself by the safe area. A page that CSS makes scroll is inset by a style. */
  #keepClearOfDots(page: HTMLElement, frame: UIView): void {
    const isPlain = this.#isUnderDots && !(scrollEngine in page);
    frame.toggleAttribute(
      'ui-scrolls',
      isPlain && /auto|scroll/.test(getComputedStyle(page).overflowY),
    );
  }

  #newFrame(): UIView {
    const frame = new UIView();
    frame.setAttribute('part', 'page');
    frame.role = 'group';
    localize(frame, 'slide', 'slide', 'aria-roledescription');
    frame.inert = true;
    offstage.add(frame);
    // Named, so that a subclass's template does not take it for the default slot.
    appendPart(frame, 'slot').name = 'page';
    return this.#parent.appendChild(frame);
  }

  #add(page: HTMLElement): UIView {
    const pager = this.#pager;
    const frame = this.#spares.pop() ?? this.#newFrame();
    this.#frames.set(page, frame);
    managedScreens.set(page, pager);
    if (page.parentNode !== pager) {
      this.#source.added.add(page);
      moveNode(pager, page, null);
    }
    slotOf(frame).assign(page);
    this.#keepClearOfDots(page, frame);
    if (mayHoldViews(page)) announceSubtree(page);
    return frame;
  }

  #remove(page: HTMLElement, frame: UIView): void {
    const pager = this.#pager;
    this.#frames.delete(page);
    slotOf(frame).assign();
    this.#spares.push(frame);
    if (managedScreens.get(page) === pager) managedScreens.delete(page);
    if (this.#source.added.delete(page) && page.parentNode === pager) page.remove();
    if (mayHoldViews(page)) announceSubtree(page);
  }

  #setShown(page: HTMLElement, frame: UIView, isShown: boolean): void {
    if (offstage.has(frame) !== isShown) return;
    const owner = page.ownerDocument;
    // Focus would drop to the body, and the arrow keys with it. The user did not go there: no ring.
    if (!isShown && isRenderedIn(focusedElement(owner), frame)) {
      this.#parent.classList.add('parked');
      this.#parent.focus({ preventScroll: true });
    }
    // A video would go on filling the screen, with controls that are inert.
    if (!isShown && owner.fullscreenElement && page.matches(':fullscreen,:has(:fullscreen)')) {
      void owner.exitFullscreen();
    }
    const isHeard = mayHoldViews(page);
    if (isHeard && page.parentNode === this.#pager) {
      announceWindowChange(page, isShown ? windowOf(this.#pager) : null);
    }
    frame.inert = !isShown;
    if (isShown) offstage.delete(frame);
    else offstage.add(frame);
    frame[didRelocate]();
    if (isHeard) announceSubtree(page);
  }
}
