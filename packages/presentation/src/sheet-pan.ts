import type { Transition } from '@uikit-elements/containment';
import { callSafely, emit, isKindOf } from '@uikit-elements/element';
import { clamp } from '@uikit-elements/geometry';
import { UIPanGestureRecognizer, claimsDrag, type UITouch } from '@uikit-elements/gestures';
import { rubberBand } from '@uikit-elements/motion';
import { contentFitter, keepsDrag, libraryDriver } from '@uikit-elements/scroll';
import { exitDistance } from './keyframes.js';
import type { ResolvedDetent } from './layout.js';
import type { Presentation } from './presentation.js';
import { queueOf } from './queue.js';
import { stackFrom } from './registry.js';
import { dismissForUser, refuseDismissal, userMayDismiss } from './transitions.js';

// These four are design choices, not UIKit's values.
/** Seconds for which a released sheet is taken to keep its speed. */
const PROJECTION = 0.2;
/** Points of pull on a sheet that may not be dismissed, which count as an attempt to dismiss it. */
const ATTEMPT_DISTANCE = 40;
/** Points that such a sheet can give at most. */
const RESISTANCE = 120;
/** Points at the top by which a sheet can be dragged whatever its content has scrolled. */
const HANDLE_HEIGHT = 44;

/** Moves a sheet to a detent for the user. */
export function selectDetent(presentation: Presentation, { identifier }: ResolvedDetent): void {
  const sheet = presentation.sheet!;
  const isChange = identifier !== presentation.layout.detent.identifier;
  sheet.animateChanges(() => isChange && sheet.selectForUser(identifier));
  if (!isChange) return;
  callSafely(sheet.delegate, 'sheetPresentationControllerDidChangeSelectedDetentIdentifier', sheet);
  emit(presentation.screen, 'detentchange', { identifier }, { bubbles: false });
}

const scrolls = (element: Element): boolean =>
  isKindOf(element, 'UIScrollView')
    ? element.isScrollEnabled && element[libraryDriver].scrollsAlong(1)
    : element.scrollHeight > element.clientHeight + 1 &&
      /auto|scroll/.test(getComputedStyle(element).overflowY);

const isAtTop = (scroller: Element): boolean =>
  (isKindOf(scroller, 'UIScrollView')
    ? scroller.contentOffset.y + (scroller[contentFitter] ? scroller.adjustedContentInset.top : 0)
    : scroller.scrollTop) < 1;

/**
 * Drags a sheet. Content scrolls by itself unless it is at its top. From there one drag runs along
 * one line: out of the window, up through the detents, and on into the content.
 */
export class SheetPan extends UIPanGestureRecognizer {
  readonly #presentation: Presentation;
  #scroller: Element | undefined;
  #startHeight = 0;
  #isScrolling = false;
  #mayDismiss: boolean | undefined;
  #dismissal: Transition | undefined;

  constructor(presentation: Presentation) {
    super({ action: () => this.#drive() });
    this.#presentation = presentation;
    this.delegate = {
      shouldReceiveTouch: (_, touch) => touch.path.includes(presentation.screen) && this.#isFree,
      // A scroll view at its top would otherwise take the drag for a bounce.
      shouldBeRequiredToFailBy: (_, other) =>
        isKindOf(other.view, 'UIScrollView') && other.view.panGestureRecognizer === other,
    };
  }

  get #isFree(): boolean {
    const presentation = this.#presentation;
    return (
      presentation.phase === 'shown' &&
      !queueOf(presentation.window).isBusy &&
      stackFrom(presentation).length === 1
    );
  }

  /** @internal */
  override [claimsDrag](dx: number, dy: number, touch: UITouch): boolean {
    const { screen, layout, sheet } = this.#presentation;
    if (Math.abs(dx) > Math.abs(dy)) return false;
    const inside = touch.path.slice(0, touch.path.indexOf(screen) + 1);
    const isMouse = touch.type === 'indirectPointer';
    const isOnGrabber = inside.some((box) => box.localName === 'ui-grabber');
    if (!isOnGrabber && inside.some((box) => keepsDrag(box, 1, isMouse))) return false;
    const scrollers = isOnGrabber ? [] : inside.filter(scrolls);
    this.#scroller = isMouse ? undefined : scrollers[0];
    if (!scrollers.length) return true;
    if (isMouse) {
      // Further down, the mouse selects text or works a scroll bar.
      const { y } = touch.location({ in: this.#presentation.layer });
      return y - dy - layout.frame.y < HANDLE_HEIGHT;
    }
    if (!scrollers.every(isAtTop)) return false;
    if (dy > 0)
      return !scrollers.some((box) => isKindOf(box, 'UIScrollView') && box.refreshControl);
    const canGrow = layout.detent.height < layout.detents.at(-1)!.height;
    return canGrow && sheet!.prefersScrollingExpandsWhenScrolledToEdge;
  }

  #drive(): void {
    const presentation = this.#presentation;
    const { state } = this;
    if (state === 'began') {
      this.#startHeight = presentation.screen.offsetHeight;
      this.#mayDismiss = this.#dismissal = undefined;
    }
    // A call from code has taken over.
    if (this.#dismissal ? !this.#dismissal.isInteractive : !this.#isFree) {
      this.#scrollTo(0);
      if (!presentation.drag) return;
      presentation.drag = undefined;
      return presentation.draw(true);
    }
    const space = { in: presentation.window };
    const reach = this.#startHeight - this.translation(space).y;
    if (state !== 'cancelled') this.#follow(reach);
    if (state === 'ended') this.#release(reach, this.velocity(space).y);
    else if (state === 'cancelled') this.#release(presentation.layout.detent.height, 0);
  }

  /** `reach` is the height that the finger asks for. */
  #follow(reach: number): void {
    const presentation = this.#presentation;
    const { detents, isFloating } = presentation.layout;
    const [lowest, highest] = [detents[0]!.height, detents.at(-1)!.height];
    const pull = Math.max(lowest - reach, 0);
    const excess = Math.max(reach - highest, 0);
    this.#scrollTo(excess);
    if (pull) this.#mayDismiss ??= userMayDismiss(presentation);
    if (!pull && this.#dismissal) {
      this.#dismissal.completeTransition(false);
      this.#dismissal = undefined;
    }
    const stretch = this.#scroller || isFloating ? 0 : rubberBand(excess, ATTEMPT_DISTANCE);
    const shift = this.#mayDismiss ? 0 : rubberBand(pull, RESISTANCE);
    presentation.drag = [clamp(reach, lowest, highest) + stretch, shift];
    presentation.draw();
    if (!pull || !this.#mayDismiss) return;
    if (!this.#dismissal) {
      // The dismissal starts from the lowest detent, wherever the drag did.
      selectDetent(presentation, detents[0]!);
      presentation.draw();
      this.#dismissal = dismissForUser(presentation, true);
    }
    this.#dismissal?.updateInteractiveTransition(pull / exitDistance(presentation));
  }

  /** Scrolls the content by the part of the drag that would take the sheet past its highest detent. */
  #scrollTo(offset: number, velocity?: number): void {
    const scroller = this.#scroller;
    if (!scroller || !(offset || this.#isScrolling)) return;
    if (isKindOf(scroller, 'UIScrollView')) {
      const driver = scroller[libraryDriver];
      if (!this.#isScrolling) driver.begin([0, -1]);
      driver.move([0, -offset]);
      if (!offset || velocity !== undefined) driver.end([0, -(velocity ?? 0) / 1000]);
    } else {
      const top = offset - (velocity ?? 0) * PROJECTION;
      scroller.scrollTo({ top, behavior: velocity ? 'smooth' : 'instant' });
    }
    this.#isScrolling = !!offset && velocity === undefined;
  }

  /** `velocity` is in points per second, downwards. */
  #release(reach: number, velocity: number): void {
    const presentation = this.#presentation;
    const { detents } = presentation.layout;
    const lowest = detents[0]!.height;
    const excess = Math.max(reach - detents.at(-1)!.height, 0);
    const landing = this.#isScrolling ? reach : reach - velocity * PROJECTION;
    const dismissal = this.#dismissal;
    this.#scrollTo(excess, velocity);
    presentation.drag = this.#dismissal = undefined;
    if (dismissal) {
      return dismissal[`${landing < lowest / 2 ? 'finish' : 'cancel'}InteractiveTransition`]();
    }
    const distanceTo = (detent: ResolvedDetent): number => Math.abs(detent.height - landing);
    const nearest = detents.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a));
    selectDetent(presentation, nearest);
    if (this.#mayDismiss === false && lowest - reach > ATTEMPT_DISTANCE)
      refuseDismissal(presentation);
  }
}
