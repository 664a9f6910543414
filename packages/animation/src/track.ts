import { POINTER_EVENTS, flatPath } from '@uikit-elements/element';
import { assignedBoxOf, elementOf, isView, viewEvents, type UIView } from '@uikit-elements/view';
import { size, type Channel, type Value } from './channels.js';
import { animationEvents } from './events.js';
import type { Run } from './group.js';
import { plus, valueAt, type Stop } from './values.js';

/** What a track shows while it waits out its delay, before its first value. */
export interface LeadIn {
  /** Seconds on the group's clock. */
  start: number;
  /** Seconds, no more than are left of the delay. It ends at the track's first value. */
  duration: number;
  stops: readonly Stop[];
  animations: Animation[];
}

/** What one animation block does to one channel of one view. */
export interface Track {
  view: UIView;
  /** Absent for a transition, which has no model value. */
  channel?: Channel;
  run: Run;
  stops: readonly Stop[];
  /** The model's value when the block ended. */
  end?: Value;
  leadIn?: LeadIn | undefined;
  /** Those of the lead-in come last. */
  animations: Animation[];
  isSpatial: boolean | undefined;
  /** Puts the model back as it was before the block. */
  restore?: () => void;
  dispose?: () => void;
}

const tracksByView = new Map<UIView, Map<Channel | undefined, Track>>();
/** Tracks that resize a view in the flow, and so can move any other. */
const reflowing = new Set<Track>();
/** For each view that takes no touches for now, the way to give them back. */
const blocked = new Map<UIView, () => void>();

export const tracksOf = (view: UIView): Track[] => [...(tracksByView.get(view)?.values() ?? [])];
export const trackOf = (view: UIView, channel?: Channel): Track | undefined =>
  tracksByView.get(view)?.get(channel);

/** Runs `read` with the effects of those tracks off their elements. Their clocks go on. */
function withoutEffects<Result>(tracks: Track[], read: () => Result): Result {
  const effects = tracks.flatMap((track) =>
    track.animations.map((a) => a.effect as KeyframeEffect),
  );
  const targets = effects.map((effect) => effect.target);
  for (const effect of effects) effect.target = null;
  try {
    return read();
  } finally {
    effects.forEach((effect, index) => (effect.target ??= targets[index]!));
  }
}

/** Whether a measurement under way has already taken off all the effects that it wants off. */
let isAtRest = false;

/** Runs `read` without the animations that move `views`. `keepsSizes` leaves those that resize. */
export function atRest<Result>(views: UIView[], read: () => Result, keepsSizes = false): Result {
  if (isAtRest || !tracksByView.size) return read();
  const around = new Set(views.flatMap((view) => flatPath(view)));
  const tracks = [...around]
    .filter(isView)
    .flatMap(tracksOf)
    .concat(...reflowing);
  isAtRest = true;
  try {
    return withoutEffects(
      tracks.filter((track) => track.isSpatial && !(keepsSizes && track.channel === size)),
      read,
    );
  } finally {
    isAtRest = false;
  }
}

/** A channel's model value, which CSS would otherwise report as it is shown. */
export function modelOf(view: UIView, channel: Channel): Value {
  const track = !channel.isSpatial && trackOf(view, channel);
  return withoutEffects(track ? [track] : [], () => channel.read(view));
}

const progressOf = (animation?: Animation): number | null | undefined =>
  animation?.effect!.getComputedTiming().progress;

/** A channel's value on screen. */
export function shownOf(view: UIView, channel: Channel, model = modelOf(view, channel)): Value {
  const track = trackOf(view, channel);
  const progress = progressOf(track?.animations[0]);
  if (!track || progress == null) return model;
  if (channel.shown && elementOf(view).isConnected) return channel.shown(view);
  const leading = progressOf(track.leadIn?.animations[0]);
  const value =
    leading == null ? valueAt(track.stops, progress) : valueAt(track.leadIn!.stops, leading);
  return channel.isRelative ? plus(plus(model, value), track.stops.at(-1)!.value, -1) : value;
}

function isPressed(element: Element): boolean {
  // During `pointerdown` itself, a finger has not made anything active yet.
  const { event } = window;
  return event?.type === 'pointerdown'
    ? event.composedPath().includes(element)
    : event?.type !== 'click' && element.matches(':active');
}

function syncInteraction(view: UIView): void {
  const blocks = tracksOf(view).some((track) => !track.run.allowsInteraction);
  if (blocks === blocked.has(view)) return;
  if (!blocks) {
    blocked.get(view)!();
    blocked.delete(view);
    return;
  }
  const element = elementOf(view);
  // A press that is under way goes on, as in UIKit: a button that shrinks under it is still clicked.
  if (isPressed(element)) return;
  const { pointerEvents } = element.style;
  const wasEnabled = view.isUserInteractionEnabled;
  element.style.pointerEvents = 'none';
  element.style.setProperty(POINTER_EVENTS, 'none');
  blocked.set(view, () => {
    // The property has written the style since.
    if (view.isUserInteractionEnabled !== wasEnabled) return;
    element.style.pointerEvents = pointerEvents;
    if (wasEnabled) element.style.removeProperty(POINTER_EVENTS);
  });
}

/** Puts a track on its view, which must have none for that channel. */
export function addTrack(track: Track): void {
  const { view, channel, run } = track;
  if (!tracksByView.has(view)) tracksByView.set(view, new Map());
  tracksByView.get(view)!.set(channel, track);
  if (channel === size && !assignedBoxOf(view)) reflowing.add(track);
  run.tracks.add(track);
  syncInteraction(view);
}

/** Takes a track off the screen, which then shows the model. */
export function removeTrack(track: Track): void {
  const { view, channel, run } = track;
  if (!run.tracks.delete(track)) return;
  const tracks = tracksByView.get(view)!;
  tracks.delete(channel);
  reflowing.delete(track);
  if (!tracks.size) tracksByView.delete(view);
  for (const animation of track.animations) {
    animation.cancel();
    viewEvents.didAnimate.send(animation);
  }
  animationEvents.didUpdateTracks.send(view);
  track.dispose?.();
  syncInteraction(view);
}

/** Ends a track before its time. */
export function interrupt(track: Track): void {
  removeTrack(track);
  track.run.wasInterrupted = true;
  track.run.group.endIfEmpty();
}

/** A view that leaves the document loses its animations, but for those that an animator holds. */
export function interruptIfRemoved(view: UIView): void {
  if (view.isConnected) return;
  for (const track of tracksOf(view)) if (!track.run.group.isControlled) interrupt(track);
}
