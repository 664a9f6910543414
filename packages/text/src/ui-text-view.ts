import type { CSSResultGroup } from '@lit/reactive-element';
import {
  fontOf,
  setFont,
  setTextColor,
  textColorOf,
  textStyleProperties,
  type NSTextAlignment,
  type UIFont,
  type UIFontLike,
} from '@uikit-elements/content';
import {
  NotificationCenter,
  appendPart,
  booleanType,
  coerce,
  countType,
  declareElement,
  didRelocate,
  insetsType,
  objectType,
  pointType,
  prefersReducedMotion,
  setStyles,
  callSafely,
} from '@uikit-elements/element';
import {
  UIView,
  commitText,
  descriptionFields,
  focusDidChange,
  focusTarget,
  forceFocus,
  measureContent,
  quoted,
  type DescriptionFields,
  type UIColor,
  type UIColorLike,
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
import { entryStyles } from './entry-styles.js';
import {
  inputTraits,
  type UIKeyboardType,
  type UIReturnKeyType,
  type UITextAutocapitalizationType,
  type UITextAutocorrectionType,
  type UITextContentType,
  type UITextSpellCheckingType,
} from './input-traits.js';
import { labelsOf } from './labels.js';
import { TEXTAREA_PROPERTIES, attributesFor, exposeControl } from './native-input.js';
import type { TextControl } from './selection.js';
import type { Span } from './text-change.js';
import { TextEntry } from './text-entry.js';
import { didEditText, refresh, textEntry } from './text-host.js';
import type { UITextInput } from './text-input.js';
import * as ranges from './text-ranges.js';
import type { NSRange, UITextPosition, UITextRange } from './text-ranges.js';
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
export class UITextView extends UIView implements UITextInput {
  static override styles: CSSResultGroup = [entryStyles, textViewStyles];

  /** Posted after editing began. */
  static readonly textDidBeginEditingNotification = 'UITextViewTextDidBeginEditingNotification';
  /** Posted after the user changed the text. */
  static readonly textDidChangeNotification = 'UITextViewTextDidChangeNotification';
  /** Posted after editing ended. */
  static readonly textDidEndEditingNotification = 'UITextViewTextDidEndEditingNotification';

  /** @internal */
  readonly [textEntry]: TextEntry = new TextEntry(this, 'textarea');

  #box = appendPart(this.shadowRoot!, 'div');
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

  /** Is asked before, and told after, editing and each edit. */
  declare delegate: UITextViewDelegate | null;
  /** When false, the view is as tall as its text, and scrolls only past a CSS `max-height`. */
  declare isScrollEnabled: boolean;
  /** The lines that show while it scrolls and CSS gives it no height. */
  declare rows: number | null;
  /** Whether the next insertion replaces all of the text. It then turns false. */
  declare clearsOnInsertion: boolean;
  /** `'natural'` at first. */
  declare textAlignment: NSTextAlignment;
  /** Sets the control's `inputmode`. */
  declare keyboardType: UIKeyboardType;
  /** Sets the control's `enterkeyhint`. */
  declare returnKeyType: UIReturnKeyType;
  /** Sets the control's `autocomplete`. */
  declare textContentType: UITextContentType | null;
  /** Sets the control's `autocapitalize`. */
  declare autocapitalizationType: UITextAutocapitalizationType;
  /** Sets the control's `autocorrect`. */
  declare autocorrectionType: UITextAutocorrectionType;
  /** Sets the control's `spellcheck`. */
  declare spellCheckingType: UITextSpellCheckingType;

  // The real control's own properties, which `exposeControl` defines

  /** Shown while there is no text. */
  declare placeholder: string | null;
  /** The name under which its form submits the text. */
  declare name: string;
  /** Whether it is invalid while empty. */
  declare required: boolean;
  /** Whether it takes no input and is left out of its form's data. */
  declare disabled: boolean;
  /** Whether the user can select the text but not change it. */
  declare readOnly: boolean;
  /** What the browser may fill it with. */
  declare autocomplete: string;
  /** The least length of valid text. */
  declare minLength: number;
  /** The greatest length that the user can enter. */
  declare maxLength: number;
  /** The form that it belongs to. */
  declare readonly form: HTMLFormElement | null;
  /** Which of its constraints the text breaks. */
  declare readonly validity: ValidityState;
  /** What the browser says of invalid text. */
  declare readonly validationMessage: string;
  /** Whether its form checks it. */
  declare readonly willValidate: boolean;

  static {
    exposeControl(this, TEXTAREA_PROPERTIES);
    declareElement(this, 'UITextView', {
      ...inputTraits,
      ...textStyleProperties,
      clearsOnInsertion: { type: booleanType, initial: false },
      delegate: { type: objectType, attribute: false },
      isEditable: { type: booleanType },
      textContainerInset: { type: insetsType },
      rows: { type: countType, didSet: (view) => view[refresh]() },
      isScrollEnabled: {
        type: booleanType,
        initial: true,
        didSet: (view, scrolls) => {
          view.#box.classList.toggle('grows', !scrolls);
          view[refresh]();
        },
      },
    });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesFor(TEXTAREA_PROPERTIES)];
  }

  constructor(init?: UIViewInit) {
    super(init);
    this.#box.className = 'box';
    this.#copy.className = 'copy';
    // A zero-width space gives the view a baseline.
    this.#copy.textContent = '\u200b';
    const didScroll = ({ target }: Event): void => {
      if (target !== this.#control) return;
      callSafely(this.delegate, 'scrollViewDidScroll', this);
      this.dispatchEvent(new Event('scroll'));
    };
    this.addEventListener('scroll', didScroll, true);
    new MutationObserver(() => this[textEntry].controlDidChange()).observe(this, MARKUP_CHANGES);
  }

  // Editing, scrolling and size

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
    this[refresh]();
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
    const heightOf = (copy: HTMLElement): number => copy.offsetHeight;
    if (width) return new CGSize(width, this.#measureCopy(heightOf));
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
    this.#reveal(ranges.readRange(range, 'UITextView.scrollRangeToVisible'));
  }

  // Text and selection

  /** The text. Assigning sends no event. Its attribute gives the text at first and after a reset. */
  get text(): string {
    return this[textEntry].editor.text;
  }
  set text(text: string | null) {
    this[textEntry].setText(text);
  }

  /** `text`, under the name that forms and frameworks know. */
  get value(): string {
    return this.text;
  }
  set value(value: string | null) {
    this.text = value;
  }

  /** Whether there is any text. */
  get hasText(): boolean {
    return !!this.text;
  }

  /** The selection, or the caret if its length is 0. It is cut to the text; `null` is the end. */
  get selectedRange(): NSRange {
    return ranges.selectedRangeOf(this);
  }
  set selectedRange(range: NSRange | null) {
    ranges.setSelectedRange(this, range);
  }

  /** Replaces the selection, without asking the delegate. */
  insertText(text: string): void {
    ranges.insertText(this, text);
  }

  /** Deletes the selection or the character before the caret, without asking the delegate. */
  deleteBackward(): void {
    this[textEntry].editor.deleteBackward();
  }

  /** Selects all of the text. */
  selectAll(): void {
    this[textEntry].editor.select([0, this.text.length]);
  }

  // Positions

  /** The selection as positions. Assigning `null` leaves a caret at its end. */
  get selectedTextRange(): UITextRange {
    return ranges.textRangeOf(this[textEntry].editor.selection);
  }
  set selectedTextRange(range: UITextRange | null) {
    ranges.setSelectedTextRange(this, range);
  }

  /** The text that an input method has not yet committed. */
  get markedTextRange(): UITextRange | null {
    return ranges.markedRangeOf(this);
  }

  /** The position before all of the text. */
  get beginningOfDocument(): UITextPosition {
    return ranges.positionAt(0);
  }

  /** The position after all of the text. */
  get endOfDocument(): UITextPosition {
    return ranges.positionAt(this.text.length);
  }

  /** The position some way from another; null if that is outside the text. */
  position(options: { from: UITextPosition; offset: number }): UITextPosition | null {
    return ranges.positionFrom(this, options);
  }

  /** The distance between two positions, in UTF-16 units. */
  offset(options: { from: UITextPosition; to: UITextPosition }): number {
    return ranges.offsetBetween(this, options);
  }

  /** The range between two positions, in either order. */
  textRange(options: { from: UITextPosition; to: UITextPosition }): UITextRange {
    return ranges.rangeBetween(this, options);
  }

  /** The text in a range: Swift's `text(in:)`. */
  textIn(range: UITextRange): string {
    return ranges.textInRange(this, range);
  }

  /** Replaces a range, without asking the delegate. */
  replace(range: UITextRange, options: { withText: string }): void {
    ranges.replaceRange(this, range, options);
  }

  // Font and colour

  /** The font, assigned or from CSS. `null` hands it back to CSS. */
  get font(): UIFont {
    return fontOf(this);
  }
  set font(font: UIFontLike | null) {
    setFont(this, font, 'UITextView.font');
    this[textEntry].controlDidChange();
  }

  /** The colour of the text, assigned or from CSS. `null` hands it back to CSS. */
  get textColor(): UIColor {
    return textColorOf(this);
  }
  set textColor(color: UIColorLike | null) {
    setTextColor(this, color, 'UITextView.textColor');
  }

  // Forms

  /** The text at first and after a reset. */
  get defaultValue(): string {
    return this.#control.defaultValue;
  }
  set defaultValue(text: string) {
    this[textEntry].setDefaultValue(text);
  }

  /** The labels around the element, and those whose `for` names it or its control. */
  get labels(): HTMLLabelElement[] {
    return labelsOf(this);
  }

  /** Whether the text is valid. Sends `invalid` if not. */
  checkValidity(): boolean {
    return this.#control.checkValidity();
  }

  /** As `checkValidity`, and shows the user what is wrong. */
  reportValidity(): boolean {
    return this.#control.reportValidity();
  }

  /** Makes it invalid with that message, or valid again with an empty one. */
  setCustomValidity(message: string): void {
    this.#control.setCustomValidity(message);
  }

  /** Selects all the text. */
  select(): void {
    this.#control.select();
  }

  // Focus, and the element's callbacks

  override becomeFirstResponder(): boolean {
    this[textEntry].insertControl();
    return super.becomeFirstResponder();
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    this[textEntry].focus(options);
  }

  /** @internal */
  override blur(): void {
    this.resignFirstResponder();
  }

  override connectedCallback(): void {
    this[textEntry].willConnect();
    super.connectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    this[textEntry].passAttribute(name, text);
  }

  /** @internal */
  override [didRelocate](): void {
    super[didRelocate]();
    this[textEntry].didRelocate();
  }

  /** @internal */
  override get [focusTarget](): HTMLElement {
    return this.#control;
  }

  /** @internal */
  override [commitText](): void {
    this[textEntry].editor.commitComposition();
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
  [didEditText](): void {
    this.#announce('textViewDidChange', UITextView.textDidChangeNotification);
  }

  /** @internal */
  [refresh](): void {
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

  /** Applies the waiting offset, which lasts to the end of the first render in which the view has a layout. */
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
