export { css, html, nothing, svg } from 'lit';

export * from './view-controller.js';
