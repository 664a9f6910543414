import { CallQueue, Transition, type ScreenStage } from '@uikit-elements/containment';
import { callSafely } from '@uikit-elements/element';
import {
  UIViewController,
  beginAppearance,
  beginShowing,
  endAppearance,
  endShowing,
  isAppearingOrShown,
  windowOf,
} from '@uikit-elements/view';
import type { UITabBarController } from './ui-tab-bar-controller.js';

type Screen = HTMLElement | null;

/** What the selection asks of its controller. */
export interface TabSelectionDelegate {
  /** Puts a tab on the stage. */
  put(screen: HTMLElement): void;
  /** The selection, or what is on the stage, has changed. */
  didChange(): void;
  /** One tab has replaced another. */
  didSwitch(screen: HTMLElement): void;
  /** The stage has caught up with the selection. */
  didRest(): void;
}

/**
 * Which tab shows. The selection changes at once, and the stage follows one transition at a time,
 * so a call made in mid-transition is neither lost nor refused.
 */
export class TabSelection {
  selected: Screen = null;
  /** The tab that is on the stage or arriving, which the controller's appearance calls pass to. */
  showing: Screen = null;
  transition?: Transition;
  readonly #host: UITabBarController;
  readonly #stage: ScreenStage;
  readonly #delegate: TabSelectionDelegate;
  readonly #queue = new CallQueue('UITabBarController');

  constructor(host: UITabBarController, stage: ScreenStage, delegate: TabSelectionDelegate) {
    this.#host = host;
    this.#stage = stage;
    this.#delegate = delegate;
  }

  select(screen: Screen): void {
    if (screen === this.selected) return;
    this.batch(() => {
      this.transition?.cancelInteractiveTransition();
      this.selected = screen;
      this.#delegate.didChange();
    });
  }

  /** Runs a step that calls user code, and then has the stage follow the selection. */
  batch(step?: () => void): void {
    this.#queue.exclusively(() => {
      step?.();
      this.#queue.whenFree(this.#catchUp);
    });
  }

  readonly #catchUp = (): void => {
    if (this.transition) return;
    if (!this.#host.isViewLoaded || this.showing === this.selected) this.#delegate.didRest();
    else this.batch(() => this.#begin(this.showing, this.selected));
  };

  #begin(from: Screen, to: Screen): void {
    const host = this.#host;
    const stage = this.#stage;
    if (to instanceof UIViewController) to.loadViewIfNeeded();
    const isSeen = from?.parentNode === host && !!windowOf(host) && isAppearingOrShown(host);
    const animator =
      isSeen && to && host.viewControllers.includes(from)
        ? callSafely(host.delegate, 'animationControllerForTransition', host, from, to)
        : null;
    const restoreSelection = (): void => {
      if (this.selected === to && host.viewControllers.includes(from!)) this.selected = from;
      this.#delegate.didChange();
    };
    const transition = (this.transition = new Transition({
      containerView: stage.containerView,
      from,
      to,
      owner: host,
      isAnimated: !!animator,
      animator,
      interaction:
        animator && callSafely(host.delegate, 'interactionControllerFor', host, animator),
      // UIKit has no transition of its own for tabs.
      duration: 0,
      moves: () => [],
      viewOf: (screen) => stage.viewOf(screen),
      didCancel: () => {
        hasGoneBack = true;
        restoreSelection();
      },
      didEnd: (didComplete) =>
        this.batch(() => {
          if (!didComplete && !hasGoneBack) restoreSelection();
          this.#end(didComplete ? from : to, didComplete ? to : from);
          if (didComplete && from && to) this.#delegate.didSwitch(to);
        }),
    }));
    let hasGoneBack = false;
    const steps = [
      () => beginShowing(host, (this.showing = to), transition.isAnimated),
      () => from && beginAppearance(from, false, transition.isAnimated),
      () => to && this.#delegate.put(to),
      () => transition.start(),
    ];
    // Any callback may take the controller out of its window, which ends the transition.
    for (const step of steps) if (this.transition === transition) step();
  }

  #end(gone: Screen, shown: Screen): void {
    const host = this.#host;
    const { isAnimated } = this.transition!;
    this.transition = undefined;
    this.showing = shown;
    beginShowing(host, shown, isAnimated);
    if (gone) {
      beginAppearance(gone, false, isAnimated);
      this.#stage.hide(gone);
      endAppearance(gone);
    }
    if (shown) this.#delegate.put(shown);
    endShowing(host, shown);
  }
}
