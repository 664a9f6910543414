import { NotificationCenter } from '@uikit-elements/element';
import type { UIWindow } from '@uikit-elements/view';
import type { CGRect } from '@uikit-elements/geometry';

/** Milliseconds that the keyboard takes to come or go, as observed in UIKit's notifications. */
export const KEYBOARD_DURATION = 250;
/** The number of UIKit's private curve for the keyboard, observed there too. */
const KEYBOARD_CURVE = 7;

/** For each window, the function that posts the did notifications that are still due. */
const unfinished = new WeakMap<UIWindow, () => void>();

/** Posts the will notifications now, and the did ones when the animation ends or is overtaken. */
export function postKeyboardChange(
  window: UIWindow,
  isShown: boolean,
  begin: CGRect,
  end: CGRect,
): void {
  const userInfo = {
    UIKeyboardFrameBeginUserInfoKey: begin,
    UIKeyboardFrameEndUserInfoKey: end,
    UIKeyboardAnimationDurationUserInfoKey: KEYBOARD_DURATION / 1000,
    UIKeyboardAnimationCurveUserInfoKey: KEYBOARD_CURVE,
    UIKeyboardIsLocalUserInfoKey: true,
  };
  const post = (tense: 'Will' | 'Did'): void => {
    for (const change of ['ChangeFrame', isShown ? 'Show' : 'Hide']) {
      const name = `UIKeyboard${tense}${change}Notification`;
      NotificationCenter.default.post({ name, object: window, userInfo });
    }
  };
  const finish = (): void => {
    clearTimeout(timer);
    unfinished.delete(window);
    post('Did');
  };
  unfinished.get(window)?.();
  unfinished.set(window, finish);
  const timer = setTimeout(finish, KEYBOARD_DURATION);
  post('Will');
}
