import { coerce, report, callSafely, typeWhere, warn } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { isOverridden, textEntry } from '../text-host.js';
import { readText } from '../text-ranges.js';
import type { UITextField } from '../ui-text-field.js';

/** Something on the clipboard, where UIKit has an `NSItemProvider`: a text, or a file or picture. */
export type UIPasteItem = string | Blob;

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

export const isWritable = (field: UITextField): boolean =>
  !field[textEntry].control.matches(':disabled,[readonly]');

/** An override that throws has not refused. */
const accepts = (field: UITextField, items: UIPasteItem[]): boolean =>
  callSafely(field, 'canPerformAction', 'paste', null) !== false &&
  callSafely(field, 'canPaste', items) !== false;

/** The browser does the pasting, unless a subclass refuses it or has a `paste` of its own. */
export function handlePaste(event: ClipboardEvent): void {
  const field = event.currentTarget as UITextField;
  const { clipboardData: data } = event;
  if (!data || event.defaultPrevented || event.target !== field[textEntry].control) return;
  const itemProviders = [data.getData('text/plain'), ...data.files].filter(Boolean);
  const isAccepted = accepts(field, itemProviders);
  if (isAccepted && !isOverridden(field, 'paste')) return;
  event.preventDefault();
  if (isAccepted) callSafely(field, 'paste', { itemProviders });
}

function insertPasted(field: UITextField, texts: string[]): void {
  if (!isWritable(field)) return;
  const { maxLength, text, selectedRange, clearsOnInsertion } = field;
  const kept = clearsOnInsertion ? 0 : text.length - selectedRange.length;
  const room = maxLength < 0 ? Infinity : Math.max(0, maxLength - kept);
  const pasted = readText(field, texts.join(' '), 'paste');
  // As the browser does, this cuts to `maxlength`, but not through a surrogate pair.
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

export const canPaste = (field: UITextField, items: unknown): boolean =>
  textsIn(items, "UITextField.canPaste's argument").length > 0 && isWritable(field);

/** `options` holds the items. A sender in its place, or nothing, stands for the clipboard. */
export function paste(field: UITextField, options: unknown): void {
  const call = 'UITextField.paste';
  const isSender =
    options == null ||
    (typeof options === 'object' && ![Object, Array].includes(options.constructor as never));
  if (isSender) return pasteClipboard(field);
  checkLabels(call, options, ['itemProviders']);
  const { itemProviders } = options as { itemProviders: unknown };
  insertPasted(field, textsIn(itemProviders, `${call}: itemProviders`));
}
