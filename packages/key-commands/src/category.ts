import { didAddRoot, extend } from '@uikit-elements/element';
import { UIResponder, UIViewController } from '@uikit-elements/view';
import { addKeyCommand, listenToKeys, removeKeyCommand } from './key-commands.js';
import { forwardPresses, type UIPress } from './presses.js';
import type { UIKeyCommand } from './ui-key-command.js';

/** What key commands add to `UIResponder`. */
interface UIResponderKeyCommands {
  /** Override to offer commands while this responder is in the chain. Read at each key. */
  get keyCommands(): readonly UIKeyCommand[] | null;
}

/** What key commands add to `UIViewController`. */
interface UIViewControllerKeyCommands {
  /** Offers a command while this controller is in the chain, after its `keyCommands`. */
  addKeyCommand(command: UIKeyCommand): void;
  /** Takes back a command that was added. */
  removeKeyCommand(command: UIKeyCommand): void;
}

/** What presses add to `UIResponder`. Each passes on to the next responder unless overridden. */
interface UIResponderPresses {
  /** Override to hear a key go down. Not calling `super` keeps it from scrolling the page. */
  pressesBegan(presses: ReadonlySet<UIPress>, event: Event): void;
  /** Override to hear it come up. */
  pressesEnded(presses: ReadonlySet<UIPress>, event: Event): void;
  /** Override to hear that the page lost the keyboard while it was down. */
  pressesCancelled(presses: ReadonlySet<UIPress>, event: Event): void;
}

declare module '@uikit-elements/view' {
  interface UIResponder extends UIResponderKeyCommands, UIResponderPresses {}
  interface UIViewController extends UIViewControllerKeyCommands {}
}

extend<UIResponder, UIResponderKeyCommands & UIResponderPresses>(UIResponder.prototype, {
  keyCommands: null,
  pressesBegan(presses, event) {
    forwardPresses(this, 'pressesBegan', presses, event);
  },
  pressesEnded(presses, event) {
    forwardPresses(this, 'pressesEnded', presses, event);
  },
  pressesCancelled(presses, event) {
    forwardPresses(this, 'pressesCancelled', presses, event);
  },
});

extend<UIViewController, UIViewControllerKeyCommands>(UIViewController.prototype, {
  addKeyCommand,
  removeKeyCommand,
});

didAddRoot.subscribe((root) => 'defaultView' in root && listenToKeys(root));
if (globalThis.document) listenToKeys(document);
