import { checkLabels } from '@uikit-elements/geometry';
import {
  coerce,
  extend,
  focusedElement,
  guarded,
  stringType,
  callSafely,
} from '@uikit-elements/element';
import { viewAround } from '../tree/tree.js';
import { implementsAction, readAction, sendAction } from './action.js';
import { responderFor } from './first-responder.js';
import { UIApplication } from './ui-application.js';
import { UIResponder } from './ui-responder.js';

/** What named actions add to `UIResponder`. */
export interface UIResponderActions {
  /** Whether this or a later responder has a method of that name. Override to refuse for now. */
  canPerformAction(action: string, sender?: unknown): boolean;
  /** The first responder from this one up that has the method and does not refuse it. */
  target(options: { forAction: string; withSender?: unknown }): object | null;
}

/** What named actions add to `UIApplication`. */
export interface UIApplicationActions {
  /** Calls a method on `to`, or else up the chain from the first responder. False if none took it. */
  sendAction(
    action: string,
    options?: { to?: object | null; from?: unknown; for?: Event | null },
  ): boolean;
}

declare module './ui-responder.js' {
  interface UIResponder extends UIResponderActions {}
}
declare module './ui-application.js' {
  interface UIApplication extends UIApplicationActions {}
}

/** Where keys and untargeted actions enter the responder chain. */
export function startOfChain(owner?: Document): UIResponder {
  const focused = focusedElement(owner);
  const around = focused && (responderFor(focused) ?? viewAround(focused));
  const { keyWindow } = UIApplication.shared;
  return around ?? keyWindow.rootViewController ?? keyWindow;
}

/** Who would perform a named action now. */
export const targetForAction = (
  forAction: string,
  withSender: unknown,
  owner?: Document,
): object | null => guarded(() => startOfChain(owner).target({ forAction, withSender })) ?? null;

/** Gives responders and the application their named actions. Calling it again changes nothing. */
export function installChainActions(): void {
  if (Object.hasOwn(UIResponder.prototype, 'canPerformAction')) return;
  extend<UIResponder, UIResponderActions>(UIResponder.prototype, {
    canPerformAction(action, sender) {
      return implementsAction(this, action) || !!this.next?.canPerformAction(action, sender);
    },

    target(options) {
      checkLabels('UIResponder.target', options, ['forAction', 'withSender']);
      const action = coerce(stringType, options?.forAction, 'UIResponder.target: forAction');
      const isWilling = callSafely(this, 'canPerformAction', action, options.withSender ?? null);
      return isWilling && implementsAction(this, action)
        ? this
        : (this.next?.target(options) ?? null);
    },
  });
  extend<UIApplication, UIApplicationActions>(UIApplication.prototype, {
    sendAction(name, options) {
      const call = 'UIApplication.sendAction';
      checkLabels(call, options, ['to', 'from', 'for']);
      const action = coerce(stringType, name, `${call}'s first argument`);
      const sender = options?.from ?? null;
      const target = options?.to ?? targetForAction(action, sender);
      if (target)
        sendAction(readAction(call, { target, action }), sender, null, options?.for ?? null);
      return !!target;
    },
  });
}
