import {
  Emitter,
  booleanType,
  callSafely,
  coerce,
  countType,
  defineProperties,
  enumType,
  numberWhere,
  objectType,
  optionSetType,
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
import { prevents, shouldBegin, type UIGestureRecognizerDelegate } from './relations.js';
import { addRequirement, waitsFor } from './requirements.js';
import { TRANSITIONS, isUnderWay, type UIGestureRecognizerState } from './states.js';
import {
  cancelAttempt,
  didEnterState,
  addTouch,
  attachedView,
  causingEvent,
  claimsDrag,
  fingersNeeded,
  isFollowing,
  isUndecidedAbout,
  latestTouches,
  needsIdleDrags,
  prepareView,
  receiveTouch,
  resetFinished,
  touchState,
  willAddTouch,
} from './symbols.js';
import { UIEvent } from './ui-event.js';
import {
  TOUCH_METHODS,
  isDown,
  locate,
  meanOf,
  type InView,
  type UITouch,
  type UITouchType,
} from './ui-touch.js';
import { deliverDelayed, takeFromView } from './view-touches.js';

/** @internal A view has gained or lost a recognizer, or one of them was enabled or disabled. */
export const didChangeRecognizers = new Emitter<[view: UIView]>();

/** The recognizers that are in an attempt: from their first touch until they are reset. */
const attempting = new Set<UIGestureRecognizer>();

/** @internal */
export const recognizerType = /* @__PURE__ */ typeWhere<UIGestureRecognizer>(
  'a UIGestureRecognizer',
  (value) => value instanceof UIGestureRecognizer,
);

/** @internal A number of fingers or taps. */
export const oneOrMoreType = /* @__PURE__ */ numberWhere(
  'a whole number, 1 or more',
  (count) => count > 0 && Math.floor(count) === count,
);

const stateType = /* @__PURE__ */ enumType(
  'possible',
  'began',
  'changed',
  'ended',
  'recognized',
  'cancelled',
  'failed',
);
const TOUCH_TYPES: readonly UITouchType[] = /* @__PURE__ */ Object.freeze([
  'direct',
  'indirectPointer',
  'pencil',
]);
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
  /** The array is replaced at each change, since an action may add or remove others. */
  #actions: TargetAction<never>[] = [];

  /** Disabling a recognizer cancels its gesture. */
  declare isEnabled: boolean;
  /** Decides what the recognizer receives, and how it gets on with others. */
  declare delegate: UIGestureRecognizerDelegate | null;
  /** Whether recognizing cancels the touches in the touched view. True at first. */
  declare cancelsTouchesInView: boolean;
  /** Whether the touched view hears nothing until the recognizer fails. False at first. */
  declare delaysTouchesBegan: boolean;
  /** Whether the touched view hears of a lift only once the recognizer fails. True at first. */
  declare delaysTouchesEnded: boolean;
  /** The kinds of touch that it receives: all at first. */
  declare allowedTouchTypes: readonly UITouchType[];

  /** A label for debugging. */
  declare name: string | null;
  /** @internal */
  declare [attachedView]: UIView | null;
  /** @internal */
  declare [causingEvent]: Event | null;

  static {
    defineProperties<UIGestureRecognizer>(this, {
      delegate: { type: objectType },
      isEnabled: {
        type: booleanType,
        initial: true,
        didSet(recognizer) {
          if (recognizer.view) didChangeRecognizers.send(recognizer.view);
          recognizer[cancelAttempt]();
        },
      },
      cancelsTouchesInView: { type: booleanType, initial: true },
      delaysTouchesBegan: { type: booleanType, initial: false },
      delaysTouchesEnded: { type: booleanType, initial: true },
      allowedTouchTypes: { type: optionSetType(...TOUCH_TYPES), initial: TOUCH_TYPES },
    });
  }

  // The sender is typed by the action's own parameter, since a constructor cannot name `this`.
  constructor(options?: TargetAction<never>) {
    this.name = this[attachedView] = this[causingEvent] = null;
    if (options !== undefined) this.#addAction(`new ${new.target.name}`, options);
  }

  /** The view that it was added to. */
  get view(): UIView | null {
    return this[attachedView];
  }

  /** Only a subclass assigns this. `'recognized'` is another name for `'ended'`. */
  get state(): UIGestureRecognizerState {
    return this.#isDeciding ? this.#wanted : this.#state;
  }
  set state(state: UIGestureRecognizerState | 'recognized') {
    const next = TRANSITIONS[this.#wanted]?.[coerce(stateType, state, 'UIGestureRecognizer.state')];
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
    addRequirement(this, coerce(recognizerType, options?.toFail, `${call}: toFail`));
  }

  /** The middle of its touches, or one of them. This may force layout. */
  location(options: InView & { ofTouch?: number }): CGPoint {
    const call = 'UIGestureRecognizer.location';
    checkLabels(call, options, ['ofTouch', 'in']);
    let touches = this[latestTouches];
    if (options?.ofTouch !== undefined) {
      const touch = touches[coerce(countType, options.ofTouch, `${call}: ofTouch`)];
      if (!touch) {
        throw new RangeError(
          `${call}: ofTouch must be less than the ${touches.length} touches it has. Check numberOfTouches first.`,
        );
      }
      touches = [touch];
    }
    const point = meanOf(touches, (touch) => touch[touchState].point);
    return locate(call, point, { in: options?.in }, this.view);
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

  // Override points for the library's own recognizers

  /** @internal `dx` and `dy` are client pixels since the touch landed. */
  [claimsDrag]?(dx: number, dy: number, touch: UITouch): boolean;

  /** @internal */
  get [needsIdleDrags](): boolean {
    return this.touchesMoved !== UIGestureRecognizer.prototype.touchesMoved;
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

  /** @internal What it gives the view lasts until the signal aborts. */
  [prepareView]?(view: UIView, signal: AbortSignal): void;

  /** @internal */
  [willAddTouch]?(touch: UITouch): void;

  /** @internal */
  [didEnterState]?(state: UIGestureRecognizerState): void;

  // What the dispatcher calls

  /** @internal A recognizer is reset only once its touches have lifted. */
  static [resetFinished](this: void): void {
    for (const recognizer of attempting) recognizer.#resetIfFinished();
  }

  /** @internal An attempt that is decided already takes no more touches. */
  [addTouch](touch: UITouch): void {
    if (!TRANSITIONS[this.#wanted]) return;
    attempting.add(this);
    this.#touches.push(touch);
    if (isUnderWay(this)) this.#take(touch);
  }

  /** @internal Runs a `touches…` method, then acts on the state that it left. */
  [receiveTouch](touch: UITouch): void {
    if (!this[isFollowing](touch)) return;
    const { phase, event } = touch[touchState];
    this[causingEvent] = event;
    this.#isDeciding = this.#state === 'possible';
    callSafely(
      this as UIGestureRecognizer,
      TOUCH_METHODS[phase],
      new Set([touch]),
      new UIEvent(touch),
    );
    this.#isDeciding = false;
    this.#retry();
    if (phase === 'cancelled') this.state = 'cancelled';
  }

  /** @internal */
  [isFollowing](touch: UITouch): boolean {
    return !!TRANSITIONS[this.#wanted] && this.#touches.includes(touch);
  }

  /** @internal */
  [isUndecidedAbout](touch: UITouch): boolean {
    return this.state === 'possible' && this.#touches.includes(touch);
  }

  /** @internal Cancels the attempt and lets go of its touches. */
  [cancelAttempt](): void {
    if (!attempting.has(this)) return;
    if (isUnderWay(this)) this.state = 'cancelled';
    else this.#fail();
    // The reset comes later, since an action that is running may still ask where the touches are.
    const touches = this.#touches;
    queueMicrotask(() => touches === this.#touches && this.#resetIfFinished(true));
  }

  #addAction(call: string, options: TargetAction<never>): void {
    checkLabels(call, options, LABELS);
    const added = readAction(call, options);
    if (!this.#actions.some((entry) => isSameAction(entry, added)))
      this.#actions = [...this.#actions, added];
  }

  // The state machine

  #tryToRecognize(): void {
    const others = [...attempting].filter((other) => other !== this);
    const undecided = others.filter((other) => other.#state === 'possible');
    const losesTo = (other: UIGestureRecognizer): unknown =>
      (isUnderWay(other) || other.#state === 'ended') && this.#yieldsTo(other);
    if (others.some(losesTo)) return this.#fail();
    if (undecided.some((other) => waitsFor(this, other))) return;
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
    return waitsFor(this, winner) || prevents(winner, this);
  }

  #fail(): void {
    if (this.#state !== 'possible') return;
    this.#state = this.#wanted = 'failed';
    queueMicrotask(UIGestureRecognizer[resetFinished]);
    for (const other of attempting) other.#retry();
    for (const touch of this.#touches) deliverDelayed(touch);
  }

  #retry(): void {
    if (this.#state === 'possible' && this.#wanted !== 'possible') this.#tryToRecognize();
  }

  #take(touch: UITouch): void {
    const state = touch[touchState];
    if (this.#isContinuous) state.owner ??= this.view!;
    state.hasActed = true;
    state.isTaken ||= this.cancelsTouchesInView;
    takeFromView(this, touch);
  }

  #enter(state: UIGestureRecognizerState): void {
    this.#state = state;
    if (!TRANSITIONS[state]) queueMicrotask(UIGestureRecognizer[resetFinished]);
    this[didEnterState]?.(state);
    for (const action of this.#actions) {
      // An action that cancels the gesture has had the others told so already.
      if (this.#state === state) sendAction(action, this as never, this.view, this[causingEvent]);
    }
  }

  #resetIfFinished(dropsTouches?: boolean): void {
    if (TRANSITIONS[this.#state] || (this.#touches.some(isDown) && !dropsTouches)) return;
    callSafely(this as UIGestureRecognizer, 'reset');
    attempting.delete(this);
    this.#state = this.#wanted = 'possible';
    this.#isContinuous = false;
    this.#touches = [];
    this[causingEvent] = null;
  }
}
