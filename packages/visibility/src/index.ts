// What the other packages may use. What users may use is chosen in `entries`.
export { isInTopLayer } from './boxes.js';
export { holdsFixed } from './clips.js';
export type {
  UIViewVisibilityCallback,
  UIViewVisibilityChange,
  UIViewVisibilityOptions,
} from './observation.js';
export { isolates } from './paint-order.js';
export type { UIViewVisibility, UIViewVisibilityReason } from './visibility.js';
