import { Transition, type Move, type TransitionPlan } from '@uikit-elements/containment';
import { callSafely, emit, guarded, isRenderedIn } from '@uikit-elements/element';
import {
  beginAppearance,
  endAppearance,
  isAppearingOrShown,
  type UIViewController,
} from '@uikit-elements/view';
import { updateBackground } from './background.js';
import { companionsOf, movesOf } from './keyframes.js';
import type { Presentation } from './presentation.js';
import { queueOf } from './queue.js';
import { screensIn, stackFrom, viewOf } from './registry.js';
import { settingOf } from './settings.js';

/* The transitions, with their appearance calls in UIKit's order. */

/** Seconds, by eye from iOS 17. */
const DURATION = { screen: 0.45, alert: 0.3 };

/** Presenters that were showing when they were covered, and so are due to appear again. */
const covered = new WeakSet<Presentation>();

/** Makes the transition between the screen of `presentation` and the presenter of `lowest`. */
function transitionFor(
  presentation: Presentation,
  lowest: Presentation,
  plan: Pick<TransitionPlan, 'from' | 'to' | 'isAnimated' | 'moves' | 'didEnd'> &
    Partial<TransitionPlan>,
): Transition {
  const { screen, layer, window } = presentation;
  layer.screenViews = [viewOf(screen), viewOf(lowest.presenter)];
  const transition = new Transition({
    containerView: layer,
    duration: DURATION[presentation.alert ? 'alert' : 'screen'],
    presentationStyle: presentation.style,
    viewOf: (side) => (side === screen || lowest.hidesPresenter ? viewOf(side) : null),
    frameOf: (side) => (side === screen ? presentation.frame : layer.bounds),
    keepsSubviews: true,
    ...plan,
    didEnd(didComplete) {
      screen.removeAttribute('ui-lent');
      plan.didEnd(didComplete);
    },
  });
  screen.toggleAttribute('ui-lent', !!plan.animator);
  return (queueOf(window).transition = transition);
}

/** Presents. `mount` puts the screen on show. */
export function runPresentation(
  presentation: Presentation,
  source: UIViewController | null,
  animated: boolean,
  mount: () => void,
  done: (didComplete: boolean) => void,
): void {
  const { screen, presenter, window, scope } = presentation;
  const queue = queueOf(window);
  queue.isBusy = true;
  presentation.register();
  presentation.attach();
  viewOf(screen);
  const delegate = animated ? settingOf(screen, 'transitioningDelegate') : null;
  const method = 'animationControllerForPresented';
  const animator = callSafely(delegate, method, screen, presenter, source);
  const behind = presentation.hidesPresenter && isAppearingOrShown(presenter!) ? presenter : null;
  const reverseAppearance = (): void => {
    beginAppearance(screen, false, animated);
    if (behind) beginAppearance(behind, true, animated);
  };
  const transition = transitionFor(presentation, presentation, {
    from: presenter,
    to: screen,
    isAnimated: animated,
    animator,
    interaction: animator && callSafely(delegate, 'interactionControllerForPresentation', animator),
    moves: () => movesOf(presentation, true, false),
    companions: () => companionsOf(presentation, true),
    didCancel: reverseAppearance,
    didEnd(didComplete) {
      if (!didComplete) reverseAppearance();
      endAppearance(screen);
      if (didComplete) {
        presentation.phase = 'shown';
        updateBackground(scope.ownerDocument);
      } else {
        presentation.unmount();
      }
      if (behind) endAppearance(behind);
      queue.didEndTransition();
      done(didComplete);
    },
  });
  if (behind) {
    covered.add(presentation);
    beginAppearance(behind, false, animated);
  }
  beginAppearance(screen, true, animated);
  // A callback may have taken the window away, which must not hold up every later call.
  if (guarded(() => (mount(), true))) transition.start();
  else transition.completeTransition(false);
}

/** Dismisses a presentation with all that is over it. Only the topmost is seen to go. */
export function runDismissal(
  lowest: Presentation,
  animated: boolean,
  done: (didComplete: boolean) => void,
  isDragged = false,
): Transition {
  const stack = stackFrom(lowest).reverse();
  const top = stack[0]!;
  const { screen, scope } = top;
  const queue = queueOf(lowest.window);
  queue.isBusy = true;
  const shown = stack.map((each) => each.screen).filter(isAppearingOrShown);
  // A presenter that is off its container's stage appears only when the container shows it.
  const isInPage = isRenderedIn(lowest.presenter, scope.ownerDocument.documentElement);
  const behind = covered.has(lowest) && isInPage ? lowest.presenter : null;
  const delegate = animated && !isDragged ? settingOf(screen, 'transitioningDelegate') : null;
  const animator = callSafely(delegate, 'animationControllerForDismissed', screen);
  const setPhase = (phase: Presentation['phase']): void => {
    for (const each of stack) each.phase = phase;
    updateBackground(scope.ownerDocument);
  };
  const reverseAppearance = (): void => {
    if (behind) beginAppearance(behind, false, animated);
    for (const each of shown) beginAppearance(each, true, animated);
  };
  const unseen = (each: Presentation): Move[] => [
    [each.screen, { opacity: [0, 0] }],
    ...companionsOf(each, false),
  ];
  const transition = transitionFor(top, lowest, {
    from: screen,
    to: lowest.presenter,
    isAnimated: animated,
    animator,
    interaction: isDragged
      ? { startInteractiveTransition() {} }
      : animator && callSafely(delegate, 'interactionControllerForDismissal', animator),
    moves: () => movesOf(top, false, isDragged),
    companions: () => [...companionsOf(top, false), ...stack.slice(1).flatMap(unseen)],
    didCancel: reverseAppearance,
    didEnd(didComplete) {
      if (didComplete) for (const each of stack) each.conceal();
      else reverseAppearance();
      if (behind) endAppearance(behind);
      for (const each of shown) endAppearance(each);
      if (didComplete) for (const each of stack) each.unmount();
      else setPhase('shown');
      queue.didEndTransition();
      done(didComplete);
    },
  });
  setPhase('dismissing');
  for (const each of shown) beginAppearance(each, false, animated);
  if (behind) beginAppearance(behind, true, animated);
  transition.start();
  return transition;
}

function announce(
  { screen, controller }: Presentation,
  name: 'WillDismiss' | 'DidDismiss' | 'DidAttemptToDismiss',
): void {
  callSafely(controller.delegate, `presentationController${name}`, controller);
  emit(screen, name.toLowerCase() as Lowercase<typeof name>, null, { bubbles: false });
}

/** Asks whether the user may dismiss a screen. A controller inside it can refuse for the whole. */
export const userMayDismiss = ({ screen, controller }: Presentation): boolean =>
  ![screen, ...screensIn(screen)].some((each) => settingOf(each, 'isModalInPresentation')) &&
  callSafely(controller.delegate, 'presentationControllerShouldDismiss', controller) !== false &&
  emit(screen, 'shoulddismiss', null, { bubbles: false, cancelable: true });

export const refuseDismissal = (presentation: Presentation): void =>
  announce(presentation, 'DidAttemptToDismiss');

/** Begins a dismissal that the user makes. Gives undefined if a callback has begun another change. */
export function dismissForUser(
  presentation: Presentation,
  isDragged = false,
): Transition | undefined {
  const isFree = (): boolean =>
    presentation.phase === 'shown' && !queueOf(presentation.window).isBusy;
  if (isFree()) announce(presentation, 'WillDismiss');
  if (!isFree()) return undefined;
  const done = (didComplete: boolean): unknown =>
    didComplete && announce(presentation, 'DidDismiss');
  return runDismissal(presentation, true, done, isDragged);
}

/** Responds to Escape, Android's Back, or a tap outside the screen. */
export function requestDismissal(presentation: Presentation, isTap = false): void {
  const { window, alert, phase } = presentation;
  const queue = queueOf(window);
  const { isBusy } = queue;
  // The second tap of a double tap lands on the dimming view while the sheet arrives.
  if (isBusy && !isTap && phase === 'presenting' && queue.isEmpty) {
    queue.enqueue(() => requestDismissal(presentation));
  }
  if (isBusy || phase !== 'shown') return;
  if (alert) alert.cancel(isTap);
  else if (userMayDismiss(presentation)) dismissForUser(presentation);
  else refuseDismissal(presentation);
}
