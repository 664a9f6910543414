// What the other packages may use. What users may use is chosen in `entries`.
export { UICornerConfiguration, type UIRectCorner } from './corners.js';
