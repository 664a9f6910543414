import {
  defineProperties,
  enumType,
  extend,
  isRightToLeft,
  setStyles,
} from '@uikit-elements/element';
import { installTouches } from '@uikit-elements/gestures';
import { installActions } from './control-actions.js';
import { installTracking } from './control-tracking.js';
import { UIControl } from './ui-control.js';

/** Where content lies across a control. */
export type UIControlContentHorizontalAlignment =
  'center' | 'left' | 'right' | 'fill' | 'leading' | 'trailing';
/** Where content lies down a control. */
export type UIControlContentVerticalAlignment = 'center' | 'top' | 'bottom' | 'fill';

declare module './ui-control.js' {
  interface UIControl {
    /** Where a button's content lies across it. `'center'` at first. */
    contentHorizontalAlignment: UIControlContentHorizontalAlignment;
    /** Where a button's content lies down it. `'center'` at first. */
    contentVerticalAlignment: UIControlContentVerticalAlignment;
    /** `contentHorizontalAlignment`, with leading and trailing turned into left and right. */
    readonly effectiveContentHorizontalAlignment: UIControlContentHorizontalAlignment;
  }
}

/** The alignments that CSS has another name for. */
const IN_CSS: Partial<Record<string, string>> = {
  fill: 'stretch',
  leading: 'start',
  trailing: 'end',
  top: 'start',
  bottom: 'end',
};

/** Gives controls their tracking, actions and alignment. Calling it again changes nothing. */
export function installControls(): void {
  if (Object.hasOwn(UIControl.prototype, 'addAction')) return;
  installTouches();
  installTracking();
  installActions();
  const align =
    (name: string) =>
    (control: UIControl, value: string): void =>
      setStyles(control, { [name]: IN_CSS[value] ?? value });
  defineProperties<UIControl>(UIControl, {
    contentHorizontalAlignment: {
      type: enumType('center', 'left', 'right', 'fill', 'leading', 'trailing'),
      initial: 'center',
      didSet: align('--ui-content-x'),
    },
    contentVerticalAlignment: {
      type: enumType('center', 'top', 'bottom', 'fill'),
      initial: 'center',
      didSet: align('--ui-content-y'),
    },
  });
  extend(UIControl.prototype, {
    get effectiveContentHorizontalAlignment(): UIControlContentHorizontalAlignment {
      const side = this.contentHorizontalAlignment;
      if (side !== 'leading' && side !== 'trailing') return side;
      return (side === 'leading') === isRightToLeft(this) ? 'right' : 'left';
    },
  });
}
