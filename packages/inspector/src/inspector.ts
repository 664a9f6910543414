import * as adjusting from './console/adjust.js';
import { registerTreeSelector, root, setDefault, tree } from './console/tree.js';
import { close, open } from './debugger/session.js';

const commands = {
  tree,
  root,
  registerTreeSelector,
  setDefault,
  adjust: adjusting.adjust,
  up: adjusting.up,
  down: adjusting.down,
  left: adjusting.left,
  right: adjusting.right,
  wider: adjusting.wider,
  thinner: adjusting.thinner,
  taller: adjusting.taller,
  shorter: adjusting.shorter,
  origin: adjusting.origin,
  size: adjusting.size,
  frame: adjusting.frame,
  shadow: adjusting.shadow,
  center: adjusting.center,
  restore: adjusting.restore,
  a: adjusting.adjust,
  u: adjusting.up,
  d: adjusting.down,
  l: adjusting.left,
  r: adjusting.right,
  w: adjusting.wider,
  n: adjusting.thinner,
  t: adjusting.taller,
  s: adjusting.shorter,
  o: adjusting.origin,
  z: adjusting.size,
  f: adjusting.frame,
  h: adjusting.shadow,
};

/** Puts the console's names on `window`. Those that are taken stay as they are, and are listed. */
function install(): { installed: string[]; skipped: string[] } {
  const installed: string[] = [];
  const skipped: string[] = [];
  for (const [name, command] of Object.entries(commands)) {
    if (!(name in globalThis)) Reflect.set(globalThis, name, command);
    (Reflect.get(globalThis, name) === command ? installed : skipped).push(name);
  }
  if (skipped.length) {
    console.info(
      `uikit-elements: inspector.install skipped ${skipped.join(', ')}: already on window. Call inspector.${skipped[0]}() instead.`,
    );
  }
  return { installed, skipped };
}

/** The console commands and the view debugger. */
export const inspector = /* @__PURE__ */ Object.assign({ install, open, close }, commands);
