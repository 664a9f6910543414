export { UICornerConfiguration, type UIRectCorner } from '@uikit-elements/effects';
export {
  CATransform3D,
  CATransform3DConcat,
  CATransform3DGetAffineTransform,
  CATransform3DIdentity,
  CATransform3DIsAffine,
  CATransform3DIsIdentity,
  CATransform3DMakeAffineTransform,
  CATransform3DMakeRotation,
  CATransform3DMakeScale,
  CATransform3DMakeTranslation,
  CATransform3DRotate,
  CATransform3DScale,
  CATransform3DTranslate,
  type CATransform3DLike,
} from '@uikit-elements/geometry';
