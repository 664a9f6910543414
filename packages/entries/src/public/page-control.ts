export { UIPageControl } from '@uikit-elements/controls';
export * from './control.js';
