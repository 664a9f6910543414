export { engine, needs, supports, type Capability } from './capabilities.js';
export { afterTest } from './cleanup.js';
export { collectGarbage, devtools, emulate, hideKeyboard, showKeyboard } from './device.js';
export { fixture } from './fixture.js';
export { commitText, compose, press, type } from './keys.js';
export { click, drag, finger, flick, mouse, pointIn, tap, wheel } from './pointers.js';
export type { Point, Pointer, Target } from './pointers.js';
export { errorsOf, warningsOf } from './problems.js';
export { nextFrame, until, untilStill } from './waiting.js';
