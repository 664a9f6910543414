import { installLayer } from './ca-layer.js';
import { installContentMode } from './content-mode.js';
import { installSizing } from './sizing.js';
import { UIView } from './ui-view.js';

/** Adds the layer, sizing and content mode. Must come before any view's tag is defined. */
export function installAppearance(): void {
  if (Object.hasOwn(UIView.prototype, 'layer')) return;
  installLayer();
  installContentMode();
  installSizing();
}
