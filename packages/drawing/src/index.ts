// What the other packages may use. What users may use is chosen in `entries`.
export {
  UIGraphicsGetCurrentContext,
  displayNow,
  drawingHooks,
  installDrawing,
  plainColorOf,
} from './drawing.js';
