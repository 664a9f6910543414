import type { AnimationGroup, UIViewPropertyAnimator } from '@uikit-elements/animation';

/** Some of a transition's animations, as an interaction drives them. */
export interface Player {
  /** Runs from the start at its own pace. */
  play(): void;
  /** Holds at a share of the whole. */
  scrub(fraction: number): void;
  /** Holds where it is, and gives the share that has passed. */
  pause(): number;
  /** Goes on from `fraction` to the end, or back to the start. */
  settle(fraction: number, isToEnd: boolean, seconds: number): void;
  /** Stops for good. */
  end(didComplete: boolean): void;
}

/** Close to the critically damped spring of iOS's own transitions, fitted by eye. */
const SYSTEM_EASING = 'cubic-bezier(0.25, 0.8, 0.25, 1)';

/** Web Animations, which keep running on the compositor after the finger lets go. */
export function webPlayer(animations: Animation[], seconds: number): Player {
  const time = (timing: OptionalEffectTiming, share: number, verb: 'play' | 'pause'): void => {
    for (const animation of animations) {
      animation.effect!.updateTiming({ direction: 'normal', fill: 'both', ...timing });
      animation[verb]();
      animation.currentTime = share * (timing.duration as number);
    }
  };
  const duration = seconds * 1000;
  const scrub = (fraction: number): void =>
    // The time stays short of the very end, so that the animation does not count as finished.
    time({ duration, easing: 'linear' }, Math.min(fraction, 0.9999), 'pause');
  return {
    play: () => time({ duration, easing: SYSTEM_EASING }, 0, 'play'),
    scrub,
    pause() {
      const fraction = animations[0]?.effect!.getComputedTiming().progress ?? 0;
      scrub(fraction);
      return fraction;
    },
    settle(fraction, isToEnd, secondsLeft) {
      // These curves are exactly cubic, so the moment that shows `fraction` is a cube root away.
      const left = Math.max(Math.cbrt(isToEnd ? 1 - fraction : fraction), 0.01);
      const easing = `cubic-bezier(0.3333, ${+isToEnd}, 0.6667, ${+isToEnd})`;
      const direction = isToEnd ? 'normal' : 'reverse';
      time({ duration: (secondsLeft * 1000) / left, easing, direction }, 1 - left, 'play');
    },
    end: () => animations.forEach((animation) => animation.cancel()),
  };
}

/** What user code started with `UIView.animate` and its like. */
export const groupPlayer = (group: AnimationGroup): Player => ({
  play: () => group.play(),
  scrub: (fraction) => (group.fraction = fraction),
  pause: () => (group.pause(), group.fraction),
  settle: (_, isToEnd, seconds) => group.continueTo(isToEnd ? 'end' : 'start', seconds),
  end: (didComplete) => group.finish(didComplete ? 'end' : 'start'),
});

export function animatorPlayer(animator: UIViewPropertyAnimator): Player {
  const pause = (): number => {
    animator.pauseAnimation();
    animator.isReversed = false;
    return animator.fractionComplete;
  };
  return {
    play: () => animator.startAnimation(),
    pause,
    scrub(fraction) {
      pause();
      animator.fractionComplete = fraction;
    },
    settle(_, isToEnd, seconds) {
      pause();
      animator.isReversed = !isToEnd;
      animator.continueAnimation({ durationFactor: seconds / animator.duration || 0 });
    },
    end(didComplete) {
      if (animator.state === 'active') animator.stopAnimation(false);
      animator.finishAnimation({ at: didComplete ? 'end' : 'start' });
    },
  };
}
