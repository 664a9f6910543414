import { installDrawing } from '@uikit-elements/core';

export * from './public/drawing.js';
export * from './full-view.js';

installDrawing();
