import type { coasting } from './coasting.js';
import type { ContentFitter } from './content-fitter.js';
import type { Surface } from './surface.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** The parts of a scroll view, for the classes built on it. */
export const scrollEngine = Symbol();
export const libraryDriver = Symbol();
export const contentFitter = Symbol();
/** Lets a subclass show its offset some other way than by scrolling the element. */
export const createSurface = Symbol();
/** To be called after an observer was added or removed, or its needs changed. */
export const configure = Symbol();
export const needsLibrary = Symbol();
export const assignedSize = Symbol();

/** Filled in by `installScrolling`. The pager has no real scroller, and so ships none. */
export const realScroller: {
  createSurface?(view: UIScrollView): Surface;
  attach?(view: UIScrollView): ContentFitter | undefined;
  coasting?: typeof coasting;
} = {};

/** The physics of a view that does not page. */
export const coastingOf = (view: UIScrollView): typeof coasting | undefined =>
  view.isPagingEnabled ? undefined : realScroller.coasting;
