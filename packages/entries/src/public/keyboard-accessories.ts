export { keyboardSettings, type KeyboardSettings } from '@uikit-elements/keyboard';
