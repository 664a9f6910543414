import {
  booleanType,
  coerce,
  defineProperties,
  enumType,
  functionType,
  guarded,
  lengthType,
  numberType,
  typeWhere,
} from '@uikit-elements/element';
import { checkLabels, clamp, type CGPointLike } from '@uikit-elements/geometry';
import { context } from './context.js';
import type { Curve, UIViewAnimationCurve } from './curves.js';
import { AnimationGroup, type UIViewAnimatingPosition } from './group.js';
import {
  curveNameIn,
  fractionType,
  readBlock,
  readRequest,
  type UIViewAnimationOptions,
} from './options.js';
import {
  UICubicTimingParameters,
  UISpringTimingParameters,
  curveFor,
  type UITimingCurveProvider,
} from './timing-parameters.js';
import { transact } from './transaction.js';

/** An animator is active from when it is started or paused until it ends or is stopped. */
export type UIViewAnimatingState = 'inactive' | 'active' | 'stopped';

type Completion = (position: UIViewAnimatingPosition) => void;

type Init = { duration: number; animations?: (() => void) | null } & (
  | { curve?: UIViewAnimationCurve }
  | { controlPoint1: CGPointLike; controlPoint2: CGPointLike }
  | { dampingRatio: number }
  | { timingParameters: UITimingCurveProvider }
);

const NAME = 'UIViewPropertyAnimator';
const TIMINGS = [['timingParameters'], ['dampingRatio'], ['controlPoint1', 'controlPoint2']];
const positionType = /* @__PURE__ */ enumType('end', 'start', 'current');
const timingType = /* @__PURE__ */ typeWhere<UITimingCurveProvider>(
  'a UICubicTimingParameters or UISpringTimingParameters',
  (value) => value instanceof UICubicTimingParameters || value instanceof UISpringTimingParameters,
);

function readTiming(call: string, init: Init): UITimingCurveProvider {
  const labels = TIMINGS.find((names) => names.some((name) => name in Object(init))) ?? ['curve'];
  checkLabels(call, init ?? null, ['duration', ...labels, 'animations']);
  if ('timingParameters' in init) {
    return coerce(timingType, init.timingParameters, `${call}: timingParameters`);
  }
  if ('dampingRatio' in init) {
    const dampingRatio = coerce(lengthType, init.dampingRatio, `${call}: dampingRatio`);
    return new UISpringTimingParameters({ dampingRatio });
  }
  if (labels.length === 1) {
    const { curve } = init as { curve?: UIViewAnimationCurve };
    return new UICubicTimingParameters({ animationCurve: curve ?? 'easeInOut' });
  }
  const { controlPoint1, controlPoint2 } = init as Extract<Init, { controlPoint1: unknown }>;
  return new UICubicTimingParameters({ controlPoint1, controlPoint2 });
}

/** Animations that can be paused, scrubbed, reversed and given a new course while they run. */
export class UIViewPropertyAnimator {
  /** Seconds. A spring that is given by its physics or its bounce decides this itself. */
  readonly duration: number;
  /** The curve or spring that the animator was made with. */
  readonly timingParameters: UITimingCurveProvider;
  /** When false, the animator cannot be paused or stopped. */
  declare isInterruptible: boolean;
  /** Whether the views take touches while they animate; true at first. */
  declare isUserInteractionEnabled: boolean;
  /** Whether progress is proportional to `fractionComplete` while paused; true at first. */
  declare scrubsLinearly: boolean;
  /** When true, the animator pauses at its end and calls no completion. */
  declare pausesOnCompletion: boolean;

  readonly #curve: Curve;
  #blocks: [block: () => void, delayFactor: number][] = [];
  #completions: Completion[] = [];
  #group?: AnimationGroup;
  #isStopped = false;
  #isReversed = false;
  #isLinear = false;
  #delay = 0;

  static {
    Object.defineProperty(this, 'name', { value: NAME });
    defineProperties(this, {
      isInterruptible: { type: booleanType, initial: true },
      isUserInteractionEnabled: { type: booleanType, initial: true },
      scrubsLinearly: { type: booleanType, initial: true },
      pausesOnCompletion: {
        type: booleanType,
        initial: false,
        didSet(animator, pauses) {
          if (animator.#group) animator.#group.pausesOnCompletion = pauses;
        },
      },
    });
  }

  /** Makes an animator and starts it. */
  static runningPropertyAnimator(labels: {
    withDuration: number;
    delay?: number;
    options?: UIViewAnimationOptions | UIViewAnimationOptions[number];
    animations: () => void;
    completion?: Completion | null;
  }): UIViewPropertyAnimator {
    const call = `${NAME}.runningPropertyAnimator`;
    const request = readRequest(call, labels, ['withDuration', 'delay', 'animations']);
    const animator = new this({
      duration: request.duration,
      curve: curveNameIn(request.options),
      animations: readBlock(call, labels.animations),
    });
    if (labels.completion) animator.addCompletion(labels.completion);
    animator.startAnimation({ afterDelay: request.delay });
    return animator;
  }

  constructor(init: Init) {
    const call = `new ${NAME}`;
    this.timingParameters = readTiming(call, init);
    const duration = coerce(lengthType, init.duration, `${call}: duration`);
    this.#curve = this.timingParameters[curveFor](duration);
    this.duration = this.#curve.duration ?? duration;
    if (init.animations != null) this.#blocks.push([readBlock(call, init.animations), 0]);
  }

  /** `'inactive'` at first, and again once the animations have ended. */
  get state(): UIViewAnimatingState {
    return this.#isStopped ? 'stopped' : this.#group ? 'active' : 'inactive';
  }

  /** Whether the animator has been started and is not paused. */
  get isRunning(): boolean {
    return !!this.#group?.isRunning;
  }

  /** Seconds that the start was last put off by. */
  get delay(): number {
    return this.#delay;
  }

  /** Whether the animations run back to their start, where the model then returns too. */
  get isReversed(): boolean {
    return this.#isReversed;
  }
  set isReversed(given: boolean) {
    const isReversed = coerce(booleanType, given, `${NAME}.isReversed`);
    if (isReversed === this.#isReversed) return;
    this.#isReversed = isReversed;
    if (this.isRunning) this.#group!.play(isReversed ? -1 : 1);
  }

  /** How far the animations have come in the direction they are going. Assign it to scrub. */
  get fractionComplete(): number {
    return this.#group ? this.#directed(this.#group.fraction) : 0;
  }
  set fractionComplete(given: number) {
    const call = `${NAME}.fractionComplete`;
    const fraction = clamp(coerce(numberType, given, call), 0, 1);
    const { isRunning } = this;
    this.#pause(call).fraction = this.#directed(fraction);
    if (isRunning) this.startAnimation();
  }

  /** Adds changes, which take the time that is left, less `delayFactor` of it. */
  addAnimations(animations: () => void, options?: { delayFactor?: number }): void {
    const call = `${NAME}.addAnimations`;
    checkLabels(call, options, ['delayFactor']);
    const delayFactor = coerce(fractionType, options?.delayFactor ?? 0, `${call}: delayFactor`);
    const block = readBlock(call, animations);
    this.#refuseIfStopped(call);
    this.#blocks.push([block, delayFactor]);
    if (this.#group) this.#activate().refresh();
  }

  /** Adds a function to be told where the animations ended. */
  addCompletion(completion: Completion): void {
    this.#completions.push(coerce(functionType, completion, `${NAME}.addCompletion's argument`));
  }

  /** Starts the animations, or resumes them. */
  startAnimation(options?: { afterDelay?: number }): void {
    const call = `${NAME}.startAnimation`;
    checkLabels(call, options, ['afterDelay']);
    const delay = coerce(lengthType, options?.afterDelay ?? 0, `${call}: afterDelay`);
    this.#refuseIfStopped(call);
    if (delay && this.#group) {
      throw new TypeError(`${call}: only an inactive animator can wait. Leave afterDelay out.`);
    }
    if (this.isRunning) return;
    if (!this.#group) this.#delay = delay;
    const group = this.#activate(delay);
    // Whoever is capturing animations plays them.
    if (group === context.capturingGroup) return;
    if (this.#isLinear) group.continueTo(this.#goal);
    else group.play(this.#isReversed ? -1 : 1);
    this.#isLinear = false;
  }

  /** Holds the animations where they are. An inactive animator becomes active, at its start. */
  pauseAnimation(): void {
    this.#pause(`${NAME}.pauseAnimation`);
  }

  /** Resumes on another curve, over `durationFactor` of the duration; 0 for the time left. */
  continueAnimation(options?: {
    withTimingParameters?: UITimingCurveProvider | null;
    durationFactor?: number;
  }): void {
    const call = `${NAME}.continueAnimation`;
    checkLabels(call, options, ['withTimingParameters', 'durationFactor']);
    const given = options?.withTimingParameters;
    const timing =
      given == null ? null : coerce(timingType, given, `${call}: withTimingParameters`);
    const factor = coerce(lengthType, options?.durationFactor ?? 0, `${call}: durationFactor`);
    if (this.state !== 'active') {
      throw new TypeError(`${call}: the animator is ${this.state}. Start or pause it first.`);
    }
    const duration = this.duration * (factor || 1 - this.fractionComplete);
    const curve = timing?.[curveFor](duration);
    this.#isLinear = false;
    this.#group!.continueTo(this.#goal, curve?.duration ?? duration, curve);
  }

  /**
   * Ends the animations, and sets the model to what is on screen. With `withoutFinishing` the
   * completions are dropped; otherwise they wait for `finishAnimation`.
   */
  stopAnimation(withoutFinishing: boolean): void {
    const call = `${NAME}.stopAnimation`;
    const isFinal = coerce(booleanType, withoutFinishing, `${call}'s argument`);
    this.#requireInterruptible(call);
    if (!this.#group) return;
    this.#isStopped = true;
    this.#group.stop();
    if (!isFinal) return;
    this.#completions = [];
    this.#group.finish('current');
  }

  /** Puts a stopped animator's views at a position, and calls the completions. */
  finishAnimation(options: { at: UIViewAnimatingPosition }): void {
    const call = `${NAME}.finishAnimation`;
    checkLabels(call, options, ['at']);
    const position = coerce(positionType, options?.at, `${call}: at`);
    if (this.state === 'active') {
      throw new TypeError(`${call}: the animator is active. Call stopAnimation(false) first.`);
    }
    this.#group?.finish(position);
  }

  get #goal(): 'start' | 'end' {
    return this.#isReversed ? 'start' : 'end';
  }

  #directed(fraction: number): number {
    return this.#isReversed ? 1 - fraction : fraction;
  }

  #refuseIfStopped(call: string): void {
    if (!this.#isStopped) return;
    throw new TypeError(`${call}: the animator is stopped. Call finishAnimation first.`);
  }

  #requireInterruptible(call: string): void {
    if (this.isInterruptible) return;
    throw new TypeError(`${call}: the animator is not interruptible. Set isInterruptible to true.`);
  }

  #pause(call: string): AnimationGroup {
    this.#refuseIfStopped(call);
    this.#requireInterruptible(call);
    const group = this.#activate();
    if (this.scrubsLinearly && !this.#isLinear) group.linearize();
    else group.pause();
    this.#isLinear ||= this.scrubsLinearly;
    return group;
  }

  /** Runs the blocks that are waiting. A new group's clock starts `wait` seconds early. */
  #activate(wait = 0): AnimationGroup {
    let group = this.#group;
    if (!group) {
      group = this.#group = context.capturingGroup ?? new AnimationGroup(true, wait);
      group.minimumDuration = Math.max(group.minimumDuration, this.duration);
      group.pausesOnCompletion = this.pausesOnCompletion;
      group.completions.push((position) => this.#didEnd(position));
    }
    const time = clamp(group.time, 0, this.duration);
    const left = this.duration - time;
    for (const [block, delayFactor] of this.#blocks.splice(0)) {
      const request = {
        delay: time + left * delayFactor + (group === context.capturingGroup ? this.#delay : 0),
        duration: left * (1 - delayFactor),
        curve: this.#curve,
        options: this.isUserInteractionEnabled ? (['allowUserInteraction'] as const) : [],
      };
      void guarded(() => transact(request, block, { group }));
    }
    return group;
  }

  #didEnd(position: UIViewAnimatingPosition): void {
    this.#group = undefined;
    this.#isStopped = this.#isReversed = this.#isLinear = false;
    for (const completion of this.#completions.splice(0)) guarded(() => completion(position));
  }
}
