import { UIColor, colorType, type UIColorLike } from '../appearance/ui-color.js';
import { setStyles } from '../dom/style.js';
import { extend } from '../element/declare.js';
import { defineProperties } from '../element/properties.js';
import { coerce } from '../element/value-types.js';
import { cssValue } from '../view/appearance.js';
import { lineage } from '../view/queries.js';
import { elementOf } from '../view/state.js';
import { UIView } from '../view/ui-view.js';
import { changeEnvironment } from './environment-changes.js';

declare module '../view/ui-view.js' {
  interface UIView {
    /** The accent colour, inherited. CSS reads and sets it as `--ui-tint-color`. */
    get tintColor(): UIColor;
    set tintColor(color: UIColorLike | null);
    /** After `tintColor` changed, here or above. */
    tintColorDidChange(): void;
  }
}

const assignedTints = new WeakMap<UIView, UIColor | null>();

export function addTint(): void {
  extend(UIView.prototype, {
    get tintColor(): UIColor {
      const shown = cssValue(this, '--ui-tint-color').trim();
      for (const ancestor of lineage(this)) {
        const color = assignedTints.get(ancestor);
        // CSS nearer to the view may set the custom property too.
        if (color && (!shown || shown === color.toString())) return color;
      }
      return (shown && colorType.read(shown, '')) || UIColor.systemBlue;
    },
    set tintColor(given: UIColorLike | null) {
      const color = given == null ? null : coerce(colorType, given, 'UIView.tintColor');
      changeEnvironment(this, () => {
        assignedTints.set(this, color);
        setStyles(elementOf(this), { '--ui-tint-color': color?.toString() });
      });
    },
    tintColorDidChange(): void {},
  });
  defineProperties(UIView, { tintColor: { type: colorType } });
}
