export { UIAccessibility, type UIViewAccessibilityFocus } from './accessibility-focus.js';
export {
  UIContextualAction,
  UISwipeActionsConfiguration,
  type UIContextualActionHandler,
  type UIContextualActionStyle,
} from './actions.js';
export {
  UITableViewCellDeleteConfirmationView,
  UITableViewCellEditControl,
  UITableViewCellReorderControl,
} from './controls.js';
export {
  UIAccessibilityCustomAction,
  type UIAccessibilityCustomActionHandler,
} from './custom-actions.js';
export { installTableEditing } from './install.js';
export type * from './protocols.js';
