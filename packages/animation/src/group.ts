import { guarded, prefersReducedMotion } from '@uikit-elements/element';
import { viewEvents } from '@uikit-elements/view';
import { clamp } from '@uikit-elements/geometry';
import { save } from './channels.js';
import { curveFrom, type Curve } from './curves.js';
import { animationEvents } from './events.js';
import { removeTrack, shownOf, type LeadIn, type Track } from './track.js';

/** Where an animation ended. */
export type UIViewAnimatingPosition = 'end' | 'start' | 'current';

/** One animation block in a group. Times are in seconds on the group's clock. */
export interface Run {
  readonly group: AnimationGroup;
  readonly tracks: Set<Track>;
  readonly delay: number;
  readonly duration: number;
  readonly iterations: number;
  readonly autoreverses: boolean;
  readonly allowsInteraction: boolean;
  /** Whether to go on from the screen even where the model was changed without animation. */
  readonly beginsFromCurrentState: boolean;
  /** The curve that was asked for. */
  readonly curve: Curve;
  /** The curve in force, once scrubbing or a change of course has replaced that. */
  easing?: Curve;
  wasInterrupted?: boolean;
  didEnd?: (finished: boolean) => void;
}

/** False where there is nothing to show, as in happy-dom. Animations then end at once. */
export const canAnimate = (): boolean =>
  // happy-dom has the classes, but its effects are plain records that drive nothing.
  typeof KeyframeEffect === 'function' && 'target' in KeyframeEffect.prototype;

/** When a run ends, on its group's clock. */
export const endOf = (run: Run): number =>
  run.delay + (run.duration && run.duration * run.iterations);

const timeIn = ({ delay, duration }: Run, time: number): number =>
  duration ? clamp((time - delay) / duration, 0, 1) : Number(time >= delay);
const progressOf = (run: Run, time: number): number =>
  (run.easing ?? run.curve).at(timeIn(run, time));

/** Animations on one clock, which are paused, scrubbed, reversed and ended together. */
export class AnimationGroup {
  readonly runs: Run[] = [];
  /** Called once each, after the blocks' own completions. */
  readonly completions: ((position: UIViewAnimatingPosition) => void)[] = [];
  /** Whether to wait at either end, rather than finish. */
  pausesOnCompletion = false;
  /** Seconds that the group lasts even if its animations take less. */
  minimumDuration = 0;
  #clock?: Animation;
  #time: number;
  #rate = 0;
  #hasEnded = false;
  /** After `stop`, the ways to put the model at either end. */
  #writers?: Record<'start' | 'end', (() => void)[]>;

  /** A controlled group has an owner who may scrub it, so it stays when its animations go. */
  constructor(
    readonly isControlled: boolean,
    wait = 0,
  ) {
    this.#time = 0 - wait;
  }

  /** Seconds from the start to the end of the last animation. */
  get duration(): number {
    return this.runs.reduce((end, run) => Math.max(end, endOf(run)), this.minimumDuration);
  }

  /** Seconds since the start; negative while the start is put off. */
  get time(): number {
    return this.#rate && this.#clock ? Number(this.#clock.currentTime) / 1000 : this.#time;
  }

  /** Seconds on the clock for each real one: negative going back, and 0 while paused. */
  get rate(): number {
    return this.#rate;
  }

  get isRunning(): boolean {
    return !!this.#rate;
  }

  /** The share of the duration that has passed. Assigning pauses there. */
  get fraction(): number {
    return clamp(this.time / this.duration || 0, 0, 1);
  }
  set fraction(fraction: number) {
    this.#setClock(clamp(fraction, 0, 1) * this.duration, 0);
  }

  get #tracks(): Track[] {
    return this.runs.flatMap((run) => [...run.tracks]);
  }

  /** Makes an animation for one of this group's runs, held at the present time. Playing eases it. */
  animate(run: Run, target: Element, keyframes: Keyframe[], isAdded?: boolean): Animation {
    const effect = new KeyframeEffect(target, keyframes, {
      delay: run.delay * 1000,
      duration: run.duration * 1000,
      iterations: run.iterations,
      direction: run.autoreverses ? 'alternate' : 'normal',
      fill: 'both',
      composite: isAdded ? 'add' : 'replace',
    });
    const animation = new Animation(effect, target.ownerDocument.timeline);
    animation.currentTime = this.time * 1000;
    return animation;
  }

  /** Makes an animation for a lead-in, which plays once, during a run's delay. */
  animateLeadIn(
    run: Run,
    { start, duration }: LeadIn,
    ...effect: [target: Element, keyframes: Keyframe[], isAdded: boolean]
  ): Animation {
    const animation = this.animate(run, ...effect);
    animation.effect!.updateTiming({
      delay: 0,
      duration: duration * 1000,
      iterations: 1,
      fill: 'backwards',
    });
    animation.currentTime = (this.time - start) * 1000;
    return animation;
  }

  pause(): void {
    this.#setClock(Math.max(this.time, 0), 0);
  }

  /** Plays along the curves in force, backwards if `rate` is negative, and finishes on arrival. */
  play(rate = 1, time = this.time): void {
    this.#setClock(time, rate);
    this.endIfEmpty();
  }

  /** Shows animations that were added since the group was last played or paused. */
  refresh(): void {
    this.#setClock(this.time, this.#rate);
  }

  /** Pauses, and makes progress proportional to `fraction` without anything moving. */
  linearize(): void {
    const now = Math.max(this.time, 0);
    const [first] = this.runs;
    const spansAll = first && !first.delay && first.duration === this.duration;
    const time = spansAll ? clamp(progressOf(first, now), 0, 1) * first.duration : now;
    for (const run of this.runs) {
      if (run.iterations !== 1) continue;
      run.easing = curveFrom(timeIn(run, time), progressOf(run, now), 1);
    }
    this.#setClock(time, 0);
  }

  /**
   * Goes on from what is on screen to one end, and finishes there. It takes `duration` seconds,
   * or else the time that is left, along `curve`, or else each animation's own.
   */
  continueTo(end: 'start' | 'end', duration?: number, curve?: Curve): void {
    const time = Math.max(this.time, 0);
    const goal = end === 'end' ? 1 : 0;
    for (const run of this.runs) {
      if (run.iterations !== 1) continue;
      run.easing = curveFrom(timeIn(run, time), progressOf(run, time), goal, curve ?? run.curve);
    }
    const distance = goal * this.duration - time;
    this.#setClock(time, (duration && distance / duration) || (goal ? 1 : -1));
  }

  /** Takes the animations off, and leaves the model at what was on screen. */
  stop(): void {
    if (this.#writers || this.#hasEnded) return;
    const tracks = this.#tracks.filter((track) => track.channel);
    const shown = tracks.map((track) => shownOf(track.view, track.channel!));
    this.#clear();
    this.#writers = {
      start: tracks.map((track) => track.restore!),
      end: tracks.map((track) => save(track.view, track.channel!)),
    };
    tracks.forEach((track, index) =>
      guarded(() => track.channel!.write(track.view, shown[index]!)),
    );
  }

  /** Ends now, with the model at `position`, and calls every completion. */
  finish(position: UIViewAnimatingPosition): void {
    if (this.#hasEnded) return;
    if (position === 'current') this.stop();
    this.#hasEnded = true;
    const restorers = position === 'start' ? this.#tracks.map((track) => track.restore) : [];
    this.#clear();
    const writers = position === 'current' ? [] : (this.#writers?.[position] ?? restorers);
    for (const write of writers) if (write) guarded(write);
    for (const run of this.runs) run.didEnd?.(position === 'end' && !run.wasInterrupted);
    for (const completion of this.completions) guarded(() => completion(position));
  }

  /** Finishes soon if nothing is left to show. Never at once: the caller may be mid-change. */
  endIfEmpty(): void {
    if (this.isControlled || !this.#rate || this.runs.some((run) => run.tracks.size)) return;
    // A task, so that a completion which animates nothing again cannot hang the page.
    setTimeout(() => this.finish('end'));
  }

  #clear(): void {
    this.#time = this.time;
    this.#rate = 0;
    this.#clock?.cancel();
    this.#tracks.forEach(removeTrack);
  }

  #finishIfArrived(): void {
    if (!this.#rate || (this.#clock && this.#clock.playState !== 'finished')) return;
    const isAtEnd = this.#rate > 0;
    if (this.pausesOnCompletion) this.fraction = isAtEnd ? 1 : 0;
    else this.finish(isAtEnd ? 'end' : 'start');
  }

  #setClock(time: number, rate: number): void {
    if (this.#hasEnded || this.#writers) return;
    this.#time = time;
    this.#rate = rate;
    if (!canAnimate()) return void setTimeout(() => this.#finishIfArrived());
    const drive = (animation: Animation, ownTime = time): void => {
      animation.playbackRate = rate || 1;
      if (rate && (ownTime || rate < 0)) {
        // `play` would rewind an animation that ends before the others.
        animation.startTime = Number(animation.timeline!.currentTime) - (ownTime * 1000) / rate;
        return;
      }
      animation[rate ? 'play' : 'pause']();
      animation.currentTime = ownTime * 1000;
    };
    const clock = (this.#clock ??= new Animation(new KeyframeEffect(null, null)));
    const length = this.duration * 1000;
    // Chromium wakes the main thread in every frame for an active effect, but not for a delay.
    const delay = rate > 0 && length < Infinity ? length : 0;
    clock.effect!.updateTiming({ delay, duration: length - delay });
    clock.onfinish = () => this.#finishIfArrived();
    drive(clock);
    // Movement that a finger scrubs is the user's own, and is kept.
    const jump = rate && prefersReducedMotion() && (rate > 0 ? 'step-start' : 'step-end');
    for (const { view, run, animations, isSpatial, leadIn } of this.#tracks) {
      animationEvents.didUpdateTracks.send(view);
      for (const animation of animations) {
        const leads = leadIn?.animations.includes(animation);
        const easing = (isSpatial && jump) || (leads ? 'linear' : (run.easing ?? run.curve).css);
        if (easings.get(animation) !== easing) animation.effect!.updateTiming({ easing });
        easings.set(animation, easing);
        drive(animation, leads ? time - leadIn!.start : time);
        viewEvents.didAnimate.send(animation);
      }
    }
  }
}

/** The easing last given to each animation, which scrubbing need not have parsed again. */
const easings = new WeakMap<Animation, string>();
