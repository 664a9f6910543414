import { runPass } from './layout/layout-pass.js';
import { setPass } from './layout/scheduler.js';
import { viewClasses } from './state.js';
import { UIView } from './ui-view.js';
import { UIWindow } from './ui-window.js';

/** Ties together the modules that need one another but must not import in a cycle. */
export function installCore(): void {
  Object.assign(viewClasses, { UIView, UIWindow });
  setPass(runPass);
}
