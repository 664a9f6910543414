import { setStyles } from '@uikit-elements/element';
import { barInsets, invalidateEnvironment, safeAreaOf, type UIView } from '@uikit-elements/view';
import { UIEdgeInsets } from '@uikit-elements/geometry';
import type { PageStage } from './page-stage.js';

/** Adds dots that lie over the pages to the pages' safe area, as a bar is added to a screen's. */
export function insetPagesByDots(root: UIView, scrollView: UIView, stage: PageStage): void {
  // The dots are hidden in print, and the screen's inset must not be dropped for that.
  if (root.ownerDocument.defaultView?.matchMedia('print').matches) return;
  const safeArea = safeAreaOf(root);
  setStyles(root, { '--ui_safe-bottom': `${safeArea.bottom}px` });
  // The dots are measured, since the page's own styles may have moved them.
  const dots = root.querySelector<HTMLElement>(
    '.overlay:not(.vertical)>[part=page-control]:not([ui-idle])',
  );
  const top = dots?.offsetHeight ? dots.offsetTop : 0;
  const bottom = top && top > root.clientHeight / 2 ? root.clientHeight - top : 0;
  const extra = Math.max(bottom - safeArea.bottom, 0);
  setStyles(scrollView, { '--ui-safe-area-bottom': extra ? `${bottom}px` : null });
  stage.setUnderDots(extra > 0);
  if (extra === (barInsets.get(scrollView)?.bottom ?? 0)) return;
  if (extra) barInsets.set(scrollView, UIEdgeInsets.zero.with({ bottom: extra }));
  else barInsets.delete(scrollView);
  invalidateEnvironment();
}
