export {
  UIKeyCommand,
  type UIKey,
  type UIKeyCommandInit,
  type UIKeyModifierFlag,
  type UIPress,
} from '@uikit-elements/core';
