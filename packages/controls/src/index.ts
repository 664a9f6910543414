export * from './ui-control.js';
