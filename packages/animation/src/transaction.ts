import { assignedBoxOf, type UIView, type ViewChange } from '@uikit-elements/view';
import { guarded, isRendered } from '@uikit-elements/element';
import { commit, listOf, note, straight, type Changes, type Plan } from './changes.js';
import {
  alpha,
  background,
  borderColor,
  borderWidth,
  cornerRadius,
  origin,
  position,
  shadow,
  size,
  transform,
  zPosition,
  type Channel,
} from './channels.js';
import { context } from './context.js';
import { LayoutRecorder } from './css-layout.js';
import { animationEvents } from './events.js';
import { AnimationGroup, canAnimate, type Run } from './group.js';
import type { Request } from './options.js';

/** An animation block that is running. */
export interface Transaction {
  readonly request: Request;
  readonly run: Run;
  readonly changes: Changes;
  readonly plan: Plan;
  readonly recorder?: LayoutRecorder;
}

/** Has the block that is running, if any, remember a channel before it changes. */
export function willChange(view: UIView, channel: Channel): void {
  const { transaction, isEnabled } = context;
  if (transaction?.recorder && isEnabled) note(transaction.changes, view, channel);
}

/** The channel that animates each property. */
const CHANNELS = {
  origin,
  transform,
  alpha,
  backgroundColor: background,
  cornerRadius,
  borderWidth,
  borderColor,
  shadow,
  zPosition,
};

/** Has the block that is running, if any, remember the channels of what is about to change. */
export function viewWillChange(view: UIView, what: ViewChange): void {
  if (what === 'transform') {
    const answer: { isHandled?: boolean } = {};
    animationEvents.willSetTransform.send(view, answer);
    if (answer.isHandled) return;
  }
  const { transaction, isEnabled } = context;
  if (!transaction) return;
  if (what === 'layout') {
    if (isEnabled) transaction.recorder?.noteLayout(transaction.changes, view);
  } else if (what !== 'box') {
    willChange(view, CHANNELS[what]);
  } else if (assignedBoxOf(view) || isRendered(view)) {
    // A view that was not on screen has no box to animate from.
    willChange(view, position);
    willChange(view, size);
  }
}

/** Runs `block` in a changed context, and puts the context back whatever happens. */
function within<Result>(change: Partial<typeof context>, block: () => Result): Result {
  const previous = Object.keys(change).map((key) => [key, context[key as keyof typeof context]]);
  Object.assign(context, change);
  try {
    return block();
  } finally {
    Object.assign(context, Object.fromEntries(previous));
  }
}

/** Runs `block` with its changes taking effect at once, inside an animation block too. */
export const withoutAnimation = <Result>(block: () => Result): Result =>
  within({ isEnabled: false }, block);

/**
 * Gathers every animation that `block` starts into one group, paused at its start. Their
 * completions are called when the group finishes, at either end. What `block` throws is reported.
 * An animation that repeats for ever has no end to scrub to, and plays by itself.
 */
export function captureAnimations(block: () => void): AnimationGroup {
  const capturingGroup = new AnimationGroup(true);
  within({ capturingGroup, transaction: undefined }, () => guarded(block));
  capturingGroup.fraction = 0;
  return capturingGroup;
}

/** A nested block takes its timing and options from the one around it, unless it says not to. */
function inherit(request: Request, outer: Request | undefined): Request {
  if (!outer?.duration) return request;
  const from = (option: Request['options'][number]): Request =>
    request.options.includes(option) ? request : outer;
  return {
    ...request,
    duration: from('overrideInheritedDuration').duration,
    delay: outer.delay + request.delay,
    curve: from('overrideInheritedCurve').curve,
    options: [...request.options, ...from('overrideInheritedOptions').options],
  };
}

/** What keyframes, transitions and animators add to a plain animation block. */
interface TransactionSetup {
  plan?: Plan;
  /** The group to join, in which case the timing is the request's own. */
  group?: AnimationGroup;
  /** Adds tracks that are not changes of the model. */
  addTracks?: (run: Run) => void;
}

/** Runs `block` and animates what it changes. If it throws, those changes are taken back. */
export function transact(
  given: Request,
  block: () => void,
  setup: TransactionSetup = {},
): Promise<boolean> {
  const outer = setup.group ? undefined : context.transaction;
  const request = inherit(given, outer?.request);
  const { options, curve, duration, delay, completion } = request;
  const autoreverses = options.includes('autoreverse');
  const repeats = request.repeatCount ?? (options.includes('repeat') ? Infinity : 1);
  let host = setup.group ?? outer?.run.group ?? context.capturingGroup;
  const keepsOwnTime = repeats === Infinity || given.options.includes('overrideInheritedDuration');
  if (host?.isControlled ? repeats === Infinity : keepsOwnTime) host = undefined;
  const group = host ?? new AnimationGroup(false);
  const run: Run = {
    group,
    tracks: new Set(),
    delay,
    duration,
    curve,
    autoreverses,
    iterations: autoreverses ? 2 * repeats : repeats,
    allowsInteraction: options.includes('allowUserInteraction'),
    beginsFromCurrentState: options.includes('beginFromCurrentState'),
  };
  const changes: Changes = new Map();
  const isShown = context.isEnabled && canAnimate() && duration + delay > 0;
  const recorder = isShown ? new LayoutRecorder() : undefined;
  const { plan = straight } = setup;
  const index = group.runs.length;
  try {
    within({ transaction: { request, run, changes, plan, recorder } }, () => {
      block();
      for (const view of recorder?.rearranged ?? []) view.layoutIfNeeded();
      if (options.includes('layoutSubviews')) {
        for (const view of [...changes.keys()]) view.layoutIfNeeded();
      }
    });
  } catch (error) {
    withoutAnimation(() => listOf(changes).forEach(({ restore }) => guarded(restore)));
    // Blocks nested in this one have their completions to call.
    if (!host) group.play();
    throw error;
  } finally {
    recorder?.stop();
  }
  group.runs.splice(index, 0, run);
  if (isShown) {
    commit(changes, run, plan);
    setup.addTracks?.(run);
  }
  if (!host) group.play();
  return new Promise((resolve) => {
    run.didEnd = (finished) => {
      guarded(() => completion?.(finished));
      resolve(finished);
    };
  });
}
