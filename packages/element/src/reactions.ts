import { guarded } from './reporting.js';

/*
 * Under `innerHTML` a controller, or an element with `awakeFromNib`, upgrades its children from
 * inside its own callbacks, and they do likewise. Chromium reports a stack overflow once
 * 44 calls from the browser are nested.
 */

/** Levels that run inside one another. Above real nesting, and far below Chromium's limit. */
const MAX_NESTING = 8;

let nesting = 0;
const waiting: (() => void)[] = [];

/** Runs such a callback: at once, or if it is nested too deep, after the one around it. */
export function react(callback: () => void): void {
  if (nesting === MAX_NESTING) return void waiting.push(callback);
  nesting++;
  try {
    callback();
  } finally {
    for (let next; (next = waiting.shift());) guarded(next);
    nesting--;
  }
}
