import { installDrawing } from '@uikit-elements/drawing';

export * from './public/drawing.js';
export * from './full-view.js';

installDrawing();
