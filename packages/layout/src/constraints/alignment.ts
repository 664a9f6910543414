import {
  coerce,
  flatSubtree,
  guarded,
  insetsType,
  isKindOf,
  rectType,
  typeWhere,
} from '@uikit-elements/element';
import { CGPoint, CGRect, UIEdgeInsets } from '@uikit-elements/geometry';
import {
  UIView,
  boundsOriginOf,
  boxOf,
  isDescendant,
  isView,
  overrides,
  sizeOf,
} from '@uikit-elements/view';
import type { Inputs } from './inputs.js';

/** By axis: the inset at the left or top, and that of both edges together. */
type Ornament = readonly [start: number, total: number];

const NO_ORNAMENT: Ornament = [0, 0];

export const statedInsetsOf = (view: UIView): UIEdgeInsets =>
  coerce(insetsType, view.alignmentRectInsets, 'UIView.alignmentRectInsets');

/** Whether the alignment rect is the frame. It avoids `overrides`, which is slow for so hot a path. */
function isPlain(view: UIView): boolean {
  const base = UIView.prototype;
  if (
    view.alignmentRect !== base.alignmentRect ||
    view.frameForAlignmentRect !== base.frameForAlignmentRect
  )
    return false;
  try {
    return view.alignmentRectInsets === UIEdgeInsets.zero;
  } catch {
    // Reading the insets in full reports it.
    return false;
  }
}

/** Both methods are asked, at the frame that the view has, since either may be the overridden one. */
function insetsOf(view: UIView): number[] {
  const { x, y, width, height } = boxOf(view);
  const forFrame = new CGRect(x, y, width, height);
  // A rect with a negative size reads as its mirror image, so insets cannot be found from it.
  if (!overrides(view, 'alignmentRect') && !overrides(view, 'frameForAlignmentRect')) {
    const { top, left, bottom, right } = statedInsetsOf(view);
    return [left, top, right, bottom];
  }
  const inner = coerce(rectType, view.alignmentRect({ forFrame }), 'UIView.alignmentRect');
  const outer = coerce(rectType, view.frameForAlignmentRect(inner), 'UIView.frameForAlignmentRect');
  return [
    inner.minX - outer.minX,
    inner.minY - outer.minY,
    outer.maxX - inner.maxX,
    outer.maxY - inner.maxY,
  ];
}

const readInsets = (view: UIView): number[] | undefined => guarded(() => insetsOf(view));

/** How far a view's alignment rect lies inside its frame, along an axis. */
export function ornamentOf(inputs: Inputs, view: UIView, axis: number): Ornament {
  const insets = !isPlain(view) && inputs.read(view, 'alignment', readInsets);
  return insets ? [insets[axis]!, insets[axis]! + insets[axis + 2]!] : NO_ORNAMENT;
}

/** The view that gives `view` its baseline. Each view on the way may name another. */
function baselineViewOf(view: UIView, isLast: boolean): UIView {
  const name = isLast ? 'forLastBaselineLayout' : 'forFirstBaselineLayout';
  const insideType = typeWhere<UIView>(
    'the view itself or a view inside it',
    (value) => isView(value) && isDescendant(value, view),
  );
  const next = guarded(() => coerce(insideType, view[name], `UIView.${name}`)) ?? view;
  return next === view ? view : baselineViewOf(next, isLast);
}

/** A baseline as a distance from the top plus a share of the height; null for the view's edge. */
export function baselineIn(view: UIView, isLast: boolean): [offset: number, share: number] | null {
  const source = baselineViewOf(view, isLast);
  const offset = baselineOf(source, isLast);
  const share = offset === null ? +isLast : textShiftOf(source);
  if (source === view) return offset === null ? null : [offset, share];
  const inSource = (offset ?? 0) + share * (sizeOf(source)?.[1] ?? 0) + boundsOriginOf(source).y;
  return [source.convert(new CGPoint(0, inSource), { to: view }).y - boundsOriginOf(view).y, 0];
}

let context: CanvasRenderingContext2D | null | undefined;

/** How far below the middle of a line of an element's text its baseline lies. */
function dropOf(element: Element): number {
  context ??= document.createElement('canvas').getContext('2d');
  if (!context) return 0;
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(element);
  context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('');
  return (fontBoundingBoxAscent - fontBoundingBoxDescent) / 2;
}

/** The client rects of the lines of text that are an element's own. */
function linesIn(element: Element): DOMRect[] {
  if (element.localName === 'input') return [...element.getClientRects()];
  const range = document.createRange();
  const nodes = (element as Partial<HTMLSlotElement>).assignedNodes?.() ?? element.childNodes;
  return [...nodes].flatMap((node) => {
    if (node.nodeType !== node.TEXT_NODE || !node.nodeValue!.trim()) return [];
    range.selectNodeContents(node);
    return [...range.getClientRects()];
  });
}

/** The share of a view's growth in height by which its text moves down: controls centre theirs. */
const textShiftOf = (view: UIView): number =>
  isKindOf(view, 'UILabel') || isKindOf(view, 'UIControl') ? 0.5 : 0;

/** Where a view's first or last baseline is now, less that shift; null if it shows no text. */
function baselineOf(view: UIView, isLast: boolean): number | null {
  const box = view.getBoundingClientRect();
  const height = sizeOf(view)?.[1] ?? 0;
  const scale = (height && box.height / height) || 1;
  let found: number | undefined;
  for (const element of flatSubtree(view)) {
    for (const line of linesIn(element)) {
      const middle = (line.top + line.height / 2 - box.top) / scale;
      // Lines that a label cuts off still have rects.
      if (found !== undefined && (!isLast || middle > height)) break;
      found = middle + dropOf(element);
    }
    if (found !== undefined && !isLast) break;
  }
  // To the browser's own precision, so that noise does not count as a change.
  return found === undefined ? null : Math.round((found - textShiftOf(view) * height) * 64) / 64;
}
