import { coerce, extend, stringType, typeWhere } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { UIAction, performAction } from './ui-action.js';
import { UIControl, readEvents, sendControlEvent, type UIControlEvents } from './ui-control.js';

/** What actions add to `UIControl`. */
export interface UIControlActions {
  /** Has an action performed for some events, in place of any with the same identifier. */
  addAction(action: UIAction, options: { for: UIControlEvents }): void;
  /** Stops an action being performed for some events. */
  removeAction(action: UIAction, options: { for: UIControlEvents }): void;
  removeAction(options: { identifiedBy: string; for: UIControlEvents }): void;
  /** Does what the user's main way of using the control does. */
  performPrimaryAction(): void;
}

declare module './ui-control.js' {
  interface UIControl extends UIControlActions {}
}

/** @internal */
export const actionType = /* @__PURE__ */ typeWhere<UIAction>(
  'a UIAction',
  (value) => value instanceof UIAction,
);

/** Stands, in a control's list of targets, for one action and one event. */
interface Target {
  action: UIAction;
  event: string;
}

const targetsByControl = new WeakMap<UIControl, Set<Target>>();

function remove(control: UIControl, identifier: string, events: string[]): void {
  const targets = targetsByControl.get(control);
  for (const target of targets ?? []) {
    if (target.action.identifier !== identifier || !events.includes(target.event)) continue;
    targets!.delete(target);
    control.removeTarget({ target });
  }
}

/** @internal */
export function installActions(): void {
  extend<UIControl, UIControlActions>(UIControl.prototype, {
    addAction(action, options) {
      const call = 'UIControl.addAction';
      coerce(actionType, action, `${call}'s first argument`);
      checkLabels(call, options, ['for']);
      const events = readEvents(call, options?.for);
      remove(this, action.identifier, events);
      const targets = targetsByControl.get(this) ?? new Set();
      targetsByControl.set(this, targets);
      for (const event of events) {
        const target = { action, event };
        targets.add(target);
        this.addTarget({ target, action: (sender) => action[performAction](sender), for: event });
      }
    },

    removeAction(
      first: UIAction | { identifiedBy: string; for: UIControlEvents },
      second?: { for: UIControlEvents },
    ) {
      const call = 'UIControl.removeAction';
      const isAction = first instanceof UIAction;
      const options = isAction ? second : first;
      checkLabels(call, options, isAction ? ['for'] : ['identifiedBy', 'for']);
      const identifier = isAction
        ? first.identifier
        : coerce(stringType, first?.identifiedBy, `${call}: identifiedBy`);
      remove(this, identifier, readEvents(call, options?.for));
    },

    performPrimaryAction() {
      if (this.isEnabled) this[sendControlEvent]('primaryActionTriggered');
    },
  });
}
