import { callSafely, guarded, memoize, warn } from '@uikit-elements/element';
import { managedScreens } from '../controller/appearance.js';
import { autoresizeSubviews } from '../geometry/autoresizing.js';
import { extentOf } from '../geometry/coordinates.js';
import { correctPlacements } from '../geometry/placement.js';
import { depthFirst, lineage } from '../tree/queries.js';
import { listenToEnvironment, noticeEnvironment, observesEnvironment } from './environment.js';
import { beforePaint } from './scheduler.js';
import { viewEvents } from '../events.js';
import {
  basePrototype,
  didResizeView,
  elementOf,
  layoutContent,
  viewState,
  willLayOutView,
  type Extent,
} from '../state.js';
import type { UIView } from '../ui-view.js';

/** Layouts of one view in one pass. Real layouts settle in two or three; a design choice. */
const MAX_LAYOUTS_PER_PASS = 32;

/** This many passes within one task are taken for a loop through promises; a design choice. */
const MAX_PASSES_PER_TASK = 1000;

/** Views in a window that wait for the pass. */
const dirty = new Set<UIView>();
/** Views in a window that have something to do when their size or surroundings change. */
const tracked = new Set<UIView>();
/** Views whose layout is running now. */
const inLayout = new Set<UIView>();
const afterPass: (() => void)[] = [];
const warnedOf = new WeakSet<UIView>();
/** One for each document: Chromium reports a loop if one outlives the frame that its targets are in. */
const observerFor = memoize((owner: Document) => new owner.defaultView!.ResizeObserver(didResize));
let passCount = 0;
/** Layouts of each view since the passes began to loop. */
const loopCounts = new Map<UIView, number>();

/** Whether a view has work to do in a pass. Most have none, and cost neither an observer nor a place in the queue. */
function takesPartInLayout(view: UIView): boolean {
  const { controller, hasFlexibleSubviews, layoutSteps } = view[viewState];
  return (
    !!(controller ?? hasFlexibleSubviews ?? layoutSteps ?? view[layoutContent]) ||
    view.layoutSubviews !== view[basePrototype].layoutSubviews ||
    observesEnvironment(view)
  );
}

export function setNeedsLayout(view: UIView): void {
  const state = view[viewState];
  state.needsLayout = true;
  if (!state.window) return;
  dirty.add(view);
  beforePaint(runPass);
}

/** Marks a view after a change to it or its subviews, unless its own layout made that change. */
export function invalidateLayout(view: UIView | null): void {
  if (!view || inLayout.has(view)) return;
  if (takesPartInLayout(view)) setNeedsLayout(view);
  else view[viewState].needsLayout = true;
}

/** Lays out every tracked view again: appearance, direction or the viewport has changed. */
export function invalidateEnvironment(): void {
  tracked.forEach(setNeedsLayout);
  beforePaint(runPass);
}

/** Makes a change that a subtree inherits, and tells the views in it that listen. */
export function changeEnvironment(root: UIView, change: () => void): void {
  const views = [...depthFirst(root)];
  const listening = views.filter((view) => observesEnvironment(view) || view[viewState].controller);
  listening.forEach(noticeEnvironment);
  change();
  listening.forEach(noticeEnvironment);
  views.forEach(invalidateLayout);
}

/** Records a view's size; a change resizes flexible subviews at once and marks it for layout. */
export function noteSize(view: UIView, size: Extent | null): void {
  const state = view[viewState];
  const known = state.knownSize;
  if (!size || (known?.width === size.width && known.height === size.height)) return;
  state.knownSize = size;
  if (known) {
    state.controller?.[didResizeView](view, size);
    // The DOM does not announce the subviews that it gives a detached view.
    if (state.hasFlexibleSubviews ?? (!view.isConnected && view.firstChild)) {
      guarded(() => autoresizeSubviews(view, known, size));
    }
  }
  // A view's own layout may resize it, and then has to run again.
  if (state.window && takesPartInLayout(view)) setNeedsLayout(view);
  state.needsLayout = true;
  invalidateLayout(state.superview);
}

/** Reads all the sizes before any reaction to one can make the browser lay out again. */
function noteSizes(views: UIView[]): void {
  views.map(extentOf).forEach((size, index) => noteSize(views[index]!, size));
}

function didResize(entries: ResizeObserverEntry[]): void {
  const resized = new Set(entries.map((entry) => entry.target as UIView));
  noteSizes([...resized]);
  if (!dirty.size) return;
  runPass();
  // The browser reports an error if the pass resized an observed view that lies no deeper than
  // these, so such views go unobserved until the next frame.
  const paused = [...tracked].filter((view) => !isInsideAny(view, resized));
  for (const view of paused) view[viewState].observer?.unobserve(view);
  requestAnimationFrame(() => paused.forEach(syncObservation));
}

function isInsideAny(view: UIView, views: Set<UIView>): boolean {
  for (const ancestor of lineage(view.superview)) if (views.has(ancestor)) return true;
  return false;
}

/** Observes the size of a tracked view that CSS lays out. An assigned size needs no observer. */
function syncObservation(view: UIView): void {
  const state = view[viewState];
  const owner = view.ownerDocument;
  const isObserved = !state.box && !state.page && tracked.has(view) && owner.defaultView;
  const observer = isObserved ? observerFor(owner) : undefined;
  if (observer !== state.observer) state.observer?.unobserve(view);
  (state.observer = observer)?.observe(view, { box: 'border-box' });
}

/** Starts or stops watching a view, after its window or its part in layout changed. */
export function syncLayoutTracking(view: UIView): void {
  const { window } = view[viewState];
  if (window && takesPartInLayout(view)) {
    tracked.add(view);
    listenToEnvironment(elementOf(view).ownerDocument, invalidateEnvironment);
    syncObservation(view);
    setNeedsLayout(view);
  } else if (tracked.delete(view)) {
    syncObservation(view);
  }
  if (!window) dirty.delete(view);
}

/** Has the superview of a view with an autoresizing mask follow its own size from now on. */
export function trackFlexibleView(view: UIView): void {
  const { superview, controller } = view[viewState];
  if (!superview || !view.autoresizingMask.length) return;
  // Our containers place their screens by CSS.
  if (controller && managedScreens.has(controller)) return;
  const state = superview[viewState];
  if (state.hasFlexibleSubviews) return;
  // While the page loads, the size that counts is the one at the first pass.
  if (document.readyState !== 'loading') state.knownSize = extentOf(superview) ?? state.knownSize;
  state.hasFlexibleSubviews = true;
  syncLayoutTracking(superview);
}

/** Adds a step to one view's own layout, so that the others of its class need not be watched. */
export function addContentLayout(view: UIView, step: () => void): void {
  (view[viewState].layoutSteps ??= []).push(step);
  syncLayoutTracking(view);
}

/** Runs the library's own part of a view's layout, which comes before `layoutSubviews`. */
function layOutContent(view: UIView): void {
  callSafely(view, layoutContent);
  view[viewState].layoutSteps?.forEach(guarded);
}

/** Runs that part early for a view that needs layout. The view stays marked for the pass. */
export function layOutContentIfNeeded(view: UIView): void {
  if (view[viewState].needsLayout) layOutContent(view);
}

function layOut(view: UIView): void {
  const state = view[viewState];
  inLayout.add(view);
  state.controller?.[willLayOutView](view);
  noticeEnvironment(view);
  dirty.delete(view);
  state.needsLayout = false;
  callSafely(state.controller, 'viewWillLayoutSubviews');
  layOutContent(view);
  callSafely(view, 'layoutSubviews');
  callSafely(state.controller, 'viewDidLayoutSubviews');
  inLayout.delete(view);
}

/** Lays out the views that `waiting` gives, top down, until it gives none. */
function layOutUntilSettled(waiting: () => UIView[], counts = new Map<UIView, number>()): void {
  const ready = (): Set<UIView> => new Set(waiting().filter((view) => !inLayout.has(view)));
  for (;;) {
    let views = ready();
    if (!views.size && counts.size) {
      // A layout may have resized its view through CSS.
      noteSizes([...counts.keys()]);
      views = ready();
    }
    if (!views.size) return;
    const topmost = [...views].filter((view) => !isInsideAny(view, views));
    noteSizes(topmost);
    viewEvents.willLayOut.send(topmost);
    for (const view of topmost) {
      const count = (counts.get(view) ?? 0) + 1;
      counts.set(view, count);
      const isStopped = count > MAX_LAYOUTS_PER_PASS;
      if (isStopped) view[viewState].needsLayout = false;
      if (view[viewState].needsLayout) layOut(view);
      else dirty.delete(view);
      if (!isStopped || warnedOf.has(view)) continue;
      warnedOf.add(view);
      warn(
        `The layout of ${view.description} was stopped after ${MAX_LAYOUTS_PER_PASS} rounds, each of which asked for another. Do not call setNeedsLayout or resize the view on every layoutSubviews.`,
        view,
      );
    }
  }
}

/** Lays out all that waits for it, in every window. */
function runPass(): void {
  correctPlacements();
  if (++passCount === MAX_PASSES_PER_TASK) {
    setTimeout(() => {
      passCount = 0;
      loopCounts.clear();
    });
  }
  // If that timer gets no turn, the passes are asking for one another, and count as one.
  layOutUntilSettled(
    () => [...dirty],
    passCount > 2 * MAX_PASSES_PER_TASK ? loopCounts : undefined,
  );
  for (const task of afterPass.splice(0)) task();
}

/** Runs `task` at the end of the next layout pass. */
export function afterLayout(task: () => void): void {
  afterPass.push(task);
  beforePaint(runPass);
}

/** Lays out now what needs it in a subtree, in a window or not. */
export function layoutIfNeeded(root: UIView): void {
  viewEvents.willChange.send(root, 'layout');
  correctPlacements();
  viewEvents.willLayOutNow.send(root);
  layOutUntilSettled(() => {
    const views = [...depthFirst(root)].filter(
      (view) => dirty.has(view) || takesPartInLayout(view),
    );
    noteSizes(views);
    return views.filter((view) => view[viewState].needsLayout);
  });
}
