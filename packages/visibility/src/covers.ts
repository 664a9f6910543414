import { flatChildren } from '@uikit-elements/element';
import { boxOf, insetsOf, isInTopLayer, outlineOf, paintPath } from './boxes.js';
import { clipsAlong } from './clips.js';
import { hasOpaqueBackground, mayLetThrough } from './opacity.js';
import { paintsAbove, stackingOf, type Places } from './paint-order.js';
import {
  intersection,
  overlap,
  rectangle,
  sharedArea,
  type Edges,
  type Polygon,
} from './polygon.js';

/** Covers counted over one view, largest first. Their cost grows with the square of their number. */
const MAX_COVERS = 1000;

/** An element that may hide others, and the bounds of its box in client coordinates. */
export type Candidate = readonly [element: Element, edges: Edges];

/** Lists a document's candidates. One survey serves all the views that are judged together. */
export type Survey = (owner: Document) => readonly Candidate[];

/**
 * Everything rendered in a document. Hit testing would find covers sooner, but it passes through
 * whatever is inert or has `pointer-events: none`.
 */
export function renderedElements(owner: Document): Element[] {
  const elements: Element[] = [owner.documentElement];
  for (const element of elements) {
    if (element.localName === 'svg' || element === owner.head) continue;
    for (const child of flatChildren(element)) elements.push(child);
  }
  return elements;
}

const hasOpaqueBackdrop = (element: Element): boolean => {
  const style = getComputedStyle(element, '::backdrop');
  return style.display !== 'none' && style.opacity === '1' && hasOpaqueBackground(style);
};

const mayHaveBackdrop = (element: Element): boolean =>
  (element.localName === 'dialog' ||
    !!(element as HTMLElement).popover ||
    element.localName === 'video') &&
  isInTopLayer(element);

/** Whether the element could hide anything, wherever it lay. */
export const mayCover = (element: Element): boolean =>
  mayHaveBackdrop(element) || hasOpaqueBackground(getComputedStyle(element));

export function measureCandidate(element: Element): Candidate {
  if (mayHaveBackdrop(element)) return [element, [-Infinity, -Infinity, Infinity, Infinity]];
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return [element, [left, top, right, bottom]];
}

/** Whether the element's background is painted on the canvas, under everything. */
function paintsCanvas(element: Element): boolean {
  const { body, documentElement: root } = element.ownerDocument;
  if (element !== body) return element === root;
  const { backgroundColor, backgroundImage } = getComputedStyle(root);
  return backgroundColor === 'rgba(0, 0, 0, 0)' && backgroundImage === 'none';
}

/** The opaque shapes that are painted over `area` of a paint path's first element, largest first. */
export function* coversOver(
  path: readonly Element[],
  area: Edges,
  candidates: readonly Candidate[],
): Generator<[element: Element, shape: Polygon], void> {
  const stacking = stackingOf(path);
  // What clips or fades both alike changes nothing between them.
  const sharedClips = clipsAlong(path).map((clip) => clip.element);
  const places: Places = new Map();
  const overlapping = candidates
    .filter(
      ([element, edges]) => overlap(edges, area) && mayCover(element) && !paintsCanvas(element),
    )
    .sort(([, a], [, b]) => sharedArea(b, area) - sharedArea(a, area));
  let count = 0;
  for (const [element] of overlapping) {
    const style = getComputedStyle(element);
    if (style.visibility !== 'visible' || element.checkVisibility?.() === false) continue;
    const coverPath = paintPath(element);
    if (coverPath.includes(path[0]!) || !paintsAbove(stackingOf(coverPath), stacking, places))
      continue;
    if (mayHaveBackdrop(element) && hasOpaqueBackdrop(element)) yield [element, rectangle(area)];
    if (
      !hasOpaqueBackground(style) ||
      /text|border-area/.test(style.backgroundClip) ||
      element.getClientRects().length !== 1 ||
      coverPath.some((box) => !path.includes(box) && mayLetThrough(box))
    ) {
      continue;
    }
    const shape = clipsAlong(coverPath)
      .filter((clip) => !sharedClips.includes(clip.element))
      .reduce(
        (rest, clip) => intersection(rest, clip.outline(true)),
        outlineOf(boxOf(element)!, insetsOf(style, style.backgroundClip), style),
      );
    yield [element, shape];
    if (++count === MAX_COVERS) return;
  }
}
