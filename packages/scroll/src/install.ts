import { provideEntry } from '@uikit-elements/element';
import { followBrowserScrolling } from './browser-driver.js';
import { coasting } from './coasting.js';
import { ContentFitter } from './content-fitter.js';
import { installKeyboardDismissal } from './keyboard-dismissal.js';
import { addScrollerMembers } from './scroller-members.js';
import { ScrollerSurface } from './scroller-surface.js';
import { standInForZoomAndRefresh } from './stand-ins.js';
import { libraryDriver, realScroller, scrollEngine } from './symbols.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** Without its entry a `<ui-refresh-control>` would lie there as an unknown element. */
function noticeRefreshControl(view: UIScrollView): unknown {
  const tag = 'ui-refresh-control';
  // Reading the stand-in names the import.
  return !customElements.get(tag) && view.querySelector(`:scope > ${tag}`) && view.refreshControl;
}

function attach(view: UIScrollView): ContentFitter | undefined {
  const { [scrollEngine]: engine, [libraryDriver]: driver } = view;
  if (!(engine.surface instanceof ScrollerSurface)) return undefined;
  view.shadowRoot!.addEventListener('slotchange', () => noticeRefreshControl(view));
  followBrowserScrolling(engine, driver, engine.surface);
  return new ContentFitter(engine, driver, engine.surface);
}

/** Makes scroll views real scrollers. Every entry with one, or with a subclass, calls it first. */
export function installScrolling(): void {
  provideEntry('scroll-view', () => {
    realScroller.createSurface = (view) => new ScrollerSurface(view);
    realScroller.attach = attach;
    realScroller.coasting = coasting;
    addScrollerMembers();
    standInForZoomAndRefresh();
    installKeyboardDismissal();
  });
}
