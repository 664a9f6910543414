import type { UIFont } from '@uikit-elements/content';
import { setAttribute, whenParsed } from '@uikit-elements/element';
import { commitComposition, followFocus, forceFocus, type UIColor } from '@uikit-elements/view';
import { isEditable } from '@uikit-elements/keyboard';
import { Editor, type EditorClient } from './editor.js';
import { focusLabelled, nameByLabels } from './labels.js';
import { INPUT_ATTRIBUTES, replaceInput } from './native-input.js';
import type { TextControl } from './selection.js';
import type { Change } from './text-change.js';
import { textEntry, type TextHost } from './text-host.js';
import type { NSRange } from './text-range.js';

/** What differs between a field and a text view. */
export interface TextEntryHooks {
  /** Whether the delegate has the method that is asked about edits, or told of the selection. */
  asks(): boolean;
  followsSelection(): boolean;
  shouldChange(range: NSRange, text: string): boolean | undefined;
  /** Brings what is shown up to date with the control. */
  refresh(): void;
  didEdit(cause: Event): void;
  didChangeSelection(): void;
}

/** Heard only once there has been focus, which most fields of a long form never get. */
const EDITING_EVENTS =
  'focusout beforeinput compositionstart compositionupdate compositionend keydown keyup pointerup selectionchange';

/** A reset changes the text with no event at the control, and only after the form's event. */
function formWillReset({ target }: Event): void {
  for (const { parentNode } of (target as HTMLFormElement).elements ?? []) {
    const entry = (parentNode as Partial<TextHost>)[textEntry];
    entry?.editor.dropComposition();
    setTimeout(() => entry?.controlDidChange());
  }
}

/** A press on a button can leave the focus in the field, and so a word uncommitted. */
function userWillAct(event: Event): void {
  if (!isEditable(event.composedPath()[0] as Element)) commitComposition();
}

/** The real `<input>` or `<textarea>` of a host: its place in the DOM, its form and its focus. */
export class TextEntry implements EditorClient {
  readonly editor: Editor = new Editor(this);
  /** Whether the host was asked to hide the text. */
  isSecure = false;
  /** What was assigned, in place of what CSS gives. */
  declare font?: UIFont;
  declare color?: UIColor;
  readonly #host: TextHost;
  readonly #tag: 'input' | 'textarea';
  readonly #hooks: TextEntryHooks;
  #current?: TextControl;
  /** The control that was made for want of one in the markup. */
  #standIn?: TextControl;
  #toldSelection?: string;

  constructor(host: TextHost, tag: 'input' | 'textarea', hooks: TextEntryHooks) {
    this.#host = host;
    this.#tag = tag;
    this.#hooks = hooks;
    host.shadowRoot!.addEventListener('slotchange', this);
    host.addEventListener('mousedown', this);
    host.addEventListener('focusin', this, true);
    host.addEventListener('input', this, true);
  }

  /** The control in the markup, as soon as there is one; until then, one of the host's own. */
  get control(): TextControl {
    let control = this.#host.firstElementChild as TextControl | null;
    while (
      control &&
      (control.localName !== this.#tag || control === this.#standIn || control.slot)
    ) {
      control = control.nextElementSibling as TextControl | null;
    }
    const previous = this.#current;
    this.#current = control ?? (this.#standIn ??= document.createElement(this.#tag));
    if (control && previous && previous === this.#standIn) replaceInput(previous, control);
    if (control && control !== previous) {
      const observer = new MutationObserver(() => this.#restoreAttributes());
      observer.observe(control, { attributeFilter: ['name', 'type'] });
    }
    return this.#current;
  }

  get isAsking(): boolean {
    return this.#hooks.asks();
  }

  shouldChange([location, end, text]: Change): boolean {
    return this.#hooks.shouldChange({ location, length: end - location }, text) !== false;
  }

  willInsert(): boolean {
    if (!this.#host.clearsOnInsertion) return false;
    this.#host.clearsOnInsertion = false;
    this.control.select();
    return true;
  }

  didChange(cause?: Event): void {
    this.#hooks.refresh();
    this.#tellSelection();
    if (cause) this.#hooks.didEdit(cause);
  }

  controlDidChange(): void {
    this.editor.sync();
    this.#hooks.refresh();
  }

  insertControl(): void {
    const { control } = this;
    if (control.parentNode !== this.#host && this.#host.isConnected) this.#host.append(control);
    this.controlDidChange();
  }

  /** Before the view's own callbacks, which may want the control; but the parser may yet bring one. */
  willConnect(): void {
    const host = this.#host;
    whenParsed(host, () => this.insertControl());
    const root = host.getRootNode();
    root.addEventListener('click', focusLabelled);
    root.addEventListener('reset', formWillReset);
    root.addEventListener('submit', userWillAct, true);
    for (const type of ['pointerup', 'click']) {
      host.ownerDocument.defaultView?.addEventListener(type, userWillAct, true);
    }
    if (host.id) queueMicrotask(() => nameByLabels(host));
  }

  passAttribute(name: string, text: string | null): void {
    const attribute = /^(text|defaultvalue)$/.test(name) ? 'value' : name;
    if (!INPUT_ATTRIBUTES.includes(attribute)) return;
    const { control } = this;
    const isSecure = name === 'type' && this.#host.hasAttribute('secure-text-entry');
    if (isSecure && control.type === 'password') return;
    if (attribute === 'value' && this.#tag === 'textarea') control.defaultValue = text ?? '';
    else setAttribute(control, attribute, text);
    if (control.disabled && this.#host.isFirstResponder) forceFocus(this.#host, false);
    this.controlDidChange();
  }

  /** Runs `tell` for the start or end of editing, with what both kinds of host do around it. */
  focusDidChange(isEditing: boolean, tell: () => void): void {
    const host = this.#host;
    if (isEditing) {
      nameByLabels(host);
      this.#listen();
      this.#toldSelection =
        this.control.selectionStart === null ? '' : this.editor.selection.join();
    } else {
      this.editor.handle(new Event('focusout'));
    }
    this.#hooks.refresh();
    tell();
    // The control's own do not bubble.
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
      if (isSafe || type.endsWith('up')) this.#tellSelection();
    }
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
    for (const type of EDITING_EVENTS.split(' ')) this.#host.addEventListener(type, this, true);
  }

  #tellSelection(): void {
    if (!this.#hooks.followsSelection() || !this.#host.isFirstResponder || this.editor.isBusy)
      return;
    const selection = this.editor.selection.join();
    if (selection === this.#toldSelection) return;
    this.#toldSelection = selection;
    this.#hooks.didChangeSelection();
  }
}
