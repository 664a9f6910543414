import { installDrawing } from '@uikit-elements/drawing';
import { UIView } from '@uikit-elements/view';
import { installAnimation } from '@uikit-elements/animation';
import { addCorners } from './corners.js';
import { addMask } from './mask.js';
import { addSnapshots } from './snapshot-view.js';
import { addTransform3D } from './transform-3d.js';

/** Gives views masks, 3D transforms, corner shapes and snapshots. Calling it again changes nothing. */
export function installViewEffects(): void {
  if (Object.hasOwn(UIView.prototype, 'mask')) return;
  installAnimation();
  installDrawing();
  addCorners();
  addMask();
  addSnapshots();
  addTransform3D();
}
