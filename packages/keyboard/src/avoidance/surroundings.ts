import { booleanType, flatPath } from '@uikit-elements/element';
import { controllerOf, elementOf, isView, viewAround } from '@uikit-elements/view';
import { canAvoidKeyboard, isScrollView } from './scroll-view.js';
import { insetOf, isPlainScroller } from './scrollers.js';

/** What can be moved to keep a field clear of the keyboard. */
export interface Surroundings {
  /** The scrollers around the field, nearest first. */
  scrollers: HTMLElement[];
  /** Controllers' views around the field, nearest first, or the fixed box that it is in. */
  liftable: HTMLElement[];
  /** The fixed box that the field is in. */
  fixed?: HTMLElement;
  /** Whether the field moves with the page. */
  isOnPage: boolean;
}

/** The controller whose root view the element is. */
export const controllerOwning = (element: Element): HTMLElement | undefined =>
  isView(element) ? controllerOf(element) : undefined;

const optsOut = (element: Element): boolean =>
  !isScrollView(element) &&
  booleanType.read(element.getAttribute('avoids-keyboard'), 'avoids-keyboard') === false;

const isScroller = (element: Element): boolean =>
  isScrollView(element)
    ? element.avoidsKeyboard && element[canAvoidKeyboard]
    : isPlainScroller(element) && !optsOut(element);

/** Gives null for a field that has opted out of avoidance. */
export function surroundingsOf(editable: HTMLElement): Surroundings | null {
  const whole = flatPath(editable) as HTMLElement[];
  if (whole.some(optsOut)) return null;
  // Nothing outside a fixed box moves it.
  const fixed = whole.find((element) => getComputedStyle(element).position === 'fixed');
  const path = whole.slice(1, fixed && whole.indexOf(fixed) + 1);
  // Many wrappers have `overflow` only to clip, and are as long as their content.
  const scrollers = path
    .filter(isScroller)
    .filter(
      (box, index, { length }) =>
        isScrollView(box) ||
        insetOf(box) ||
        box.scrollHeight > box.clientHeight ||
        box.scrollWidth > box.clientWidth ||
        (index === length - 1 && box.offsetHeight <= innerHeight),
    );
  if (path.some((element) => isScrollView(element) && !element.avoidsKeyboard)) {
    return { scrollers, liftable: [], isOnPage: false };
  }
  const liftable = path.filter(controllerOwning);
  if (fixed && !liftable.length && whole.some(controllerOwning)) liftable.push(fixed);
  return { scrollers, liftable, fixed, isOnPage: !fixed };
}

/** The list that shows above a field which is in no scroller, as messages do above a composer. */
export function listAbove(field: HTMLElement): HTMLElement | undefined {
  const window = viewAround(field)?.window;
  const { x, y, width } = field.getBoundingClientRect();
  const top = window ? Math.max(elementOf(window).getBoundingClientRect().top, 0) : 0;
  const hit = (field.getRootNode() as Document).elementFromPoint(x + width / 2, (top + y) / 2);
  const around = flatPath(field);
  return (flatPath(hit) as HTMLElement[])
    .filter((box) => !around.includes(box) && isScroller(box) && !box.matches('textarea'))
    .at(-1);
}
