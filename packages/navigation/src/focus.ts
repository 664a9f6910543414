import { focusedElement, isRenderedIn, moveFocus } from '@uikit-elements/element';

/** Moves the focus with the screens, as following a link and going back does. */
export class ScreenFocus {
  readonly #host: HTMLElement;
  readonly #remembered = new WeakMap<HTMLElement, HTMLElement | null>();
  #before: HTMLElement | null = null;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  willLeave(screen: HTMLElement): void {
    this.#before = focusedElement(this.#host.ownerDocument);
    this.#remembered.set(screen, this.#before);
  }

  /** Call with the other screen off stage. Focus elsewhere on the page is left alone. */
  didArrive(screen: HTMLElement, frame: HTMLElement, title: string, isReturn: boolean): void {
    const host = this.#host;
    const owner = host.ownerDocument;
    const focused = focusedElement(owner);
    const wasElsewhere = this.#before && isRenderedIn(this.#before, owner.documentElement);
    this.#before = null;
    // A browser may not yet have noticed that the focused element has no box any more.
    if (focused ? isRenderedIn(focused, owner.documentElement) : wasElsewhere) return;
    const wanted = isReturn
      ? this.#remembered.get(screen)
      : screen.querySelector<HTMLElement>('[autofocus]');
    if (wanted && isRenderedIn(wanted, host)) {
      moveFocus(wanted);
      if (isRenderedIn(focusedElement(owner), wanted)) return;
    }
    Object.assign(frame, { tabIndex: -1, role: 'group', ariaLabel: title || null });
    moveFocus(frame);
  }
}
