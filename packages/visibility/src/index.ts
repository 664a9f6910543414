export { isInTopLayer } from './boxes.js';
export { holdsFixed } from './clips.js';
export * from './install.js';
export type {
  UIViewVisibilityCallback,
  UIViewVisibilityChange,
  UIViewVisibilityOptions,
} from './observation.js';
export { isolates } from './paint-order.js';
export { visibilityOf, type UIViewVisibility, type UIViewVisibilityReason } from './visibility.js';
