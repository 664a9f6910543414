import { UIColor, colorType, type UIColorLike } from './ui-color.js';
import { coerce, defineProperties, extend, setStyles } from '@uikit-elements/element';
import { cssValue } from './appearance.js';
import { lineage } from '../tree/queries.js';
import { elementOf } from '../state.js';
import { UIView } from '../ui-view.js';
import { changeEnvironment } from '../layout/environment-changes.js';

declare module '../ui-view.js' {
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
