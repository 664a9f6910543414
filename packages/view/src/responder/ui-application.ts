import { checkLabels } from '@uikit-elements/geometry';
import { coerce, declareElement, stringType } from '@uikit-elements/element';
import { keyWindow } from '../tree/tree.js';
import type { UIWindow } from '../ui-window.js';
import { readAction, sendAction, targetForAction } from './action.js';
import { UIResponder } from './ui-responder.js';

let shared: UIApplication | undefined;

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
    return keyWindow();
  }

  /** Calls a method on `to`, or else up the chain from the first responder. False if none took it. */
  sendAction(
    action: string,
    options?: { to?: object | null; from?: unknown; for?: Event | null },
  ): boolean {
    const call = 'UIApplication.sendAction';
    checkLabels(call, options, ['to', 'from', 'for']);
    const name = coerce(stringType, action, `${call}'s first argument`);
    const sender = options?.from ?? null;
    const target = options?.to ?? targetForAction(name, sender);
    if (!target) return false;
    sendAction(readAction(call, { target, action: name }), sender, null, options?.for ?? null);
    return true;
  }
}
