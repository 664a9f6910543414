import { isKindOf, pixels, type LibraryClasses } from '@uikit-elements/element';
import { UIView } from '@uikit-elements/view';

/* What Auto Layout and the stack view both ask about a view. */

/** Whether an element overrides `UIView`'s `intrinsicContentSize`. */
export function hasOwnIntrinsicSize(element: HTMLElement): boolean {
  let owner: object | null = element;
  for (; owner && owner !== UIView.prototype; owner = Object.getPrototypeOf(owner) as object) {
    if (Object.hasOwn(owner, 'intrinsicContentSize')) return true;
  }
  return false;
}

/** An element's padding and borders along one dimension. */
export function paddingAndBorderOf(element: HTMLElement, length: 'width' | 'height'): number {
  const style = getComputedStyle(element);
  return (length === 'width' ? ['left', 'right'] : ['top', 'bottom'])
    .flatMap((edge) => [`padding-${edge}`, `border-${edge}-width`])
    .reduce((sum, name) => sum + pixels(style.getPropertyValue(name)), 0);
}

/** Whether a view is a label whose text may wrap. */
export const isMultilineLabel = (view: HTMLElement): view is LibraryClasses['UILabel'] =>
  isKindOf(view, 'UILabel') && view.numberOfLines !== 1;

/** Whether a view is a switch or a spinner, which are drawn at one size only. */
export const hasFixedSize = (view: HTMLElement): boolean =>
  isKindOf(view, 'UISwitch') || isKindOf(view, 'UIActivityIndicatorView');
