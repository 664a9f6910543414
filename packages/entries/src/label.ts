import { UILabel } from '@uikit-elements/controls';
import { defineElements } from '@uikit-elements/core';

export * from './public/label.js';
export * from './view.js';

defineElements(UILabel);
