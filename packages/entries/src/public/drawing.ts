export { UIGraphicsGetCurrentContext } from '@uikit-elements/drawing';
