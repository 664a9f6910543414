import { adoptShadowStyles, appendPart } from '@uikit-elements/element';
import { endEditing } from '@uikit-elements/view';
import { glyph } from '../dock/glyph.js';
import { focusedEditable } from '../editable.js';
import {
  firstPlane,
  isPad,
  isPlane,
  modeOf,
  returnTitle,
  rowsOf,
  wantsCapital,
  type Plane,
} from './layouts.js';
import { keyStyles } from './styles.js';
import { typeKey } from './typing.js';

/** Milliseconds before a held delete key repeats, and between repeats: close to iOS's. */
const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 100;
/** Milliseconds within which a second press of shift locks it: UIKit's double tap. */
const LOCK_INTERVAL = 350;

const GLYPHS: Record<string, string> = {
  Shift: 'M12 4l9 9h-5v6H8v-6H3z',
  Locked: 'M12 3l9 9h-5v4H8v-4H3zM8 20h8',
  Backspace: 'M9 5h11q2 0 2 2v10q0 2-2 2H9l-7-7zM11.5 9l6 6m0-6l-6 6',
  Dismiss: 'M2 3h20v13H2zM6 7h0m4 0h0m4 0h0m4 0h0M8 12h8M9 20l3 2 3-2',
};
const TITLES: Record<string, string> = {
  letters: 'ABC',
  numbers: '123',
  symbols: '#+=',
  tel: '123',
  dialling: '+ * #',
  Space: 'space',
  Blank: '',
};
const DIAL_LETTERS = ['', '', 'ABC', 'DEF', 'GHI', 'JKL', 'MNO', 'PQRS', 'TUV', 'WXYZ'];

/** The keys of the simulated keyboard, which type into the focused field. */
export class SimulatedKeys {
  readonly element = document.createElement('ui-simulated-keyboard');
  readonly #root = this.element.attachShadow({ mode: 'open' });
  #field?: WeakRef<HTMLElement>;
  #mode = '';
  #plane: Plane = 'letters';
  #shift: 'off' | 'on' | 'locked' = 'off';
  /** Whether the user turned shift on. One that is on for a sentence's capital is no modifier. */
  #isShiftPressed = false;
  #shiftTime = -Infinity;
  #drawn = '';

  constructor() {
    // A screen reader's user types on the real keyboard, so these keys would only be noise.
    this.element.ariaHidden = 'true';
    adoptShadowStyles(this.#root, [keyStyles]);
    this.#root.addEventListener('pointerdown', (event) => this.#press(event as PointerEvent));
    // Return may put the keyboard away, and the tap would go on to press what it covered.
    this.#root.addEventListener('touchend', (event) => event.cancelable && event.preventDefault());
  }

  /** Takes on the layout that `field` asks for. */
  adaptTo(field: HTMLElement): void {
    const mode = modeOf(field);
    if (field !== this.#field?.deref() || mode !== this.#mode || !this.element.isConnected) {
      this.#field = new WeakRef(field);
      this.#mode = mode;
      this.#plane = firstPlane(mode);
      this.#shift = 'off';
      this.followCaret();
    }
    this.#draw();
  }

  /** Sets shift for the place that the caret is at now. */
  followCaret(): void {
    const field = this.#field?.deref();
    if (!field || this.#shift === 'locked') return;
    this.#isShiftPressed = false;
    this.#shift = wantsCapital(field, this.#mode) ? 'on' : 'off';
    this.#draw();
  }

  #textOf(key: string): string {
    if (key === 'Space') return ' ';
    return this.#shift !== 'off' && /^[a-z]$/.test(key) ? key.toUpperCase() : key;
  }

  /** Builds the keys when the layout changes, and else only relabels them: one may be held. */
  #draw(): void {
    const field = this.#field?.deref();
    if (!field) return;
    const layout = `${this.#plane} ${this.#mode}`;
    if (layout !== this.#drawn) {
      this.#drawn = layout;
      this.#root.replaceChildren();
      for (const keys of [...rowsOf(this.#plane, this.#mode), ['Dismiss']]) {
        const row = appendPart(this.#root, 'div');
        row.className = isPad(this.#plane) && keys.length > 1 ? 'row pad' : 'row';
        for (const key of keys) appendPart(row, 'div').dataset.key = key;
      }
    }
    for (const cap of this.#root.querySelectorAll<HTMLElement>('[data-key]')) {
      this.#label(cap, cap.dataset.key!, returnTitle(field, this.#mode));
    }
  }

  #label(cap: HTMLElement, key: string, enter: string): void {
    const name = key === 'Shift' && this.#shift === 'locked' ? 'Locked' : key;
    const label = key === 'Enter' ? enter : (TITLES[key] ?? this.#textOf(name));
    const letters = isPad(this.#plane) && DIAL_LETTERS[Number(key)];
    cap.classList.toggle('special', /^\w\w/.test(key));
    cap.classList.toggle('on', key === 'Shift' && this.#shift !== 'off');
    cap.classList.toggle('action', key === 'Enter' && /go|search|send|done/.test(enter));
    if (typeof letters === 'string' && key !== '0') cap.dataset.letters = letters;
    if (cap.dataset.label === label) return;
    cap.dataset.label = label;
    cap.replaceChildren(GLYPHS[name] ? glyph(GLYPHS[name]) : label);
  }

  /** Shift and delete act as they go down; the rest as they come up, under the pointer. */
  #press(down: PointerEvent): void {
    const capAt = ({ x, y }: PointerEvent): HTMLElement | null => {
      const cap = this.#root.elementFromPoint(x, y)?.closest<HTMLElement>('[data-key]');
      return cap && this.#root.contains(cap) ? cap : null;
    };
    let cap = down.button ? null : (down.target as Element).closest<HTMLElement>('[data-key]');
    if (!cap) return;
    // The window's own recognizers must not take this for a touch on its content.
    down.stopPropagation();
    const first = cap.dataset.key!;
    const actsAtOnce = first === 'Backspace' || first === 'Shift';
    const lifted = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const repeat = (): void => {
      this.#performKey(first, { repeat: true });
      timer = setTimeout(repeat, REPEAT_INTERVAL);
    };
    const follow = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      cap?.classList.remove('pressed');
      if (event.type === 'pointermove') {
        if (!actsAtOnce) cap = capAt(event);
        cap?.classList.add('pressed');
        return;
      }
      lifted.abort();
      clearTimeout(timer);
      if (cap && !actsAtOnce && event.type === 'pointerup')
        this.#performKey(cap.dataset.key!, event);
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      addEventListener(type, follow, { capture: true, signal: lifted.signal });
    }
    cap.classList.add('pressed');
    if (first === 'Backspace') timer = setTimeout(repeat, REPEAT_DELAY);
    if (first === 'Shift') this.#toggleShift(down.timeStamp);
    else if (actsAtOnce) this.#performKey(first);
  }

  #toggleShift(time: number): void {
    const isDouble = time - this.#shiftTime < LOCK_INTERVAL && this.#shift !== 'locked';
    this.#shift = isDouble ? 'locked' : this.#shift === 'off' ? 'on' : 'off';
    this.#isShiftPressed = this.#shift === 'on';
    this.#shiftTime = time;
    this.#draw();
  }

  #performKey(key: string, { repeat, shiftKey }: KeyboardEventInit = {}): void {
    const field = focusedEditable();
    if (!field || field !== this.#field?.deref() || key === 'Blank') return;
    if (key === 'Dismiss') return void endEditing(document.documentElement, false);
    if (key === 'Shift') return this.#toggleShift(-Infinity);
    this.#shiftTime = -Infinity;
    if (isPlane(key)) {
      this.#plane = key;
    } else {
      // As on iOS, a space ends a run of numbers or symbols.
      if (key === 'Space' && !isPad(this.#plane)) this.#plane = firstPlane(this.#mode);
      typeKey(field, this.#textOf(key), { repeat, shiftKey: !!shiftKey || this.#isShiftPressed });
      this.followCaret();
    }
    this.#draw();
  }
}
