import {
  UIResponder,
  UIViewController,
  hasSystemBehavior,
  installChainActions,
  isTyping,
  sendAction,
  startOfChain,
  targetForAction,
} from '@uikit-elements/view';
import { coerce, extend, guarded, didAddRoot, typeWhere } from '@uikit-elements/element';
import { beginPress, endPresses, installPresses } from './presses.js';
import { UIKeyCommand, declareKeyCommand, matchesKey } from './ui-key-command.js';

/** What key commands add to `UIResponder`. */
export interface UIResponderKeyCommands {
  /** Override to offer commands while this responder is in the chain. Read at each key. */
  get keyCommands(): readonly UIKeyCommand[] | null;
}

/** What key commands add to `UIViewController`. */
export interface UIViewControllerKeyCommands {
  /** Offers a command while this controller is in the chain, after its `keyCommands`. */
  addKeyCommand(command: UIKeyCommand): void;
  /** Takes back a command that was added. */
  removeKeyCommand(command: UIKeyCommand): void;
}

declare module '@uikit-elements/view' {
  interface UIResponder extends UIResponderKeyCommands {}
}
declare module '@uikit-elements/view' {
  interface UIViewController extends UIViewControllerKeyCommands {}
}

const commandType = /* @__PURE__ */ typeWhere<UIKeyCommand>(
  'a UIKeyCommand',
  (value) => value instanceof UIKeyCommand,
);
const added = new WeakMap<UIResponder, Set<UIKeyCommand>>();

function commandsOf(responder: UIResponder): UIKeyCommand[] {
  const own = guarded(() =>
    [...(responder.keyCommands ?? [])].map((each) =>
      coerce(commandType, each, 'Each of keyCommands'),
    ),
  );
  return [...(own ?? []), ...(added.get(responder) ?? [])];
}

/** Sends the nearest command for the key that someone will perform. False if there is none. */
function performCommand(start: UIResponder, event: KeyboardEvent, hasPriority: boolean): boolean {
  for (let responder: UIResponder | null = start; responder; responder = responder.next) {
    for (const command of commandsOf(responder)) {
      if (command.wantsPriorityOverSystemBehavior !== hasPriority) continue;
      if (!matchesKey(command, event)) continue;
      const { action } = command;
      const target =
        typeof action === 'string'
          ? targetForAction(action, command, event.view?.document)
          : responder;
      if (!target) continue;
      event.preventDefault();
      sendAction({ target, action }, command, null, event);
      return true;
    }
  }
  return false;
}

// Chromium's autofill sends a `keydown` with no key.
const isAvailable = (event: KeyboardEvent): boolean =>
  !!event.key && !event.defaultPrevented && !isTyping(event);

function beforeElements(event: KeyboardEvent): void {
  if (isAvailable(event) && performCommand(startOfChain(event.view?.document), event, true))
    event.stopPropagation();
}

function afterElements(event: KeyboardEvent): void {
  if (!isAvailable(event) || hasSystemBehavior(event)) return;
  const start = startOfChain(event.view?.document);
  if (!performCommand(start, event, false)) beginPress(start, event);
}

/** Sends hardware keys along the responder chain. Calling it again changes nothing. */
export function installKeyCommands(): void {
  if (Object.hasOwn(UIResponder.prototype, 'keyCommands')) return;
  installChainActions();
  installPresses();
  declareKeyCommand();
  extend<UIResponder, UIResponderKeyCommands>(UIResponder.prototype, { keyCommands: null });
  extend<UIViewController, UIViewControllerKeyCommands>(UIViewController.prototype, {
    addKeyCommand(command) {
      coerce(commandType, command, "UIViewController.addKeyCommand's argument");
      added.set(this, (added.get(this) ?? new Set<UIKeyCommand>()).add(command));
    },

    removeKeyCommand(command) {
      coerce(commandType, command, "UIViewController.removeKeyCommand's argument");
      added.get(this)?.delete(command);
    },
  });
  if (typeof window === 'undefined') return;
  listen(document);
  didAddRoot.subscribe((root) => 'defaultView' in root && listen(root));
}

function listen(owner: Document): void {
  const window = owner.defaultView;
  if (!window) return;
  // On the document, so that an open menu, which listens on the window, comes first.
  owner.addEventListener('keydown', beforeElements, true);
  window.addEventListener('keydown', afterElements);
  window.addEventListener('keyup', endPresses, true);
  window.addEventListener('blur', endPresses);
}
