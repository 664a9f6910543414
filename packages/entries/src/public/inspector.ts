export { inspector } from '@uikit-elements/inspector';
