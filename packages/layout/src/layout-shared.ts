import { pixels } from '@uikit-elements/element';
import { UIView } from '@uikit-elements/view';

/* What Auto Layout and the stack view both need. Either may be loaded without the other. */

/** The key of a view's method that tells a stack how constraints bind one of its lengths. */
export const lengthBinding = /* @__PURE__ */ Symbol.for('uikit-elements.lengthBinding');
/** The key of a stack's method that gives the priorities that follow from what it arranges. */
export const contentPriorities = /* @__PURE__ */ Symbol.for('uikit-elements.contentPriorities');

/** Whether an element overrides `UIView`'s `intrinsicContentSize`. */
export function hasOwnIntrinsicSize(element: HTMLElement): boolean {
  let owner: object | null = element;
  for (; owner && owner !== UIView.prototype; owner = Object.getPrototypeOf(owner) as object) {
    if (Object.hasOwn(owner, 'intrinsicContentSize')) return true;
  }
  return false;
}

/** An element's padding and borders along one dimension. */
export function surroundOf(element: HTMLElement, length: 'width' | 'height'): number {
  const style = getComputedStyle(element);
  return (length === 'width' ? ['left', 'right'] : ['top', 'bottom'])
    .flatMap((edge) => [`padding-${edge}`, `border-${edge}-width`])
    .reduce((sum, name) => sum + pixels(style.getPropertyValue(name)), 0);
}
