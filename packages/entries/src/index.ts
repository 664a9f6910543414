export { css, html, nothing, svg } from 'lit';

export * from './gestures.js';
export * from './page-control.js';
export * from './view-controller.js';
