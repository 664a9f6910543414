// Gives controllers their tab members, and buttons the command that selects a tab.
import '@uikit-elements/containment/category';
import { coerce, defineCommand, extend, warn } from '@uikit-elements/element';
import { UIViewController, controllerEvents } from '@uikit-elements/view';
import { containerEvents } from '@uikit-elements/containment';
import { redrawBarOf } from './bar-updates.js';
import { assignTabBarItem, tabBarItemOf } from './screens.js';
import { UITabBarController } from './ui-tab-bar-controller.js';
import { tabBarItemType, type UITabBarItem } from './ui-tab-bar-item.js';

/** What tabs add to `UIViewController`. */
export interface UIViewControllerTabs {
  /** The nearest tab bar controller that this one is inside of. */
  readonly tabBarController: UITabBarController | null;
  /** What the tab bar shows for this screen. A stack that has none shares that of its root. */
  get tabBarItem(): UITabBarItem;
  set tabBarItem(item: UITabBarItem | null);
}

declare module '@uikit-elements/view' {
  interface UIViewController extends UIViewControllerTabs {}
}

extend(UIViewController.prototype, {
  get tabBarController(): UITabBarController | null {
    const { parent } = this;
    return parent instanceof UITabBarController ? parent : (parent?.tabBarController ?? null);
  },
  get tabBarItem(): UITabBarItem {
    return tabBarItemOf(this);
  },
  set tabBarItem(item: UITabBarItem | null) {
    const call = 'UIViewController.tabBarItem';
    assignTabBarItem(this, item == null ? null : coerce(tabBarItemType, item, call));
  },
});

defineCommand('select-tab', (source, target) => {
  const tabs = target?.parentElement;
  const isTab = tabs instanceof UITabBarController && tabs.viewControllers.includes(target!);
  if (isTab) tabs.selectedViewController = target;
  else warn('command="--select-tab" is ignored: commandfor must name a tab.', source);
});

controllerEvents.didSetTitle.subscribe(redrawBarOf);
containerEvents.didChangeStack.subscribe(redrawBarOf);
