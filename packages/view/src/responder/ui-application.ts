import { declareElement } from '@uikit-elements/element';
import { documentWindow } from '../tree/tree.js';
import type { UIWindow } from '../ui-window.js';
import { UIResponder } from './ui-responder.js';

let shared: UIApplication | undefined;
let chosenWindow: WeakRef<UIWindow> | undefined;

export function setKeyWindow(window: UIWindow): void {
  chosenWindow = new WeakRef(window);
}

/** The end of every responder chain. */
export class UIApplication extends UIResponder {
  static {
    declareElement(this, 'UIApplication');
  }

  /** The one instance. */
  static get shared(): UIApplication {
    return (shared ??= new UIApplication());
  }

  /** The document's window, unless a `<ui-window>` in the document was made key. */
  get keyWindow(): UIWindow {
    const chosen = chosenWindow?.deref();
    return chosen?.isConnected ? chosen : documentWindow(document);
  }
}
