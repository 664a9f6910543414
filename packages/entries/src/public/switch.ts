export { UISwitch } from '@uikit-elements/controls';
