import { appendPart, didRelocate, focusedElement, isRenderedIn } from '@uikit-elements/element';
import {
  announceSubtree,
  announceWindowChange,
  managedScreens,
  moveNode,
  windowOf,
  type UIViewController,
} from '@uikit-elements/view';

/** Whether a child can have views in it. Checking is far quicker than announcing a move to it. */
const mayHoldViews = (child: Element): boolean =>
  [child, ...child.querySelectorAll('*')].some(
    (element) => didRelocate in element || element.localName === 'slot' || element.shadowRoot,
  );

/**
 * Renders some of a container controller's children. They stay where the page or a framework put
 * them: a child on the stage is assigned to a slot in a frame of its own, and the rest to none, so
 * they have no box, no focus and no window. The host's shadow root must assign slots manually.
 */
export class Stage<Frame extends HTMLElement, Host extends UIViewController = UIViewController> {
  /** The box around each child that is on the stage. */
  protected readonly frames = new Map<HTMLElement, Frame>();
  /** The children that came from script, which leave the DOM again when they are released. */
  readonly #added = new WeakSet<Element>();

  constructor(protected readonly host: Host) {
    // WebKit lets script focus an element that no slot shows.
    host.addEventListener('focusin', (event) => {
      const target = event.composedPath()[0] as HTMLElement;
      if (isRenderedIn(target, host) || target !== focusedElement(host.ownerDocument)) return;
      target.blur();
      (event.relatedTarget as HTMLElement | null)?.focus({ preventScroll: true });
    });
  }

  /** Whether an element is a child only because `adopt` made it one. */
  hasAdded(child: Element): boolean {
    return this.#added.has(child);
  }

  /** Makes an element a child of the host, off stage, and leaves its appearance calls to the host. */
  adopt(child: HTMLElement): void {
    managedScreens.set(child, this.host);
    if (child.parentNode === this.host) return;
    this.#added.add(child);
    moveNode(this.host, child, null);
  }

  /** Undoes `adopt`. A child that the page wrote stays in the DOM. */
  release(child: HTMLElement): void {
    if (this.#added.delete(child) && child.parentNode === this.host) child.remove();
    if (managedScreens.get(child) === this.host) managedScreens.delete(child);
  }

  /** Renders a child in a frame or, given none, empties the frame. */
  protected assignSlot(frame: Frame, ...child: [HTMLElement] | []): void {
    const slot = frame.querySelector<HTMLSlotElement>(':scope > slot') ?? appendPart(frame, 'slot');
    // The name keeps a subclass's template from taking this for the default slot.
    slot.name = 'screen';
    slot.assign(...child);
  }

  /** Tells a child's views that they are about to enter the host's window, or to leave it. */
  protected willMove(child: HTMLElement, isShown: boolean): void {
    if (child.parentNode === this.host && mayHoldViews(child)) {
      announceWindowChange(child, isShown ? windowOf(this.host) : null);
    }
  }

  /** Has a child's views look at their place again, since the DOM announces no change of slot. */
  protected didMove(child: HTMLElement): void {
    if (mayHoldViews(child)) announceSubtree(child);
  }
}
