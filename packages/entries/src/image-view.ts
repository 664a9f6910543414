import { UIImageView } from '@uikit-elements/controls';
import { defineElements } from '@uikit-elements/core';

export * from './public/image-view.js';
export * from './accessibility.js';

defineElements(UIImageView);
