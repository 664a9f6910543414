export * from './ui-control.js';
export * from './ui-page-control.js';
export * from './ui-image-view.js';
export * from './ui-label.js';
