export { UIViewController, type UIAppearanceEvent } from '@uikit-elements/view';
