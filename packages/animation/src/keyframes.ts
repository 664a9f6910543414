import { coerce } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { listOf, straight, type Plan } from './changes.js';
import type { Channel, Value } from './channels.js';
import { context } from './context.js';
import {
  fractionType,
  keyframeOptionsType,
  readBlock,
  readRequest,
  type Labels,
  type UIViewKeyframeAnimationOptions,
} from './options.js';
import { modelOf } from './track.js';
import { transact } from './transaction.js';
import { isSame, mix, plus, type Stop } from './values.js';

/** Straight pieces that stand for one span of a cubic path. */
const PIECES_PER_SPAN = 12;

const keyframePlans = new WeakSet<Plan>();

/** Spaces stops by the distance between their values, for a constant speed. */
function pace(stops: Stop[]): Stop[] {
  let total = 0;
  const distances = stops.map(({ value }, index) => {
    const step = plus(value, (stops[index - 1] ?? stops[0]!).value, -1) as number[];
    return (total += Math.hypot(...step));
  });
  return total ? stops.map(({ value }, i) => ({ value, offset: distances[i]! / total })) : stops;
}

/** Rounds the corners of a path with a Catmull-Rom spline. A pause stays a pause. */
function smooth(stops: Stop[]): Stop[] {
  const valueOf = (i: number): Value => stops[Math.min(Math.max(i, 0), stops.length - 1)]!.value;
  return stops.flatMap((stop, index) => {
    const next = stops[index + 1];
    if (!next || isSame(stop.value, next.value)) return stop;
    const chord = plus(next.value, stop.value, -1);
    // How far the tangent at each end departs from the chord.
    const bend = (at: number): Value => plus(plus(valueOf(at + 1), valueOf(at - 1), -1), chord, -2);
    return Array.from({ length: PIECES_PER_SPAN }, (_, piece) => {
      const t = piece / PIECES_PER_SPAN;
      const early = plus(mix(stop.value, next.value, t), bend(index), (t * (1 - t) ** 2) / 2);
      return {
        offset: stop.offset + t * (next.offset - stop.offset),
        value: plus(early, bend(index + 1), (t * t * (t - 1)) / 2),
      };
    });
  });
}

function planFor(mode: string): Plan {
  return (change, end) => {
    if (!change.keyframes) return straight(change, end);
    const channel: Channel = change.channel;
    let last: Stop = { offset: 0, value: change.shown };
    let stops = [last];
    const add = (time: number, value: Value): void => {
      const offset = Math.min(Math.max(time, last.offset), 1);
      if (offset === last.offset && value === last.value) return;
      stops.push((last = { offset, value }));
    };
    for (const keyframe of [...change.keyframes].sort((a, b) => a.end - b.end)) {
      add(mode.includes('Discrete') ? keyframe.end : keyframe.start, last.value);
      add(keyframe.end, channel.approach?.(keyframe.value, last.value) ?? keyframe.value);
    }
    add(1, last.value);
    if (!isSame(last.value, end) && channel.isRelative) add(1, end);
    if (last.value.every((part) => typeof part === 'number')) {
      if (mode.includes('Paced')) stops = pace(stops);
      if (mode.includes('Cubic')) stops = smooth(stops);
    }
    return stops;
  };
}

export function animateKeyframes(
  labels: Labels<UIViewKeyframeAnimationOptions> & {
    withDuration: number;
    delay?: number;
    animations: () => void;
  },
): Promise<boolean> {
  const call = 'UIView.animateKeyframes';
  const names = ['withDuration', 'delay', 'animations'];
  const request = readRequest(call, labels, names, keyframeOptionsType);
  const plan = planFor(request.options.find((name) => name.startsWith('calculationMode')) ?? '');
  keyframePlans.add(plan);
  return transact(request, readBlock(call, labels.animations), { plan });
}

export function addKeyframe(labels: {
  withRelativeStartTime: number;
  relativeDuration: number;
  animations: () => void;
}): void {
  const call = 'UIView.addKeyframe';
  checkLabels(call, labels ?? null, ['withRelativeStartTime', 'relativeDuration', 'animations']);
  const read = (label: 'withRelativeStartTime' | 'relativeDuration'): number =>
    coerce(fractionType, labels[label], `${call}: ${label}`);
  const start = read('withRelativeStartTime');
  const end = start + read('relativeDuration');
  const block = readBlock(call, labels.animations);
  const { transaction } = context;
  if (!transaction || !keyframePlans.has(transaction.plan)) {
    throw new TypeError(`${call} must be called in the animations of UIView.animateKeyframes.`);
  }
  const before = new Map(
    listOf(transaction.changes).map((change) => [change, modelOf(change.view, change.channel)]),
  );
  block();
  for (const change of listOf(transaction.changes)) {
    const value = modelOf(change.view, change.channel);
    if (isSame(value, before.get(change) ?? change.model)) continue;
    (change.keyframes ??= []).push({ start, end, value });
  }
}
