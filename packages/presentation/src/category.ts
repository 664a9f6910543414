// Lets controllers present, and buttons too by `command`.
import '@uikit-elements/gestures/category';
import '@uikit-elements/traits/category';
import '@uikit-elements/containment/category';
import { containerEvents } from '@uikit-elements/containment';
import {
  aliasProperty,
  booleanType,
  defineAlias,
  defineCommand,
  extend,
  reflectAttributes,
  warn,
} from '@uikit-elements/element';
import { UIViewController, controllerEvents } from '@uikit-elements/view';
import type { UIViewControllerTransitioningDelegate } from './protocols.js';
import { presentationAround, presentationFrom, presentationOf } from './registry.js';
import { dismiss, present, type UIPresentationOptions } from './requests.js';
import {
  SETTINGS,
  assignSetting,
  settingOf,
  type Settings,
  type UIModalPresentationStyle,
  type UIModalTransitionStyle,
} from './settings.js';
import { adoptPresentedStyles } from './styles.js';
import type { UIPresentationController } from './ui-presentation-controller.js';
import {
  SHEET_PROPERTIES,
  UISheetPresentationController,
  assignSheetAttribute,
  controllerFor,
  sheetFor,
} from './ui-sheet-presentation-controller.js';

/**
 * What presentation adds to `UIViewController`.
 *
 * @attr modal-presentation-style - Keeps the screen unloaded until it is presented, in this style.
 * @attr modal-transition-style - How the screen comes and goes, if it is not a sheet.
 * @attr modal-in-presentation - Keeps the user from dismissing the screen.
 * @attr defines-presentation-context - Has screens presented over a context cover this one.
 * @attr detents - The heights at which its sheet rests, such as `200 medium large`.
 * @attr selected-detent-identifier - The detent at which its sheet rests.
 * @attr largest-undimmed-detent-identifier - The highest detent at which its sheet leaves the page
 *   usable.
 * @attr prefers-grabber-visible - Whether its sheet has a grabber.
 * @attr prefers-scrolling-expands-when-scrolled-to-edge - Whether scrolling its content first
 *   raises its sheet.
 * @attr preferred-corner-radius - The radius of its sheet's corners.
 * @attr grabber-label - What screen readers call its sheet's grabber.
 * @fires shoulddismiss - The user is about to dismiss the screen. Cancel it to refuse.
 * @fires willdismiss - The user has begun to dismiss the screen.
 * @fires diddismiss - The user has dismissed the screen.
 * @fires didattempttodismiss - The user tried to dismiss the screen, and was refused.
 * @fires detentchange - The user has moved its sheet to another detent.
 */
export interface UIViewControllerPresentation {
  /** How this controller covers the screen when it is presented. */
  modalPresentationStyle: UIModalPresentationStyle;
  /** How it comes and goes, unless it is a sheet. */
  modalTransitionStyle: UIModalTransitionStyle;
  /** When true, the user cannot dismiss it by a drag, a tap outside or Escape. */
  isModalInPresentation: boolean;
  /** Whether the two context styles cover this controller. True at first only for a stack. */
  definesPresentationContext: boolean;
  /** Supplies custom transitions for this controller's presentation and dismissal. */
  transitioningDelegate: UIViewControllerTransitioningDelegate | null;
  /** What this controller, or one that contains it, presents. */
  readonly presentedViewController: HTMLElement | null;
  /** What presented this controller, or one that contains it. */
  readonly presentingViewController: HTMLElement | null;
  /** True from `viewWillAppear` to `viewDidAppear` of its presentation. */
  readonly isBeingPresented: boolean;
  /** True from `viewWillDisappear` to `viewDidDisappear` of its dismissal. */
  readonly isBeingDismissed: boolean;
  /** Describes this controller's presentation. Set `modalPresentationStyle` first. */
  readonly presentationController: UIPresentationController;
  /** The same, for the sheet styles; null for the others. */
  readonly sheetPresentationController: UISheetPresentationController | null;
  /** Shows a controller, or any element, modally. Resolves with false if the user takes it back. */
  present(viewController: HTMLElement, options?: UIPresentationOptions): Promise<boolean>;
  /** Dismisses what this controller presents, or else the controller itself. */
  dismiss(options?: UIPresentationOptions): Promise<boolean>;
}

declare module '@uikit-elements/view' {
  interface UIViewController extends UIViewControllerPresentation {}
}

for (const name of Object.keys(SETTINGS) as (keyof Settings)[]) {
  extend(UIViewController.prototype, {
    get [name]() {
      return settingOf(this, name);
    },
    set [name](value: unknown) {
      assignSetting(this, name, value);
    },
  });
}

type Members = Omit<UIViewControllerPresentation, keyof Settings>;

extend<UIViewController, Members>(UIViewController.prototype, {
  get presentedViewController() {
    return presentationFrom(this)?.screen ?? null;
  },
  get presentingViewController() {
    return presentationAround(this)?.presenter ?? null;
  },
  get isBeingPresented() {
    return presentationOf(this)?.phase === 'presenting';
  },
  get isBeingDismissed() {
    return presentationOf(this)?.phase === 'dismissing';
  },
  get presentationController() {
    return controllerFor(this);
  },
  get sheetPresentationController() {
    const controller = controllerFor(this);
    return controller instanceof UISheetPresentationController ? controller : null;
  },
  present(screen, options) {
    return present(this, screen, options);
  },
  dismiss(options) {
    return dismiss(this, options);
  },
});

// A framework may assign an attribute under its name in camel case.
for (const [name, [type]] of Object.entries(SHEET_PROPERTIES)) {
  defineAlias(UIViewController.prototype, name, {
    read: (screen): unknown => Reflect.get(sheetFor(screen), name),
    write: (screen, value) => assignSheetAttribute(screen, name, value),
    takes: (value) => type.read(value, name) !== undefined,
  });
}
reflectAttributes(UIViewController, ['grabber-label']);
aliasProperty(
  UIViewController.prototype,
  'modal-in-presentation',
  'isModalInPresentation',
  booleanType,
);

defineCommand('present', (button, target) => {
  if (!target) return warn('command="present" needs commandfor, with the id of a screen.', button);
  const shown = presentationOf(target);
  if (shown && shown.phase !== 'dismissing') return;
  // An alert's button presents once its alert has gone, from what was under that.
  const around = presentationAround(button);
  const source = around?.alert ? (around.presenter ?? around.scope) : button;
  return present(source, target, { animated: true });
});
defineCommand('dismiss', (button, target) => dismiss(target ?? button, { animated: true }, true));

controllerEvents.didChangePreferredContentSize.subscribe((controller) =>
  presentationAround(controller)?.update(true),
);
containerEvents.showFromRoot.subscribe((request) => {
  request.isHandled = true;
  void request.controller.present(request.screen, { animated: true });
});

// These styles hide the screens that are written in the page until they are presented.
if (globalThis.document) adoptPresentedStyles(document);
