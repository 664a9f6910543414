import { callSafely, guarded, isRightToLeft, setStyles } from '@uikit-elements/element';
import { canAnimate } from '../../shared/animation.js';
import { holdsFocus } from '../../shared/focus.js';
import type { TableTile } from '../tile.js';
import type { UITableViewCell } from '../ui-table-view-cell.js';
import type { UITableView } from '../ui-table-view.js';
import type { UISwipeActionsConfiguration } from './actions.js';
import { editorOf, type CellEditor } from './cell-editor.js';
import {
  UITableViewCellDeleteConfirmationView,
  addActionButton,
  innerElement,
} from './controls.js';
import type { Side } from './delegate-queries.js';

/** The attribute of a table in which a row shows its actions, so that a press only closes that row. */
export const ROW_OPEN = 'ui-row-open';

/** Seconds for a row to settle; matched by eye, as are the rest. */
const SETTLE_TIME = 0.4;
/** A swipe is full past this share of the row's width, and this many points past the buttons. */
const FULL_SHARE = 0.6;
const FULL_MARGIN = 40;
/** The share of the finger's movement that a row follows where it has nothing more to show. */
const RESISTANCE = 0.25;
/** Seconds of the finger's last velocity that count towards where the row settles. */
const PROJECTION = 0.15;
/** Points that the table may scroll before the row closes. */
const SCROLL_SLOP = 4;

/** A row that shows the actions of one side. */
export class OpenRow {
  isOpen = true;
  /** Points by which the content has moved aside. */
  distance = 0;
  /** 1 if the content moves to the right, -1 if to the left. */
  readonly sign: number;
  readonly buttons: HTMLButtonElement[];
  readonly #table: UITableView;
  readonly #editor: CellEditor;
  readonly #view = new UITableViewCellDeleteConfirmationView();
  readonly #configuration: UISwipeActionsConfiguration;
  readonly #listening = new AbortController();
  readonly #width: number;
  readonly #rowWidth: number;
  #isFull = false;
  #isPerforming = false;

  constructor(
    table: UITableView,
    readonly tile: TableTile,
    side: Side,
    configuration: UISwipeActionsConfiguration,
  ) {
    const cell = tile.view as UITableViewCell;
    const view = this.#view;
    this.#table = table;
    this.#configuration = configuration;
    this.#editor = editorOf(cell);
    this.sign = (side === 'leading') === isRightToLeft(cell) ? -1 : 1;
    this.buttons = configuration.actions.map((action, index) => {
      const button = addActionButton(view, action);
      button.addEventListener('click', () => this.#perform(index));
      return button;
    });
    view.setAttribute('ui-side', side);
    setStyles(view, { '--ui_swipe-edge': this.sign < 0 ? 'right' : 'left' });
    this.#editor.setConfirmation(view);
    cell.setAttribute('ui-swiped', 'open');
    table.setAttribute(ROW_OPEN, '');
    // The cell may resize the view, and the row opens as far as it then needs.
    cell.layoutIfNeeded();
    this.#width = view.offsetWidth || 1;
    this.#rowWidth = cell.offsetWidth;
    // The buttons stretch past the view, which keeps its frame.
    setStyles(view, { 'max-width': `${this.#width}px` });
    this.#listen();
  }

  /** Follows a finger that has pulled the row `distance` points aside. */
  drag(distance: number): void {
    const width = this.#width;
    const canFill = this.#configuration.performsFirstActionWithFullSwipe;
    this.#isFull = canFill && distance > Math.max(this.#rowWidth * FULL_SHARE, width + FULL_MARGIN);
    this.#show(
      canFill || distance < width ? Math.max(distance, 0) : width + (distance - width) * RESISTANCE,
      false,
    );
  }

  /** `velocity` is in points a second, towards open. */
  release(velocity: number): void {
    if (this.#isFull && velocity * PROJECTION > -FULL_MARGIN) {
      this.#show(this.#rowWidth, true);
      this.#perform(0);
    } else if (this.distance + velocity * PROJECTION > this.#width / 2) {
      this.reveal();
    } else {
      this.close();
    }
  }

  reveal(): void {
    this.#isFull = false;
    this.#show(this.#width, true);
  }

  close(isAnimated = true, isUpdating = false): void {
    if (!this.isOpen) return;
    const editor = this.#editor;
    const cell = this.tile.view;
    if (holdsFocus(this.#view)) this.tile.focus();
    cell.setAttribute('ui-swiped', 'closing');
    this.#show(0, isAnimated);
    const remove = (): unknown =>
      editor.confirmation === this.#view && editor.setConfirmation(null);
    if (isAnimated)
      void Promise.allSettled(editor.box.getAnimations().map((each) => each.finished)).then(remove);
    else remove();
    this.end(isUpdating);
  }

  /** Stops taking input, and leaves the row as it looks, which a deleted one keeps while it fades. */
  end(isUpdating: boolean): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#listening.abort();
    this.#view.inert = true;
    this.#table.removeAttribute(ROW_OPEN);
    const { tile } = this;
    const table = this.#table;
    const announce = (): void =>
      callSafely(table.delegate, 'didEndEditingRowAt', table, tile.item < 0 ? null : tile.path);
    // Delegates often update the table in this call, which they cannot do during another update.
    if (isUpdating) queueMicrotask(announce);
    else announce();
  }

  #show(distance: number, isAnimated: boolean): void {
    const view = this.#view;
    this.distance = distance;
    setStyles(this.tile.view, {
      '--ui_swipe': `${distance * this.sign}px`,
      '--ui_swipe-time': `${isAnimated && canAnimate() ? SETTLE_TIME : 0}s`,
    });
    setStyles(view[innerElement], {
      '--ui_swipe-progress': Math.min(distance / this.#width, 1),
      width: `${Math.max(distance, this.#width)}px`,
    });
    view[innerElement].classList.toggle('full', this.#isFull);
  }

  #perform(index: number): void {
    if (this.#isPerforming || !this.isOpen) return;
    this.#isPerforming = true;
    const action = this.#configuration.actions[index]!;
    const didReturn = guarded(() => {
      action.handler(action, this.#view, () => this.close());
      return true;
    });
    if (!didReturn) this.close();
  }

  #listen(): void {
    const table = this.#table;
    const cell = this.tile.view;
    const options = { capture: true, signal: this.#listening.signal };
    const { y } = table.contentOffset;
    const listen = (type: string, listener: (event: Event) => unknown): void =>
      table.addEventListener(type, listener, options);
    listen('scroll', () => Math.abs(table.contentOffset.y - y) > SCROLL_SLOP && this.close());
    const isOnActions = (event: Event): boolean => event.composedPath().includes(this.#view);
    listen('click', (event) => {
      if (isOnActions(event)) return;
      // As in UIKit, the tap that closes a row does nothing else.
      event.preventDefault();
      event.stopImmediatePropagation();
      this.close();
    });
    // WebKit focuses a field near a press, even when the press lands on an element that covers it.
    listen('mousedown', (event) => isOnActions(event) || event.preventDefault());
    listen('keyup', () => holdsFocus(cell) || this.close());
    OpenRow.#closeOnEscape(new WeakRef(this), table.ownerDocument, options);
  }

  /** Listens on the document through a weak reference, so that it does not keep a removed table alive. */
  static #closeOnEscape(
    reference: WeakRef<OpenRow>,
    owner: Document,
    options: AddEventListenerOptions,
  ): void {
    const didPress = (event: KeyboardEvent): void => {
      const row = reference.deref();
      if (!row) return owner.removeEventListener('keydown', didPress, options);
      if (event.key !== 'Escape' || row.#isPerforming) return;
      row.close();
      // A table that is out of sight takes no key from the page.
      if (!row.#table.window) return;
      event.preventDefault();
      event.stopPropagation();
    };
    owner.addEventListener('keydown', didPress, options);
  }
}
