// What the other packages may use. What users may use is chosen in `entries`.
export {
  PIXEL_TOLERANCE,
  ZERO,
  isSameVector,
  perAxis,
  type Axis,
  type Pair,
  type Span,
  type Vector,
} from './axes.js';
export { INPUT_REACH } from './browser-driver.js';
export { continueFrom, settleThrough } from './coasting.js';
export {
  scrolledInsets,
  type UIScrollViewContentInsetAdjustmentBehavior,
} from './content-insets.js';
export { cssNumber, cubicKeyframes } from './cubic-keyframes.js';
export type { UIScrollViewDelegate } from './delegate.js';
export { ScrollEngine, clampOffset, type ScrollObserver } from './engine.js';
export type { LibraryDriver } from './library-driver.js';
export { keepsDrag } from './ownership.js';
export { pageSizeOf } from './page-size.js';
export { WHEEL_GAP, WHEEL_UNITS } from './page-stepping.js';
export { keyHandlers } from './paging-keys.js';
export { PlaceKeeper } from './place-keeper.js';
export { isOnPaper } from './printing.js';
export { QUIET_TIME, QuietTimer } from './quiet-timer.js';
export { UIScrollViewPanGestureRecognizer } from './scroll-pan.js';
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
export { distanceFromTop, holdTitleRoom, releaseTitleRoom, type TitleStep } from './title-room.js';
export * from './ui-scroll-view.js';
