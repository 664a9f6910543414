import { CGAffineTransform, CGRect, type CGPoint } from '@uikit-elements/geometry';
import {
  denoise,
  flatParent,
  hasTransform,
  isContainingBlock,
  isRendered,
  layoutSizeOf,
  screenBoxOf,
} from '@uikit-elements/element';
import { sharedAncestor } from '../tree/queries.js';
import {
  atRest,
  elementOf,
  readBoundsOrigin,
  viewState,
  type Box,
  type Extent,
  type Offset,
  type Size,
} from '../state.js';
import { superviewOf } from '../tree/tree.js';
import type { UIView } from '../ui-view.js';

const CENTERED: Offset = { x: 0.5, y: 0.5 };

export const anchorOf = (view: UIView): Offset => view[viewState].anchorPoint ?? CENTERED;

/** Whether CSS makes a plain view a scroller, whose scroll offset is then its bounds origin. */
export const scrollsByCSS = (view: UIView): boolean =>
  !view[viewState].boundsOrigin &&
  view.isConnected &&
  view.hasChildNodes() &&
  /auto|scroll|hidden/.test(getComputedStyle(view).overflow);

export function boundsOriginOf(view: UIView): Offset {
  const { page, boundsOrigin } = view[viewState];
  const window = page?.ownerDocument.defaultView;
  if (window) return { x: window.scrollX, y: window.scrollY };
  return (
    view[readBoundsOrigin]?.() ??
    boundsOrigin ??
    (scrollsByCSS(view) ? { x: view.scrollLeft, y: view.scrollTop } : { x: 0, y: 0 })
  );
}

const translation = (x: number, y: number): CGAffineTransform =>
  new CGAffineTransform(1, 0, 0, 1, x, y);

/** From a view's own coordinates to those of client rects, as rendered. Null if it is not. */
export function localToClient(view: UIView): CGAffineTransform | null {
  const toClient = view[viewState].page ? CGAffineTransform.identity : screenBoxOf(view)?.toClient;
  if (!toClient) return null;
  const { x, y } = boundsOriginOf(view);
  return x || y ? translation(-x, -y).concatenating(toClient) : toClient;
}

export const clientToLocal = (view: UIView): CGAffineTransform | null =>
  localToClient(view)?.inverted() ?? null;

/** From a box's own coordinates, (0, 0) at its corner, to its superview's, under the transform. */
export function boxToSuperview(view: UIView, box: Box): CGAffineTransform {
  const { transform } = view[viewState];
  if (!transform) return translation(box.x, box.y);
  const anchor = anchorOf(view);
  const x = anchor.x * box.width;
  const y = anchor.y * box.height;
  return translation(-x, -y)
    .concatenating(transform)
    .concatenating(translation(box.x + x, box.y + y));
}

/** Whether only layout can tell where the view is in its superview. */
function needsMeasuring(view: UIView): boolean {
  const { box, transform } = view[viewState];
  const isPlain =
    box &&
    (!view.isConnected ||
      ((transform ?? !hasTransform(getComputedStyle(view), view)) && !hasMovedWrapper(view)));
  return !isPlain && isRendered(view);
}

/** Whether plain HTML between a view and its superview has carried the view from its frame. */
function hasMovedWrapper(view: UIView): boolean {
  const superview = superviewOf(view);
  const contentBox = superview?.[viewState].contentBox;
  for (let box = flatParent(view); box && box !== superview; box = flatParent(box)) {
    if (box === contentBox) continue;
    const style = getComputedStyle(box);
    if (hasTransform(style, box)) return true;
    const canCarry = /auto|scroll|hidden/.test(style.overflow) && isContainingBlock(style, box);
    if (canCarry && (box.scrollLeft || box.scrollTop)) return true;
  }
  return false;
}

/** Follows assigned geometry up from `view`, as far as `limit` or a view that has to be measured. */
function transformUpFrom(view: UIView, limit: UIView | null): [UIView, CGAffineTransform] {
  let total = CGAffineTransform.identity;
  for (let parent; view !== limit && (parent = superviewOf(view)); view = parent) {
    if (needsMeasuring(view)) break;
    const { x, y } = boundsOriginOf(view);
    if (x || y) total = total.concatenating(translation(-x, -y));
    const box = view[viewState].box ?? { x: 0, y: 0, width: 0, height: 0 };
    total = total.concatenating(boxToSuperview(view, box));
  }
  return [view, total];
}

/**
 * From one view's coordinates to another's. Assigned geometry is followed exactly and without
 * layout; the rest of the way is measured. The roots of unrelated trees count as coinciding.
 */
export const transformBetween = (from: UIView, to: UIView): CGAffineTransform =>
  atRest([from, to], () => {
    const shared = sharedAncestor(from, to);
    const [source, up] = transformUpFrom(from, shared);
    const [target, down] = transformUpFrom(to, shared);
    const out = source !== target && localToClient(source);
    const back = out && clientToLocal(target);
    return (back ? up.concatenating(out).concatenating(back) : up).concatenating(down.inverted());
  });

/** Applies a measured transform, dropping the noise that undoing a scale or rotation leaves. */
export function applyMeasured<Value extends CGPoint | CGRect>(
  value: Value,
  transform: CGAffineTransform,
): Value {
  const result = value.applying(transform) as Value;
  if (result instanceof CGRect && (result.isNull || result.isInfinite)) return result;
  const clean = (number: number): number =>
    Math.abs(number - denoise(number)) < 1e-4 ? denoise(number) : number;
  const Struct = result.constructor as new (numbers: number[]) => Value;
  return new Struct(Object.values(result as object as Record<string, number>).map(clean));
}

/** A view's size without its transform; null if CSS lays it out and it is not rendered. */
export function extentOf(view: UIView): Extent | null {
  const { box, page } = view[viewState];
  if (page) {
    // In quirks mode it is the body that reports the viewport.
    const owner = page.ownerDocument;
    const viewport = (owner.compatMode === 'BackCompat' && owner.body) || page;
    return { width: viewport.clientWidth, height: viewport.clientHeight };
  }
  return box ?? atRest([view], () => layoutSizeOf(elementOf(view)));
}

/** A view's `extentOf` as a pair, to be indexed by axis. */
export function sizeOf(view: UIView): Size | null {
  const size = extentOf(view);
  return size && [size.width, size.height];
}
