import { CGPoint, CGRect, type CGRectLike } from '@uikit-elements/geometry';
import { coerce, rectType, screenBoxOf, setStyles } from '@uikit-elements/element';
import { contentBoxOf } from './content-box.js';
import {
  anchorOf,
  applyMeasured,
  boxToSuperview,
  clientToLocal,
  extentOf,
  scrollsByCSS,
} from './coordinates.js';
import { expectedSizeOf } from './expected-size.js';
import { invalidateLayout, noteSize, syncLayoutTracking } from '../layout/layout-pass.js';
import { releaseBox, replaceSubviews, writeBox } from './placement.js';
import { viewEvents } from '../events.js';
import {
  atRest,
  viewState,
  writeBoundsOrigin,
  type Box,
  type Extent,
  type Offset,
} from '../state.js';
import { superviewOf } from '../tree/tree.js';
import type { UIView } from '../ui-view.js';

const NO_SIZE: Extent = { width: 0, height: 0 };

/**
 * The size that `frame` and `bounds` report. An empty one is recorded, so that flexible subviews
 * whose frames were worked out from it grow when the real size comes.
 */
export function reportedSize(view: UIView): Extent {
  const size = extentOf(view) ?? expectedSizeOf(view);
  if (!size) view[viewState].knownSize ??= NO_SIZE;
  return size ?? NO_SIZE;
}

/** Where CSS has put a view. */
function measureBox(view: UIView): Box {
  const { page, transform } = view[viewState];
  const measured = !page && screenBoxOf(view);
  if (!measured) {
    const { width, height } = reportedSize(view);
    return { x: 0, y: 0, width, height };
  }
  const { width, height, toClient } = measured;
  const superview = superviewOf(view);
  const fromClient = superview && clientToLocal(superview);
  const toSuperview = fromClient ? toClient.concatenating(fromClient) : toClient;
  const anchor = anchorOf(view);
  const inner = new CGPoint(anchor.x * width, anchor.y * height);
  const center = applyMeasured(inner, toSuperview);
  return {
    x: center.x - inner.x - (transform?.tx ?? 0),
    y: center.y - inner.y - (transform?.ty ?? 0),
    width,
    height,
    frame: applyMeasured(new CGRect(0, 0, width, height), toSuperview),
  };
}

export const boxOf = (view: UIView): Box =>
  view[viewState].box ?? atRest([view], () => measureBox(view));

/** Takes a view's geometry over from CSS, or changes it. */
export function setBox(view: UIView, box: Box): void {
  const state = view[viewState];
  if (state.page) {
    throw new TypeError(
      "The document's window is the viewport, and cannot be moved or sized. Use a <ui-window>.",
    );
  }
  viewEvents.willChange.send(view, 'box');
  const wasFramed = !!state.box;
  state.box = box;
  writeBox(view);
  if (!wasFramed && state.window) syncLayoutTracking(view);
  noteSize(view, box);
  viewEvents.didSetBox.send(view);
}

export const frameFor = (view: UIView, box: Box): CGRect =>
  view[viewState].transform
    ? applyMeasured(new CGRect(0, 0, box.width, box.height), boxToSuperview(view, box))
    : new CGRect(box.x, box.y, box.width, box.height);

/** Points: far beyond any layout, and far short of `CGRect.infinite`. */
const PLAIN_LIMIT = 1e9;

const isWithin = (value: unknown, least: number): boolean =>
  typeof value === 'number' && value >= least && value < PLAIN_LIMIT;

/**
 * Whether a value is four plain numbers that need no checking or standardizing by `CGRect`. Making
 * that struct for each frame adds a tenth to the cost of building 10,000 views, in Chromium.
 */
const isPlainFrame = (value: unknown): value is [number, number, number, number] =>
  Array.isArray(value) &&
  value.length === 4 &&
  isWithin(value[0], -PLAIN_LIMIT) &&
  isWithin(value[1], -PLAIN_LIMIT) &&
  isWithin(value[2], 0) &&
  isWithin(value[3], 0);

export function setFrame(view: UIView, given: CGRectLike | null): void {
  if (given == null) {
    viewEvents.willChange.send(view, 'box');
    releaseBox(view);
    syncLayoutTracking(view);
    return;
  }
  const { transform } = view[viewState];
  if (!transform && isPlainFrame(given)) {
    return setBox(view, { x: given[0], y: given[1], width: given[2], height: given[3] });
  }
  const frame = coerce(rectType, given, 'UIView.frame');
  const { x, y, width, height } = frame;
  if (!transform) return setBox(view, { x, y, width, height });
  const size = frame.size.applying(transform.inverted());
  const box: Box = { x: 0, y: 0, width: Math.abs(size.width), height: Math.abs(size.height) };
  const unplaced = frameFor(view, box);
  box.x = frame.midX - unplaced.midX;
  box.y = frame.midY - unplaced.midY;
  if (!transform.b && !transform.c) box.frame = frame.standardized;
  setBox(view, box);
}

export function centerOf(view: UIView): CGPoint {
  const box = boxOf(view);
  const anchor = anchorOf(view);
  return (box.center ??= new CGPoint(box.x + anchor.x * box.width, box.y + anchor.y * box.height));
}

export function setBoxAround(view: UIView, center: CGPoint, { width, height }: Box | CGRect): void {
  const anchor = anchorOf(view);
  const x = center.x - anchor.x * width;
  setBox(view, { x, y: center.y - anchor.y * height, width, height, center });
}

export function setBoundsOrigin(view: UIView, { x, y }: Offset): void {
  const state = view[viewState];
  if (view[writeBoundsOrigin]) return view[writeBoundsOrigin]({ x, y });
  viewEvents.willChange.send(view, 'origin');
  if (scrollsByCSS(view)) return view.scrollTo({ left: x, top: y, behavior: 'instant' });
  if (x === (state.boundsOrigin?.x ?? 0) && y === (state.boundsOrigin?.y ?? 0)) return;
  const isFirstShift = !state.boundsOrigin;
  state.boundsOrigin = { x, y };
  const contentBox = contentBoxOf(view);
  contentBox.className = 'active';
  setStyles(contentBox, { translate: `${-x}px ${-y}px` });
  if (isFirstShift) replaceSubviews(view);
  invalidateLayout(view);
}
