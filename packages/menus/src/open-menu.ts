import { performAction, type UIButton } from '@uikit-elements/controls';
import { appendPart, focusedElement, guarded, moveFocus, setStyles } from '@uikit-elements/element';
import { forceFocus, isComposing } from '@uikit-elements/view';
import type { CGRect } from '@uikit-elements/geometry';
import { focusHighlight, markedHighlight, type Highlight } from './highlight.js';
import { MenuLayer, stepFrom } from './menu-layer.js';
import { appendRow, appendRows, appendTitle, type Row } from './menu-rows.js';
import { listStyles } from './menu-styles.js';
import { UIMenu, actionsIn } from './ui-menu.js';

/** Points between a button and its menu. Ours. */
const GAP = 6;
/** Points of height, three rows, below which a menu covers its button rather than scroll beside it. */
const MIN_HEIGHT = 132;
/** Milliseconds within which typed letters make one word. Ours. */
const TYPING_PAUSE = 700;

interface Panel {
  node: HTMLElement;
  menu: UIMenu;
  choice: UIMenu | undefined;
  rows: Row[];
  /** A submenu's row in its parent, and its own heading, which leads back there. */
  opener?: HTMLElement;
  back?: HTMLElement;
}

/** The field that is being edited in a button's document, if any. */
export function editedField({ ownerDocument }: UIButton): HTMLElement | null {
  const focused = focusedElement(ownerDocument);
  return focused?.matches(':read-write') ? focused : null;
}

/** A button's menu while it shows: a stack of panels, of which the last takes input. */
export class OpenMenu {
  readonly #button: UIButton;
  readonly #layer: MenuLayer;
  readonly #highlight: Highlight;
  /** The field that goes on being edited while the menu shows. */
  readonly #field: HTMLElement | null;
  readonly #didChange: (isOpen: boolean) => void;
  readonly #panels: Panel[] = [];
  #typed = '';
  #typedAt = 0;

  /** `didChange` is called when it closes, and when a choice changes which action is on. */
  constructor(button: UIButton, menu: UIMenu, didChange: (isOpen: boolean) => void) {
    this.#button = button;
    const field = (this.#field = editedField(button));
    this.#didChange = didChange;
    const layer = (this.#layer = new MenuLayer(button, listStyles, () => this.close()));
    const { host, container } = layer;
    this.#highlight = (field ? markedHighlight : focusHighlight)(layer);
    if (field) {
      // A screen reader may move the focus to a row.
      layer.listen(field, 'blur', ({ relatedTarget }) => relatedTarget === host || this.close());
      // Keys that an input method takes cannot be stopped.
      layer.listen(field, 'compositionupdate', () => this.close());
    }
    // As on iOS, the tap that dismisses a menu does nothing else.
    container.before(Object.assign(document.createElement('div'), { className: 'backdrop' }));
    let isPressed = false;
    layer.listen(host, 'pointerdown', () => (isPressed = true));
    layer.listen(host, 'click', (event) => {
      event.stopPropagation();
      // The press that opened the menu may yet end in a click.
      if (isPressed || !event.detail) this.#onClick(event.composedPath());
    });
    layer.listen(host, 'pointermove', (event) => {
      if (event.pointerType !== 'touch' && (event.movementX || event.movementY))
        this.track(event, false);
    });
    layer.listen(layer.page, 'keydown', (event) => this.#onKey(event), true);
    layer.listen(host, 'focusout', (event) => event.relatedTarget && this.close(false));
    const isPopUp = button.changesSelectionAsPrimaryAction && button.showsMenuAsPrimaryAction;
    this.#push(menu, isPopUp ? menu : undefined, button);
  }

  get #top(): Panel {
    return this.#panels.at(-1)!;
  }

  /** Highlights the first row, or with -1 the last. */
  focusRow(index: 0 | -1): void {
    this.#moveTo(this.#top.rows.at(index));
  }

  /** Highlights the row under a pointer, and chooses it if the pointer lifted. */
  track({ x, y }: { x: number; y: number }, didLift: boolean): void {
    const hit = this.#layer.host.shadowRoot!.elementFromPoint(x, y);
    const row = this.#top.rows.find(({ node }) => node.contains(hit));
    this.#moveTo(row ?? this.#top, { preventScroll: true });
    if (row && didLift) this.#choose(row, false);
  }

  close(returnsFocus = true): void {
    if (!this.#panels.splice(0).length) return;
    const hasFocus = this.#layer.host.shadowRoot!.activeElement;
    this.#layer.remove();
    if (returnsFocus && hasFocus) {
      if (this.#field) moveFocus(this.#field);
      else forceFocus(this.#button, true);
    }
    this.#didChange(false);
  }

  #moveTo(place: Row | Panel | undefined, options?: FocusOptions): void {
    if (place) this.#highlight.moveTo(place.node, options);
  }

  #fill(panel: Panel): void {
    const { node, menu, opener } = panel;
    node.replaceChildren();
    if (opener) (panel.back = appendRow(node, menu)).classList.add('back');
    else appendTitle(node, menu.title);
    panel.rows = appendRows(node, menu, panel.choice);
    node.classList.toggle('marked', !!node.querySelector('[aria-checked],[aria-haspopup],.back'));
  }

  #push(menu: UIMenu, choice: UIMenu | undefined, source: HTMLElement): void {
    const layer = this.#layer;
    const button = this.#button;
    const parent = this.#panels.at(-1)?.node;
    // A panel that is still growing would give a false place.
    for (const animation of parent?.getAnimations() ?? []) animation.finish();
    const node = appendPart(layer.container, 'div', 'menu');
    Object.assign(node, {
      role: 'menu',
      tabIndex: -1,
      ariaLabel: button.ariaLabel ?? button.currentTitle,
    });
    const panel = { node, menu, choice, rows: [], opener: parent && source };
    this.#panels.push(panel);
    this.#fill(panel);
    const from = layer.toContainer(source.getBoundingClientRect());
    const size = layer.fit(node);
    if (parent) {
      source.ariaExpanded = 'true';
      layer.place(node, from.minX, from.minY, from);
    } else this.#placeBeside(node, size, from);
    this.#moveTo(panel, { preventScroll: true });
  }

  #placeBeside(node: HTMLElement, [width, height]: [number, number], from: CGRect): void {
    const { room } = this.#layer;
    const below = room.maxY - from.maxY - GAP;
    const above = from.minY - room.minY - GAP;
    const isBelow = height <= below || below >= above;
    const space = isBelow ? below : above;
    if (height > space && space >= MIN_HEIGHT)
      setStyles(node, { 'max-height': `${(height = space)}px` });
    const x = from.midX > room.midX ? from.maxX - width : from.minX;
    this.#layer.place(node, x, isBelow ? from.maxY + GAP : from.minY - GAP - height, from);
  }

  #pop(): void {
    const { node, menu, opener } = this.#top;
    if (!opener) return this.close();
    this.#panels.pop();
    const parent = this.#top;
    // An action that kept the menu may have changed the rows here too.
    this.#fill(parent);
    this.#moveTo(parent.rows.find(({ element }) => element === menu) ?? parent);
    node.remove();
  }

  #choose(row: Row, isByKey: boolean): void {
    const { node, element, choice } = row;
    if (element instanceof UIMenu) {
      this.#push(element, choice, node);
      if (isByKey) this.focusRow(0);
      return;
    }
    if (node.ariaDisabled) return;
    const panel = this.#top;
    const index = panel.rows.indexOf(row);
    for (const action of choice ? actionsIn(choice) : [])
      action.state = action === element ? 'on' : 'off';
    // The menu closes first, so that the handler may put the focus elsewhere.
    if (element.attributes.includes('keepsMenuPresented')) this.#didChange(true);
    else this.close();
    guarded(() => element[performAction](this.#button));
    if (this.#top !== panel) return;
    this.#moveTo(panel, { preventScroll: true });
    this.#fill(panel);
    if (isByKey) this.#moveTo(panel.rows[index]);
  }

  #onClick(path: EventTarget[]): void {
    const { node, rows, back } = this.#top;
    const row = rows.find((each) => path.includes(each.node));
    if (row) this.#choose(row, false);
    else if (!path.includes(this.#layer.container)) this.close();
    else if (!path.includes(node) || path.includes(back!)) this.#pop();
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (isComposing(event) || event.metaKey || event.ctrlKey || event.altKey) return;
    // The browser moves on from the button, or from the field.
    if (key === 'Tab') return this.close();
    event.stopPropagation();
    if (/^F\d/.test(key)) return;
    event.preventDefault();
    const { rows, opener } = this.#top;
    const index = rows.findIndex(({ node }) => node === this.#highlight.node);
    const row = rows[index];
    const isRightToLeft = this.#layer.container.dir === 'rtl';
    const step = stepFrom(index, rows.length, key, ['ArrowUp', 'ArrowDown']);
    const isMidWord = !!this.#typed && event.timeStamp - this.#typedAt < TYPING_PAUSE;
    if (step !== undefined) this.#moveTo(rows[step]);
    else if (key === 'Escape') this.#pop();
    else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const isInwards = (key === 'ArrowLeft') === isRightToLeft;
      if (isInwards && row?.element instanceof UIMenu) this.#choose(row, true);
      else if (!isInwards && opener) this.#pop();
    } else if (key === 'Enter' || (key === ' ' && !isMidWord)) {
      if (row && !event.repeat) this.#choose(row, true);
    } else if (key.length === 1) {
      const letter = key.toLowerCase();
      // The same letter again goes on to the next row that starts with it.
      const goesOn = isMidWord && this.#typed !== letter;
      const word = (this.#typed = goesOn ? this.#typed + letter : letter);
      this.#typedAt = event.timeStamp;
      const onward = [...rows.slice(goesOn ? index : index + 1), ...rows];
      this.#moveTo(onward.find(({ element }) => element.title.toLowerCase().startsWith(word)));
    }
  }
}
