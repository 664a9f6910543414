import {
  booleanType,
  coerce,
  defineProperties,
  enumType,
  objectType,
  report,
  callSafely,
  typeWhere,
} from '@uikit-elements/element';
import {
  isSameAction,
  matchesAction,
  readAction,
  sendAction,
  type TargetAction,
  type UIView,
} from '@uikit-elements/view';
import { checkLabels, type CGPoint } from '@uikit-elements/geometry';
import { touchHooks } from './hooks.js';
import {
  isToldToWait,
  prevents,
  shouldBegin,
  type UIGestureRecognizerDelegate,
} from './relations.js';
import { MOVES, isUnderWay, type UIGestureRecognizerState } from './states.js';
import {
  abandon,
  act,
  attachedView,
  cause,
  claimsDrag,
  enrol,
  fingersNeeded,
  isListening,
  latestTouches,
  ownTouches,
  prepareView,
  receive,
  touchState,
  updateView,
  willEnrol,
} from './symbols.js';
import type { UIEvent } from './ui-event.js';
import {
  isDown,
  locate,
  meanOf,
  type InView,
  type UITouch,
  type UITouchPhase,
  type UITouchType,
} from './ui-touch.js';

/** The recognizers that are in an attempt: from their first touch until they are reset. */
const attempting = new Set<UIGestureRecognizer>();

/** @internal Resets the recognizers whose attempt is over and whose touches have lifted. */
export let resetFinished: () => void;

/** @internal */
export const recognizerType = /* @__PURE__ */ typeWhere<UIGestureRecognizer>(
  'a UIGestureRecognizer',
  (value) => value instanceof UIGestureRecognizer,
);

const STATES = ['possible', 'began', 'changed', 'ended', 'recognized', 'cancelled', 'failed'];
const stateType = /* @__PURE__ */ enumType(...STATES);
const LABELS = ['target', 'action'];

/** Turns touches into a gesture. A subclass overrides the `touches…` methods and sets `state`. */
export class UIGestureRecognizer {
  #state: UIGestureRecognizerState = 'possible';
  /** The state that was asked for. It runs ahead while another recognizer has yet to fail. */
  #wanted: UIGestureRecognizerState = 'possible';
  #isContinuous = false;
  /** While a `touches…` method runs, it may still take back a beginning, as in UIKit. */
  #isDeciding = false;
  #touches: UITouch[] = [];
  /** Replaced at each change, since an action may add or remove others. */
  #actions: TargetAction<never>[] = [];
  #required = new WeakSet<UIGestureRecognizer>();

  /** Disabling a recognizer cancels its gesture. */
  declare isEnabled: boolean;
  /** Decides what the recognizer receives, and how it gets on with others. */
  declare delegate: UIGestureRecognizerDelegate | null;

  // These four get their values, and their effect, from the `gestures` entry.

  /** Whether recognizing cancels the touches in the touched view. True at first. */
  declare cancelsTouchesInView: boolean;
  /** Whether the touched view hears nothing until the recognizer fails. False at first. */
  declare delaysTouchesBegan: boolean;
  /** Whether the touched view hears of a lift only once the recognizer fails. True at first. */
  declare delaysTouchesEnded: boolean;
  /** The kinds of touch that it receives: all at first. */
  declare allowedTouchTypes: readonly UITouchType[];

  /** A label for debugging. */
  name: string | null = null;
  /** @internal */
  [attachedView]?: UIView | null;
  /** @internal */
  [cause]: Event | null = null;
  /** @internal Gives the view the listeners that its enabled recognizers need. */
  [updateView]?: (view: UIView) => void;

  static {
    defineProperties<UIGestureRecognizer>(this, {
      delegate: { type: objectType },
      isEnabled: {
        type: booleanType,
        initial: true,
        didSet(recognizer) {
          if (recognizer.view) recognizer[updateView]?.(recognizer.view);
          recognizer[abandon]();
        },
      },
    });
    resetFinished = (): void => {
      for (const recognizer of attempting) recognizer.#resetIfFinished();
    };
  }

  // The sender is typed by the action's own parameter, since a constructor cannot name `this`.
  constructor(options?: TargetAction<never>) {
    if (options !== undefined) this.#addAction(`new ${new.target.name}`, options);
  }

  /** The view that it was added to. */
  get view(): UIView | null {
    return this[attachedView] ?? null;
  }

  /** Only a subclass assigns this. `'recognized'` is another name for `'ended'`. */
  get state(): UIGestureRecognizerState {
    return this.#isDeciding ? this.#wanted : this.#state;
  }
  set state(state: UIGestureRecognizerState | 'recognized') {
    const next =
      MOVES[this.#wanted]?.[
        STATES.includes(state) ? state : coerce(stateType, state, 'UIGestureRecognizer.state')
      ];
    if (!next) return;
    attempting.add(this);
    this.#wanted = next;
    if (next === 'began') this.#isContinuous = true;
    if (this.#state !== 'possible') this.#enter(next);
    else if (next === 'failed' || next === 'cancelled') this.#fail();
    else if (!this.#isDeciding) this.#tryToRecognize();
  }

  /** How many of its touches are down. */
  get numberOfTouches(): number {
    return this.#touches.filter(isDown).length;
  }

  /** Has an action called when the gesture is recognized, and at each change of state after. */
  addTarget(options: TargetAction<this>): void {
    this.#addAction('UIGestureRecognizer.addTarget', options);
  }

  /** Removes the actions that match. A label that is left out matches all. */
  removeTarget(options?: Partial<TargetAction<this>>): void {
    checkLabels('UIGestureRecognizer.removeTarget', options, LABELS);
    this.#actions = this.#actions.filter((entry) => !matchesAction(entry, options));
  }

  /** Waits for another recognizer to fail, and fails if that one recognizes. */
  require(options: { toFail: UIGestureRecognizer }): void {
    const call = 'UIGestureRecognizer.require';
    checkLabels(call, options, ['toFail']);
    this.#required.add(coerce(recognizerType, options?.toFail, `${call}: toFail`));
  }

  /** The middle of its touches or, with the `gestures` entry, one of them. This may force layout. */
  location(options: InView & { ofTouch?: number }): CGPoint {
    const middle = meanOf(this[latestTouches], (touch) => touch[touchState].point);
    return locate('UIGestureRecognizer.location', middle, options, this.view);
  }

  /** For a subclass: stops following a touch. */
  ignore(touch: UITouch, _options?: { for: UIEvent }): void {
    this.#touches = this.#touches.filter((other) => other !== touch);
  }

  // Override points

  /** Touches landed in the view or its subviews. */
  touchesBegan(_touches: ReadonlySet<UITouch>, _event: UIEvent): void {}
  /** Touches moved. */
  touchesMoved(_touches: ReadonlySet<UITouch>, _event: UIEvent): void {}
  /** Touches lifted. */
  touchesEnded(_touches: ReadonlySet<UITouch>, _event: UIEvent): void {}
  /** The browser or the system took touches away. The gesture is cancelled afterwards. */
  touchesCancelled(_touches: ReadonlySet<UITouch>, _event: UIEvent): void {}
  /** The attempt is over: forget it. */
  reset(): void {}

  /** Whether recognizing this gesture fails the other. */
  canPrevent(_other: UIGestureRecognizer): boolean {
    return true;
  }

  /** Whether recognizing the other gesture fails this one. */
  canBePrevented(_other: UIGestureRecognizer): boolean {
    return true;
  }

  /** Whether this recognizer waits for the other to fail. */
  shouldRequireFailure(_other: UIGestureRecognizer): boolean {
    return false;
  }

  /** Whether the other recognizer waits for this one to fail. */
  shouldBeRequiredToFail(_other: UIGestureRecognizer): boolean {
    return false;
  }

  /** Whether to take the new touch of this event. */
  shouldReceive(_event: UIEvent): boolean {
    return true;
  }

  /** @internal `dx` and `dy` are client pixels since the touch landed. */
  [claimsDrag](_dx: number, _dy: number, _touch: UITouch): boolean {
    return false;
  }

  /** @internal */
  get [fingersNeeded](): number {
    return 1;
  }

  /** @internal The touches that are down or, once all have lifted, the last. */
  get [latestTouches](): UITouch[] {
    const down = this.#touches.filter(isDown);
    return down.length
      ? down
      : [...this.#touches].sort((a, b) => a.timestamp - b.timestamp).slice(-1);
  }

  /** @internal */
  get [ownTouches](): readonly UITouch[] {
    return this.#touches;
  }

  /** @internal Gives the view what the recognizer needs there, until the signal aborts. */
  [prepareView]?(view: UIView, signal: AbortSignal): void;

  /** @internal Runs a `touches…` method, then acts on the state that it left. */
  [receive](method: `touches${Capitalize<UITouchPhase>}`, touch: UITouch, event: UIEvent): void {
    if (!this[isListening](touch)) return;
    const { alone, event: domEvent } = touch[touchState];
    this[cause] = domEvent;
    this.#isDeciding = this.#state === 'possible';
    try {
      this[method](alone, event);
    } catch (error) {
      report(error);
    }
    this.#isDeciding = false;
    if (this.#state === 'possible') this.#retry();
    if (method === 'touchesCancelled') this.state = 'cancelled';
  }

  /** @internal */
  [act]?(state: UIGestureRecognizerState): void;

  /** @internal The chance to fail an attempt that a new touch is no part of. */
  [willEnrol]?(touch: UITouch): void;

  /** @internal Takes a new touch into the attempt, unless that is decided already. */
  [enrol](touch: UITouch): void {
    if (!MOVES[this.#wanted]) return;
    attempting.add(this);
    this.#touches.push(touch);
    if (isUnderWay(this)) this.#take(touch);
  }

  /** @internal */
  [isListening](touch: UITouch): boolean {
    return !!MOVES[this.#wanted] && this.#touches.includes(touch);
  }

  /** @internal Cancels the attempt and lets go of its touches. */
  [abandon](): void {
    if (!attempting.has(this)) return;
    if (isUnderWay(this)) this.state = 'cancelled';
    else this.#fail();
    // Later, since an action that is running may still ask where the touches are.
    const touches = this.#touches;
    queueMicrotask(() => touches === this.#touches && this.#resetIfFinished(true));
  }

  #addAction(call: string, options: TargetAction<never>): void {
    checkLabels(call, options, LABELS);
    const added = readAction(call, options);
    if (!this.#actions.some((entry) => isSameAction(entry, added)))
      this.#actions = [...this.#actions, added];
  }

  #waitsFor(other: UIGestureRecognizer): boolean | undefined {
    return this.#required.has(other) || isToldToWait(this, other);
  }

  #tryToRecognize(): void {
    const others = [...attempting].filter((other) => other !== this);
    const undecided = others.filter((other) => other.#state === 'possible');
    const losesTo = (other: UIGestureRecognizer): unknown =>
      (isUnderWay(other) || other.#state === 'ended') && this.#yieldsTo(other);
    if (others.some(losesTo)) return this.#fail();
    if (undecided.some((other) => this.#waitsFor(other))) return;
    // A delegate may have disabled the recognizer while it was asked.
    if (!shouldBegin(this, this.#touches) || this.#state !== 'possible') return this.#fail();

    const state = (this.#state = this.#isContinuous ? 'began' : 'ended');
    for (const touch of this.#touches) this.#take(touch);
    for (const other of undecided) if (other.#yieldsTo(this)) other.#fail();
    if (this.#state === state) this.#enter(state);
    // The touches may have lifted during the wait.
    if (this.#wanted === 'ended' && isUnderWay(this)) this.#enter('ended');
  }

  #yieldsTo(winner: UIGestureRecognizer): unknown {
    return this.#waitsFor(winner) || prevents(winner, this);
  }

  #fail(): void {
    if (this.#state !== 'possible') return;
    this.#state = this.#wanted = 'failed';
    queueMicrotask(resetFinished);
    for (const other of attempting) other.#retry();
    touchHooks.didFail?.(this);
  }

  #retry(): void {
    if (this.#state === 'possible' && this.#wanted !== 'possible') this.#tryToRecognize();
  }

  #take(touch: UITouch): void {
    const state = touch[touchState];
    if (this.#isContinuous) state.owner ??= this.view!;
    state.hasActed = true;
    state.isTaken ||= this.cancelsTouchesInView !== false;
    touchHooks.didRecognize?.(this, touch);
  }

  #enter(state: UIGestureRecognizerState): void {
    this.#state = state;
    if (state !== 'changed' && state !== 'began') queueMicrotask(resetFinished);
    this[act]?.(state);
    if (!this.#actions.length) return;
    for (const action of this.#actions) {
      // An action that cancels the gesture has had the others told so already.
      if (this.#state === state) sendAction(action, this as never, this.view, this[cause]);
    }
  }

  #resetIfFinished(dropsTouches?: boolean): void {
    if (MOVES[this.#state] || (this.#touches.some(isDown) && !dropsTouches)) return;
    callSafely(this as UIGestureRecognizer, 'reset');
    attempting.delete(this);
    this.#state = this.#wanted = 'possible';
    this.#isContinuous = false;
    this.#touches = [];
    this[cause] = null;
  }
}
