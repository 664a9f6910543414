import type { CSSResultGroup } from '@lit/reactive-element';
import {
  appendPart,
  attachStyledShadow,
  coerce,
  declareElement,
  emit,
  enumType,
  functionType,
  guarded,
  instanceType,
  setAttribute,
  stringType,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { UITextField } from '@uikit-elements/text';
import {
  UIView,
  UIViewController,
  announceSubtree,
  isComposing,
  isContent,
  setSubviewHost,
} from '@uikit-elements/view';
import { alertBehavior, type AlertBehavior } from './alert-behavior.js';
import { alertStyles } from './alert-styles.js';
import { presentationOf } from './registry.js';
import { dismiss } from './requests.js';
import { UIAlertAction, redrawAlert } from './ui-alert-action.js';

/** In the middle of the screen, or rising from its bottom. */
export type UIAlertControllerStyle = 'alert' | 'actionSheet';

/** The labels of `new UIAlertController`. */
export interface UIAlertControllerInit {
  title?: string | null;
  message?: string | null;
  preferredStyle?: UIAlertControllerStyle;
}

/** Sent to an alert once it has gone, with the action that was chosen. */
export type UIAlertActionEvent = CustomEvent<{ action: UIAlertAction }>;

declare global {
  interface HTMLElementEventMap {
    action: UIAlertActionEvent;
  }
}

/** Characters that fit in half of an alert's width, in the system font. */
const SHORT_TITLE = 14;
/** Content in which Return has a meaning of its own. */
const USES_RETURN = 'textarea,a[href],button,summary,ui-button,[role=button]';

const actionType = /* @__PURE__ */ instanceType(UIAlertAction, 'a UIAlertAction');

const isCancel = (action: UIAlertAction): boolean => action.actionStyle === 'cancel';

const refusal = (member: string, problem: string): DOMException =>
  new DOMException(`UIAlertController.${member}: ${problem}`, 'InvalidStateError');

/**
 * An alert or an action sheet. Its children are its actions and text fields.
 *
 * @tag ui-alert-controller
 * @fires action - The user chose an action, and the alert has gone.
 * @slot - Text fields and other content, below the message.
 * @csspart card - The panel with the title, the message and the actions.
 * @csspart title - The title.
 * @csspart message - The message.
 * @csspart actions - The box of the actions.
 * @csspart cancel - An action sheet's cancel action, which stands apart.
 * @csspart view - The box around the card and the cancel action.
 */
export class UIAlertController extends UIViewController {
  static override styles: CSSResultGroup = alertStyles;

  /** The text under the title. */
  declare message: string | null;
  /** Alert or action sheet. */
  declare preferredStyle: UIAlertControllerStyle;

  readonly #root = attachStyledShadow(this, { slotAssignment: 'manual' });
  #show?: () => void;
  #isChosen = false;
  /** An action that was made the preferred one before it was added. */
  #preferred: UIAlertAction | null = null;

  static {
    const didSet = (alert: UIAlertController): void => alert[redrawAlert]();
    declareElement(this, 'UIAlertController', {
      message: { type: stringType, didSet },
      preferredStyle: { type: enumType('alert', 'actionSheet'), initial: 'alert', didSet },
    });
  }

  constructor(init?: UIAlertControllerInit) {
    super();
    checkLabels('new UIAlertController', init, ['title', 'message', 'preferredStyle']);
    Object.assign(this, init);
    this.addEventListener('click', (event) => this.#choose(this.#actionAt(event)));
    this.addEventListener('keydown', (event) => this.#didPressKey(event));
    this.addEventListener('viewwillappear', () => {
      this.#isChosen = false;
      this[redrawAlert]();
    });
  }

  /** The heading. Its attribute is `controller-title`. */
  override get title(): string {
    return super.title;
  }
  override set title(title: string | null) {
    super.title = title;
    this[redrawAlert]();
  }

  /** The buttons, in the order in which they were added. */
  get actions(): readonly UIAlertAction[] {
    return [...this.children].filter((child) => child instanceof UIAlertAction);
  }

  /** The text fields, in order. */
  get textFields(): readonly UITextField[] {
    return [...this.children].filter((child) => child instanceof UITextField);
  }

  /** The action that is bold, and that Return chooses. */
  get preferredAction(): UIAlertAction | null {
    return this.actions.find((action) => action.isPreferred) ?? null;
  }
  set preferredAction(given: UIAlertAction | null) {
    const preferred =
      given == null ? null : coerce(actionType, given, 'UIAlertController.preferredAction');
    const owner = preferred?.parentNode;
    if (owner instanceof UIAlertController && owner !== this) {
      throw refusal('preferredAction', "that is another alert's action. Give this one its own.");
    }
    // An action that is not a child yet counts from when it is added.
    for (const action of [...this.actions, this.#preferred, preferred]) {
      if (action) action.isPreferred = action === preferred;
    }
    this.#preferred = owner === this ? null : preferred;
  }

  /** Adds a button. */
  addAction(given: UIAlertAction): void {
    const action = coerce(actionType, given, "UIAlertController.addAction's argument");
    if (isCancel(action) && this.actions.some(isCancel)) {
      throw refusal('addAction', 'it has a cancel action already. Give this one another style.');
    }
    this.append(action);
    this[redrawAlert]();
  }

  /** Adds a text field to an alert, and hands it to `configurationHandler`. */
  addTextField(labels?: { configurationHandler?: ((field: UITextField) => void) | null }): void {
    const call = 'UIAlertController.addTextField';
    checkLabels(call, labels, ['configurationHandler']);
    const configure = labels?.configurationHandler;
    if (configure != null) coerce(functionType, configure, `${call}: configurationHandler`);
    if (this.preferredStyle !== 'alert') {
      throw refusal('addTextField', "an action sheet takes no fields. Use the style 'alert'.");
    }
    const field = new UITextField();
    configure?.(field);
    this.append(field);
    this[redrawAlert]();
  }

  override loadView(): void {
    const view = new UIView();
    view.setAttribute('part', 'view');
    // The alert centres itself over the keyboard.
    view.setAttribute('avoids-keyboard', 'false');
    setSubviewHost(view, this);
    const card = appendPart(view, 'div', 'card');
    const header = appendPart(card, 'header');
    header.role = 'none';
    const title = appendPart(header, 'div', 'title');
    const message = appendPart(header, 'div', 'message');
    const content = appendPart(header, 'slot');
    const list = appendPart(card, 'slot', 'actions');
    const apart = appendPart(view, 'slot', 'cancel');
    this.#show = () => {
      const isSheet = this.preferredStyle === 'actionSheet';
      const { actions } = this;
      const cancel = actions.filter(isCancel).slice(0, 1);
      const others = actions.filter((action) => action !== cancel[0]);
      const isRow =
        !isSheet &&
        actions.length === 2 &&
        actions.every((each) => each.title.length <= SHORT_TITLE);
      const rest = [...this.children].filter(
        (child) => isContent(child) && !(child instanceof UIAlertAction),
      );
      title.textContent = this.title;
      message.textContent = this.message;
      content.assign(...rest);
      list.assign(...(isSheet ? others : isRow ? [...cancel, ...others] : [...others, ...cancel]));
      apart.assign(...(isSheet ? cancel : []));
      content.hidden = !rest.length;
      header.hidden = !this.title && !this.message && !rest.length;
      apart.hidden = !isSheet || !cancel.length;
      view.classList.toggle('sheet', isSheet);
      list.classList.toggle('row', isRow);
      this.#describe(isSheet ? cancel[0] : (this.preferredAction ?? cancel[0]));
      for (const child of rest) announceSubtree(child);
    };
    this.#root.append(view);
    this.view = view;
    new MutationObserver(() => this[redrawAlert]()).observe(this, { childList: true });
    this[redrawAlert]();
  }

  /** @internal */
  [redrawAlert](): void {
    this.#show?.();
  }

  /** @internal */
  get [alertBehavior](): AlertBehavior {
    return {
      move: (isArriving) => {
        const { view } = this;
        if (this.preferredStyle === 'alert') {
          // The card itself fades, since an ancestor that faded would switch its blur off.
          const fade = [
            { opacity: 0, scale: isArriving ? 1.15 : 1 },
            { opacity: 1, scale: 1 },
          ];
          return [view.firstElementChild as HTMLElement, isArriving ? fade : fade.reverse()];
        }
        const distance = view.offsetHeight - (view.firstElementChild as HTMLElement).offsetTop;
        const slide = [{ transform: `translateY(${distance}px)` }, { transform: 'none' }];
        return [view, isArriving ? slide : slide.reverse()];
      },
      cancel: (isTap) => {
        const { actions } = this;
        const isSheet = this.preferredStyle === 'actionSheet';
        const cancel = actions.find(isCancel);
        if (isTap && !isSheet) return;
        if (cancel) return this.#choose(cancel);
        if (isSheet) return void dismiss(this, { animated: true }, true);
        if (actions.length === 1 && actions[0]!.actionStyle === 'default') this.#choose(actions[0]);
      },
      focus: () => this.querySelector<HTMLElement>('input,textarea') ?? undefined,
    };
  }

  #describe(bold: UIAlertAction | undefined): void {
    this.role = this.preferredStyle === 'alert' ? 'alertdialog' : 'dialog';
    const name = this.title || this.message;
    if (name) setAttribute(this, 'aria-label', name);
    setAttribute(this, 'aria-description', (this.title && this.message) || null);
    for (const action of this.actions) {
      setAttribute(action, 'role', 'button');
      setAttribute(action, 'tabindex', action.isEnabled ? '0' : null);
      setAttribute(action, 'aria-disabled', action.isEnabled ? null : 'true');
      action.toggleAttribute('ui-bold', action === bold);
      action.toggleAttribute('ui-destructive', action.actionStyle === 'destructive');
    }
  }

  #actionAt(event: Event): UIAlertAction | undefined {
    return this.actions.find((action) => event.composedPath().includes(action));
  }

  #didPressKey(event: KeyboardEvent): void {
    const { key } = event;
    if (event.defaultPrevented || event.repeat || isComposing(event)) return;
    const focused = this.#actionAt(event);
    const target = event.composedPath()[0] as HTMLElement;
    const hasOwnReturn = target.isContentEditable || target.matches(USES_RETURN);
    const preferred = hasOwnReturn ? null : this.preferredAction;
    const action = key === 'Enter' ? (focused ?? preferred) : key === ' ' && focused;
    if (!action) return;
    event.preventDefault();
    action.click();
  }

  #choose(action: UIAlertAction | undefined): void {
    if (!action?.isEnabled || this.#isChosen || !presentationOf(this)) return;
    this.#isChosen = true;
    const completion = (): void => {
      guarded(() => action.handler?.(action));
      emit(this, 'action', { action }, { bubbles: false });
    };
    void dismiss(this, { animated: true, completion }, true);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-alert-controller': UIAlertController;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UIAlertController: UIAlertController;
  }
}
