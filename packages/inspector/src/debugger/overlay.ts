import { flatSubtree, focusedElement } from '@uikit-elements/element';
import { build } from './build.js';
import { styles } from './styles.js';

/** Events that the page's shortcuts and outside-click handlers must not take for their own. */
const PRIVATE_EVENTS =
  'keydown keyup keypress input click dblclick mousedown mouseup pointerdown pointerup touchstart touchend wheel focusin focusout';

/** Keeps a wheel or key that nothing here has a use for from scrolling the page underneath. */
function holdPageStill(event: Event): void {
  const target = event.target as Element;
  if (event instanceof KeyboardEvent) {
    const isUsed = target.matches(
      event.key === ' ' ? 'button,input' : '[type=number],[type=range]',
    );
    if (isUsed || event.altKey || event.metaKey || !/^( $|Arrow|Page|Home|End)/.test(event.key))
      return;
  }
  const pane = target.closest('[role=tree],.details');
  if (!pane || pane.scrollHeight <= pane.clientHeight) event.preventDefault();
}

/**
 * A screen over the page, in the top layer. Its host has no box and a closed shadow root, so the
 * view tree and visibility see nothing of it.
 */
export class Overlay {
  readonly host = build('div', { 'data-ui-inspector': '' });
  readonly #root = this.host.attachShadow({ mode: 'closed' });
  readonly #listening = new AbortController();
  readonly #previousFocus = focusedElement();

  constructor(content: HTMLElement[], firstFocus: HTMLElement, dismiss: () => void) {
    this.#root.adoptedStyleSheets = [styles.styleSheet!];
    // A modal of the page makes all else inert, but for a later modal. A popover disturbs less.
    const isOverModal = [...flatSubtree(document.documentElement)].some((element) =>
      element.matches(':modal'),
    );
    const attributes = { class: 'debugger', role: 'dialog', 'aria-label': 'View debugger' };
    const screen = this.#root.appendChild(
      build(isOverModal ? 'dialog' : 'div', attributes, ...content),
    );
    document.documentElement.append(this.host);
    if (screen instanceof HTMLDialogElement) {
      screen.addEventListener('close', dismiss, { signal: this.#listening.signal });
      screen.showModal();
    } else {
      screen.popover = 'manual';
      screen.showPopover();
    }
    for (const type of PRIVATE_EVENTS.split(' ')) {
      screen.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    }
    for (const type of ['wheel', 'keydown']) screen.addEventListener(type, holdPageStill);
    const press = (event: KeyboardEvent): void => {
      // WebKitGTK gives Shift+Tab no key name, only a code.
      const isTab = event.key === 'Tab' || event.code === 'Tab';
      if (event.isComposing || (event.key !== 'Escape' && !isTab)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.key === 'Escape') dismiss();
      else this.#moveFocus(event.shiftKey ? -1 : 1);
    };
    addEventListener('keydown', press, { capture: true, signal: this.#listening.signal });
    // Taking the focus from a field would end its editing, and change what is being debugged.
    if (isOverModal || !this.#previousFocus?.matches(':read-write')) firstFocus.focus();
  }

  remove(): void {
    const hasFocus = !!this.#root.activeElement;
    this.#listening.abort();
    this.host.remove();
    if (hasFocus) this.#previousFocus?.focus({ preventScroll: true });
  }

  /** Keeps Tab out of the page, which is covered but not inert. */
  #moveFocus(step: number): void {
    const stops = [...this.#root.querySelectorAll<HTMLElement>('button,input,[tabindex]')].filter(
      (stop) => stop.getClientRects().length && !stop.matches(':disabled'),
    );
    const at = stops.indexOf(this.#root.activeElement as HTMLElement);
    const next = stops.at((at + step) % stops.length);
    next?.focus();
    if (next instanceof HTMLInputElement) next.select();
  }
}
