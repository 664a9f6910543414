import type { UIView } from 'uikit-elements/view';
import 'uikit-elements/page-view-controller';
import 'uikit-elements/scroll-view';
import { UITextField } from 'uikit-elements/text-field';

const scrollView = document.createElement('ui-scroll-view');
const field = document.createElement('ui-text-field');
scrollView.addSubview(field);
export const views: readonly UIView[] = scrollView.subviews;
export const offset: number = scrollView.contentOffset.y;
export const focused: boolean = field.becomeFirstResponder();
export const index: number = document.createElement('ui-page-view-controller').currentIndex;
export type Recognizer = Parameters<UIView['addGestureRecognizer']>[0];

// A port of `override var` may be a field or an accessor, whichever the library's own member is.
export class Ported extends UITextField {
  override accessibilityLabel = 'Name';
  override get contentMode(): UIView['contentMode'] {
    return super.contentMode;
  }
  override get text(): string {
    return super.text.trim();
  }
}
