import { isComposing } from '@uikit-elements/view';
import { Composition } from './composition.js';
import { hasFocus, readState, select, type TextControl } from './selection.js';
import {
  caretBefore,
  changeBetween,
  characterStart,
  charactersOf,
  type Change,
  type Span,
  type TextState,
} from './text-change.js';
import type { TextEntry } from './text-entry.js';

/** How many transient texts undo can step over. Browsers keep about 1,000 steps of undo. */
const MAX_TRANSIENT_TEXTS = 1000;

/**
 * Puts each edit to the delegate, and makes the changes that code asks for, in a way that keeps the
 * caret, a composition and the browser's undo history.
 *
 * An edit whose range is plain beforehand is asked about in `beforeinput`. Any other is left to
 * the browser, read from the difference, and taken back if refused, before its `input` goes on.
 */
export class Editor {
  readonly #entry: TextEntry;
  /** The state before the next edit. While it is unset, the text is the control's default. */
  #lastState?: TextState;
  /** The `inputType` of the edit that was allowed beforehand. */
  #allowedType?: string;
  /** The last `beforeinput` of the user's. */
  #lastBeforeInput?: InputEvent;
  /** What the delegate is being asked; `before` stands in for the control's own state meanwhile. */
  #question?: { change: Change; before?: TextState; isMade: boolean; isRewritten?: boolean };
  /** Set until the task of a user's edit ends. Text assigned meanwhile is its formatting. */
  #editTimer?: ReturnType<typeof setTimeout>;
  #composition?: Composition;
  /** A selection past the end of the text, for which the same render may yet bring the text. */
  #earlySelection?: Span;
  #isWriting = false;
  /** An `input` for the page's bindings alone, which UIKit would not count as an edit. */
  #echo?: Event;
  /** Refused and unformatted texts. They are in the browser's history, but undo steps over them. */
  #transientTexts: string[] = [];

  constructor(entry: TextEntry) {
    this.#entry = entry;
  }

  get #control(): TextControl {
    return this.#entry.control;
  }

  /** True while the selection is not yet where it will be. */
  get isBusy(): boolean {
    return this.#isWriting || !!this.#question?.isMade;
  }

  get text(): string {
    return this.#question?.before?.text ?? this.#control.value;
  }

  get selection(): Span {
    const { text, selection } = this.#question?.before ?? this.#read();
    return selection ?? [text.length, text.length];
  }

  /** The span of the text that an input method has not yet committed. */
  get marked(): Span | undefined {
    return this.#composition?.spanIn(this.#read());
  }

  /** Takes note of a text that changed with no edit. */
  sync(): void {
    if (!this.#composition && !this.#question) this.#lastState = { text: this.#control.value };
  }

  /** Forgets a composition that a new text ends. Chromium sends no `compositionend` for that. */
  dropComposition(): void {
    this.#composition = undefined;
  }

  /** Makes the marked text final, unless the caller is answering one of the input method's steps. */
  commitComposition(): void {
    const composition = this.#composition;
    if (!composition || composition.isInStep || this.#isWriting) return;
    const control = this.#control;
    // The page has assigned the control's own value.
    if (control.value !== composition.value) return this.dropComposition();
    const state = readState(control, true);
    const { text, selection = [text.length, text.length] } = state;
    const [start, end] = composition.spanIn(state);
    // Marked text may run past `maxlength`.
    const excess = text.length - (control.maxLength >>> 0);
    const cut = excess > 0 ? Math.max(characterStart(text, end - excess + 1), start) : end;
    const data = text.slice(start, cut);
    // No API ends a composition, but a command that replaces all of its text does.
    const fitted = text.slice(0, cut) + text.slice(end);
    this.#write(fitted, cut < end ? [cut, cut] : selection, [start, end, data]);
    // Chromium sends no event for that, and a binding such as Vue's waits for one.
    const init = { bubbles: true, composed: true, data };
    control.dispatchEvent(new CompositionEvent('compositionend', init));
  }

  assign(text: string): void {
    // Writing back what is there, as a two-way binding does, needs no work and no waiting.
    if (!this.#question && text === this.text) {
      this.#composition?.waiting.splice(0);
      return;
    }
    if (this.#composition?.isEcho(text)) {
      this.#composition.waiting.push(() => this.assign(text));
      return;
    }
    if (!this.#composition?.isInStep) this.dropComposition();
    this.#perform(() => {
      if (!(this.#question ?? this.#editTimer) || !hasFocus(this.#control)) {
        this.#control.value = text;
        if (this.#earlySelection) select(this.#control, this.#earlySelection);
        return;
      }
      const { text: old } = this.#read();
      const [, caret] = this.selection;
      const [start, end, typed] = this.#question?.change ?? [caret, caret, ''];
      if (!this.#question) this.#noteTransient(old);
      // A separator that the formatter puts back is stepped over, or deleting would stop at it.
      const place =
        text === old && !typed && start < end
          ? start + end - caret
          : caretBefore(old.slice(end), text);
      this.#write(text, [place, place]);
    });
  }

  select(span: Span): void {
    if (this.#composition && span.join() === this.selection.join()) return;
    this.#earlySelection = span[1] > this.text.length ? span : undefined;
    if (this.#earlySelection) queueMicrotask(() => (this.#earlySelection = undefined));
    this.#perform(() => select(this.#control, span), false);
  }

  /** Replaces a span, or the selection, as a step that can be undone, and sends `input`. */
  replace(text: string, span?: Span): void {
    this.#perform(() => {
      if (!span) this.#entry.willInsert();
      this.#apply([...(span ?? this.selection), text]);
    });
  }

  /**
   * Runs `make` as the user's edit would be made: only if the delegate agrees. The change is read
   * when it is due, which may be after a composition.
   */
  propose(read: () => Change, make: (change: Change) => void): void {
    this.#perform(() => {
      const change = read();
      if (this.#question ?? this.#ask(this.#read(), change, false)) make(change);
    });
  }

  deleteBackward(): void {
    this.#perform(() => {
      const [start, end] = this.selection;
      if (end) this.#apply([start < end ? start : characterStart(this.text, end), end, '']);
    });
  }

  /** Takes the control's events, in the capture phase. */
  handle(event: Event): void {
    const { type } = event;
    // A key that the input method passes on, as Android's does Return, acts on the whole text.
    if (type === 'keydown' && !isComposing(event as KeyboardEvent)) this.commitComposition();
    if (!this.#isWriting) this.#composition?.follow(event);
    if (this.#isWriting) {
      if (type.endsWith('input')) event.stopImmediatePropagation();
    } else if (type === 'input') {
      this.#didEdit(event as InputEvent);
    } else if (type === 'beforeinput') {
      if (!this.#composition) this.#willEdit(event as InputEvent);
    } else if (type === 'compositionstart') {
      this.#entry.willInsert();
      this.#lastState = readState(this.#control, false);
      this.#composition = new Composition(this.#control, event);
    } else if (type === 'compositionend' || type === 'focusout') {
      this.#didCommit();
    } else if (type === 'keydown') {
      this.#editTimer = undefined;
    } else if (type === 'focusin') {
      this.#transientTexts = [];
      this.sync();
    }
  }

  #read(): TextState {
    return readState(this.#control, !this.#composition);
  }

  #noteTransient(text: string): void {
    if (this.#transientTexts.unshift(text) > MAX_TRANSIENT_TEXTS) this.#transientTexts.pop();
  }

  /** Runs a change that code asked for: after a composition, and on the text that code was shown. */
  #perform(change: () => void, rewrites = true): void {
    this.commitComposition();
    // A formatter answers every step, and must not break off a word that is yet to be converted.
    if (this.#composition) {
      this.#composition.waiting.push(() => this.#perform(change, rewrites));
      return;
    }
    if (this.#question) {
      this.#takeBack();
      this.#question.isRewritten ||= rewrites;
    }
    change();
    this.sync();
    this.#entry.didChange();
  }

  #takeBack(): void {
    const question = this.#question!;
    const { before, change, isMade } = question;
    question.before = undefined;
    question.isMade = false;
    if (!isMade) return;
    this.#noteTransient(this.#control.value);
    this.#write(before!.text, before!.selection ?? [change[1], change[1]]);
  }

  /** `execCommand` is the only way to change the text that leaves the undo history alive. */
  #write(text: string, selection: Span, change?: Change): void {
    const control = this.#control;
    const state = this.#read();
    this.#isWriting = true;
    if (change ?? state.text !== text) {
      if (hasFocus(control)) {
        const [start, end, part] = change ?? changeBetween({ text: state.text }, { text });
        if (state.selection) select(control, [start, end]);
        else control.select();
        const inserted = state.selection ? part : text;
        if (inserted || start < end) {
          // happy-dom has no `execCommand`.
          control.ownerDocument.execCommand?.(inserted ? 'insertText' : 'delete', false, inserted);
        }
      }
      // The command does nothing inside another command or a read-only control, and stops at `maxlength`.
      if (this.#read().text !== text) control.value = text;
    }
    select(control, selection);
    this.#isWriting = false;
  }

  #apply([start, end, part]: Change): void {
    const { text } = this.#read();
    const caret = start + part.length;
    this.#write(text.slice(0, start) + part + text.slice(end), [caret, caret]);
    this.#sendInput(part ? 'insertText' : 'deleteContentBackward');
  }

  /** Sends `input`. With no `inputType` it is an echo, for the page's bindings alone. */
  #sendInput(inputType?: string): void {
    const event = new InputEvent('input', { bubbles: true, composed: true, inputType });
    if (inputType) this.#allowedType = inputType;
    else this.#echo = event;
    this.#control.dispatchEvent(event);
  }

  /** Whether the browser's own edit stands. If not, all that is due has been done in its place. */
  #ask(before: TextState, change: Change, isMade: boolean): boolean {
    const control = this.#control;
    const hadFocus = hasFocus(control);
    this.#question = { change, before, isMade };
    const isAllowed = this.#entry.shouldChange(change);
    const { isRewritten, before: isUntouched } = this.#question;
    // Once the focus has moved on, the browser would type into its new holder.
    const stands = isAllowed && !!isUntouched && (isMade || hadFocus === hasFocus(control));
    if (!stands) this.#takeBack();
    this.#question = undefined;
    if (stands) return true;
    if (isAllowed) this.#apply(change);
    else if (isRewritten && control.value !== before.text) this.#sendInput();
    this.sync();
    this.#entry.didChange();
    return false;
  }

  #willEdit(event: InputEvent): void {
    const { inputType, data } = event;
    const { isOneLine } = this.#entry;
    const isBreak = /LineBreak|Paragraph/.test(inputType);
    this.#allowedType = undefined;
    this.#lastBeforeInput = event;
    if (event.defaultPrevented || (isBreak && isOneLine)) return;
    const isInsertion = isBreak || /^insert(Text|FromPaste)$/.test(inputType);
    const clears = isInsertion && this.#entry.willInsert();
    const isWanted = clears || this.#entry.vetsEdits;
    const before = readState(this.#control, isWanted);
    // A drop and a spelling replacement act somewhere other than at the selection.
    this.#lastState = /Drop|Replacement/.test(inputType) ? { text: before.text } : before;
    if (!isWanted || !event.cancelable || !before.selection) return;
    const [start, end] = before.selection;
    const text = isBreak ? '\n' : (data ?? '');
    // Unsigned, the -1 of no `maxlength` is more than any text.
    const fits = before.text.length + start - end + text.length <= this.#control.maxLength >>> 0;
    // The browser rewrites line breaks, cuts at `maxlength`, and alone knows how far a deletion
    // from the caret reaches. Return is always asked about, since it may mean Send.
    const isPlain = isInsertion
      ? isBreak || (text && fits && !(isOneLine ? /[\r\n]/ : /\r/).test(text))
      : inputType.startsWith('delete') && start < end;
    if (!isPlain) return;
    const change = [start, end, text] as const;
    const stands = this.#ask(before, change, false);
    if (stands && !clears) this.#allowedType = inputType;
    else event.preventDefault();
    // WebKit would type at the selection that it had before this event.
    if (stands && clears) this.#apply(change);
  }

  #didEdit(event: InputEvent): void {
    const { inputType = '' } = event;
    const isAllowed = inputType === this.#allowedType || event === this.#echo || this.#question;
    // WebKit sends a second `input` for a deletion that code made in place of a cancelled one.
    const isLate =
      event.isTrusted &&
      this.#lastBeforeInput?.defaultPrevented &&
      this.text === this.#lastState?.text;
    this.#allowedType = undefined;
    if (this.#composition) {
      // What was assigned was made from a text that has since grown.
      this.#composition.waiting.splice(0);
    } else if (inputType.startsWith('history')) {
      this.#stepOverTransientTexts(inputType === 'historyUndo' ? 'undo' : 'redo');
    } else if (isLate || (!isAllowed && !this.#vetMadeEdit())) {
      return event.stopImmediatePropagation();
    }
    this.#transientTexts = this.#transientTexts.filter((text) => text !== this.text);
    this.sync();
    const timer = (this.#editTimer = setTimeout(() => {
      if (this.#editTimer === timer) this.#editTimer = undefined;
    }));
    this.#entry.didChange(event === this.#echo ? undefined : event);
  }

  /** Asks about an edit that has been made, and gives whether it stands. */
  #vetMadeEdit(): boolean {
    if (!this.#entry.vetsEdits) return true;
    const before = this.#lastState ?? { text: this.#control.defaultValue };
    const after = this.#read();
    return after.text === before.text || this.#ask(before, changeBetween(before, after), true);
  }

  #didCommit(): void {
    const waiting = this.#composition?.waiting;
    if (!waiting) return;
    const lastSeen = this.#composition!.value;
    this.dropComposition();
    const before = this.#lastState!;
    const word = changeBetween(before, this.#read());
    const hadFocus = hasFocus(this.#control);
    const stands = this.#vetMadeEdit();
    this.sync();
    if (stands) {
      for (const change of waiting) change();
      if (this.text !== lastSeen) this.#sendInput();
    } else if (this.text === before.text) {
      this.#retypeByLetter(word, hadFocus);
      // Listeners saw the composition, so they must see it go.
      if (this.text === before.text) this.#sendInput('deleteContentBackward');
    }
  }

  /** Android composes what an iPhone types by the letter, so a refused word is offered that way. */
  #retypeByLetter([start, end, word]: Change, hadFocus: boolean): void {
    const letters = charactersOf(word);
    for (const letter of letters.length > 1 ? letters : []) {
      if (hadFocus !== hasFocus(this.#control)) return;
      const before = this.#read();
      const change = [start, end, letter] as const;
      if (this.#ask(before, change, false)) this.#apply(change);
      const { text } = this.#read();
      if (text !== before.text) start = end = caretBefore(before.text.slice(end), text);
    }
  }

  #stepOverTransientTexts(command: string): void {
    const control = this.#control;
    this.#isWriting = true;
    // Taking an edit back costs two steps.
    for (let left = 2 * this.#transientTexts.length; left > 0; left--) {
      const isIdle =
        control.value === this.#lastState?.text || this.#transientTexts.includes(control.value);
      if (!isIdle || !control.ownerDocument.execCommand(command)) break;
    }
    this.#isWriting = false;
  }
}
