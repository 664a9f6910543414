import { managedScreens } from '../controller/ui-view-controller.js';
import {
  booleanType,
  coerce,
  defineProperties,
  extend,
  guarded,
  optionSetType,
} from '@uikit-elements/element';
import { extentOf } from './coordinates.js';
import { syncLayoutTracking } from '../layout/layout-pass.js';
import { viewEvents } from '../events.js';
import { viewHooks, viewState, type Extent } from '../state.js';
import { UIView } from '../ui-view.js';
import { announceSizeTransition } from '../controller/size-transition.js';

/** In UIKit's bit order: for each axis the leading margin, the size and the trailing margin. */
export const FLEXIBLE_PARTS = [
  'flexibleLeftMargin',
  'flexibleWidth',
  'flexibleRightMargin',
  'flexibleTopMargin',
  'flexibleHeight',
  'flexibleBottomMargin',
] as const;

/** A part of a view's frame that takes up changes in its superview's size. */
export type UIViewAutoresizing = (typeof FLEXIBLE_PARTS)[number];

declare module '../ui-view.js' {
  interface UIView {
    /** Which parts of an assigned frame take up a change in the superview's size. A controller's view starts with its width and height flexible. */
    autoresizingMask: readonly UIViewAutoresizing[];
    /** Whether subviews' autoresizing masks are applied. */
    autoresizesSubviews: boolean;
  }
}

const NONE: readonly UIViewAutoresizing[] = Object.freeze([]);
const FILLING: readonly UIViewAutoresizing[] = Object.freeze(['flexibleWidth', 'flexibleHeight']);

/** Shares the parent's change among the flexible parts, in proportion to their sizes. */
function resizeSpan(
  start: number,
  length: number,
  before: number,
  after: number,
  isFlexible: boolean[],
): [start: number, length: number] {
  const parts = [start, length, before - start - length];
  let weights = parts.map((part, index) => (isFlexible[index] ? Math.max(part, 0) : 0));
  if (!weights.some(Boolean)) weights = isFlexible.map(Number);
  const total = weights.reduce((sum, weight) => sum + weight) || 1;
  const share = (index: number): number => (after - before) * (weights[index]! / total);
  return [start + share(0), Math.max(length + share(1), 0)];
}

/** Applies the subviews' masks to a change in the size of `parent`. */
function autoresizeSubviews(parent: UIView, before: Extent, after: Extent): void {
  if (!parent.autoresizesSubviews) return;
  for (const view of parent.subviews) {
    const { box, transform } = view[viewState];
    const mask = view.autoresizingMask;
    if (!box || !mask.length) continue;
    const flags = FLEXIBLE_PARTS.map((part) => mask.includes(part));
    const [x, width] = resizeSpan(box.x, box.width, before.width, after.width, flags.slice(0, 3));
    const [y, height] = resizeSpan(box.y, box.height, before.height, after.height, flags.slice(3));
    if (transform) {
      const anchor = view.anchorPoint;
      view.bounds = view.bounds.with({ width, height });
      view.center = [x + anchor.x * width, y + anchor.y * height];
    } else {
      view.frame = [x, y, width, height];
    }
  }
}

/** Has the superview of a view with an autoresizing mask follow its own size from now on. */
function trackFlexibleView(view: UIView): void {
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

export function addAutoresizing(): void {
  const maskType = optionSetType(...FLEXIBLE_PARTS);
  extend(UIView.prototype, {
    get autoresizingMask(): readonly UIViewAutoresizing[] {
      const { autoresizingMask, controller } = this[viewState];
      return autoresizingMask ?? (controller ? FILLING : NONE);
    },
    set autoresizingMask(mask: readonly UIViewAutoresizing[] | null) {
      const call = 'UIView.autoresizingMask';
      this[viewState].autoresizingMask = mask == null ? undefined : coerce(maskType, mask, call);
      trackFlexibleView(this);
    },
  });
  defineProperties(UIView, {
    autoresizingMask: { type: maskType },
    autoresizesSubviews: { type: booleanType, initial: true },
  });
  viewEvents.didMove.subscribe(trackFlexibleView);
  viewHooks.didResize = (view, before, after) => {
    announceSizeTransition(view, after);
    // The DOM does not announce the subviews that it gives a detached view.
    if (view[viewState].hasFlexibleSubviews ?? (!view.isConnected && view.firstChild)) {
      guarded(() => autoresizeSubviews(view, before, after));
    }
  };
}
