export * from './axes.js';
export {
  scrolledInsets,
  type UIScrollViewContentInsetAdjustmentBehavior,
} from './content-insets.js';
export { cssNumber, cubicKeyframes } from './cubic-keyframes.js';
export type { UIScrollViewDelegate } from './delegate.js';
export { clampOffset, type ScrollEngine, type ScrollObserver } from './engine.js';
export { continueFrom, settleThrough } from './coasting.js';
export type { UIScrollViewScrolling } from './scroller-members.js';
export { standInForScrolling } from './stand-ins.js';
export { installKeyboardAvoidance } from './keyboard-avoidance.js';
export { installScrolling } from './install.js';
export type { LibraryDriver } from './library-driver.js';
export { pageSizeOf } from './page-size.js';
export { PlaceKeeper } from './place-keeper.js';
export { isOnPaper } from './printing.js';
export { ScrollerSurface, type ContentLayout } from './scroller-surface.js';
export type { Surface } from './surface.js';
export {
  assignedSize,
  configure,
  contentFitter,
  createSurface,
  libraryDriver,
  scrollEngine,
} from './symbols.js';
export type { TitleStep } from './title-room.js';
export * from './ui-scroll-view.js';
export { installRefreshControl, type UIScrollViewRefreshing } from './refresh/install.js';
export { UIRefreshControl } from './refresh/ui-refresh-control.js';
export { installZooming, type UIScrollViewZooming } from './zoom/install.js';
export * from './keyboard-dismissal.js';
export { keepsDrag } from './ownership.js';
export { INPUT_REACH, QUIET_TIME } from './browser-driver.js';
