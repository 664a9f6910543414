export {
  keyboardSettings,
  type KeyboardSettings,
  type UIResponderInputViews,
} from '@uikit-elements/keyboard';
