// What the other packages may use. What users may use is chosen in `entries`.
export {
  UIGraphicsGetCurrentContext,
  didInvalidateDrawing,
  displayNow,
  plainColorOf,
} from './drawing.js';
