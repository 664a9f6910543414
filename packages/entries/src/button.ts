import { UIButton } from '@uikit-elements/controls';
import { defineElements } from '@uikit-elements/core';

export * from './control.js';
export * from './public/button.js';

defineElements(UIButton);
