import { installAutoLayout } from '@uikit-elements/auto-layout';

export * from './public/auto-layout.js';
export * from './view.js';

installAutoLayout();
