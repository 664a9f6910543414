// What the other packages may use. What users may use is chosen in `entries`.
export { addSection } from './debugger/sections.js';
export { inspector } from './inspector.js';
