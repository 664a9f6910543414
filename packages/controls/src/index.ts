// What the other packages may use. What users may use is chosen in `entries`.
export { UIButtonConfiguration } from './button-configuration.js';
export { controlStateDidChange, performAction, sendControlEvent } from './symbols.js';
export {
  UIAction,
  type UIActionInit,
  type UIMenuElementAttribute,
  type UIMenuElementState,
} from './ui-action.js';
export * from './ui-button.js';
export {
  UIControl,
  type UIControlContentHorizontalAlignment,
  type UIControlContentVerticalAlignment,
  type UIControlEvent,
  type UIControlEvents,
  type UIControlState,
} from './ui-control.js';
export { UIPageControl, type UIPageControlDirection } from './ui-page-control.js';
export { UISlider } from './ui-slider.js';
export { UISwitch } from './ui-switch.js';
