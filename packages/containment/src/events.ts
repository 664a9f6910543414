import { Emitter } from '@uikit-elements/element';
import type { UIViewController } from '@uikit-elements/view';

/** How stacks, tabs and presentation, which do not import one another, work together. */
export const containerEvents = {
  /** A navigation controller's screens changed. They decide its tab's item, and may hide the bar. */
  didChangeStack: new Emitter<[navigation: UIViewController]>(),
  /** The tab bar's share of a tab's safe area may have changed. */
  didSetTabBarInset: new Emitter<[tab: HTMLElement]>(),
  /** `show` has reached a controller with no parent. Whoever shows the screen sets `isHandled`. */
  showFromRoot: new Emitter<
    [request: { controller: UIViewController; screen: HTMLElement; isHandled: boolean }]
  >(),
};
