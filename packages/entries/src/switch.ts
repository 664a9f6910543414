import { UISwitch } from '@uikit-elements/controls';
import { defineElements } from '@uikit-elements/element';

export * from './control.js';
export * from './public/switch.js';

defineElements(UISwitch);
