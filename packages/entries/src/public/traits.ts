export type { UITrait, UITraitOverrides, UIViewTintAdjustmentMode } from '@uikit-elements/traits';
