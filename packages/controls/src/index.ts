export * from './ui-control.js';
export * from './ui-page-control.js';
