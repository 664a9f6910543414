import { setStyles } from '@uikit-elements/element';
import { EDGES, type Edge } from '@uikit-elements/view';
import type { UIEdgeInsets } from '@uikit-elements/geometry';
import {
  PROBE,
  addToStyles,
  canAddPadding,
  paddingName,
  paddingOf,
  responseTo,
} from './added-styles.js';

const safeAreaAt = (edge: Edge): string => `--ui-safe-area-${edge}`;

/**
 * Adds the safe area to a plain screen's own padding. No rule can add to another, but an animation
 * can, and it follows whatever the page's styles become.
 */
export class ScreenPadding {
  readonly #screen: HTMLElement;
  readonly #frame: HTMLElement;
  readonly #safeArea: () => UIEdgeInsets;
  readonly #observer: ResizeObserver;
  #effect?: Animation;
  #edges: readonly Edge[] = EDGES;
  /** The screen's own padding, and the edges that had a safe area, at the last check. */
  #checked?: string;

  constructor(screen: HTMLElement, frame: HTMLElement, safeArea: () => UIEdgeInsets) {
    this.#screen = screen;
    this.#frame = frame;
    this.#safeArea = safeArea;
    this.#apply(EDGES);
    // A change made in the callback itself would be reported as a loop.
    this.#observer = new ResizeObserver(() => requestAnimationFrame(() => this.check()));
    this.#observer.observe(screen);
  }

  /**
   * Finds the edges that must not be padded. Padding that is made from the safe area is left as it
   * is. One that is `!important` beats an animation, and gets a clear border around it.
   */
  check(): void {
    const frame = this.#frame;
    if (!this.#effect || !frame.isConnected) return;
    const safeArea = this.#safeArea();
    const screen = this.#screen;
    const isPadded = (edge: Edge): boolean => this.#edges.includes(edge);
    const own = (edge: Edge): number =>
      Math.round(paddingOf(screen, edge) - (isPadded(edge) ? safeArea[edge] : 0));
    const covered = EDGES.filter((edge) => safeArea[edge]);
    const found = covered.map((edge) => edge + own(edge)).join();
    if (found === this.#checked) return;
    this.#checked = found;
    const others = covered.filter((edge) => {
      const isImportant = !canAddPadding(screen, edge);
      const name = safeAreaAt(edge);
      const raise = (): { cancel(): void } => {
        const value = frame.style.getPropertyValue(name);
        setStyles(frame, { [name]: `${safeArea[edge] + PROBE}px` });
        return { cancel: () => setStyles(frame, { [name]: value }) };
      };
      // This probe restyles the whole screen, so it is spent only on padding that is large enough.
      const hasSafeArea =
        (isImportant || own(edge) >= Math.floor(safeArea[edge])) &&
        responseTo(raise, screen, edge) > Number(isPadded(edge) && !isImportant);
      frame.classList.toggle(`border-${edge}`, isImportant && !hasSafeArea);
      return isImportant || hasSafeArea;
    });
    this.#apply(EDGES.filter((edge) => !others.includes(edge)));
  }

  remove(): void {
    this.#observer.disconnect();
    this.#effect?.cancel();
    this.#effect = undefined;
  }

  #apply(edges: readonly Edge[]): void {
    this.#edges = edges;
    // The other edges get nothing added: WebKit lets a probe beat `!important` unless it is animated already.
    const styles = Object.fromEntries(
      EDGES.map((edge) => [
        paddingName(edge),
        edges.includes(edge) ? `var(${safeAreaAt(edge)})` : '0px',
      ]),
    );
    this.#effect = addToStyles(this.#screen, styles, this.#effect);
  }
}
