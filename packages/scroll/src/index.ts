export * from './axes.js';
export type { UIScrollViewContentInsetAdjustmentBehavior } from './content-insets.js';
export type { UIScrollViewDelegate } from './delegate.js';
export type { ScrollEngine, ScrollObserver } from './engine.js';
export { installKeyboardAvoidance } from './keyboard-avoidance.js';
export type { LibraryDriver } from './library-driver.js';
export { stepByKey } from './page-stepping.js';
export type { Surface } from './surface.js';
export * from './ui-scroll-view.js';
