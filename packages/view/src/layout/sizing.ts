import { coerce, guarded, setAttribute, setStyles, sizeType } from '@uikit-elements/element';
import { subclassMembersOf } from '../overrides.js';
import type { UIView } from '../ui-view.js';

/** Only the page's overrides count: the library's own classes have styles that size them. */
const overridesIntrinsicSize = (view: UIView): boolean =>
  Object.hasOwn(view, 'intrinsicContentSize') ||
  subclassMembersOf(view.constructor).includes('intrinsicContentSize');

/** Hands the size to a default rule, which any rule of the page's beats. */
export function applyIntrinsicSize(view: UIView): void {
  if (!overridesIntrinsicSize(view) || !view.isConnected) return;
  guarded(() => {
    const size = coerce(sizeType, view.intrinsicContentSize, 'UIView.intrinsicContentSize');
    const axes = (['width', 'height'] as const).filter((axis) => size[axis] >= 0);
    for (const axis of axes) setStyles(view, { [`--ui-intrinsic-${axis}`]: `${size[axis]}px` });
    setAttribute(view, 'ui-intrinsic', axes.join(' '));
  });
}
