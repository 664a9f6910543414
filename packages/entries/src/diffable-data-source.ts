export * from './public/diffable-data-source.js';
