import { flatSubtree, prefersReducedMotion } from '@uikit-elements/element';
import { contentFitter, type UIScrollView } from '@uikit-elements/scroll';
import { asNavigation } from './screens.js';

/** What choosing the current tab does: pops its stack to the root, or else scrolls to the top. */
export function rewind(screen: HTMLElement): void {
  if (asNavigation(screen)?.popToRootViewController({ animated: true })) return;
  for (const node of flatSubtree(screen)) {
    const box = node as HTMLElement & Partial<UIScrollView>;
    if (box.isPagingEnabled || box.localName === 'textarea') continue;
    const { contentOffset } = box;
    // Not the inset, which has shrunk with a large title.
    const top = -(box[contentFitter]?.room.top ?? 0);
    const isScrolled = (contentOffset?.y ?? box.scrollTop) > top;
    if (!isScrolled) continue;
    const animated = !prefersReducedMotion();
    if (contentOffset) void box.setContentOffset?.(contentOffset.with({ y: top }), { animated });
    else box.scrollTo({ top, behavior: animated ? 'smooth' : 'instant' });
    return;
  }
}
