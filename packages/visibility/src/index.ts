export * from './install.js';
export * from './visibility.js';
