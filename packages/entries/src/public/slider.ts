export { UISlider } from '@uikit-elements/controls';
