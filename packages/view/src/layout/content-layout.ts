import { syncLayoutTracking } from './layout-pass.js';
import { layoutContent } from '../state.js';
import type { UIView } from '../ui-view.js';

/** Adds a step to one view's own layout, so that the others of its class need not be watched. */
export function addContentLayout(view: UIView, step: () => void): void {
  const earlier = view[layoutContent]?.bind(view);
  view[layoutContent] = () => {
    earlier?.();
    step();
  };
  syncLayoutTracking(view);
}
