export * from './install.js';
export type {
  UIViewVisibilityCallback,
  UIViewVisibilityChange,
  UIViewVisibilityOptions,
} from './observation.js';
export { visibilityOf, type UIViewVisibility, type UIViewVisibilityReason } from './visibility.js';
