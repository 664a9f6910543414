export type { UIAccessibilityTraits } from '@uikit-elements/core';
