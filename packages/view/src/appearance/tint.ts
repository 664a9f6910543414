import { setStyles } from '@uikit-elements/element';
import { cssValue } from './appearance.js';
import { UIColor, colorType } from './ui-color.js';
import { viewEvents } from '../events.js';
import { changeEnvironment } from '../layout/layout-pass.js';
import { elementOf } from '../state.js';
import { lineage } from '../tree/queries.js';
import type { UIView } from '../ui-view.js';

const assignedTints = new WeakMap<UIView, UIColor | null>();

/** The tint that a view was given or inherits, by assignment or through CSS. */
export function tintColorOf(view: UIView): UIColor {
  const shown = cssValue(view, '--ui-tint-color').trim();
  for (const ancestor of lineage(view)) {
    const color = assignedTints.get(ancestor);
    // CSS nearer to the view may set the custom property too.
    if (color && (!shown || shown === color.toString())) return color;
  }
  return (shown && colorType.read(shown, '')) || UIColor.systemBlue;
}

export function setTintColor(view: UIView, color: UIColor | null): void {
  changeEnvironment(view, () => {
    assignedTints.set(view, color);
    setStyles(elementOf(view), { '--ui-tint-color': color?.toString() });
  });
  viewEvents.didSetTintColor.send(view);
}
