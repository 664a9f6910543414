export * from './public/inspector.js';
export * from './visibility.js';
