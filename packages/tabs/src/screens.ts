import { isKindOf, type LibraryClasses } from '@uikit-elements/element';
import { titleOf } from '@uikit-elements/containment';
import { redrawBarOf } from './bar-updates.js';
import { UITabBarItem, inheritedTitles, itemsWrittenIn } from './ui-tab-bar-item.js';

const assignedItems = new WeakMap<Element, UITabBarItem | null>();
const madeItems = new WeakMap<Element, UITabBarItem>();

/** The screen, if it is a navigation controller. */
export const asNavigation = (
  screen: Element | null,
): LibraryClasses['UINavigationController'] | undefined =>
  isKindOf(screen, 'UINavigationController') ? screen : undefined;

/** The screens that can supply a tab's item: the tab itself, and the root of its stack. */
export const itemSourcesOf = (screen: HTMLElement): HTMLElement[] => [
  screen,
  ...(asNavigation(screen)?.viewControllers.slice(0, 1) ?? []),
];

/** A screen's item: the one assigned, its `<ui-tab-bar-item>` child, or one made on first use. */
export function tabBarItemOf(screen: HTMLElement): UITabBarItem {
  const itemSources = itemSourcesOf(screen);
  // A stack shares its root's item, so that a badge set through either shows.
  const last = itemSources.at(-1)!;
  let item = [
    ...itemSources.map((source) => assignedItems.get(source) ?? itemsWrittenIn(source)[0]),
    ...itemSources.map((source) => madeItems.get(source)),
  ].find(Boolean);
  if (!item) madeItems.set(last, (item = new UITabBarItem()));
  const { parentElement } = screen;
  const outer =
    asNavigation(parentElement)?.viewControllers[0] === screen ? parentElement! : screen;
  inheritedTitles.set(item, () => itemSourcesOf(outer).map(titleOf).find(Boolean) ?? '');
  return item;
}

export function assignTabBarItem(screen: HTMLElement, item: UITabBarItem | null): void {
  assignedItems.set(screen, item);
  madeItems.delete(screen);
  redrawBarOf(screen);
}
