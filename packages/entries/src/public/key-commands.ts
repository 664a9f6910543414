export {
  UIKeyCommand,
  type UIApplicationActions,
  type UIKey,
  type UIKeyCommandInit,
  type UIKeyModifierFlag,
  type UIPress,
  type UIResponderActions,
  type UIResponderKeyCommands,
  type UIResponderPresses,
  type UIViewControllerKeyCommands,
} from '@uikit-elements/core';
