import { NotificationCenter } from '@uikit-elements/element';
import { UIResponder, type UIWindow } from '@uikit-elements/view';
import type { CGRect } from '@uikit-elements/geometry';

/** Seconds, and the number of a private curve: both observed in UIKit's notifications. */
const DURATION = 0.25;
const CURVE = 7;

const KEYS = ['FrameBegin', 'FrameEnd', 'AnimationDuration', 'AnimationCurve', 'IsLocal'];

/** For each window, what posts the did notifications that are still due. */
const unfinished = new WeakMap<UIWindow, () => void>();

/** Gives `UIResponder` the names of the notifications and of their keys. */
export function nameKeyboardNotifications(): void {
  const names = ['Show', 'Hide', 'ChangeFrame']
    .flatMap((change) => [`Will${change}Notification`, `Did${change}Notification`])
    .concat(KEYS.map((key) => `${key}UserInfoKey`));
  for (const name of names) {
    Object.defineProperty(UIResponder, `keyboard${name}`, { value: `UIKeyboard${name}` });
  }
}

/** Posts the will notifications now, and the did ones when the animation ends or is overtaken. */
export function postKeyboardChange(
  window: UIWindow,
  change: 'Show' | 'Hide',
  begin: CGRect,
  end: CGRect,
): void {
  const values = [begin, end, DURATION, CURVE, true];
  const userInfo = Object.fromEntries(
    KEYS.map((key, index) => [`UIKeyboard${key}UserInfoKey`, values[index]]),
  );
  const post = (tense: string): void => {
    for (const event of ['ChangeFrame', change]) {
      const name = `UIKeyboard${tense}${event}Notification`;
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
  const timer = setTimeout(finish, DURATION * 1000);
  post('Will');
}
