import { canAnimate, captureAnimations } from '@uikit-elements/animation';
import {
  booleanType,
  callSafely,
  coerce,
  enumType,
  flatPath,
  functionType,
  guarded,
  lengthType,
  numberType,
  report,
  warn,
} from '@uikit-elements/element';
import { CGRect, checkLabels, clamp } from '@uikit-elements/geometry';
import { UIView } from '@uikit-elements/view';
import type { Move, TransitionPlan } from './plan.js';
import { animatorPlayer, groupPlayer, webPlayer, type Player } from './players.js';
import type {
  CoordinatorBlock as Block,
  UITransitionContextKey,
  UIViewControllerContextTransitioning,
  UIViewControllerTransitionCoordinator,
} from './protocols.js';
import { lendViews } from './view-lending.js';

/** The fewest seconds in which a released transition comes to rest. A design choice. */
const SHORTEST_SETTLE = 0.12;

/** Seconds past its stated duration after which a transition is ended by force; a design choice. */
const GRACE = 2;

const running = new WeakMap<Element, Transition>();

/** The transition that each interaction controller was last given for. */
export const drivenTransitions = new WeakMap<object, Transition>();

/** The animated transition that an element is in, or is inside of. */
export const transitionAround = (element: Element): Transition | null =>
  flatPath(element)
    .map((box) => running.get(box))
    .find(Boolean) ?? null;

/**
 * One change of screen, in any container. Make it, make the `will` calls, stage both screens, and
 * then `start` it. It is the animator's context and the controllers' coordinator.
 */
export class Transition
  implements UIViewControllerContextTransitioning, UIViewControllerTransitionCoordinator
{
  readonly containerView: UIView;
  readonly isAnimated: boolean;
  readonly presentationStyle: string;
  readonly initiallyInteractive: boolean;
  isInteractive: boolean;
  isCancelled = false;
  percentComplete = 0;
  transitionDuration = 0;
  /** Divides the time that a released transition takes to come to rest. */
  completionSpeed = 1;
  readonly #plan: TransitionPlan;
  readonly #players: Player[] = [];
  readonly #companions: Move[] = [];
  readonly #alongside: Block[] = [];
  readonly #completions: Block[] = [];
  readonly #interactionHandlers: Block[] = [];
  #watchdog?: ReturnType<typeof setTimeout>;
  #phase: 'planned' | 'running' | 'ended' = 'planned';
  #takeViewsBack?: (keepsSubviews: boolean) => void;

  constructor(plan: TransitionPlan) {
    const { animator, interaction, containerView } = plan;
    this.#plan = plan;
    this.containerView = containerView;
    this.presentationStyle = plan.presentationStyle ?? 'none';
    this.isAnimated = plan.isAnimated && containerView.isConnected && canAnimate();
    this.isInteractive = this.initiallyInteractive =
      this.isAnimated && !!interaction && interaction.wantsInteractiveStart !== false;
    if (!this.isAnimated) return;
    for (const participant of this.#participants) running.set(participant, this);
    // The gesture may move on, or end, during the `will` calls.
    if (interaction instanceof Object) drivenTransitions.set(interaction, this);
    this.transitionDuration = plan.duration;
    if (!animator) return;
    guarded(() => {
      const seconds = animator.transitionDuration(this);
      this.transitionDuration = coerce(lengthType, seconds, "transitionDuration's result");
    });
  }

  get transitionWasCancelled(): boolean {
    return this.isCancelled;
  }

  get #participants(): HTMLElement[] {
    const { from, to, owner } = this.#plan;
    return [from, to, owner].filter((participant) => !!participant);
  }

  viewController(labels: { forKey: UITransitionContextKey }): HTMLElement | null {
    const call = "A transition's viewController and view";
    checkLabels(call, labels, ['forKey']);
    return this.#plan[coerce(enumType('from', 'to'), labels?.forKey, `${call}: forKey`)];
  }

  view(labels: { forKey: UITransitionContextKey }): UIView | null {
    const screen = this.viewController(labels);
    return (screen && this.#plan.viewOf(screen)) ?? null;
  }

  initialFrame(labels: { for: HTMLElement }): CGRect {
    return this.#frameOf('initialFrame', labels, this.#plan.from);
  }

  finalFrame(labels: { for: HTMLElement }): CGRect {
    return this.#frameOf('finalFrame', labels, this.#plan.to);
  }

  /** Before it starts: adds something outside the container that moves in step, as a tab bar does. */
  accompany(move: Move): void {
    this.#companions.push(move);
  }

  /** Runs the transition. One that is not animated has ended when this returns. */
  start(): void {
    if (this.#phase !== 'planned') return;
    const { animator, interaction } = this.#plan;
    this.#phase = 'running';
    if (!this.isAnimated || this.isCancelled) {
      for (const block of this.#alongside) guarded(() => block(this));
      return this.end();
    }
    this.containerView.classList.add('busy');
    if (animator) {
      const views = [this.view({ forKey: 'from' }), this.view({ forKey: 'to' })];
      this.#takeViewsBack = lendViews(this.containerView, views);
    }
    this.#watch(this.transitionDuration);
    this.#attempt(() => {
      this.#addMoves([...this.#companions, ...(this.#plan.companions?.() ?? [])]);
      for (const block of this.#alongside) this.#addAlongside(block);
      if (!animator) {
        const [first] = this.#addMoves(this.#plan.moves());
        if (first) first.onfinish = () => this.end();
        else if (!this.isInteractive) return this.end();
      }
      if (interaction) return interaction.startInteractiveTransition(this);
      return animator?.animateTransition(this);
    });
  }

  /** Starts the animator's animations so that this transition can scrub them. */
  captureAnimator(): void {
    const { animator } = this.#plan;
    if (!animator) return;
    if (animator.interruptibleAnimator) {
      return this.#add(animatorPlayer(animator.interruptibleAnimator(this)));
    }
    const group = captureAnimations(() => this.#attempt(() => animator.animateTransition(this)));
    this.#add(groupPlayer(group));
  }

  /** Ends now, on the side that the transition is heading for. */
  end(): void {
    this.completeTransition(!this.isCancelled);
  }

  /** Ends now. A transition that the user is dragging is cancelled. */
  interrupt(): void {
    this.cancelInteractiveTransition();
    this.end();
  }

  completeTransition(given: boolean): void {
    const didComplete = coerce(booleanType, given, "completeTransition's argument");
    if (this.#phase === 'ended') return;
    this.#phase = 'ended';
    this.isCancelled = !didComplete;
    this.isInteractive = false;
    clearTimeout(this.#watchdog);
    for (const player of this.#players) guarded(() => player.end(didComplete));
    this.#takeViewsBack?.(didComplete && !!this.#plan.keepsSubviews);
    this.containerView.classList.remove('busy');
    for (const participant of this.#participants)
      if (running.get(participant) === this) running.delete(participant);
    this.#plan.didEnd(didComplete);
    for (const completion of this.#completions) guarded(() => completion(this));
    if (this.isAnimated) callSafely(this.#plan.animator, 'animationEnded', didComplete);
  }

  updateInteractiveTransition(percentComplete: number): void {
    const fraction = coerce(numberType, percentComplete, "A transition's percentComplete");
    if (!this.isInteractive) return;
    clearTimeout(this.#watchdog);
    this.percentComplete = clamp(fraction, 0, 1);
    for (const player of this.#players) player.scrub(this.percentComplete);
  }

  finishInteractiveTransition(): void {
    this.#release(true);
  }

  cancelInteractiveTransition(): void {
    this.#release(false);
  }

  pauseInteractiveTransition(): void {
    if (this.isInteractive || this.#phase !== 'running') return;
    for (const player of this.#players) this.percentComplete = player.pause();
    this.#setInteractive(true);
  }

  animate(labels: { alongsideTransition?: Block | null; completion?: Block | null }): boolean {
    const call = 'transitionCoordinator.animate';
    const names = ['alongsideTransition', 'completion'] as const;
    checkLabels(call, labels, names);
    const [block, completion] = names.map(
      (name) => labels?.[name] && coerce(functionType, labels[name], `${call}: ${name}`),
    );
    if (this.#phase === 'ended') return false;
    if (completion) this.#completions.push(completion);
    if (block && this.#phase === 'running') this.#addAlongside(block);
    else if (block) this.#alongside.push(block);
    return true;
  }

  notifyWhenInteractionChanges(handler: Block): void {
    const call = "transitionCoordinator.notifyWhenInteractionChanges's argument";
    this.#interactionHandlers.push(coerce(functionType, handler, call));
  }

  #frameOf(call: string, labels: { for: HTMLElement }, shown: HTMLElement | null): CGRect {
    checkLabels(call, labels, ['for']);
    const screen = labels?.for;
    const { from, to } = this.#plan;
    if (!screen || (screen !== from && screen !== to)) {
      throw new TypeError(`${call}: for must be a result of viewController({ forKey }).`);
    }
    if (screen !== shown && this.#plan.viewOf(screen)) return CGRect.zero;
    return this.#plan.frameOf?.(screen) ?? this.containerView.bounds;
  }

  /**
   * Allows `seconds` for the end, or for an interaction's first move. A transition that user code
   * has left hanging is then ended, so that its container does not freeze.
   */
  #watch(seconds: number): void {
    const problem = this.isInteractive
      ? 'An interactive transition was ended, as nothing drove it. Return an interaction controller only during a gesture.'
      : 'A transition was ended for its animator, which must call completeTransition.';
    const giveUp = (): void => {
      // A page in the background gets no animation events, which is no fault of the animator's.
      if (this.#plan.animator && !document.hidden) warn(problem);
      this.end();
    };
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(giveUp, (seconds + GRACE) * 1000);
  }

  /** Runs user code, which may be async. If it fails the screens change with no more animation. */
  #attempt(step: () => unknown): void {
    const fail = (error: unknown): void => {
      report(error);
      this.end();
    };
    try {
      const result = step();
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  #add(player: Player): void {
    if (this.#phase === 'ended') return player.end(!this.isCancelled);
    this.#players.push(player);
    if (this.isInteractive) player.scrub(this.percentComplete);
    else player.play();
  }

  #addMoves(moves: Move[]): Animation[] {
    const animations = moves.flatMap(([element, keyframes]) =>
      element ? new Animation(new KeyframeEffect(element, keyframes)) : [],
    );
    if (animations.length) this.#add(webPlayer(animations, this.transitionDuration));
    return animations;
  }

  #addAlongside(block: Block): void {
    const labels = { withDuration: this.transitionDuration, animations: () => block(this) };
    this.#add(groupPlayer(captureAnimations(() => void UIView.animate(labels))));
  }

  #release(isToEnd: boolean): void {
    if (!this.isInteractive) return;
    const fraction = this.percentComplete;
    const natural = this.transitionDuration * (isToEnd ? 1 - fraction : fraction);
    const seconds = Math.max(natural / this.completionSpeed, SHORTEST_SETTLE);
    this.isCancelled = !isToEnd;
    for (const player of this.#players) guarded(() => player.settle(fraction, isToEnd, seconds));
    this.#setInteractive(false, seconds);
    if (!isToEnd && this.#phase !== 'ended') this.#plan.didCancel?.();
  }

  #setInteractive(isInteractive: boolean, secondsLeft = 0): void {
    this.isInteractive = isInteractive;
    if (isInteractive) clearTimeout(this.#watchdog);
    else this.#watch(secondsLeft);
    for (const handler of this.#interactionHandlers) guarded(() => handler(this));
  }
}
