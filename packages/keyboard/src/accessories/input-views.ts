import {
  defineProperties,
  extend,
  flatPath,
  focusedElement,
  guarded,
  isElement,
  isRenderedIn,
  setAttribute,
  typeWhere,
  warn,
} from '@uikit-elements/element';
import {
  UIResponder,
  focusDidChange,
  focusTarget,
  forceFocus,
  responderFor,
  viewAround,
  windowOf,
} from '@uikit-elements/view';
import { isDocked } from '../dock/docked.js';
import {
  dockSuppliers,
  installDocking,
  updateDock,
  updateDockSoon,
  type InputViews,
} from '../dock/docking.js';
import { isEditable } from '../editable.js';
import { installFormHelp } from './form-help.js';
import { isDeadEnd, toolbarFor } from './toolbar.js';

/** What the keyboard's accessories add to `UIResponder`. */
export interface UIResponderInputViews {
  /** Rides on the keyboard while this responder, or one before it in the chain, is first. */
  get inputAccessoryView(): HTMLElement | null;
  set inputAccessoryView(view: HTMLElement | null);
  /** Takes the keyboard's place while this responder, or one before it in the chain, is first. */
  get inputView(): HTMLElement | null;
  set inputView(view: HTMLElement | null);
  /** Shows a change of the first responder's input views, or of its keyboard type, at once. */
  reloadInputViews(): void;
}

declare module '@uikit-elements/view' {
  interface UIResponder extends UIResponderInputViews {}
}

let shown: InputViews | null = null;
/**
 * A first responder that is no field, such as a chat's controller. In UIKit only another responder
 * ends its turn, so its views outlast a click on a button, which takes the DOM's focus.
 */
let standing: UIResponder | null = null;
let wasFocusDocked = false;
/** The field whose keyboard an input view has replaced, and its own `inputmode`. */
let withheld: [field: HTMLElement, inputMode: string | null] | null = null;

/** The first such view up the responder chain. */
function find(client: HTMLElement, name: 'inputView' | 'inputAccessoryView'): HTMLElement | null {
  let responder: UIResponder | null = responderFor(client) ?? viewAround(client);
  for (; responder; responder = responder.next) {
    const view = guarded(() => responder![name]);
    if (!isElement(view)) continue;
    if (!isRenderedIn(client, view)) return view;
    const rule = 'must not hold the responder that shows it. Make its controller first responder.';
    warn(`${name} is ignored: it ${rule}`, view);
  }
  return null;
}

/**
 * The DOM focuses whatever is clicked, where UIKit would leave the first responder alone. So a
 * control, or a view inside the standing responder, takes its place only to show other views.
 */
function takesTurn(responder: UIResponder): boolean {
  if (!guarded(() => responder.canBecomeFirstResponder)) return false;
  const holder = standing && isRenderedIn(responder, standing) ? standing[focusTarget] : null;
  const isControl = 'allControlEvents' in responder;
  return (['inputView', 'inputAccessoryView'] as const).some((name) =>
    isControl
      ? guarded(() => responder[name])
      : !holder || find(responder[focusTarget], name) !== find(holder, name),
  );
}

function clientFor(focused: HTMLElement | null): HTMLElement | null {
  const cameFromDock = wasFocusDocked;
  wasFocusDocked = isDocked(focused);
  if (standing && !windowOf(standing)) standing = null;
  if (wasFocusDocked) return shown && windowOf(shown.client) && shown.client;
  const responder = responderFor(focused);
  // A read-only field, as one with a picker often is, keeps its views no longer than any other.
  if (isEditable(focused) || responder?.[focusDidChange]) {
    if (standing && !flatPath(focused).includes(standing)) standing = null;
    return focused;
  }
  if (responder && takesTurn(responder)) standing = responder;
  else if (standing && !focused && cameFromDock) forceFocus(standing, true);
  return standing?.[focusTarget] ?? null;
}

function withholdKeyboard(field: HTMLElement | null): void {
  const [previous, inputMode = null] = withheld ?? [];
  if (previous?.getAttribute('inputmode') === 'none') {
    if (previous === field) return;
    setAttribute(previous, 'inputmode', inputMode);
  }
  withheld = field && [field, field.getAttribute('inputmode')];
  field?.setAttribute('inputmode', 'none');
}

function supplyViews(focused: HTMLElement | null): InputViews | null {
  const client = clientFor(focused);
  if (!client) {
    withholdKeyboard(null);
    return (shown = null);
  }
  const isField = isEditable(client);
  const accessory = find(client, 'inputAccessoryView') ?? (isField ? toolbarFor(client) : null);
  // A field in the accessory view needs the keyboard.
  const needsKeyboard = focused !== client && !!accessory && isRenderedIn(focused, accessory);
  const keys = needsKeyboard && isEditable(focused) ? null : find(client, 'inputView');
  withholdKeyboard(keys && isField ? client : null);
  return (shown = { client, accessory, keys: keys === accessory ? null : keys });
}

/** Gives responders their input views, and forms their opt-in help. */
export function installKeyboardAccessories(): void {
  if (dockSuppliers.views) return;
  dockSuppliers.views = supplyViews;
  const spec = {
    type: typeWhere<HTMLElement>('a view, another element, or null', isElement),
    attribute: false as const,
    didSet(responder: UIResponder): void {
      if (isRenderedIn(shown?.client ?? null, responder)) updateDockSoon();
    },
  };
  defineProperties(UIResponder, { inputAccessoryView: spec, inputView: spec });
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its receiver.
  const { resignFirstResponder } = UIResponder.prototype;
  extend(UIResponder.prototype, {
    reloadInputViews(): void {
      if (this.isFirstResponder || this === standing) updateDock();
    },
    resignFirstResponder(): boolean {
      const wasFirst = this.isFirstResponder;
      const hasResigned = resignFirstResponder.call(this);
      // Unless it resigned in favour of something inside it, or in its own accessory view.
      const heir = focusedElement();
      const isKept = isDocked(heir) || (wasFirst && isRenderedIn(heir, this));
      if (hasResigned && this === standing && !isKept) {
        standing = null;
        updateDockSoon();
      }
      return hasResigned;
    },
  });
  installDocking();
  installFormHelp();
  if (!globalThis.visualViewport) return;
  // What is typed may enable or show the next field, and so the toolbar's way to it.
  addEventListener('input', () => isDeadEnd(shown?.accessory) && requestAnimationFrame(updateDock));
}
