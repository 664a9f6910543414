export * from './commands.js';
export * from './stage.js';
export * from './transition/percent-driven.js';
export type * from './transition/protocols.js';
export * from './transition/transition.js';
