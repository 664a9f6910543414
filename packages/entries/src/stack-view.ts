import { UIStackView } from '@uikit-elements/layout';
import { defineElements } from '@uikit-elements/element';

export * from './public/stack-view.js';
export * from './full-view.js';

defineElements(UIStackView);
