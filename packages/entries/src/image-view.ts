import { UIImageView } from '@uikit-elements/content';
import { defineElements } from '@uikit-elements/element';

export * from './public/image-view.js';
export * from './view.js';

defineElements(UIImageView);
