import { denoise, flatPath, isRendered } from '@uikit-elements/element';
import {
  MIN_VISIBLE_ALPHA,
  clientToLocal,
  documentWindow,
  elementOf,
  offstage,
  pageOf,
  sizeOf,
  windowOf,
  type UIView,
} from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import { isDocked, keyboardOver } from '@uikit-elements/keyboard';
import { boxOf, outlineOf, paintPath } from './boxes.js';
import { clipsAlong } from './clips.js';
import { coversOver, measureCandidate, renderedElements, type Survey } from './covers.js';
import { alphaOf } from './opacity.js';
import {
  MIN_THICKNESS,
  areaOf,
  Region,
  edgesOf,
  intersection,
  isSliver,
  rectangle,
  transformed,
  type Polygon,
  overlap,
  type Edges,
} from './polygon.js';

/** Why a view cannot be seen. Of several reasons, the first in this order is given. */
export type UIViewVisibilityReason =
  | 'detached'
  | 'offstage'
  | 'hidden'
  | 'transparent'
  | 'empty'
  | 'background'
  | 'clipped'
  | 'offscreen'
  | 'keyboard'
  | 'covered';

/** How much of a view the user can see. */
export interface UIViewVisibility {
  /** Whether any of the view can be seen. */
  readonly isVisible: boolean;
  /** The part of the view's area that can be seen, from 0 to 1. */
  readonly fraction: number;
  /** The bounds of that part, in the view's own coordinates; the null rect if there is none. */
  readonly visibleRect: CGRect;
  /** Why nothing can be seen; null if something can. */
  readonly reason: UIViewVisibilityReason | null;
  /** The element that hides, clips or covers the view; null if it is visible, or none is to blame. */
  readonly culprit: Element | null;
}

const unseen = (reason: UIViewVisibilityReason, culprit: Element | null = null): UIViewVisibility =>
  Object.freeze({ isVisible: false, fraction: 0, visibleRect: CGRect.null, reason, culprit });

const surveyAfresh: Survey = (owner) => renderedElements(owner).map(measureCandidate);

/** What keeps a connected element from being painted at all. */
function whyNotPainted(element: HTMLElement): UIViewVisibility | undefined {
  const path = flatPath(element);
  if (!windowOf(element)) {
    // The page, rather than the container's own frame around it.
    const frame = path.findIndex((box) => offstage.has(box));
    const page = path.slice(0, frame).filter((box) => box.localName !== 'slot');
    return unseen('offstage', (frame < 0 ? path : page).at(-1) ?? element);
  }
  const styles = path.map((box) => getComputedStyle(box));
  const closed = path.filter(
    (box, index) =>
      styles[index]!.display === 'none' ||
      (index &&
        (styles[index]!.contentVisibility === 'hidden' ||
          (box.matches('details:not([open])') && path[index - 1]!.localName !== 'summary'))),
  );
  if (closed.length) return unseen('hidden', closed.at(-1));
  if (/hidden|collapse/.test(styles[0]!.visibility)) {
    const shown = styles.findIndex((style) => style.visibility === 'visible');
    return unseen('hidden', path.at(shown < 0 ? -1 : shown - 1));
  }
  if (!isRendered(element)) return unseen('empty', element);
  let alpha = 1;
  const boxes = paintPath(element);
  const alphas = boxes.map(alphaOf);
  for (const own of alphas) alpha *= own;
  return alpha < MIN_VISIBLE_ALPHA
    ? unseen('transparent', boxes[alphas.indexOf(Math.min(...alphas))])
    : undefined;
}

const viewportOf = (owner: Document): Edges => [0, 0, ...sizeOf(documentWindow(owner))!];

/** A quick test that rules out most of a long feed. */
export const isOffscreen = (view: UIView): boolean =>
  !pageOf(view) && !overlap(measureCandidate(view)[1], viewportOf(view.ownerDocument));

/** Judges a view as it is now, which forces layout. */
export function visibilityOf(view: UIView, survey = surveyAfresh): UIViewVisibility {
  const element = elementOf(view);
  if (!element.isConnected) return unseen('detached');
  const unpainted = whyNotPainted(element);
  if (unpainted) return unpainted;

  const owner = element.ownerDocument;
  const viewport = rectangle(viewportOf(owner));
  const whole = pageOf(view) ? viewport : outlineOf(boxOf(element)!);
  if (isSliver(whole)) return unseen('empty', view);
  if (owner.hidden) return unseen('background');

  const path = paintPath(element);
  let shown = whole;
  for (const clip of clipsAlong(path)) {
    shown = intersection(shown, clip.outline(false));
    if (isSliver(shown)) return unseen('clipped', clip.element);
  }
  shown = intersection(shown, viewport);
  if (isSliver(shown)) return unseen('offscreen');

  const region = new Region(shown);
  // Accessory and input views count in the keyboard's frame, but are not under it.
  const keyboard = !isDocked(element) && keyboardOver(view);
  if (keyboard) {
    const { minX, minY, maxX, maxY } = keyboard;
    if (region.subtract(rectangle([minX, minY, maxX, maxY])).isEmpty) return unseen('keyboard');
  }
  const shape = pageOf(view) ? whole : outlineOf(boxOf(element)!, [], getComputedStyle(element));
  for (const [culprit, cover] of coversOver(path, edgesOf(shown), survey(owner))) {
    region.subtract(cover);
    // A rounded view paints nothing in its corners, so a cover of its own shape hides it.
    const isInShape = (piece: Polygon): boolean => !isSliver(intersection(piece, shape));
    if (!region.pieces.some(isInShape)) return unseen('covered', culprit);
  }

  const { pieces } = region;
  const toLocal = clientToLocal(view)!;
  const [minX, minY, maxX, maxY] = edgesOf(pieces.flatMap((piece) => transformed(piece, toLocal)));
  const area = pieces.reduce((sum, piece) => sum + areaOf(piece), 0);
  // What is lost to the rounding of layout must not keep a view from counting as wholly visible.
  const isWhole = areaOf(whole) - area < MIN_THICKNESS * Math.sqrt(area);
  return Object.freeze({
    isVisible: true,
    fraction: isWhole ? 1 : +(area / areaOf(whole)).toPrecision(6),
    visibleRect: new CGRect([minX, minY, maxX - minX, maxY - minY].map(denoise)),
    reason: null,
    culprit: null,
  });
}
