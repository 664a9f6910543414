import { flatChildren, flatParent, flatPath, flatSubtree } from '@uikit-elements/element';
import { isolates } from '@uikit-elements/visibility';
import type { Lifetime } from './lifetime.js';

/* How the page's boxes stack, and the two ways to change that without moving them in the DOM. */

export const hasBox = (element: Element): boolean => element.getClientRects().length > 0;

export const zIndexOf = (box: Element): number => parseInt(getComputedStyle(box).zIndex) || 0;

const isDisplayed = (box: Element): boolean => getComputedStyle(box).display !== 'none';

/** Whether a box only holds others, as the transparent layer that toasts stand on does. */
const isBlank = (box: Element, style: CSSStyleDeclaration): boolean =>
  style.pointerEvents === 'none' &&
  style.backgroundImage === 'none' &&
  style.backgroundColor === 'rgba(0, 0, 0, 0)' &&
  !box.matches('canvas,img,svg,video');

/** Whether there is anything in an element to see, read or reach. An empty portal has nothing. */
export function showsAnything(element: Element): boolean {
  for (const box of flatSubtree(element, isDisplayed)) {
    const style = getComputedStyle(box);
    if (style.visibility !== 'visible' || style.display === 'none') continue;
    const { width, height } = box.getBoundingClientRect();
    if (
      (width && height && !isBlank(box, style)) ||
      (box as HTMLElement).tabIndex >= 0 ||
      [...box.childNodes].some((node) => node.nodeType === 3 && node.nodeValue!.trim())
    )
      return true;
  }
  return false;
}

function isStackingContext(box: Element): boolean {
  const style = getComputedStyle(box);
  return style.display !== 'contents' && (style.zIndex !== 'auto' || isolates(style));
}

/** What an element is rendered in, short of `root`; nearest first. */
function between(element: Element, root: Element): Element[] {
  const path = flatPath(flatParent(element));
  return path.slice(0, Math.max(path.indexOf(root), 0));
}

/**
 * The stacking contexts that lie directly in that of `root`, and are around or in `element`. Of
 * those in it, only ones that could come in front are sought, since this may visit the whole page.
 */
export function contextsAt(element: Element, root: Element): Element[] {
  const outermost = (box: Element): Element | undefined =>
    between(box, root).findLast(isStackingContext);
  const outer = outermost(element);
  if (outer) return [outer];
  const found = new Set<Element>();
  const descend = (box: Element): boolean => {
    const { display, zIndex, position } = getComputedStyle(box);
    if (display === 'none') return false;
    if (box === root || (zIndex === 'auto' && position !== 'fixed')) return true;
    found.add(outermost(box) ?? box);
    return false;
  };
  Array.from(flatSubtree(element, descend));
  return [...found];
}

/** The fixed and absolute boxes in `parent` that are no part of anything which takes up room. */
export const floatingBoxesIn = (parent: Element): Element[] =>
  flatChildren(parent)
    .filter(isDisplayed)
    .flatMap((box) => {
      if (/fixed|absolute/.test(getComputedStyle(box).position)) return box;
      return box.getBoundingClientRect().height ? [] : floatingBoxesIn(box);
    });

/** Whether no `z-index` could bring an element over the other children of `root`. */
export const isTrapped = (element: Element, root: Element): boolean =>
  between(element, root).some(
    (box) =>
      isStackingContext(box) ||
      // An animation isolates even while it is at `none`, and so does a container in older browsers.
      box.getAnimations().length ||
      /size/.test(getComputedStyle(box).containerType),
  );

/** Gives a box another `z-index` for a while. An animation leaves a framework's `style` alone. */
export function holdZIndex(box: Element, zIndex: number, lifetime: Lifetime): void {
  // The animation is a finished one, since a dropdown may wait for its animations before it goes.
  const animation = box.animate({ zIndex: [zIndex, zIndex] }, { fill: 'forwards' });
  animation.persist();
  lifetime.atEnd(() => animation.cancel());
}

/** Puts a popover last in the top layer. */
export function reshow(box: HTMLElement): void {
  box.togglePopover(false);
  box.showPopover();
}

/** Puts a box in the top layer for a while. */
export function showOnTop(box: HTMLElement, lifetime: Lifetime): void {
  lifetime.atEnd(() => box.matches(':popover-open') && box.hidePopover());
  lifetime.overrideAttribute(box, 'popover', 'manual');
  box.showPopover();
}
