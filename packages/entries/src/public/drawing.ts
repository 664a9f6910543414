export { UIGraphicsGetCurrentContext } from '@uikit-elements/core';
