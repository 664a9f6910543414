export { UIPageControl, type UIPageControlDirection } from '@uikit-elements/controls';
export * from './control.js';
