export * from './index-path.js';
