export type { UIWindowSimulatedKeyboard } from '@uikit-elements/keyboard';
