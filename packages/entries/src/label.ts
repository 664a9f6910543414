import { UILabel } from '@uikit-elements/controls';
import { defineElements } from '@uikit-elements/core';

export * from './public/label.js';
export * from './full-view.js';

defineElements(UILabel);
