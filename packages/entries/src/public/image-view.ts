export { UIImageView } from '@uikit-elements/controls';
export { UIImage, type UIImageLike, type UIImageRenderingMode } from '@uikit-elements/core';
