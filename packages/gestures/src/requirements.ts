// Which recognizers wait for which to fail. Those that wait in a circle would never recognize.
import { callSafely, isKindOf, report } from '@uikit-elements/element';
import { isDescendant } from '@uikit-elements/view';
import { prevents } from './relations.js';
import { cancelAttempt } from './symbols.js';
import type { UIGestureRecognizer as Recognizer } from './ui-gesture-recognizer.js';

/** The references are weak, so that a pager's pan does not keep alive the pages that it once waited for. */
const required = new WeakMap<Recognizer, WeakRef<Recognizer>[]>();

const requiredBy = (waiter: Recognizer): Recognizer[] =>
  (required.get(waiter) ?? []).flatMap((reference) => reference.deref() ?? []);

/** Whether `require`, an override or a delegate makes `waiter` wait for `other` to fail. */
export const waitsFor = (waiter: Recognizer, other: Recognizer): boolean | undefined =>
  requiredBy(waiter).includes(other) ||
  callSafely(waiter, 'shouldRequireFailure', other) ||
  callSafely(other, 'shouldBeRequiredToFail', waiter) ||
  callSafely(waiter.delegate, 'shouldRequireFailureOf', waiter, other) ||
  callSafely(other.delegate, 'shouldBeRequiredToFailBy', other, waiter);

/** Whether `to` is among `from`, or is reached from there by steps of `next`. */
function leadsTo(from: Recognizer[], to: Recognizer, next = requiredBy): boolean {
  const reached = new Set(from);
  for (const each of reached) for (const other of next(each)) reached.add(other);
  return reached.has(to);
}

const circleError = (remedy: string): TypeError =>
  new TypeError(
    `UIGestureRecognizer: recognizers that require each other, or themselves, to fail can never recognize. ${remedy} in one direction only.`,
  );

/** Notes that `waiter` requires `other` to fail. Throws if that would close a circle. */
export function addRequirement(waiter: Recognizer, other: Recognizer): void {
  if (leadsTo([other], waiter)) throw circleError('Call require');
  const all = new Set([...requiredBy(waiter), other]);
  required.set(
    waiter,
    [...all].map((each) => new WeakRef(each)),
  );
}

/** Reports and fails a circle that delegates or overrides made, which only a touch brings out. */
export function breakDeadlock(undecided: Recognizer[]): void {
  const awaitedBy = (waiter: Recognizer): Recognizer[] =>
    undecided.filter((other) => other !== waiter && waitsFor(waiter, other));
  const stuck = undecided.filter((each) => leadsTo(awaitedBy(each), each, awaitedBy));
  if (!stuck.length) return;
  report(circleError('Return true from shouldRequireFailureOf or shouldBeRequiredToFailBy'));
  for (const recognizer of stuck) recognizer[cancelAttempt]();
}

/** Whether `other` is a scroll view's pan that should wait, as the page has not said otherwise. */
export const outranksScrolling = (recognizer: Recognizer, other: Recognizer): boolean =>
  isKindOf(other.view, 'UIScrollView') &&
  other.view.panGestureRecognizer === other &&
  !leadsTo([recognizer], other) &&
  !callSafely(recognizer.delegate, 'shouldRequireFailureOf', recognizer, other) &&
  !callSafely(other.delegate, 'shouldBeRequiredToFailBy', other, recognizer) &&
  !!prevents(recognizer, other);

/** Whether `recognizer` is on a view inside that of `other`. */
export const isInside = ({ view }: Recognizer, other: Recognizer): boolean =>
  !!view && !!other.view && view !== other.view && isDescendant(view, other.view);
