import { addToStyles, canAddPadding, withoutAnchoring } from '@uikit-elements/containment';
import { isKindOf } from '@uikit-elements/element';
import { clamp } from '@uikit-elements/geometry';
import {
  contentFitter,
  distanceFromTop,
  holdTitleRoom,
  releaseTitleRoom,
  type TitleStep,
  type UIScrollView,
} from '@uikit-elements/scroll';
import { StickyLift } from './sticky-lift.js';

/*
 * As a title collapses, the safe area gives its room up. Content that kept clear of the title would
 * move up by that as well as by the scroll, and a write to the scroller that took it back would end
 * iOS's momentum. So the scroller keeps the room, as padding or as more of its range.
 */

/** What a title needs of the scroller that it follows. */
export interface TitleScroller {
  readonly element: HTMLElement;
  /** Points scrolled from the top; negative while it is pulled down. */
  readonly distance: number;
  /** Whether the range had to be lengthened for the title to collapse. */
  readonly isShort: boolean;
  /** Collapses or expands the title by a step, and keeps the content where it is. */
  hold(step: TitleStep): void;
  /** Gives up the room that it kept, and keeps the reader's place, around a change of safe area. */
  release(changeSafeArea: () => void): void;
  /** The screen has come back or has a new width, or else it is going off the stage. */
  didRestyle?(isShowing: boolean): void;
}

function followScrollView(view: UIScrollView): TitleScroller {
  const { room } = view[contentFitter]!;
  return {
    element: view,
    get distance() {
      return distanceFromTop(view);
    },
    get isShort() {
      return room.below > 0;
    },
    hold: (step) => holdTitleRoom(view, step),
    release: (changeSafeArea) => releaseTitleRoom(view, changeSafeArea),
  };
}

class PlainScroller implements TitleScroller {
  #above = 0;
  #below = 0;
  /** The share of the last step that became padding, 1 or 0. The next step is guessed from it. */
  #share = 1;
  /** Points by which sticky boxes are raised. */
  #lift = 0;
  #canPad?: boolean;
  #padding?: Animation;
  #sticky?: StickyLift;

  constructor(readonly element: HTMLElement) {}

  get distance(): number {
    return this.element.scrollTop;
  }

  get isShort(): boolean {
    return this.#below > 0;
  }

  hold(step: TitleStep): void {
    const { element } = this;
    this.#canPad ??= canAddPadding(element, 'top');
    withoutAnchoring(element, this.#canPad ? () => this.#keepRoom(step) : step.changeSafeArea);
  }

  #keepRoom({ from, to, limit, isByUser, changeSafeArea, layOut }: TitleStep): void {
    const { element } = this;
    const range = (): number => element.scrollHeight - element.clientHeight;
    const own = range() - this.#below;
    // The bottom padding is ample while the box may grow, so that the browser does not move the content.
    const ample = to && (own > 0 || this.#below) && own < 2 * limit ? 2 * limit : 0;
    if (ample !== this.#below) this.#pad(this.#above, ample);
    const start = (): number =>
      element.scrollHeight + (isByUser ? element.getBoundingClientRect().top : 0);
    const before = start();
    const kept = this.#above;
    const guess = clamp(kept + this.#share * (to - from), 0, to);
    this.#pad(guess, ample);
    changeSafeArea();
    layOut();
    const above = clamp(Math.round(guess + before - start()), 0, to);
    this.#share = above === kept ? 0 : 1;
    if (above !== guess) this.#pad(above, ample);
    // A box that grows with its padding gains no range by it.
    if (ample) this.#pad(above, range() < limit ? 0 : Math.max(ample + limit - range(), 0));
    // Back at the top the lift does no harm, and the next scroll will need it from its first frame.
    const lift = above ? limit : to ? 0 : this.#lift;
    if (lift === this.#lift) return;
    this.#lift = lift;
    this.didRestyle(true);
  }

  release(changeSafeArea: () => void): void {
    const { element } = this;
    const fromEnd = element.scrollHeight - this.#below - element.scrollTop;
    this.#padding?.cancel();
    this.didRestyle(false);
    changeSafeArea();
    if (this.#above) element.scrollTo({ top: element.scrollHeight - fromEnd, behavior: 'instant' });
  }

  didRestyle(isShowing: boolean): void {
    this.#sticky?.remove();
    this.#sticky = isShowing && this.#lift ? new StickyLift(this.element, this.#lift) : undefined;
  }

  #pad(above: number, below: number): void {
    this.#above = above;
    this.#below = below;
    const lengths = { paddingTop: `${above}px`, paddingBottom: `${below}px` };
    this.#padding = addToStyles(this.element, lengths, this.#padding);
  }
}

export const titleScrollerFor = (element: HTMLElement): TitleScroller =>
  isKindOf(element, 'UIScrollView') ? followScrollView(element) : new PlainScroller(element);
