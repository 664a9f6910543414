import { defineElements } from '@uikit-elements/core';
import { UITableView, UITableViewCell, UITableViewHeaderFooterView } from '@uikit-elements/lists';

export * from './image-view.js';
export * from './label.js';
export * from './public/table-view.js';
export * from './scroll-view.js';

defineElements(UITableView, UITableViewCell, UITableViewHeaderFooterView);
