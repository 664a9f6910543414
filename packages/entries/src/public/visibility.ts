export type {
  UIViewVisibility,
  UIViewVisibilityCallback,
  UIViewVisibilityChange,
  UIViewVisibilityOptions,
  UIViewVisibilityReason,
} from '@uikit-elements/visibility';
