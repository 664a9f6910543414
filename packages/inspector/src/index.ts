export { addSection, type Section, type SectionContext } from './debugger/sections.js';
export { inspector } from './inspector.js';
