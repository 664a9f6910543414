import { installDrawing } from '@uikit-elements/core';

export * from './public/drawing.js';
export * from './view.js';

installDrawing();
