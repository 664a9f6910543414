import { flatSubtree, focusedElement, isRenderedIn, moveFocus } from '@uikit-elements/element';
import { closeMenus } from '@uikit-elements/menus';

/** Takes the focus into a presented screen, and gives it back. */
export class ModalFocus {
  /** What had the focus before the presentation. */
  readonly previous: HTMLElement | null;
  readonly #screen: HTMLElement;
  readonly #owner: Document;

  constructor(screen: HTMLElement, owner: Document) {
    this.#screen = screen;
    this.#owner = owner;
    // Menus close first, or the focus would later be returned to a row that has gone.
    closeMenus();
    this.previous = focusedElement(owner);
  }

  get #isInside(): boolean {
    return isRenderedIn(focusedElement(this.#owner), this.#screen);
  }

  /** Tries an `autofocus` element, `preferred` and the screen, unless the focus is in already. */
  enter(preferred: HTMLElement | undefined): void {
    if (this.#isInside) return;
    const wanted = [...flatSubtree(this.#screen)].find((box) => box.hasAttribute('autofocus'));
    for (const target of [wanted as HTMLElement | undefined, preferred, this.#screen]) {
      moveFocus(target);
      if (this.#isInside) return;
    }
  }

  /** Gives the focus back once `hide` has freed the background, unless it is elsewhere already. */
  leave(hide: () => void): void {
    const focused = focusedElement(this.#owner);
    const shouldRestore = !focused || this.#isInside;
    if (shouldRestore) focused?.blur();
    hide();
    if (shouldRestore) moveFocus(this.previous);
  }
}
