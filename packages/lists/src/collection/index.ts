export type * from './delegate.js';
export { UICollectionViewFlowLayout } from './flow-layout.js';
export { UICollectionViewLayoutAttributes } from './layout-attributes.js';
export { UICollectionViewLayout } from './layout.js';
export * from './reusable-views.js';
export type { UICollectionViewScrollPosition } from './scroll-position.js';
export * from './ui-collection-view.js';
