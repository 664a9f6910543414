import { isRendered } from '@uikit-elements/element';
import { assignedBoxOf, elementOf, type UIView } from '@uikit-elements/view';
import { position, save, size, type Channel, type Value } from './channels.js';
import type { Run } from './group.js';
import { leadInFrom } from './lead-in.js';
import { addTrack, atRest, interrupt, modelOf, shownOf, trackOf, type LeadIn } from './track.js';
import { isSame, plus, type Stop } from './values.js';

/** One channel of one view, as it was before a block first touched it. */
export interface Change {
  view: UIView;
  channel: Channel;
  model: Value;
  shown: Value;
  restore: () => void;
  /** The values that keyframes gave it. */
  keyframes?: { start: number; end: number; value: Value }[];
}

/** What a block has touched. */
export type Changes = Map<UIView, Map<Channel, Change>>;

export const listOf = (changes: Changes): Change[] =>
  [...changes.values()].flatMap((channels) => [...channels.values()]);

export function note(changes: Changes, view: UIView, channel: Channel): void {
  if (!changes.has(view)) changes.set(view, new Map());
  const channels = changes.get(view)!;
  if (channels.has(channel)) return;
  const model = modelOf(view, channel);
  const shown = shownOf(view, channel, model);
  channels.set(channel, { view, channel, model, shown, restore: save(view, channel, model) });
}

/** Gives the stops of a change, which ends at `end`. */
export type Plan = (change: Change, end: Value) => Stop[];

export const straight: Plan = ({ channel, shown }, end) => [
  { offset: 0, value: shown },
  { offset: 1, value: channel.approach?.(end, shown) ?? end },
];

const isInFlow = ({ view, channel }: Change): boolean =>
  (channel === position || channel === size) && !assignedBoxOf(view);

type Started = Change & { leadIn?: LeadIn | undefined };
type Planned = Started & { stops: Stop[]; end: Value; isChanged: boolean; drift?: Value };

/** Settles where a change starts from, if its channel is already animating. */
function withStartValue(change: Change, run: Run): Started {
  const { view, channel, model } = change;
  const old = trackOf(view, channel);
  if (!old || isInFlow(change)) return change;
  // The model may have been reset without animation, as by `alpha = 1` before each fade out.
  // A relative channel has shown such a change already.
  const wasReset = !channel.isRelative && !isSame(model, old.end!);
  if (wasReset && !run.beginsFromCurrentState) return { ...change, shown: model };
  const leadIn = leadInFrom(old, run, model);
  return leadIn ? { ...change, leadIn, shown: leadIn.stops.at(-1)!.value } : change;
}

/** Starts tracks in batches, so that the browser recomputes styles once and not for each view. */
function start(run: Run, planned: Planned[]): void {
  for (const change of planned) {
    const old = trackOf(change.view, change.channel);
    if (!old) continue;
    if (old.run.group === run.group) change.restore = old.restore!;
    interrupt(old);
  }
  const effects = planned.map(({ view, channel, stops, drift, leadIn }) => {
    const keyframe = channel.keyframes(view);
    const keyframes = stops.map(({ offset, value }) => {
      let shown = channel.isRelative ? plus(value, stops.at(-1)!.value, -1) : value;
      if (drift && value === stops[0]!.value) shown = plus(shown, drift, -1);
      return { ...keyframe(shown), offset };
    });
    // An added effect lies on top of the first keyframe, where any other takes its place.
    const base = stops.at(channel.targets ? 0 : -1)!.value;
    const leading = leadIn?.stops.map(({ offset, value }) => ({
      ...keyframe(channel.isRelative ? plus(value, base, -1) : value),
      offset,
    }));
    return { keyframes, leading, targets: channel.targets?.(view) ?? [elementOf(view)] };
  });
  planned.forEach(({ view, channel, stops, end, leadIn, restore }, index) => {
    const { keyframes, leading, targets } = effects[index]!;
    const isAdded = !!channel.targets;
    const animations = targets.map((each) => run.group.animate(run, each, keyframes, isAdded));
    leadIn?.animations.push(
      ...targets.map((each) => run.group.animateLeadIn(run, leadIn, each, leading!, isAdded)),
    );
    addTrack({
      view,
      channel,
      run,
      stops,
      end,
      leadIn,
      restore,
      isSpatial: channel.isSpatial,
      animations: animations.concat(leadIn?.animations ?? []),
      dispose: channel.prepare?.(view),
    });
  });
}

/** Animates all that a block changed, from what was on screen to the model. */
export function commit(changes: Changes, run: Run, plan: Plan): void {
  const changesInFlow = listOf(changes).filter(isInFlow);
  const flowing = [...new Set(changesInFlow.map(({ view }) => view))];
  const planned = atRest(flowing, () =>
    listOf(changes)
      .filter((change) => !isInFlow(change) || isRendered(change.view))
      .map((change) => withStartValue(change, run))
      .map((change): Planned => {
        const end = modelOf(change.view, change.channel);
        const values = [end, ...(change.keyframes ?? []).map(({ value }) => value)];
        const isChanged = values.some((value) => !isSame(value, change.model));
        return { ...change, stops: plan(change, end), end, isChanged };
      }),
  );
  const moves = planned.filter(({ channel }) => channel === position);
  const others = planned.filter(({ channel, isChanged }) => isChanged && channel !== position);
  start(run, others);
  // Views that begin at their old sizes already push those in the flow part of the way back.
  if (flowing.length && others.some(({ channel }) => channel === size)) {
    // They would also squeeze or stretch those that keep their size, so these are held to it.
    const kept = planned.filter((each) => each.channel === size && !each.isChanged);
    const isResized = ({ view, end }: Planned): boolean =>
      !trackOf(view, size) && !isSame(size.read(view), end);
    const squeezed = atRest(flowing, () => kept.filter(isInFlow).filter(isResized), true);
    start(run, squeezed);
    const measure = (): void => {
      for (const move of moves.filter(isInFlow)) {
        const end = move.stops.at(-1)!.value;
        const pushed = position.read(move.view);
        move.drift = plus(pushed, end, -1);
        move.isChanged ||= !isSame(pushed, end);
      }
    };
    atRest(flowing, measure, true);
  }
  const moved = moves.filter(({ isChanged }) => isChanged);
  start(run, moved);
}
