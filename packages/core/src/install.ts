import { runPass } from './view/layout-pass.js';
import { setPass } from './view/scheduler.js';
import { viewClasses } from './view/state.js';
import { UIView } from './view/ui-view.js';
import { UIWindow } from './view/ui-window.js';

/** Ties together the modules that need one another but must not import in a cycle. */
export function installCore(): void {
  Object.assign(viewClasses, { UIView, UIWindow });
  setPass(runPass);
}
