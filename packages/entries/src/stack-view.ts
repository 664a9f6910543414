import { UIStackView } from '@uikit-elements/layout';
import { defineElements } from '@uikit-elements/element';

export * from './public/stack-view.js';
export * from './view.js';

defineElements(UIStackView);
