export {
  UIKeyCommand,
  type UIKey,
  type UIKeyCommandInit,
  type UIPress,
} from '@uikit-elements/key-commands';
export type { UIKeyModifierFlag } from '@uikit-elements/view';
