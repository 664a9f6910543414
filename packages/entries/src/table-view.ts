import { defineElements } from '@uikit-elements/element';
import {
  UITableView,
  UITableViewCell,
  UITableViewHeaderFooterView,
  UITableViewSection,
} from '@uikit-elements/lists';

export * from './image-view.js';
export * from './label.js';
export * from './public/table-view.js';
export * from './refresh-control.js';

import '@uikit-elements/gestures/category';

defineElements(UITableView, UITableViewCell, UITableViewHeaderFooterView, UITableViewSection);
