import { flatPath, flatSubtree, isElement } from '@uikit-elements/element';
import { addToStyles } from '@uikit-elements/containment';

const scrolls = (element: Element): boolean =>
  /auto|scroll|hidden/.test(getComputedStyle(element).overflowY);

/**
 * Raises the line at which a plain scroller's sticky boxes stop. Browsers measure it from inside
 * the padding, which keeps the room of a large title that has collapsed.
 */
export class StickyLift {
  readonly #scroller: Element;
  readonly #lengths: Keyframe;
  readonly #lifted = new Map<Element, Animation | undefined>();
  readonly #observer = new MutationObserver((records) => this.#note(records));
  /** What has changed since the last frame, and whether all inside it is new too. */
  readonly #changed = new Map<Element, boolean>();
  #request = 0;

  constructor(scroller: Element, points: number) {
    this.#scroller = scroller;
    this.#lengths = { top: `${-points}px` };
    this.#observer.observe(scroller, {
      subtree: true,
      childList: true,
      attributeFilter: ['class', 'style'],
    });
    this.#search(scroller, true);
  }

  remove(): void {
    this.#observer.disconnect();
    cancelAnimationFrame(this.#request);
    for (const animation of this.#lifted.values()) animation?.cancel();
  }

  #note(records: MutationRecord[]): void {
    const changed = this.#changed;
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes' && !changed.has(target as Element))
        changed.set(target as Element, false);
      for (const node of addedNodes) if (isElement(node)) changed.set(node, true);
    }
    // The search waits for the next frame, which has to compute the styles anyway.
    this.#request ||= requestAnimationFrame(() => this.#catchUp());
  }

  #catchUp(): void {
    this.#request = 0;
    for (const [element, animation] of this.#lifted) {
      if (this.#isInScroller(element) && getComputedStyle(element).position === 'sticky') continue;
      animation?.cancel();
      this.#lifted.delete(element);
    }
    for (const [element, isNew] of this.#changed) this.#search(element, isNew);
    this.#changed.clear();
  }

  /** Whether the scroller is the nearest one around an element. */
  #isInScroller(element: Element): boolean {
    return flatPath(element).slice(1).find(scrolls) === this.#scroller;
  }

  #search(root: Element, descends: boolean): void {
    for (const element of flatSubtree(root, () => descends)) {
      const style = getComputedStyle(element);
      if (style.position !== 'sticky' || style.top === 'auto') continue;
      if (this.#lifted.has(element) || !this.#isInScroller(element)) continue;
      this.#lifted.set(element, addToStyles(element, this.#lengths));
    }
  }
}
