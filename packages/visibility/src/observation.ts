import {
  booleanType,
  coerce,
  functionType,
  guarded,
  numberWhere,
  typeWhere,
  type ValueType,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import type { UIView } from '@uikit-elements/view';
import type { UIViewVisibility } from './visibility.js';

/** What an observer is told. */
export interface UIViewVisibilityChange extends UIViewVisibility {
  /** Whether the view has been visible up to `threshold` for `minimumDuration`. */
  readonly isSeen: boolean;
}

/** What `observeVisibility` calls at each change. */
export type UIViewVisibilityCallback = (change: UIViewVisibilityChange, view: UIView) => void;

/** When a view counts as seen, and how often its observer is told. */
export interface UIViewVisibilityOptions {
  /** The fraction of the view that must be visible, from 0 to 1. By default any part will do. */
  threshold?: number;
  /** Seconds for which it must stay so without a break; 0 by default. */
  minimumDuration?: number;
  /** Call back only when the view is first seen, and then stop. */
  once?: boolean;
  /** Also call back whenever `fraction`, `visibleRect`, `reason` or `culprit` changes. */
  continuous?: boolean;
  /** Stops the observer when it aborts. */
  signal?: AbortSignal;
}

/** Seconds: a day, well within the 24 days past which a timer fires at once. */
const MAX_DURATION = 86_400;

const CALL = 'UIView.observeVisibility';

const numberUpTo = (limit: number): ValueType<number> =>
  numberWhere(`a number from 0 to ${limit}`, (value) => value >= 0 && value <= limit);

const isSame = (a: UIViewVisibility, b: UIViewVisibility): boolean =>
  a.fraction === b.fraction &&
  a.reason === b.reason &&
  a.culprit === b.culprit &&
  String(a.visibleRect) === String(b.visibleRect);

/** One call of `observeVisibility`: decides which of the view's states its callback hears of. */
export class Observation {
  readonly view: UIView;
  readonly isContinuous: boolean;
  readonly signal: AbortSignal | undefined;
  /** Set by the watcher. */
  stop!: () => void;
  readonly #callback: UIViewVisibilityCallback;
  readonly #threshold: number;
  readonly #duration: number;
  readonly #isOnce: boolean;
  #reported: UIViewVisibilityChange | undefined;
  /** Since when the threshold has been met. */
  #since: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(view: UIView, callback: UIViewVisibilityCallback, options?: UIViewVisibilityOptions) {
    this.#callback = coerce(functionType, callback, `${CALL}'s callback`);
    checkLabels(CALL, options, ['threshold', 'minimumDuration', 'once', 'continuous', 'signal']);
    const read = <Value>(
      name: keyof UIViewVisibilityOptions,
      type: ValueType<Value>,
    ): Value | undefined =>
      options?.[name] === undefined ? undefined : coerce(type, options[name], `${CALL}'s ${name}`);
    this.view = view;
    this.#threshold = read('threshold', numberUpTo(1)) ?? 0;
    this.#duration = (read('minimumDuration', numberUpTo(MAX_DURATION)) ?? 0) * 1000;
    this.#isOnce = !!read('once', booleanType);
    this.isContinuous = !!read('continuous', booleanType);
    this.signal = read(
      'signal',
      typeWhere<AbortSignal>('an AbortSignal', (value) => 'aborted' in Object(value)),
    );
    if (this.#isOnce && this.isContinuous) {
      throw new TypeError(`${CALL}: once and continuous exclude each other. Pass one of them.`);
    }
  }

  /** Whether it makes no difference why, or where, the view is out of sight. */
  get isWaiting(): boolean {
    return !!this.#reported && this.#since === undefined && !this.isContinuous;
  }

  /** Whether this state would begin a spell of being seen. */
  wouldBegin(visibility: UIViewVisibility): boolean {
    return this.#since === undefined && this.#isMetBy(visibility);
  }

  /** Takes the view's present state. `checkAgain` is called when it may have lasted long enough. */
  update(visibility: UIViewVisibility, checkAgain: () => void): void {
    const now = performance.now();
    this.cancelTimer();
    this.#since = this.#isMetBy(visibility) ? (this.#since ?? now) : undefined;
    const remaining = (this.#since ?? Infinity) - now + this.#duration;
    if (remaining > 0 && remaining < Infinity) this.#timer = setTimeout(checkAgain, remaining);

    const isSeen = remaining <= 0;
    const previous = this.#reported;
    if (previous?.isSeen === isSeen && (!this.isContinuous || isSame(previous, visibility))) return;
    const change = (this.#reported = Object.freeze({ ...visibility, isSeen }));
    if (this.#isOnce) {
      if (!isSeen) return;
      this.stop();
    }
    guarded(() => this.#callback.call(undefined, change, this.view));
  }

  cancelTimer(): void {
    clearTimeout(this.#timer);
  }

  #isMetBy({ isVisible, fraction }: UIViewVisibility): boolean {
    return isVisible && fraction >= this.#threshold;
  }
}
