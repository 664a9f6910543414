export { css, html, nothing, svg } from 'lit';

export * from './gestures.js';
export * from './accessibility.js';
export * from './button.js';
export * from './slider.js';
export * from './switch.js';
export * from './drawing.js';
export * from './image-view.js';
export * from './label.js';
export * from './inspector.js';
export * from './page-control.js';
export * from './page-view-controller.js';
export * from './scroll-view.js';
export * from './text-field.js';
export * from './text-view.js';
export * from './view-controller.js';
export * from './visibility.js';
