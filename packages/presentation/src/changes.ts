import { emit, guarded, isRenderedIn, callSafely } from '@uikit-elements/element';
import {
  beginAppearance,
  endAppearance,
  isAppearingOrShown,
  type UIViewController,
} from '@uikit-elements/view';
import { Transition, type Move, type TransitionPlan } from '@uikit-elements/containment';
import { updateBackground } from './background.js';
import { companionsOf, movesOf } from './looks.js';
import type { Presentation } from './presentation.js';
import { queueOf } from './queue.js';
import { screensIn, stackFrom, viewOf } from './registry.js';
import { settingOf } from './settings.js';

/* The transitions, with their appearance calls in UIKit's order. */

/** Seconds, by eye from iOS 17. */
const DURATION = { screen: 0.45, alert: 0.3 };

/** Presenters that were showing when they were covered, and so are due to appear again. */
const covered = new WeakSet<Presentation>();

/** `presentation` is seen to move; `lowest` has the presenter that is the other side. */
function transitionFor(
  presentation: Presentation,
  lowest: Presentation,
  plan: Pick<TransitionPlan, 'from' | 'to' | 'isAnimated' | 'moves' | 'didEnd'> &
    Partial<TransitionPlan>,
): Transition {
  const { screen, layer, window } = presentation;
  layer.residents = [viewOf(screen), viewOf(lowest.presenter)];
  const transition = new Transition({
    containerView: layer,
    duration: DURATION[presentation.manner ? 'alert' : 'screen'],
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
export function arrive(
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
  const animator = callSafely(
    delegate,
    'animationControllerForPresented',
    screen,
    presenter,
    source,
  );
  const behind = presentation.hidesPresenter && isAppearingOrShown(presenter!) ? presenter : null;
  const turnBack = (): void => {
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
    didCancel: turnBack,
    didEnd(didComplete) {
      if (!didComplete) turnBack();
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
export function leave(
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
  // One that is off its container's stage appears when that shows it.
  const isInPage = isRenderedIn(lowest.presenter, scope.ownerDocument.documentElement);
  const behind = covered.has(lowest) && isInPage ? lowest.presenter : null;
  const delegate = animated && !isDragged ? settingOf(screen, 'transitioningDelegate') : null;
  const animator = callSafely(delegate, 'animationControllerForDismissed', screen);
  const setPhase = (phase: Presentation['phase']): void => {
    for (const each of stack) each.phase = phase;
    updateBackground(scope.ownerDocument);
  };
  const turnBack = (): void => {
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
    didCancel: turnBack,
    didEnd(didComplete) {
      if (didComplete) for (const each of stack) each.conceal();
      else turnBack();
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

/** A form's own refusal holds for the stack around it. */
export const userMayDismiss = ({ screen, controller }: Presentation): boolean =>
  ![screen, ...screensIn(screen)].some((each) => settingOf(each, 'isModalInPresentation')) &&
  callSafely(controller.delegate, 'presentationControllerShouldDismiss', controller) !== false &&
  emit(screen, 'shoulddismiss', null, { bubbles: false, cancelable: true });

export const refuse = (presentation: Presentation): void =>
  announce(presentation, 'DidAttemptToDismiss');

/** A dismissal that the user makes. Undefined if a callback has begun another change. */
export function leaveForUser(
  presentation: Presentation,
  isDragged = false,
): Transition | undefined {
  const isFree = (): boolean =>
    presentation.phase === 'shown' && !queueOf(presentation.window).isBusy;
  if (isFree()) announce(presentation, 'WillDismiss');
  if (!isFree()) return undefined;
  const done = (didComplete: boolean): unknown =>
    didComplete && announce(presentation, 'DidDismiss');
  return leave(presentation, true, done, isDragged);
}

/** Escape, Android's Back, or a tap outside. */
export function requestDismissal(presentation: Presentation, isTap = false): void {
  const { window, manner, phase } = presentation;
  const queue = queueOf(window);
  const { isBusy } = queue;
  // The second tap of a double tap lands on the dimming view while the sheet arrives.
  if (isBusy && !isTap && phase === 'presenting' && queue.isEmpty) {
    queue.enqueue(() => requestDismissal(presentation));
  }
  if (isBusy || phase !== 'shown') return;
  if (manner) manner.cancel(isTap);
  else if (userMayDismiss(presentation)) leaveForUser(presentation);
  else refuse(presentation);
}
