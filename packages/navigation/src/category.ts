// Gives controllers their navigation members, and buttons the commands that push and pop.
import '@uikit-elements/gestures/touches/category';
import '@uikit-elements/containment/category';
import { containerEvents, isWrittenScreen, readAnimated } from '@uikit-elements/containment';
import {
  booleanType,
  coerce,
  defineCommand,
  extend,
  flatPath,
  warn,
} from '@uikit-elements/element';
import { UIViewController, controllerEvents } from '@uikit-elements/view';
import { redrawBarOf } from './bar-updates.js';
import { UIBarButtonItem } from './ui-bar-button-item.js';
import { UINavigationController } from './ui-navigation-controller.js';
import { navigationItemOf, type UINavigationItem } from './ui-navigation-item.js';

/** What navigation adds to `UIViewController`. */
export interface UIViewControllerNavigation {
  /** The nearest navigation controller that this one is inside of. */
  readonly navigationController: UINavigationController | null;
  /** What the navigation bar shows for this screen. */
  readonly navigationItem: UINavigationItem;
  /** Whether the screen is being edited. Assigning calls `setEditing`. */
  isEditing: boolean;
  /** An item that toggles `isEditing`, and says Edit or Done. */
  readonly editButtonItem: UIBarButtonItem;
  /** Override to follow editing, and call `super`. */
  setEditing(isEditing: boolean, options?: { animated?: boolean }): void;
}

declare module '@uikit-elements/view' {
  interface UIViewController extends UIViewControllerNavigation {}
}

const editing = new WeakSet<UIViewController>();
const editButtons = new WeakMap<UIViewController, UIBarButtonItem>();

extend<UIViewController, UIViewControllerNavigation>(UIViewController.prototype, {
  get navigationController(): UIViewControllerNavigation['navigationController'] {
    const { parent } = this;
    return parent instanceof UINavigationController
      ? parent
      : (parent?.navigationController ?? null);
  },
  get navigationItem() {
    return navigationItemOf(this);
  },
  get isEditing() {
    return editing.has(this);
  },
  set isEditing(isEditing) {
    this.setEditing(isEditing ?? false, { animated: false });
  },
  get editButtonItem() {
    if (!editButtons.has(this)) {
      const action = (): void => this.setEditing(!this.isEditing, { animated: true });
      const systemItem = this.isEditing ? 'done' : 'edit';
      editButtons.set(this, new UIBarButtonItem({ systemItem, action }));
    }
    return editButtons.get(this)!;
  },
  setEditing(given, options) {
    const call = 'UIViewController.setEditing';
    readAnimated(call, options);
    const isEditing = coerce(booleanType, given, `${call}'s argument`);
    editing[isEditing ? 'add' : 'delete'](this);
    const button = editButtons.get(this);
    if (button) button.systemItem = isEditing ? 'done' : 'edit';
  },
});

controllerEvents.didSetTitle.subscribe(redrawBarOf);
// A stack gives the tab bar's inset back to the screens that hide that bar.
containerEvents.didSetTabBarInset.subscribe((tab) => {
  if (tab instanceof UINavigationController) redrawBarOf(tab.navigationBar);
});

const isNavigation = (element: unknown): element is UINavigationController =>
  element instanceof UINavigationController;

// A child of a navigation controller is pushed, or returned to; a template's content is copied.
defineCommand('push', (source, target) => {
  const isTemplate = target instanceof HTMLTemplateElement;
  const around = [target?.parentElement, ...(isTemplate ? flatPath(source) : [])];
  const navigation = around.find(isNavigation);
  const candidates = isTemplate ? document.importNode(target.content, true).children : [target];
  const screen = [...candidates].find(
    (each): each is HTMLElement => !!each && isWrittenScreen(each) && !each.hidden,
  );
  if (!navigation || !screen) {
    return warn(
      'command="--push" is ignored: commandfor must name a screen that is a navigation controller\'s child and not hidden, or a template with a screen in it.',
      source,
    );
  }
  // The second click of a double click, or a key that is held down, must not push again.
  if (navigation.transitionCoordinator) return;
  const isInStack = navigation.viewControllers.includes(screen);
  const method = isInStack ? 'popToViewController' : 'pushViewController';
  void navigation[method](screen, { animated: true });
});

const popCommand =
  (method: 'popViewController' | 'popToRootViewController') =>
  (source: HTMLElement, target: HTMLElement | null): void => {
    const navigation = flatPath(target ?? source).find(isNavigation);
    if (!navigation) warn('A pop command is ignored: it is in no navigation controller.', source);
    else if (!navigation.transitionCoordinator) navigation[method]({ animated: true });
  };
defineCommand('pop', popCommand('popViewController'));
defineCommand('pop-to-root', popCommand('popToRootViewController'));
