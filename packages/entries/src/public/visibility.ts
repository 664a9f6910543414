export type { UIViewVisibility, UIViewVisibilityReason } from '@uikit-elements/visibility';
