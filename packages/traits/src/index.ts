// What the other packages may use. What users may use is chosen in `entries`.
export { dimTintBehindModal, type UIViewTintAdjustmentMode } from './tint-adjustment.js';
export type { UITrait, UITraitOverrides } from './trait-overrides.js';
