/* Has the dock follow the focus, for the accessories and the simulator alike. */
import { viewEvents } from '@uikit-elements/view';
import { keyboardEvents } from '../keyboard.js';
import { layOutDock, updateDock, updateDockSoon, viewDidMove } from './docking.js';

import '../category.js';

keyboardEvents.didFocus.subscribe((event) => {
  // The dock waits for the event to bubble, so that a delegate can still refuse, or assign views.
  const root = (event.composedPath()[0] as Node).getRootNode();
  root.addEventListener('focusin', updateDock, { once: true });
  requestAnimationFrame(updateDock);
});
keyboardEvents.didBlur.subscribe(({ relatedTarget }) => relatedTarget ?? updateDockSoon());
keyboardEvents.didUpdate.subscribe(layOutDock);
viewEvents.didMove.subscribe(viewDidMove);

globalThis.addEventListener?.('resize', () => layOutDock());
