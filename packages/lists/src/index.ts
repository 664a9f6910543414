export * from './index-path.js';
export { UITableViewCellContentView } from './table/cell-content.js';
export {
  UIListContentConfiguration,
  type UIListContentImageProperties,
  type UIListContentTextProperties,
} from './table/content-configuration.js';
export * from './table/editing/index.js';
export type * from './table/protocols.js';
export * from './table/static/cell-markup.js';
export * from './table/static/install.js';
export * from './table/static/ui-table-view-section.js';
export * from './table/ui-table-view.js';
export * from './table/ui-table-view-cell.js';
export * from './table/ui-table-view-header-footer-view.js';
export * from './collection/index.js';
export * from './diffable/index.js';
