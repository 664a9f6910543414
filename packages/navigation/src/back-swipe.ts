import { isRightToLeft } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import {
  UIScreenEdgePanGestureRecognizer,
  edgeView,
  type UIEvent,
  type UITouch,
} from '@uikit-elements/gestures';
import { UIPercentDrivenInteractiveTransition } from '@uikit-elements/containment';
import type { NavigationStack } from './stack.js';

/** Seconds of travel at the release's speed that count towards passing halfway. A design choice. */
const PROJECTION = 0.3;

/** Pops the top screen as a finger drags it from the navigation controller's leading edge. */
export class BackSwipe extends UIScreenEdgePanGestureRecognizer {
  readonly #stack: NavigationStack;
  readonly #hasBackButton: () => boolean;
  #interaction?: UIPercentDrivenInteractiveTransition;
  /** The width, negative from right to left. */
  #span = 1;

  constructor(stack: NavigationStack, hasBackButton: () => boolean) {
    super({ action: () => this.#track() });
    this.#stack = stack;
    this.#hasBackButton = hasBackButton;
  }

  override touchesBegan(touches: ReadonlySet<UITouch>, event: UIEvent): void {
    this.edges = this.#canPop ? (isRightToLeft(this.view!) ? 'right' : 'left') : [];
    super.touchesBegan(touches, event);
  }

  /** @internal */
  override get [edgeView](): UIView | null {
    return this.view;
  }

  /** As in UIKit, a delegate of one's own lifts the need for a back button. */
  get #canPop(): boolean {
    const { screens, transition } = this.#stack;
    return screens.length > 1 && !transition && (!!this.delegate || this.#hasBackButton());
  }

  #track(): void {
    const { state, view } = this;
    const stack = this.#stack;
    if (state === 'began' && this.#canPop) {
      this.#span = view!.bounds.width * (this.edges.includes('right') ? -1 : 1) || 1;
      stack.interaction = this.#interaction = new UIPercentDrivenInteractiveTransition();
      stack.set(stack.screens.slice(0, -1), true);
    }
    const interaction = this.#interaction;
    if (!interaction) return;
    const progress = this.translation({ in: view }).x / this.#span;
    if (state === 'began' || state === 'changed') return interaction.update(progress);
    this.#interaction = undefined;
    const speed = this.velocity({ in: view }).x / this.#span;
    interaction[state === 'ended' && progress + speed * PROJECTION > 0.5 ? 'finish' : 'cancel']();
  }
}
