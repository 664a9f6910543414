import { UIStackView } from '@uikit-elements/controls';
import { defineElements } from '@uikit-elements/core';

export * from './public/stack-view.js';
export * from './full-view.js';

defineElements(UIStackView);
