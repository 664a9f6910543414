import { followBrowserScrolling } from './browser-driver.js';
import { ContentFitter } from './content-fitter.js';
import { ScrollerSurface } from './scroller-surface.js';
import { libraryDriver, realScroller, scrollEngine } from './symbols.js';

/** Makes scroll views real scrollers. Every entry with one, or with a subclass, calls it first. */
export function installScrolling(): void {
  realScroller.createSurface = (view) => new ScrollerSurface(view);
  realScroller.attach = (view) => {
    const { [scrollEngine]: engine, [libraryDriver]: driver } = view;
    if (!(engine.surface instanceof ScrollerSurface)) return undefined;
    followBrowserScrolling(engine, driver, engine.surface);
    return new ContentFitter(engine, driver, engine.surface);
  };
}
