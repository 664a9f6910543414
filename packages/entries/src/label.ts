import { UILabel } from '@uikit-elements/content';
import { defineElements } from '@uikit-elements/element';

export * from './public/label.js';
export * from './view.js';

defineElements(UILabel);
