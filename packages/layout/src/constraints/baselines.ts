import { flatSubtree, isKindOf } from '@uikit-elements/element';
import { sizeOf, type UIView } from '@uikit-elements/view';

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
export const textShiftOf = (view: UIView): number =>
  isKindOf(view, 'UILabel') || isKindOf(view, 'UIControl') ? 0.5 : 0;

/** Where a view's first or last baseline is now, less that shift; null if it shows no text. */
export function baselineOf(view: UIView, isLast: boolean): number | null {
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
