import {
  attachStyledShadow,
  callSafely,
  coerce,
  setAttribute,
  stringType,
  whenParsed,
} from '@uikit-elements/element';
import { announceFocus, commitComposition, followFocus, forceFocus } from '@uikit-elements/view';
import { isEditable } from '@uikit-elements/keyboard';
import { handleDeleteKey } from './delete-key.js';
import { Editor } from './editor.js';
import { focusLabelled, nameByLabels } from './labels.js';
import { INPUT_PROPERTIES, attributesFor, replaceInput } from './native-input.js';
import type { TextControl } from './selection.js';
import type { Change } from './text-change.js';
import { didEditText, memberName, refresh, textEntry, type TextHost } from './text-host.js';
import type { NSRange } from './text-ranges.js';

/** The delegate's methods for an edit and for a new selection, by the tag of the control. */
const DELEGATE_METHODS = {
  input: ['shouldChangeCharactersIn', 'textFieldDidChangeSelection'],
  textarea: ['shouldChangeTextIn', 'textViewDidChangeSelection'],
} as const;

type Delegate = Partial<
  Record<string, (host: TextHost, range?: NSRange, text?: string) => unknown>
>;

const PASSED_ATTRIBUTES = /* @__PURE__ */ attributesFor(INPUT_PROPERTIES);

/** A host listens to these only from its first focus, which most fields of a long form never get. */
const EDITING_EVENTS = [
  ...['focusout', 'beforeinput', 'keydown', 'keyup', 'pointerup', 'selectionchange'],
  ...['compositionstart', 'compositionupdate', 'compositionend'],
];

/** A reset changes the text with no event at the control, and only after the form's event. */
function formWillReset({ target }: Event): void {
  for (const { parentNode } of (target as HTMLFormElement).elements ?? []) {
    const entry = (parentNode as Partial<TextHost>)[textEntry];
    entry?.editor.dropComposition();
    setTimeout(() => entry?.controlDidChange());
  }
}

/** A press on a button can leave the focus in the field, and so a word uncommitted. */
function commitUnlessInField(event: Event): void {
  if (!isEditable(event.composedPath()[0] as Element)) commitComposition();
}

/** The real `<input>` or `<textarea>` of a host: its place in the DOM, its form and its focus. */
export class TextEntry {
  readonly editor: Editor = new Editor(this);
  /** Whether the host was asked to hide the text. */
  isSecure = false;
  readonly #host: TextHost;
  readonly #tag: 'input' | 'textarea';
  #current?: TextControl;
  /** The control that was made for want of one in the markup. */
  #fallback?: TextControl;
  #reportedSelection?: string;

  constructor(host: TextHost, tag: 'input' | 'textarea') {
    this.#host = host;
    this.#tag = tag;
    // With delegated focus a `tabindex` orders the control, and the host is no tab stop itself.
    attachStyledShadow(host, { delegatesFocus: true }).addEventListener('slotchange', this);
    host.addEventListener('mousedown', this);
    host.addEventListener('focusin', this, true);
    host.addEventListener('input', this, true);
  }

  /** The control in the markup, as soon as there is one; until then, one of the host's own. */
  get control(): TextControl {
    let control = this.#host.firstElementChild as TextControl | null;
    while (
      control &&
      (control.localName !== this.#tag || control === this.#fallback || control.slot)
    ) {
      control = control.nextElementSibling as TextControl | null;
    }
    const previous = this.#current;
    this.#current = control ?? (this.#fallback ??= document.createElement(this.#tag));
    if (control && previous && previous === this.#fallback) replaceInput(previous, control);
    if (control && control !== previous) {
      const observer = new MutationObserver(() => this.#restoreAttributes());
      observer.observe(control, { attributeFilter: ['name', 'type'] });
    }
    return this.#current;
  }

  get isOneLine(): boolean {
    return this.#tag === 'input';
  }

  /** Whether there is a delegate method that could refuse an edit. */
  get vetsEdits(): boolean {
    return !!this.#delegate?.[DELEGATE_METHODS[this.#tag][0]];
  }

  shouldChange([location, end, text]: Change): boolean {
    const [method] = DELEGATE_METHODS[this.#tag];
    const range = { location, length: end - location };
    return callSafely(this.#delegate, method, this.#host, range, text) !== false;
  }

  /** Called before text goes in at the selection. Gives whether it selected all, to be replaced. */
  willInsert(): boolean {
    if (!this.#host.clearsOnInsertion) return false;
    this.#host.clearsOnInsertion = false;
    this.control.select();
    return true;
  }

  /** Called after any change of the text or the selection. `cause` is there if it counts as an edit. */
  didChange(cause?: Event): void {
    this.#host[refresh]();
    this.#reportSelection();
    if (cause) this.#host[didEditText](cause);
  }

  controlDidChange(): void {
    this.editor.sync();
    this.#host[refresh]();
  }

  setText(text: string | null): void {
    this.editor.assign(coerce(stringType, text ?? '', memberName(this.#host, 'text')));
  }

  setDefaultValue(text: string | null): void {
    const call = memberName(this.#host, 'defaultValue');
    this.passAttribute('value', coerce(stringType, text ?? '', call));
  }

  focus(options?: FocusOptions): void {
    this.insertControl();
    this.control.focus(options);
  }

  /** Browsers send no `focusout` for a control that is removed. */
  didRelocate(): void {
    const host = this.#host;
    if (host.isFirstResponder && !host.window) forceFocus(host, false);
    else announceFocus(host);
  }

  insertControl(): void {
    const { control } = this;
    if (control.parentNode !== this.#host && this.#host.isConnected) this.#host.append(control);
    this.controlDidChange();
  }

  /** Runs before the view's own callbacks, which may want the control. The parser may yet bring one. */
  willConnect(): void {
    const host = this.#host;
    whenParsed(host, () => this.insertControl());
    const root = host.getRootNode();
    root.addEventListener('click', focusLabelled);
    root.addEventListener('reset', formWillReset);
    root.addEventListener('submit', commitUnlessInField, true);
    for (const type of ['pointerup', 'click']) {
      host.ownerDocument.defaultView?.addEventListener(type, commitUnlessInField, true);
    }
    if (host.id) queueMicrotask(() => nameByLabels(host));
  }

  /** Copies one of the host's attributes to the control, if the control has a use for it. */
  passAttribute(name: string, text: string | null): void {
    const attribute = /^(text|defaultvalue)$/.test(name) ? 'value' : name;
    if (!PASSED_ATTRIBUTES.includes(attribute)) return;
    const { control } = this;
    const isSecure = name === 'type' && this.#host.hasAttribute('secure-text-entry');
    if (isSecure && control.type === 'password') return;
    if (attribute === 'value' && this.#tag === 'textarea') control.defaultValue = text ?? '';
    else setAttribute(control, attribute, text);
    if (control.disabled && this.#host.isFirstResponder) forceFocus(this.#host, false);
    this.controlDidChange();
  }

  /** Runs `report` for the start or end of editing, with what both kinds of host do around it. */
  focusDidChange(isEditing: boolean, report: () => void): void {
    const host = this.#host;
    if (isEditing) {
      nameByLabels(host);
      this.#listen();
      this.#reportedSelection =
        this.control.selectionStart === null ? '' : this.editor.selection.join();
    } else {
      this.editor.handle(new Event('focusout'));
    }
    this.#host[refresh]();
    report();
    // The control's own `focus` and `blur` events do not bubble.
    host.dispatchEvent(new FocusEvent(isEditing ? 'focus' : 'blur'));
  }

  handleEvent(event: Event): void {
    const host = this.#host;
    const { type, target } = event;
    const isAtControl = target === this.control;
    if (type === 'slotchange') {
      this.insertControl();
    } else if (type === 'mousedown') {
      if (event.defaultPrevented) return;
      if (isAtControl || target === host) {
        // Asking before the browser moves the focus lets a refusal leave it where it is.
        if (!host.becomeFirstResponder() || !isAtControl) event.preventDefault();
      } else if (host.isFirstResponder && !isEditable(event.composedPath()[0] as Element)) {
        // A side view that shows only while editing would go from under its own click.
        event.preventDefault();
      }
    } else if (isAtControl) {
      if (type === 'focusin') this.#listen();
      this.editor.handle(event);
      // Vue's `v-model` listens to the host, but ends a composition with such an event at the control.
      if (type === 'input' && !event.bubbles) host.dispatchEvent(new Event(type));
      if (type.startsWith('focus')) followFocus(host, event as FocusEvent);
      // Reading the selection of an email or number input itself causes a `selectionchange`.
      const isSafe = type === 'selectionchange' && this.control.selectionStart !== null;
      if (isSafe || type.endsWith('up')) this.#reportSelection();
    }
  }

  get #delegate(): Delegate | null {
    return this.#host.delegate;
  }

  /** Whenever React updates an input, it removes a `name` and a `type` that it did not write. */
  #restoreAttributes(): void {
    const { control } = this;
    for (const name of ['name', 'type']) {
      const text = name === 'type' && this.isSecure ? 'password' : this.#host.getAttribute(name);
      if (text && !control.hasAttribute(name)) control.setAttribute(name, text);
    }
  }

  #listen(): void {
    for (const type of EDITING_EVENTS) this.#host.addEventListener(type, this, true);
    for (const type of ['keydown', 'beforeinput'])
      this.#host.addEventListener(type, handleDeleteKey);
  }

  #reportSelection(): void {
    const [, method] = DELEGATE_METHODS[this.#tag];
    // Reading an input's selection may mean walking it, so that is done only for a delegate.
    if (this.isOneLine && !this.#delegate?.[method]) return;
    if (!this.#host.isFirstResponder || this.editor.isBusy) return;
    const selection = this.editor.selection.join();
    if (selection === this.#reportedSelection) return;
    this.#reportedSelection = selection;
    callSafely(this.#delegate, method, this.#host);
  }
}
