import { UIView } from '@uikit-elements/core';
import { addViewConstraints } from './view-constraints.js';

/** Gives views Auto Layout. Calling it again changes nothing. */
export function installAutoLayout(): void {
  if (Object.hasOwn(UIView.prototype, 'topAnchor')) return;
  addViewConstraints();
}
