// What the other packages may use. What users may use is chosen in `entries`.
export type { UIKey, UIPress } from './presses.js';
export { UIKeyCommand, type UIKeyCommandInit } from './ui-key-command.js';
