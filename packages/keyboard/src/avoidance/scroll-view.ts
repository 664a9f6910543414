import { isKindOf } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import type { CGRect, UIEdgeInsets } from '@uikit-elements/geometry';

/** Whether a scroll view can be inset and scrolled for the keyboard. A pager's cannot. */
export const canAvoidKeyboard = Symbol();
/** The points of a scroll view's height that the keyboard covers. Avoidance assigns it. */
export const keyboardInset = Symbol();
/** Has a scroll view show the end of its content at once. */
export const scrollToEnd = Symbol();

/** All that keyboard avoidance needs of a scroll view. `UIScrollView` implements it. */
export interface AvoidingScrollView extends UIView {
  readonly avoidsKeyboard: boolean;
  readonly adjustedContentInset: UIEdgeInsets;
  scrollRectToVisible(rect: CGRect, options: { animated: boolean }): Promise<boolean>;
  /** @internal */
  readonly [canAvoidKeyboard]: boolean;
  /** @internal */
  [keyboardInset]: number;
  /** @internal */
  [scrollToEnd](): void;
}

export const isScrollView = (element: Element): element is AvoidingScrollView =>
  isKindOf(element, 'UIScrollView');
