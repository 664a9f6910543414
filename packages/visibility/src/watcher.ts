import { elementOf, type UIView } from '@uikit-elements/view';
import type { Observation } from './observation.js';
import { Scene, needsFollowing } from './scene.js';
import { Signals } from './signals.js';
import { isOffscreen, visibilityOf, type UIViewVisibility } from './visibility.js';

/** Milliseconds without movement before the page is built again: several frames, yet not felt. */
const SETTLE_TIME = 100;

const observations = new WeakMap<UIView, Set<Observation>>();
/** The observed views in a document. One that leaves is let go, and taken up again if it returns. */
const watched = new Set<UIView>();
const animations = new Set<Animation>();
const awaitedTags = new Set<string>();

let signals: Signals | undefined;
let scene: Scene | undefined;
let frameRequest = 0;
let isCheckQueued = false;
let settleTimer: ReturnType<typeof setTimeout> | undefined;

/** Asks for the observed views to be measured in the next frame. */
export function requestCheck(restyled?: Element): void {
  if (!signals) return;
  if (restyled) scene?.include(restyled);
  frameRequest ||= requestAnimationFrame(check);
}

function didChange(): void {
  scene = undefined;
  requestCheck();
}

/** A hidden document gets no frames, so news of it cannot wait for one. */
function didChangeOrHide(): void {
  didChange();
  if (!document.hidden || isCheckQueued) return;
  isCheckQueued = true;
  queueMicrotask(check);
}

function buildScene(): Scene {
  const built = new Scene(watched);
  signals!.listenTo(built.roots, built.boxes);
  for (const root of built.roots) {
    // happy-dom has no getAnimations.
    for (const animation of root.getAnimations?.() ?? []) animations.add(animation);
  }
  for (const tag of built.undefinedTags) {
    if (awaitedTags.has(tag)) continue;
    awaitedTags.add(tag);
    // Rejected for a name that no custom element may have.
    customElements.whenDefined(tag).then(didChange, () => null);
  }
  return built;
}

/** The states of the watched views, but for those that are plainly still out of sight. */
function measure(): Map<UIView, UIViewVisibility> {
  const isKept = !!scene;
  const survey = (scene ??= buildScene()).survey();
  const states = new Map<UIView, UIViewVisibility>();
  for (const view of watched) {
    const own = [...observations.get(view)!];
    if (view.isConnected && own.every((each) => each.isWaiting) && isOffscreen(view)) continue;
    const visibility = visibilityOf(view, survey);
    // A kept scene may lack a new cover, and a view must never be counted as seen by mistake.
    if (isKept && own.some((each) => each.wouldBegin(visibility))) {
      scene = undefined;
      return measure();
    }
    states.set(view, visibility);
  }
  clearTimeout(settleTimer);
  if (isKept) settleTimer = setTimeout(didChange, SETTLE_TIME);
  return states;
}

function check(): void {
  cancelAnimationFrame(frameRequest);
  frameRequest = 0;
  isCheckQueued = false;
  if (!signals) return;
  const states = signals.ignoringMutations(measure);
  for (const animation of animations) {
    if (needsFollowing(animation, scene!.boxes)) requestCheck();
    else animations.delete(animation);
  }
  const due = [...states].map(
    ([view, state]) => [view, state, [...observations.get(view)!]] as const,
  );
  for (const [view] of due) if (!elementOf(view).isConnected) unwatch(view);
  for (const [view, state, own] of due) {
    // An earlier callback may have stopped a later one.
    for (const each of own) if (observations.get(view)!.has(each)) each.update(state, didChange);
  }
}

function watch(view: UIView): void {
  watched.add(view);
  signals ??= new Signals(requestCheck, didChange, didChangeOrHide);
  didChangeOrHide();
}

function unwatch(view: UIView): void {
  if (!watched.delete(view)) return;
  if (watched.size) return didChange();
  signals?.close();
  animations.clear();
  clearTimeout(settleTimer);
  cancelAnimationFrame(frameRequest);
  frameRequest = 0;
  signals = scene = undefined;
}

export function didMove(view: UIView): void {
  if (observations.get(view)?.size) watch(view);
}

export function didAnimate(animation: Animation): void {
  if (!signals) return;
  animations.add(animation);
  requestCheck();
}

/** A signal, or whoever keeps this function, may outlive the view by far, and must not hold it. */
function stopperFor(reference: WeakRef<Observation>): () => void {
  return function stop(): void {
    const observation = reference.deref();
    if (!observation) return;
    const { view, signal } = observation;
    const own = observations.get(view);
    signal?.removeEventListener('abort', stop);
    observation.cancelTimer();
    if (own?.delete(observation) && !own.size) unwatch(view);
  };
}

/** Starts an observation, and returns the function that stops it. */
export function observe(observation: Observation): () => void {
  const { view, signal } = observation;
  const own = observations.get(view) ?? new Set();
  const stop = (observation.stop = stopperFor(new WeakRef(observation)));
  if (signal?.aborted) return stop;
  signal?.addEventListener('abort', stop);
  observations.set(view, own.add(observation));
  watch(view);
  return stop;
}
