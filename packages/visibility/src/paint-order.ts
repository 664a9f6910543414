import { flatChildren, flatParent, flatPath } from '@uikit-elements/element';
import { isInTopLayer, isSet } from './boxes.js';
import { holdsFixed } from './clips.js';

/* When a box is painted among those of equal z-index, after CSS 2, appendix E. */
const BLOCK = 0;
const FLOAT = 1;
const INLINE = 2;
const POSITIONED = 3;

/** A box that is painted in one go, with its place among the others in the step before. */
interface Step {
  element: Element;
  zIndex: number;
  phase: number;
}

/** The way to an element's background from the root, or from its element of the top layer. */
export type Stacking = readonly Step[];

/** Each element's index among its siblings, filled in as one query needs it. */
export type Places = Map<Element, number>;

function isFlexOrGridItem(element: Element): boolean {
  let display = 'contents';
  for (let box: Element | null = element; display === 'contents' && (box = flatParent(box));) {
    display = getComputedStyle(box).display;
  }
  return /flex|grid/.test(display);
}

/** Whether a style makes a stacking context, other than by its `z-index`. */
export const isolates = (style: CSSStyleDeclaration): boolean =>
  style.isolation === 'isolate' ||
  /fixed|sticky/.test(style.position) ||
  Number(style.opacity) < 1 ||
  style.mixBlendMode !== 'normal' ||
  [style.clipPath, style.maskImage].some(isSet) ||
  /opacity|isolation|mask|clip-path|mix-blend-mode/.test(style.willChange) ||
  holdsFixed(style);

export function stackingOf(path: readonly Element[]): Stacking {
  const steps: Step[] = [];
  // A positioned box belongs to the nearest stacking context; others to any box painted in one go.
  let needsContext = false;
  for (const element of path) {
    const style = getComputedStyle(element);
    const isItem = isFlexOrGridItem(element);
    const isPositioned = style.position !== 'static';
    const zIndex = isPositioned || isItem ? parseInt(style.zIndex) : NaN;
    const isContext = element === path.at(-1) || !isNaN(zIndex) || isolates(style);
    let phase = isItem || style.display.startsWith('inline') ? INLINE : BLOCK;
    if (!isItem && isSet(style.cssFloat)) phase = FLOAT;
    if (isContext || isPositioned) phase = POSITIONED;
    const isAtomic = phase !== BLOCK && (isPositioned || style.display !== 'inline');
    if (steps.length && !isContext && (needsContext || !isAtomic)) continue;
    steps.push({ element, zIndex: zIndex || 0, phase });
    needsContext = phase === POSITIONED;
  }
  return steps.reverse();
}

function orderOf(element: Element): number {
  const { order, position } = getComputedStyle(element);
  return +order && !/absolute|fixed/.test(position) && isFlexOrGridItem(element) ? +order : 0;
}

/** Whether `a` follows `b` in the rendered tree, as `order` rearranges it. */
function follows(a: Element, b: Element, places: Places): boolean {
  const [first, second] = [flatPath(a).reverse(), flatPath(b).reverse()];
  const depth = first.findIndex((element, index) => element !== second[index]);
  const [one, other] = [first[depth], second[depth]];
  if (!one || !other) return !!one;
  if (!places.has(one))
    flatChildren(first[depth - 1]!).forEach((child, index) => places.set(child, index));
  return (orderOf(one) - orderOf(other) || places.get(one)! - places.get(other)!) > 0;
}

/** The DOM does not list the top layer, so hit testing is asked. In doubt, `a` is not above. */
function isHigherInTopLayer(a: Element, b: Element): boolean {
  const [one, other] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
  const x = (Math.max(one.left, other.left) + Math.min(one.right, other.right)) / 2;
  const y = (Math.max(one.top, other.top) + Math.min(one.bottom, other.bottom)) / 2;
  const hitsAround = (element: Element): Element[] =>
    (element.getRootNode() as Document).elementsFromPoint(x, y);
  const isHit = (element: Element): boolean => hitsAround(element).includes(element);
  // A modal dialog makes those under it inert, and so hides them from hit testing.
  if (!isHit(b)) return a.matches(':modal') && b.matches(':modal') && isHit(a);
  return [a, b].some((element) => {
    const hits = hitsAround(element);
    return hits.includes(a) && hits.indexOf(a) < hits.indexOf(b);
  });
}

/** Whether the background of the element that `a` leads to is painted after all of `b`'s. */
export function paintsAbove(a: Stacking, b: Stacking, places: Places): boolean {
  const depth = a.findIndex((step, index) => step.element !== b[index]?.element);
  const [one, other] = [a[depth], b[depth]];
  if (!one || !other) return false;
  if (!depth) {
    return (
      isInTopLayer(one.element) &&
      (!isInTopLayer(other.element) || isHigherInTopLayer(one.element, other.element))
    );
  }
  const lead = one.zIndex - other.zIndex || one.phase - other.phase;
  return lead ? lead > 0 : follows(one.element, other.element, places);
}
