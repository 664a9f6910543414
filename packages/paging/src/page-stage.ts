import {
  didRelocate,
  focusedElement,
  isKindOf,
  isRenderedIn,
  localize,
  setAttribute,
} from '@uikit-elements/element';
import { UIView, offstage } from '@uikit-elements/view';
import { Stage } from '@uikit-elements/containment';
import { isHidden } from './page-source.js';
import type { UIPageViewController } from './ui-page-view-controller.js';

/** Where a page goes on the stage. */
export interface Placement {
  /** Slots from the middle: -1, 0 or 1. */
  slot: number;
  /** False for a neighbour that is laid out and ready, but inert and in no window. */
  isShown: boolean;
  label: string | null;
}

/**
 * The pager's stage: the current page and its two neighbours. As in UIKit, each page is the one
 * subview of a plain view, so the page's frame starts at zero.
 */
export class PageStage extends Stage<UIView, UIPageViewController> {
  readonly #parent: HTMLElement;
  /** Frames that have just lost their page. The next page takes one over. */
  readonly #spares: UIView[] = [];
  #isUnderDots = false;

  constructor(pager: UIPageViewController, parent: HTMLElement) {
    super(pager);
    this.#parent = parent;
    parent.addEventListener('blur', () => {
      // A window that goes to the background leaves its focus where it is.
      if (focusedElement(parent.ownerDocument) !== parent) parent.classList.remove('parked');
    });
  }

  /** Whether a page that was on the stage has been taken from the pager since, or hidden in its markup. */
  hasLost(page: HTMLElement | null | undefined): boolean {
    if (!page || !this.frames.has(page)) return false;
    const isSupplied = this.host.dataSource ?? this.hasAdded(page);
    return page.parentNode !== this.host || (!isSupplied && isHidden(page));
  }

  /** Says whether the dots lie over the pages, and looks again at which of those scroll. */
  setUnderDots(isUnderDots: boolean): void {
    this.#isUnderDots = isUnderDots;
    for (const [page, frame] of this.frames) this.#keepClearOfDots(page, frame);
  }

  /** Returns the pages' frames, with their slots. */
  arrange(placements: Map<HTMLElement, Placement>): Map<HTMLElement, number> {
    const slots = new Map<HTMLElement, number>();
    for (const [page, frame] of this.frames) {
      if (!placements.get(page)?.isShown) this.#setShown(page, frame, false);
      if (!placements.has(page)) this.#remove(page, frame);
    }
    for (const [page, { slot, isShown, label }] of placements) {
      const frame = this.frames.get(page) ?? this.#add(page);
      slots.set(frame, slot);
      setAttribute(frame, 'class', slot ? (slot < 0 ? 'before' : 'after') : null);
      setAttribute(frame, 'aria-label', label);
      if (isShown) this.#setShown(page, frame, true);
    }
    for (const frame of this.#spares.splice(0)) frame.remove();
    return slots;
  }

  /** A scroll view insets itself by the safe area. A page that CSS makes scroll is inset by a style. */
  #keepClearOfDots(page: HTMLElement, frame: UIView): void {
    const isPlain = this.#isUnderDots && !isKindOf(page, 'UIScrollView');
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
    return this.#parent.appendChild(frame);
  }

  #add(page: HTMLElement): UIView {
    const frame = this.#spares.pop() ?? this.#newFrame();
    this.frames.set(page, frame);
    this.adopt(page);
    this.assignSlot(frame, page);
    this.#keepClearOfDots(page, frame);
    this.didMove(page);
    return frame;
  }

  #remove(page: HTMLElement, frame: UIView): void {
    this.frames.delete(page);
    this.assignSlot(frame);
    this.#spares.push(frame);
    this.release(page);
    this.didMove(page);
  }

  #setShown(page: HTMLElement, frame: UIView, isShown: boolean): void {
    if (offstage.has(frame) !== isShown) return;
    const owner = page.ownerDocument;
    // Focus would drop to the body, and the arrow keys would stop working. `parked` hides the ring.
    if (!isShown && isRenderedIn(focusedElement(owner), frame)) {
      this.#parent.classList.add('parked');
      this.#parent.focus({ preventScroll: true });
    }
    // A video would go on filling the screen, with controls that are inert.
    if (!isShown && owner.fullscreenElement && page.matches(':fullscreen,:has(:fullscreen)')) {
      void owner.exitFullscreen();
    }
    this.willMove(page, isShown);
    frame.inert = !isShown;
    if (isShown) offstage.delete(frame);
    else offstage.add(frame);
    frame[didRelocate]();
    this.didMove(page);
  }
}
