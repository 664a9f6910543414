export * from './collection-data-source.js';
export { NSDiffableDataSourceSnapshot } from './snapshot.js';
export * from './table-data-source.js';
