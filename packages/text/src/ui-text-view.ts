import type { CSSResultGroup } from '@lit/reactive-element';
import {
  NotificationCenter,
  appendPart,
  booleanType,
  coerce,
  countType,
  declareElement,
  insetsType,
  objectType,
  pointType,
  prefersReducedMotion,
  setStyles,
  callSafely,
} from '@uikit-elements/element';
import {
  UIView,
  descriptionFields,
  focusDidChange,
  forceFocus,
  measureContent,
  quoted,
  type DescriptionFields,
  type UIViewInit,
} from '@uikit-elements/view';
import {
  CGPoint,
  CGSize,
  UIEdgeInsets,
  checkLabels,
  type CGPointLike,
  type CGSizeLike,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import { routeDeleteKey } from './delete-key.js';
import { entryStyles } from './entry-styles.js';
import { TEXTAREA_ATTRIBUTES } from './native-input.js';
import type { TextControl } from './selection.js';
import type { Span } from './text-change.js';
import { TextEntry } from './text-entry.js';
import { attachEntryShadow, textEntry } from './text-host.js';
import { addTextInput, type UITextInput } from './text-input.js';
import { addTextPositions } from './text-positions.js';
import { readRange, type NSRange } from './text-range.js';
import { addTextStyle } from './text-style.js';
import { textViewStyles } from './text-view-styles.js';

/** What a text view asks and tells. Only `false` is a refusal. */
export interface UITextViewDelegate {
  /** Return false to refuse the focus. */
  textViewShouldBeginEditing?(textView: UITextView): boolean;
  /** The view has become first responder. */
  textViewDidBeginEditing?(textView: UITextView): void;
  /** Return false to go on editing. */
  textViewShouldEndEditing?(textView: UITextView): boolean;
  /** The view has resigned as first responder. */
  textViewDidEndEditing?(textView: UITextView): void;
  /** Before a user's edit; for an input method, when it commits. `text` is still the old text. */
  shouldChangeTextIn?(textView: UITextView, range: NSRange, text: string): boolean;
  /** The user has changed the text. */
  textViewDidChange?(textView: UITextView): void;
  /** The caret or the selection has moved. */
  textViewDidChangeSelection?(textView: UITextView): void;
  /** The text has scrolled. */
  scrollViewDidScroll?(textView: UITextView): void;
}

/** Points at each side of a line, besides the inset: `NSTextContainer.lineFragmentPadding`. */
const LINE_PADDING = 5;
/** UIKit's default, in points. */
const DEFAULT_INSET = /* @__PURE__ */ new UIEdgeInsets(8, 0, 8, 0);
/** What a template changes in place, with no `slotchange`: the text, and a textarea's rows. */
const MARKUP_CHANGES = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['rows'],
};

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- `addTextInput` supplies the members */
export interface UITextView extends UITextInput {}

/**
 * Lines of editable text, in a real `<textarea>`.
 *
 * @tag ui-text-view
 * @attr text - The text.
 * @fires input - The user has changed the text. Bubbles from the textarea.
 * @fires change - The user has committed a change. Bubbles from the textarea.
 * @fires focus - Editing has begun.
 * @fires blur - Editing has ended.
 * @fires scroll - The text has scrolled.
 * @slot - The `<textarea>`, which the view makes if there is none, or the text at first.
 */
export class UITextView extends UIView {
  static override styles: CSSResultGroup = [entryStyles, textViewStyles];

  /** Posted after editing began. */
  static readonly textDidBeginEditingNotification = 'UITextViewTextDidBeginEditingNotification';
  /** Posted after the user changed the text. */
  static readonly textDidChangeNotification = 'UITextViewTextDidChangeNotification';
  /** Posted after editing ended. */
  static readonly textDidEndEditingNotification = 'UITextViewTextDidEndEditingNotification';

  #box = appendPart(attachEntryShadow(this), 'div');
  #copy = appendPart(this.#box, 'div');
  #slot = appendPart(this.#box, 'slot');
  /** The text among the children, as last taken for the default. */
  #writtenText = '';
  #inset = DEFAULT_INSET;
  /** An offset that was assigned before there was the text, or the layout, to scroll that far. */
  #wantedOffset?: CGPoint;
  /** The text and selection that were last brought into view. */
  #revealed?: string;
  /** Whether the delegate was told that editing began. Read-only text has focus without that. */
  #isEditing = false;
  /** Whether it is editable, while it has the focus. */
  #focus?: { isEditable: boolean };

  /** @internal */
  readonly [textEntry]: TextEntry = new TextEntry(this, 'textarea', {
    asks: () => !!this.delegate?.shouldChangeTextIn,
    followsSelection: () => true,
    shouldChange: (range, text) =>
      callSafely(this.delegate, 'shouldChangeTextIn', this, range, text),
    refresh: () => this.#refresh(),
    didEdit: () => this.#announce('textViewDidChange', UITextView.textDidChangeNotification),
    didChangeSelection: () => callSafely(this.delegate, 'textViewDidChangeSelection', this),
  });

  /** Is asked before, and told after, editing and each edit. */
  declare delegate: UITextViewDelegate | null;
  /** When false, the view is as tall as its text, and scrolls only past a CSS `max-height`. */
  declare isScrollEnabled: boolean;
  /** The lines that show while it scrolls and CSS gives it no height. */
  declare rows: number | null;

  static {
    for (const add of [addTextInput, addTextPositions, addTextStyle]) add(this, 'UITextView');
    declareElement(this, 'UITextView', {
      delegate: { type: objectType, attribute: false },
      isEditable: { type: booleanType },
      textContainerInset: { type: insetsType },
      rows: { type: countType, didSet: (view) => view.#refresh() },
      isScrollEnabled: {
        type: booleanType,
        initial: true,
        didSet: (view, scrolls) => {
          view.#box.classList.toggle('grows', !scrolls);
          view.#refresh();
        },
      },
    });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...TEXTAREA_ATTRIBUTES];
  }

  constructor(init?: UIViewInit) {
    super(init);
    this.#box.className = 'box';
    this.#copy.className = 'copy';
    // Gives the view a baseline.
    this.#copy.textContent = '\u200b';
    const didScroll = ({ target }: Event): void => {
      if (target !== this.#control) return;
      callSafely(this.delegate, 'scrollViewDidScroll', this);
      this.dispatchEvent(new Event('scroll'));
    };
    this.addEventListener('scroll', didScroll, true);
    new MutationObserver(() => this[textEntry].controlDidChange()).observe(this, MARKUP_CHANGES);
  }

  /** The opposite of `readOnly`. Text that is not editable can still be selected. */
  get isEditable(): boolean {
    return !this.readOnly;
  }
  set isEditable(isEditable: boolean | null) {
    this.readOnly = !coerce(booleanType, isEditable ?? true, 'UITextView.isEditable');
  }

  /** The space around the text, which scrolls with it. 8 above and below at first. */
  get textContainerInset(): UIEdgeInsets {
    return this.#inset;
  }
  set textContainerInset(given: UIEdgeInsetsLike | null) {
    this.#inset = coerce(insetsType, given ?? DEFAULT_INSET, 'UITextView.textContainerInset');
    const { top, left, bottom, right } = this.#inset;
    const sides = [top, right + LINE_PADDING, bottom, left + LINE_PADDING];
    const padding = sides.map((side) => `${Math.max(0, side)}px`).join(' ');
    setStyles(this.#box, { '--ui-text-inset': padding });
    this.#refresh();
  }

  /** How far the text is scrolled. */
  get contentOffset(): CGPoint {
    const { scrollLeft, scrollTop, clientHeight } = this.#control;
    return (!clientHeight && this.#wantedOffset) || new CGPoint(scrollLeft, scrollTop);
  }
  set contentOffset(given: CGPointLike | null) {
    const offset = coerce(pointType, given ?? CGPoint.zero, 'UITextView.contentOffset');
    this.setContentOffset(offset);
    if (this.#control.scrollTop + 1 > offset.y) return;
    this.#wantedOffset = offset;
    this.#scrollAsWanted();
  }

  /** The size of the text with its inset, which may be less than the view's. */
  get contentSize(): CGSize {
    const width = this.#control.clientWidth;
    if (width)
      return new CGSize(
        width,
        this.#measureCopy((copy) => copy.offsetHeight),
      );
    return new CGSize(this.bounds.width, this.sizeThatFits(this.bounds.size).height);
  }

  /** With scrolling off, the size of the text at the view's width. */
  override get intrinsicContentSize(): CGSize {
    return this.isScrollEnabled ? super.intrinsicContentSize : this.sizeThatFits(this.bounds.size);
  }

  /** Asks the delegate, as in UIKit. False when disabled. */
  override get canBecomeFirstResponder(): boolean {
    return (
      !this.#control.matches(':disabled') &&
      (this.readOnly || callSafely(this.delegate, 'textViewShouldBeginEditing', this) !== false)
    );
  }

  /** Asks the delegate, as in UIKit. */
  override get canResignFirstResponder(): boolean {
    return (
      !this.#isEditing || callSafely(this.delegate, 'textViewShouldEndEditing', this) !== false
    );
  }

  /** The size of the text with its inset, wrapped at that width. */
  override sizeThatFits(size: CGSizeLike): CGSize {
    const { width } = CGSize.from(size, 'UITextView.sizeThatFits');
    this.#copyText();
    return measureContent(this, width > 0 ? width : Infinity);
  }

  /** Scrolls the text, no further than its ends. */
  setContentOffset(offset: CGPointLike, options?: { animated?: boolean }): void {
    const call = 'UITextView.setContentOffset';
    checkLabels(call, options, ['animated']);
    const { x: left, y: top } = coerce(pointType, offset, call);
    this.#wantedOffset = undefined;
    const glides = options?.animated && !prefersReducedMotion();
    this.#control.scrollTo({ left, top, behavior: glides ? 'smooth' : 'instant' });
  }

  /** Scrolls the least that shows a range, or its start if it is too long. */
  scrollRangeToVisible(range: NSRange): void {
    this.#reveal(readRange(range, 'UITextView.scrollRangeToVisible'));
  }

  /** @internal */
  override [focusDidChange](hasFocus: boolean): void {
    // A click is about to move the caret, so the text must not scroll from under it.
    this.#revealed = this.#caretKey;
    this[textEntry].focusDidChange(hasFocus, () => {
      const { isEditable } = this;
      this.#focus = hasFocus ? { isEditable } : undefined;
      this.#setEditing(hasFocus && isEditable);
    });
  }

  /** @internal */
  override [descriptionFields](): DescriptionFields {
    return { afterFrame: [`text = ${quoted(this.text)}`] };
  }

  get #control(): TextControl {
    return this[textEntry].control;
  }

  get #caretKey(): string {
    const { value, selectionStart, selectionEnd } = this.#control;
    return [value.length, selectionStart, selectionEnd].join();
  }

  #announce(method: `textViewDid${'Change' | 'BeginEditing' | 'EndEditing'}`, name: string): void {
    callSafely(this.delegate, method, this);
    NotificationCenter.default.post({ name, object: this });
  }

  #setEditing(isEditing: boolean): void {
    if (isEditing === this.#isEditing) return;
    this.#isEditing = isEditing;
    if (isEditing) {
      routeDeleteKey(this, UITextView.prototype);
      this.#announce('textViewDidBeginEditing', UITextView.textDidBeginEditingNotification);
    } else {
      this.#announce('textViewDidEndEditing', UITextView.textDidEndEditingNotification);
    }
  }

  /** Editing begins or ends with no move of the focus when focused text is unlocked or locked. */
  #followEditability(): void {
    const { isEditable } = this;
    if (!this.#focus || this.#focus.isEditable === isEditable) return;
    this.#focus.isEditable = isEditable;
    if (isEditable && !this.canBecomeFirstResponder) forceFocus(this, false);
    else this.#setEditing(this.isFirstResponder && this.isEditable);
  }

  #copyText(): void {
    // The zero-width space gives an empty last line its height.
    const text = `${this.#control.value}\u200b`;
    if (this.#copy.textContent !== text) this.#copy.textContent = text;
  }

  /** As in a `<textarea>`, text between the tags is the default, less a line break that opens it. */
  #takeWrittenText(): void {
    const nodes = [...this.childNodes].filter((node) => node.nodeType === node.TEXT_NODE);
    const joined = nodes.map((node) => node.nodeValue).join('');
    const text = joined.trim() && joined.replace(/^\n/, '');
    if (text === this.#writtenText) return;
    this.#writtenText = text;
    this.#slot.classList.toggle('has-written-text', !!text);
    if (!this.matches('[text],[value]')) this.defaultValue = text;
  }

  #refresh(): void {
    this.#followEditability();
    this.#takeWrittenText();
    const rows = this.rows ?? Number(this.#control.getAttribute('rows'));
    const { top, bottom } = this.#inset;
    setStyles(this.#box, {
      '--ui_rows-height': rows > 0 ? `calc(${rows}lh + ${top + bottom}px)` : null,
    });
    if (!this.isScrollEnabled) {
      this.#copyText();
      this.invalidateIntrinsicContentSize();
    }
    this.#scrollAsWanted();
    if (!this.#isEditing || this.#revealed === this.#caretKey) return;
    this.#revealed = this.#caretKey;
    const [start, end] = this[textEntry].editor.selection;
    if (start === end) this.#reveal([start, end]);
  }

  /** The wish lasts until the end of the first render in which the view has a layout. */
  #scrollAsWanted(): void {
    const wanted = this.#wantedOffset;
    if (!wanted) return;
    const scroll = (): void => this.#control.scrollTo({ top: wanted.y, behavior: 'instant' });
    scroll();
    queueMicrotask(() => {
      if (this.#wantedOffset !== wanted || !this.#control.clientHeight) return;
      this.#wantedOffset = undefined;
      scroll();
    });
  }

  /** Reads from the copy while it is as wide as the text is beside its scroll bar. */
  #measureCopy<Result>(read: (copy: HTMLElement) => Result): Result {
    const { clientWidth, offsetWidth } = this.#control;
    this.#copyText();
    setStyles(this.#copy, { 'margin-right': `${offsetWidth - clientWidth}px` });
    const result = read(this.#copy);
    setStyles(this.#copy, { 'margin-right': null });
    return result;
  }

  #reveal([start, end]: Span): void {
    const { scrollTop, scrollHeight, clientHeight, value } = this.#control;
    if (scrollHeight <= clientHeight) return;
    const [top, bottom] = this.#measureCopy((copy) => {
      // Of whole characters: an empty range has no box at the start of a line.
      const range = new Range();
      range.setStart(copy.firstChild!, Math.min(start, value.length));
      range.setEnd(copy.firstChild!, Math.min(Math.max(end, start + 1), value.length + 1));
      const lines = range.getBoundingClientRect();
      const whole = copy.getBoundingClientRect();
      const scale = whole.height / copy.offsetHeight;
      return [(lines.top - whole.top) / scale, (lines.bottom - whole.top) / scale] as const;
    });
    const least = Math.ceil(bottom + this.#inset.bottom - clientHeight);
    const y = Math.min(Math.floor(top - this.#inset.top), Math.max(scrollTop, least));
    if (y !== scrollTop) this.setContentOffset([0, y]);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-text-view': UITextView;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UITextView: UITextView;
  }
}
