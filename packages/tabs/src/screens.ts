import { titleOf } from '@uikit-elements/containment';
import {
  flatSubtree,
  isKindOf,
  prefersReducedMotion,
  type LibraryClasses,
} from '@uikit-elements/element';
import { contentFitter } from '@uikit-elements/scroll';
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

/** What choosing the current tab does: pops its stack to the root, or else scrolls to the top. */
export function resetTab(screen: HTMLElement): void {
  if (asNavigation(screen)?.popToRootViewController({ animated: true })) return;
  const animated = !prefersReducedMotion();
  for (const box of flatSubtree(screen)) {
    if (isKindOf(box, 'UIScrollView')) {
      // The top is not that of the inset, which has shrunk with a large title.
      const top = -(box[contentFitter]?.room.top ?? 0);
      if (box.isPagingEnabled || box.contentOffset.y <= top) continue;
      return void box.setContentOffset(box.contentOffset.with({ y: top }), { animated });
    }
    if (box.scrollTop > 0 && box.localName !== 'textarea') {
      return box.scrollTo({ top: 0, behavior: animated ? 'smooth' : 'instant' });
    }
  }
}
