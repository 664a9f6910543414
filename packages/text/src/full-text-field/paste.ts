import { coerce, extend, report, callSafely, typeWhere, warn } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { textEntry } from '../text-host.js';
import { readText } from '../text-range.js';
import { UITextField } from '../ui-text-field.js';

/** Something on the clipboard, where UIKit has an `NSItemProvider`: a text, or a file or picture. */
export type UIPasteItem = string | Blob;

declare module '../ui-text-field.js' {
  interface UITextField {
    /** Whether the field can be edited and there is a text among them. Override to refuse a paste. */
    canPaste(itemProviders: readonly UIPasteItem[]): boolean;
    /**
     * Puts the texts in place of the selection, if the delegate agrees. Override to see or change
     * what the user pastes. With a sender or nothing, as from the edit menu, it pastes the clipboard.
     */
    paste(options?: { itemProviders: readonly UIPasteItem[] } | object | null): void;
  }
}

const itemsType = /* @__PURE__ */ typeWhere<readonly UIPasteItem[]>(
  'an array of strings and Blobs',
  (value) =>
    Array.isArray(value) &&
    // A file may come from another window, and so be no instance of this one's `Blob`.
    value.every(
      (item) => typeof item === 'string' || typeof (item as Blob | null)?.size === 'number',
    ),
);

const textsIn = (items: unknown, call: string): string[] =>
  coerce(itemsType, items, call).filter((item) => typeof item === 'string');

const isEditable = (field: UITextField): boolean =>
  !field[textEntry].control.matches(':disabled,[readonly]');

/** An override that throws has not refused. */
const accepts = (field: UITextField, items: UIPasteItem[]): boolean =>
  callSafely(field, 'canPerformAction', 'paste', null) !== false &&
  callSafely(field, 'canPaste', items) !== false;

/** The browser does the pasting, unless a subclass refuses it or has a `paste` of its own. */
export function handlePaste(event: ClipboardEvent): void {
  const field = event.currentTarget as UITextField;
  const { clipboardData, target, defaultPrevented } = event;
  if (!clipboardData || defaultPrevented || target !== field[textEntry].control) return;
  const itemProviders = [clipboardData.getData('text/plain'), ...clipboardData.files].filter(
    Boolean,
  );
  const isAccepted = accepts(field, itemProviders);
  if (isAccepted && field.paste === UITextField.prototype.paste) return;
  event.preventDefault();
  if (isAccepted) callSafely(field, 'paste', { itemProviders });
}

function insertPasted(field: UITextField, texts: string[]): void {
  if (!isEditable(field)) return;
  const { maxLength, text, selectedRange, clearsOnInsertion } = field;
  const kept = clearsOnInsertion ? 0 : text.length - selectedRange.length;
  const room = maxLength < 0 ? Infinity : Math.max(0, maxLength - kept);
  const pasted = readText(texts.join(' '), 'UITextField.paste', true);
  // As the browser does: cut to `maxlength`, but not through a surrogate pair.
  const fitting = pasted.slice(0, room).replace(/[\ud800-\udbff]$/, '');
  if (!fitting) return;
  const entry = field[textEntry];
  const { editor } = entry;
  editor.propose(
    () => {
      entry.willInsert();
      return [...editor.selection, fitting];
    },
    ([start, end]) => editor.replace(fitting, [start, end]),
  );
}

function pasteClipboard(field: UITextField): void {
  if (!navigator.clipboard) {
    return warn('UITextField.paste can read the clipboard only on a secure page. Use https.');
  }
  navigator.clipboard.readText().then(
    (text) => accepts(field, [text]) && insertPasted(field, [text]),
    // As on iOS, the user may say no.
    (error: Error) => error.name === 'NotAllowedError' || report(error),
  );
}

export function addPaste(): void {
  const inherited = Object.getPrototypeOf(UITextField.prototype) as UITextField;
  extend(UITextField.prototype, {
    canPerformAction(action: string, sender?: unknown): boolean {
      if (action === 'paste') return isEditable(this);
      return inherited.canPerformAction.call(this, action, sender);
    },
    canPaste(itemProviders: readonly UIPasteItem[]): boolean {
      return (
        textsIn(itemProviders, "UITextField.canPaste's argument").length > 0 && isEditable(this)
      );
    },
    paste(options?: unknown): void {
      const call = 'UITextField.paste';
      const isSender =
        options == null ||
        (typeof options === 'object' && ![Object, Array].includes(options.constructor as never));
      if (isSender) return pasteClipboard(this);
      checkLabels(call, options, ['itemProviders']);
      const { itemProviders } = options as { itemProviders: unknown };
      insertPasted(this, textsIn(itemProviders, `${call}: itemProviders`));
    },
  });
}
