import { flatChildren, flatPath } from '@uikit-elements/element';
import { elementOf, isView, type UIView } from '@uikit-elements/view';

const MUTATIONS = { subtree: true, childList: true, attributes: true, characterData: true };
/** Events after which the page may look different though no node changed. */
const EVENTS = 'scroll input load toggle focusin focusout transitionend animationend'.split(' ');

/** Calls back at most once a frame after the page changed. Nothing runs while it is still. */
export class PageChanges {
  readonly #didChange: () => void;
  readonly #host: Element;
  readonly #listening = new AbortController();
  readonly #mutations = new MutationObserver(() => this.schedule());
  readonly #sizes = new ResizeObserver(() => this.schedule());
  readonly #known = new WeakSet<Node | Animation>();
  #measured = new Set<Element>();
  #frame = 0;

  /** `host` is the debugger's own element, whose events say nothing about the page. */
  constructor(host: Element, didChange: () => void) {
    this.#host = host;
    this.#didChange = didChange;
    this.#listen(window, ['resize']);
    this.#listen(visualViewport, ['resize']);
    this.#listen(document.fonts, ['loadingdone']);
    this.#listen(matchMedia('(prefers-color-scheme: dark)'), ['change']);
  }

  schedule(): void {
    if (this.#listening.signal.aborted) return;
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#didChange();
    });
  }

  /** Follows these views, just read, and the shadow trees around and in them. */
  follow(top: UIView, views: Iterable<UIView>): void {
    // Mutations that were made by reading the views must not cause another reading.
    this.#mutations.takeRecords();
    for (const element of flatPath(elementOf(top))) this.#observe(element.getRootNode());
    const measured = new Set([...views].map(elementOf));
    const stack: Element[] = [...measured];
    for (let element; (element = stack.pop());) {
      if (element.shadowRoot) this.#observe(element.shadowRoot);
      for (const child of flatChildren(element)) if (!isView(child)) stack.push(child);
    }
    for (const element of measured) {
      if (!this.#measured.delete(element)) this.#sizes.observe(element, { box: 'border-box' });
    }
    for (const element of this.#measured) this.#sizes.unobserve(element);
    this.#measured = measured;
    for (const animation of document.getAnimations()) {
      if (this.#isNew(animation)) this.#listen(animation, ['finish', 'cancel']);
    }
  }

  stop(): void {
    this.#listening.abort();
    this.#mutations.disconnect();
    this.#sizes.disconnect();
    cancelAnimationFrame(this.#frame);
  }

  #isNew(subject: Node | Animation): boolean {
    return !this.#known.has(subject) && !!this.#known.add(subject);
  }

  #observe(root: Node): void {
    if (!this.#isNew(root)) return;
    this.#mutations.observe(root, MUTATIONS);
    this.#listen(root, EVENTS);
  }

  #listen(target: EventTarget | null, types: string[]): void {
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    const hear = (event: Event): void => {
      if (event.target !== this.#host) this.schedule();
    };
    for (const type of types) target?.addEventListener(type, hear, options);
  }
}
