import { flatSubtree, isKindOf, prefersReducedMotion } from '@uikit-elements/element';
import { contentFitter } from '@uikit-elements/scroll';
import { asNavigation } from './screens.js';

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
