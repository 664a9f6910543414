import {
  flatParent,
  flatPath,
  flatSubtree,
  isElement,
  isRenderedIn,
} from '@uikit-elements/element';
import { elementOf, isForPresentation } from '@uikit-elements/view';
import { isInTopLayer } from '@uikit-elements/visibility';
import { Lifetime } from './lifetime.js';
import type { Presentation } from './presentation.js';
import { presentationOf, presentations } from './registry.js';
import {
  contextsAt,
  floatingBoxesIn,
  hasBox,
  holdZIndex,
  isTrapped,
  reshow,
  showOnTop,
  showsAnything,
  zIndexOf,
} from './stacking.js';
import { adoptPresentedStyles } from './styles.js';

/** Just under 1000, where the overlays of Bootstrap, MUI and Ant Design start. */
const LEAST_Z_INDEX = 999;
/** A modal goes no higher than this to outdo a chat bubble, or it would cover its own dropdowns. */
const GREATEST_Z_INDEX = 9000;
/** A presentation takes one `z-index` for its layer, and the next for a written screen. */
const Z_INDEX_STEP = 2;

const OPEN = 'dialog[open],:popover-open';
const LIVE_REGION = '[aria-live],[role=status],[role=alert],[role=log]';

export const isKeyboard = (box: Element): boolean => box.localName.startsWith('ui-keyboard-');

const belongsToPage = (box: Element): boolean =>
  !isKeyboard(box) && !isForPresentation(box) && !presentationOf(box);

/** A toast, or a list of them, which stays in front although it came first. */
function isToast(box: Element): boolean {
  const { position, pointerEvents } = getComputedStyle(box);
  if (position !== 'fixed' || !belongsToPage(box)) return false;
  const isToastList = pointerEvents === 'none' && box.querySelector(LIVE_REGION);
  const isWrapper = box.childElementCount === 1 && box.firstElementChild!.matches(LIVE_REGION);
  return !!(isToastList || isWrapper || box.closest(LIVE_REGION));
}

/** The toasts around and in an element, even where a view or another stacking context holds them. */
const toastsAt = (element: Element): Element[] =>
  [element, ...element.querySelectorAll(`${LIVE_REGION},:is(${LIVE_REGION}) > *`)].flatMap(
    (box) => flatPath(box).findLast(isToast) ?? [],
  );

/**
 * The page's own boxes around one presentation. It covers those that show as it begins. A dropdown,
 * toast, popover or dialog that comes later is raised: it lies over the screen and can be used.
 */
export class PageOverlays {
  /** The boxes in front of the screen, each with the lifetime of the changes that raise it. */
  readonly raised = new Map<Element, Lifetime>();
  /** The layer's `z-index`. */
  readonly zIndex: number;
  readonly #presentation: Presentation;
  /** The element that the layer is stacked in. */
  readonly #root: Element;
  /** The boxes that floated or were open as the presentation began, each until it stops showing. */
  readonly #covered = new Map<Element, Lifetime>();
  readonly #changed = new Set<Element>();

  /** Make it once the layer is attached. */
  constructor(presentation: Presentation) {
    const { layer, scope, lifetime } = (this.#presentation = presentation);
    const root = (this.#root = flatParent(layer) ?? scope);
    const contexts = contextsAt(root, root).filter(
      (box) => belongsToPage(box) && showsAnything(box),
    );
    const toasts = contexts.filter(isToast);
    const levels = contexts.filter((box) => !toasts.includes(box)).map(zIndexOf);
    const below = presentations.map((each) => (each.overlays?.zIndex ?? 0) + Z_INDEX_STEP);
    this.zIndex = [...levels.filter((level) => level < GREATEST_Z_INDEX), ...below].reduce(
      (a, b) => Math.max(a, b),
      LEAST_Z_INDEX,
    );
    const open = scope.ownerDocument.querySelectorAll(OPEN);
    const higher = contexts.filter((box) => zIndexOf(box) > this.zIndex);
    for (const box of new Set([...higher, ...toasts, ...this.#floatingBoxes, ...open])) {
      if (isToast(box)) this.#changed.add(box);
      else if (belongsToPage(box) && showsAnything(box)) {
        const boxLifetime = new Lifetime();
        this.#covered.set(box, boxLifetime);
        if (higher.includes(box)) holdZIndex(box, this.zIndex, boxLifetime);
      }
    }
    lifetime.atEnd(() => {
      for (const boxLifetime of [...this.raised.values(), ...this.#covered.values()])
        boxLifetime.end();
    });
  }

  /** Whether something that is to be covered is in the top layer. */
  get coversTopLayer(): boolean {
    return [...this.#covered.keys()].some(isInTopLayer);
  }

  /** Whether a popover or a modal dialog has opened over the screen, and so is due to close first. */
  get hasPopupAbove(): boolean {
    const { layer, screen } = this.#presentation;
    return [...flatSubtree(layer.ownerDocument.documentElement)].some(
      (box) =>
        box.matches('dialog:modal,:popover-open:not([popover=manual i])') &&
        !this.#covered.has(box) &&
        ![layer, screen].some((ours) => isRenderedIn(ours, box)),
    );
  }

  /** Finds the boxes to raise, now and whenever the page has changed. `didChange` follows each search. */
  watch(didChange: () => void): void {
    const { screen, layer, lifetime } = this.#presentation;
    const { signal } = lifetime;
    const owner = layer.ownerDocument;
    let frame = 0;
    const search = (): void => {
      cancelAnimationFrame(frame);
      frame = 0;
      // The print styles hide the page.
      if (!this.#presentation.isShowing || matchMedia('print').matches) return;
      this.#search();
      didChange();
    };
    const note = (nodes: Node[]): void => {
      for (const node of nodes) if (isElement(node)) this.#changed.add(node);
      // By the next frame a dropdown has been positioned, and has not been painted yet.
      frame ||= requestAnimationFrame(search);
    };
    const changes = new MutationObserver((records) => {
      for (const { target, attributeName, addedNodes } of records) {
        if (attributeName === 'inert' || this.#isInFront(target)) continue;
        note(attributeName ? [target] : [...addedNodes]);
      }
    });
    changes.observe(owner, { subtree: true, childList: true, attributes: true });
    const willToggle = (event: Event): void => {
      const box = event.target as Element;
      if (!belongsToPage(box) || this.#isInFront(box) || box.hasAttribute('ui-floated')) return;
      note([box]);
      if ((event as ToggleEvent).newState !== 'open' || this.raised.has(box)) return;
      // The box is raised at once, since it is about to take the focus.
      this.#covered.get(box)?.end();
      this.#covered.delete(box);
      this.raised.set(box, new Lifetime());
      didChange();
    };
    owner.addEventListener('beforetoggle', willToggle, { signal, capture: true });
    // A dropdown whose `visibility` has a transition shows with no further change.
    owner.addEventListener('transitionend', () => note([]), { signal });
    // A `:hover` rule of an ancestor may trap the screen.
    screen.addEventListener('pointerenter', () => note([]), { signal });
    lifetime.atEnd(() => {
      changes.disconnect();
      cancelAnimationFrame(frame);
    });
    search();
  }

  /** Whether a node is in this presentation's screen, or in that of a later one. */
  #isInFront(node: Node): boolean {
    const later = presentations.slice(presentations.indexOf(this.#presentation));
    return later.some(({ screen }) => screen.contains(node));
  }

  /** The content of portals, which are children of the body or of the window. */
  get #floatingBoxes(): Element[] {
    const { scope, window } = this.#presentation;
    const holders = new Set<Element>([scope.ownerDocument.body]);
    if (scope === elementOf(window)) holders.add(this.#root);
    return [...holders].flatMap(floatingBoxesIn);
  }

  #search(): void {
    const { screen, layer, presenter } = this.#presentation;
    const root = this.#root;
    for (const [box, boxLifetime] of this.#covered) {
      if (box.isConnected && showsAnything(box)) continue;
      boxLifetime.end();
      this.#covered.delete(box);
    }
    const changed = [...this.#changed];
    this.#changed.clear();
    const risen = changed
      .filter((box) => isRenderedIn(box, root))
      .flatMap((box) => [
        ...contextsAt(box, root).filter((each) => zIndexOf(each) > this.zIndex),
        ...toastsAt(box),
      ])
      .filter((box) => !this.#isInFront(box));
    const opened = changed.filter((box) => box.matches(OPEN));
    const ours = new Set([screen, layer, presenter].flatMap(flatPath));
    const candidates = [...this.raised.keys(), ...this.#floatingBoxes, ...risen, ...opened];
    for (const box of new Set(candidates)) {
      const belongsInFront =
        hasBox(box) &&
        belongsToPage(box) &&
        !ours.has(box) &&
        !this.#covered.has(box) &&
        zIndexOf(box) >= 0 &&
        (this.raised.has(box) || changed.includes(box) || showsAnything(box));
      if (belongsInFront) this.#lift(box as HTMLElement);
      else {
        this.raised.get(box)?.end();
        this.raised.delete(box);
      }
    }
  }

  #lift(box: HTMLElement): void {
    const { isInTopLayer: isOnTop } = this.#presentation;
    const isNew = !this.raised.has(box);
    const boxLifetime = this.raised.get(box) ?? new Lifetime();
    this.raised.set(box, boxLifetime);
    // A box that an earlier presentation put in the top layer has to be shown again, over this one.
    if (box.hasAttribute('ui-floated')) return void (isNew && isOnTop && reshow(box));
    if (isInTopLayer(box) || box.popover) return;
    const isBeside = isRenderedIn(box, this.#root);
    if (isOnTop || (isBeside && isTrapped(box, this.#root))) {
      boxLifetime.overrideAttribute(box, 'ui-floated', '');
      adoptPresentedStyles(box);
      showOnTop(box, boxLifetime);
    } else if (isNew && isBeside && zIndexOf(box) < this.zIndex + Z_INDEX_STEP) {
      holdZIndex(box, this.zIndex + Z_INDEX_STEP, boxLifetime);
    }
  }
}
