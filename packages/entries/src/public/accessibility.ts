export type { UIAccessibilityTraits } from '@uikit-elements/view';
