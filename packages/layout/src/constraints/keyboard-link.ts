import { installAutoLayout } from './install.js';
import { clientToLocal } from '@uikit-elements/view';
import { keyboardEvents, keyboardOver } from '@uikit-elements/keyboard';

/** Auto Layout and the keyboard lie in one layer, so neither may import the other. */
export function installAutoLayoutWithKeyboard(): void {
  installAutoLayout({
    frameIn(view) {
      const frame = keyboardOver(view);
      const toLocal = frame && clientToLocal(view);
      return toLocal && frame.applying(toLocal);
    },
    observe(listener) {
      keyboardEvents.didUpdate.subscribe(listener);
    },
  });
}
