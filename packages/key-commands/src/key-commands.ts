import { coerce, guarded, instanceType } from '@uikit-elements/element';
import {
  hasSystemBehavior,
  isTyping,
  sendAction,
  startOfChain,
  targetForAction,
  type UIResponder,
} from '@uikit-elements/view';
import { beginPress, endPresses } from './presses.js';
import { UIKeyCommand, matchesKey } from './ui-key-command.js';

const commandType = /* @__PURE__ */ instanceType(UIKeyCommand, 'a UIKeyCommand');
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

export function addKeyCommand(this: UIResponder, command: UIKeyCommand): void {
  coerce(commandType, command, "UIViewController.addKeyCommand's argument");
  added.set(this, (added.get(this) ?? new Set<UIKeyCommand>()).add(command));
}

export function removeKeyCommand(this: UIResponder, command: UIKeyCommand): void {
  coerce(commandType, command, "UIViewController.removeKeyCommand's argument");
  added.get(this)?.delete(command);
}

/** Sends a document's hardware keys along the responder chain. */
export function listenToKeys(owner: Document): void {
  const window = owner.defaultView;
  if (!window) return;
  // This listener is on the document, so that an open menu, which listens on the window, comes first.
  owner.addEventListener('keydown', beforeElements, true);
  window.addEventListener('keydown', afterElements);
  window.addEventListener('keyup', endPresses, true);
  window.addEventListener('blur', endPresses);
}
