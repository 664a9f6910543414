import { UISlider } from '@uikit-elements/controls';
import { defineElements } from '@uikit-elements/element';

export * from './control.js';
export * from './public/slider.js';

defineElements(UISlider);
