import {
  CallQueue,
  Transition,
  containerEvents,
  type ScreenStage,
  type UIViewControllerInteractiveTransitioning as Interaction,
} from '@uikit-elements/containment';
import { callSafely, emit, isRightToLeft, prefersReducedMotion } from '@uikit-elements/element';
import {
  UIViewController,
  beginAppearance,
  beginShowing,
  endAppearance,
  endShowing,
  isAppearingOrShown,
  isInAppearanceTransition,
  windowOf,
} from '@uikit-elements/view';
import type { BarCoordinator } from './bar-coordinator.js';
import { ScreenFocus } from './focus.js';
import { PARALLAX, SLIDE_DURATION, slide } from './slide.js';
import type { UINavigationController } from './ui-navigation-controller.js';
import { navigationItemOf } from './ui-navigation-item.js';

type Screens = readonly HTMLElement[];

const asController = (screen: HTMLElement): UIViewController | null =>
  screen instanceof UIViewController ? screen : null;

/**
 * The screens of a navigation controller. As in UIKit the list changes at once, and the stage
 * follows one transition at a time, so a call made in mid-transition is neither lost nor refused.
 */
export class NavigationStack {
  screens: Screens = [];
  transition?: Transition;
  /** The screens that are between their `willMoveToParent` and their `didMoveToParent`. */
  readonly moves = new Map<HTMLElement, 'in' | 'out'>();
  /** The back swipe's interaction, which drives the next transition. */
  interaction?: Interaction;
  /** Called when the stage has caught up with the list. */
  didRest?: () => void;
  readonly #host: UINavigationController;
  readonly #stage: ScreenStage;
  readonly #bar: BarCoordinator;
  readonly #focus: ScreenFocus;
  /** The list that the stage shows, or is moving away from. */
  #resting: Screens = [];
  /** The list that the transition is heading for. */
  #goal: Screens = [];
  /** Every screen that is a child, those on their way out too. */
  readonly #members = new Set<HTMLElement>();
  /** The list at the last `didChangeStack` event. */
  #reported: Screens = this.screens;
  #isAnimated = false;
  readonly #queue = new CallQueue('UINavigationController');
  #restResolvers: (() => void)[] = [];

  constructor(host: UINavigationController, stage: ScreenStage, bar: BarCoordinator) {
    this.#host = host;
    this.#stage = stage;
    this.#bar = bar;
    this.#focus = new ScreenFocus(host);
  }

  /** The list that a change starts from: a pop that the user is still dragging does not count. */
  get committed(): Screens {
    return this.transition?.isInteractive && this.screens === this.#goal
      ? this.#resting
      : this.screens;
  }

  /** The screen that the controller's own appearance calls pass on to. */
  get showing(): HTMLElement | undefined {
    return (this.transition ? this.#goal : this.#resting).at(-1);
  }

  /** Resolves when the stage has caught up with the list. */
  get rested(): Promise<void> {
    const isBusy = this.transition ?? this.#queue.isBusy;
    return new Promise((resolve) => (isBusy ? this.#restResolvers.push(resolve) : resolve()));
  }

  /** Whether a node is in the list, or on its way out of it. */
  holds(node: Node): boolean {
    return this.#members.has(node as HTMLElement);
  }

  set(screens: Screens, isAnimated: boolean): void {
    this.transition?.cancelInteractiveTransition();
    const previous = this.screens;
    this.screens = Object.freeze(screens);
    this.#isAnimated = isAnimated;
    this.#change(() => {
      const kept = new Set(screens);
      for (const screen of previous) if (!kept.has(screen)) this.#willRemove(screen);
      for (const screen of screens) {
        if (!this.#members.has(screen) || screen.parentNode !== this.#host) this.#add(screen);
      }
    });
  }

  /** Has the stage follow the list, unless a transition or a callback is under way. */
  readonly catchUp = (): void => {
    if (this.transition ?? this.#queue.isBusy) return;
    const { screens } = this;
    const isShown = this.#host.isViewLoaded;
    if (isShown && screens.at(-1) !== this.#resting.at(-1)) {
      return this.#change(() => this.#begin());
    }
    if (isShown && screens !== this.#resting && (this.#resting = screens).length) {
      this.#bar.show(screens);
    }
    if (this.moves.size) return this.#change(() => this.#finishMoves(screens));
    if (screens !== this.#reported) {
      this.#reported = screens;
      containerEvents.didChangeStack.send(this.#host);
    }
    this.didRest?.();
    for (const resolve of this.#restResolvers.splice(0)) resolve();
  };

  /** Tells the delegate and the page, if there is anything to see. */
  announce(name: 'willShow' | 'didShow', screen: HTMLElement | undefined, animated: boolean): void {
    const host = this.#host;
    if (!screen || !isAppearingOrShown(host)) return;
    callSafely(host.delegate, name, host, screen, animated);
    const type = name === 'willShow' ? 'willshow' : 'didshow';
    emit(host, type, { viewController: screen, animated }, { bubbles: false });
  }

  /** Runs a step that calls user code. Changes that it asks for are shown after it. */
  #change(step: () => void): void {
    this.#queue.exclusively(() => {
      step();
      this.#queue.whenFree(this.catchUp);
    });
  }

  #add(screen: HTMLElement): void {
    this.#members.add(screen);
    this.moves.set(screen, 'in');
    this.#stage.adopt(screen);
    // Under `innerHTML` the children would be upgraded only after their parent.
    if (!asController(screen)) customElements.upgrade(screen);
    if (screen instanceof UIViewController) this.#host.addChild(screen);
  }

  #willRemove(screen: HTMLElement): void {
    this.moves.set(screen, 'out');
    if (asController(screen)?.parent === this.#host) {
      callSafely(asController(screen), 'willMoveToParent', null);
    }
  }

  /** Completes the additions and removals that led to `shown`, except those that a later change undid. */
  #finishMoves(shown: Screens): void {
    for (const screen of [...this.#members]) {
      if (!this.moves.has(screen)) continue;
      const isIn = this.screens.includes(screen);
      if (isIn !== shown.includes(screen)) continue;
      this.moves.delete(screen);
      const controller = asController(screen);
      if (isIn) {
        callSafely(controller, 'didMoveToParent', this.#host);
        continue;
      }
      this.#members.delete(screen);
      this.#bar.forget(screen);
      this.#stage.release(screen);
      if (controller?.parent === this.#host) controller.removeFromParent();
    }
  }

  #begin(): void {
    const host = this.#host;
    const stage = this.#stage;
    const goal = (this.#goal = this.screens);
    const from = this.#resting.at(-1) ?? null;
    const to = goal.at(-1) ?? null;
    const isPush = !to || !this.#resting.includes(to);
    const isSeen = !!from && !!to && !!windowOf(host) && isAppearingOrShown(host);
    const isAnimated = this.#isAnimated && isSeen;
    const operation = isPush ? 'push' : 'pop';
    if (to) asController(to)?.loadViewIfNeeded();
    const animator =
      isAnimated && from && to
        ? callSafely(host.delegate, 'animationControllerForOperation', host, operation, from, to)
        : null;
    const interaction =
      this.interaction ??
      (animator && callSafely(host.delegate, 'interactionControllerFor', host, animator));
    this.interaction = undefined;
    const [upper, lower] = isPush ? [to, from] : [from, to];
    let shade: HTMLElement | undefined;
    // Reduced motion does not apply to movement that follows a finger.
    const isStill = !isAnimated || (!interaction && prefersReducedMotion());
    const sign = isStill ? 0 : isRightToLeft(host) ? -1 : 1;
    const transition = (this.transition = new Transition({
      containerView: stage.containerView,
      from,
      to,
      owner: host,
      isAnimated,
      animator,
      interaction,
      duration: SLIDE_DURATION,
      viewOf: (screen) => stage.viewOf(screen),
      moves() {
        const frame = stage.frameOf(upper);
        shade = document.createElement('div');
        shade.setAttribute('part', 'shade');
        frame?.before(shade);
        frame?.classList.add('sliding');
        return slide({ upper: frame, lower: stage.frameOf(lower), shade }, isPush, sign);
      },
      companions: () => [
        ...(this.#bar.contentOf(upper)?.moves(isPush, 100 * sign) ?? []),
        ...(this.#bar.contentOf(lower)?.moves(!isPush, -PARALLAX * sign) ?? []),
      ],
      didCancel: () => this.#restoreList(),
      didEnd: (didComplete) =>
        this.#change(() => {
          shade?.remove();
          stage.frameOf(upper)?.classList.remove('sliding');
          this.#end(from, to, didComplete, isSeen && (didComplete ? operation : 'pop'));
        }),
    }));
    const animated = transition.isAnimated;
    if (from) {
      this.#focus.willLeave(from);
      this.#bar.willLeave(from);
      beginAppearance(from, false, animated);
    }
    if (to && this.transition === transition) beginShowing(host, to, animated);
    // A callback may have taken the controller out of its window, which ends the transition.
    if (this.transition !== transition) return;
    if (to) this.#put(goal, !isPush);
    this.announce('willShow', goal.at(-1), animated);
    transition.start();
  }

  #put(screens: Screens, below: boolean): void {
    const screen = screens.at(-1)!;
    const insets = this.#bar.show(screens);
    // A screen that the page has removed is not put back.
    if (screen.parentNode === this.#host) this.#stage.show(screen, { below, insets });
  }

  /** Puts the list back after a cancelled transition, unless it has been changed since. */
  #restoreList(): void {
    if (this.screens !== this.#goal) return;
    this.screens = this.#resting;
    for (const screen of this.#goal) if (!this.screens.includes(screen)) this.#willRemove(screen);
  }

  #end(
    from: HTMLElement | null,
    to: HTMLElement | null,
    didComplete: boolean,
    focusFor: 'push' | 'pop' | false,
  ): void {
    const host = this.#host;
    const animated = this.transition!.isAnimated;
    const [gone, shown] = didComplete ? [from, to] : [to, from];
    if (didComplete) this.#resting = this.#goal;
    else this.#restoreList();
    this.transition = undefined;
    if (gone) {
      beginAppearance(gone, false, animated);
      this.#bar.hide(gone);
      this.#stage.hide(gone);
      endAppearance(gone);
    }
    if (shown) {
      if (!didComplete || !this.#stage.frameOf(shown)) this.#put(this.#resting, false);
      beginShowing(host, shown, animated);
      const frame = this.#stage.frameOf(shown);
      if (frame && focusFor) {
        this.#focus.didArrive(shown, frame, navigationItemOf(shown).title, focusFor === 'pop');
      }
      endShowing(host, shown);
    }
    this.#finishMoves(this.#resting);
    if (didComplete && !isInAppearanceTransition(host)) {
      this.announce('didShow', shown ?? undefined, animated);
    }
  }
}
