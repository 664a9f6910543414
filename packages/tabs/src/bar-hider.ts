import { isRightToLeft, prefersReducedMotion } from '@uikit-elements/element';
import {
  stackHidesBottomBar,
  transitionAround,
  type Transition,
} from '@uikit-elements/containment';
import { asNavigation } from './screens.js';

/** Takes the tab bar away while the selected tab shows a screen with `hidesBottomBarWhenPushed`. */
export class BarHider {
  readonly #bar: HTMLElement;
  readonly #selected: () => HTMLElement | null;
  #transition?: Transition;
  #wasCovered = false;
  #isCovered = false;

  constructor(bar: HTMLElement, selected: () => HTMLElement | null) {
    this.#bar = bar;
    this.#selected = selected;
  }

  update(): void {
    const bar = this.#bar;
    const navigation = asNavigation(this.#selected());
    const around = navigation && transitionAround(navigation);
    const isOwn = around?.containerView.getRootNode() === navigation?.shadowRoot;
    const transition = (isOwn && around) || undefined;
    if (transition && transition === this.#transition) return;
    if (!this.#transition?.isCancelled) this.#wasCovered = this.#isCovered;
    const isCovered = (this.#isCovered = stackHidesBottomBar(navigation?.viewControllers ?? []));
    const isMoving = !!transition && isCovered !== this.#wasCovered;
    this.#transition = transition;
    bar.classList.toggle('covered', isCovered && !isMoving);
    transition?.animate({ completion: () => this.update() });
    if (!isMoving) return;
    // The bar slides in step with the edge of the screen that covers it.
    const isStill = !transition.isInteractive && prefersReducedMotion();
    const away = isStill ? { opacity: 0 } : { translate: isRightToLeft(bar) ? '100%' : '-100%' };
    transition.accompany([bar, [{ ...away, offset: isCovered ? 1 : 0 }]]);
  }
}
