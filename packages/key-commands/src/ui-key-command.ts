import { checkLabels } from '@uikit-elements/geometry';
import {
  booleanType,
  coerce,
  defineProperties,
  optionSetType,
  typeWhere,
} from '@uikit-elements/element';
import {
  hasCommandKey,
  inputOf,
  plainInputOf,
  readAction,
  type TargetAction,
  type UIKeyModifierFlag,
} from '@uikit-elements/view';

/** What `new UIKeyCommand` takes. */
export interface UIKeyCommandInit {
  input: string;
  modifierFlags?: UIKeyModifierFlag | readonly UIKeyModifierFlag[];
  action: TargetAction<UIKeyCommand>['action'];
}

const inputType = /* @__PURE__ */ typeWhere<string>(
  'one character, or a constant such as UIKeyCommand.inputEscape',
  (value) =>
    typeof value === 'string' &&
    /^(.|UIKeyInput((Up|Down|Left|Right)Arrow|Page(Up|Down)|Escape|Home|End|F\d\d?))$/su.test(
      value,
    ),
);

/** A key, with its modifiers, that sends an action. */
export class UIKeyCommand {
  /** The `input` of the up arrow. */
  static readonly inputUpArrow = 'UIKeyInputUpArrow';
  /** The `input` of the down arrow. */
  static readonly inputDownArrow = 'UIKeyInputDownArrow';
  /** The `input` of the left arrow. */
  static readonly inputLeftArrow = 'UIKeyInputLeftArrow';
  /** The `input` of the right arrow. */
  static readonly inputRightArrow = 'UIKeyInputRightArrow';
  /** The `input` of Escape. */
  static readonly inputEscape = 'UIKeyInputEscape';
  /** The `input` of Page Up. */
  static readonly inputPageUp = 'UIKeyInputPageUp';
  /** The `input` of Page Down. */
  static readonly inputPageDown = 'UIKeyInputPageDown';
  /** The `input` of Home. */
  static readonly inputHome = 'UIKeyInputHome';
  /** The `input` of End. */
  static readonly inputEnd = 'UIKeyInputEnd';
  /** The `input` of the key that deletes backwards. */
  static readonly inputDelete = '\b';

  /** A character, `'\r'`, `'\t'`, one of the `input…` constants, or `'UIKeyInputF1'` and so on. */
  readonly input: string;
  /** The modifiers that must be down, and no others. */
  readonly modifierFlags: readonly UIKeyModifierFlag[];
  /** The name of a method, sent up the chain from the first responder, or a function. */
  readonly action: UIKeyCommandInit['action'];
  /** Whether it comes before Tab, editing keys and the focused element's own keys. */
  declare wantsPriorityOverSystemBehavior: boolean;

  static {
    defineProperties<UIKeyCommand>(this, {
      wantsPriorityOverSystemBehavior: { type: booleanType, initial: false },
    });
  }

  constructor(init: UIKeyCommandInit) {
    const call = 'new UIKeyCommand';
    checkLabels(call, init, ['input', 'modifierFlags', 'action']);
    this.input = coerce(inputType, init?.input, `${call}: input`);
    this.modifierFlags = coerce(
      optionSetType('shift', 'control', 'alternate', 'command'),
      init.modifierFlags ?? [],
      `${call}: modifierFlags`,
    );
    this.action = readAction(call, init).action;
  }
}

/** Whether a key event is the one that a command waits for. */
export function matchesKey({ input, modifierFlags }: UIKeyCommand, event: KeyboardEvent): boolean {
  const wants = (flag: UIKeyModifierFlag): boolean => modifierFlags.includes(flag);
  const isApple = hasCommandKey();
  // Which symbols need Shift depends on the layout.
  const isSymbol = input === event.key && /[\p{P}\p{S}\d]/u.test(input);
  return (
    [inputOf(event), plainInputOf(event)].some(
      (key) => key.toLowerCase() === input.toLowerCase(),
    ) &&
    (event.shiftKey === wants('shift') || (isSymbol && event.shiftKey)) &&
    event.altKey === wants('alternate') &&
    event.metaKey === (isApple && wants('command')) &&
    event.ctrlKey === (wants('control') || (!isApple && wants('command')))
  );
}
