import {
  adoptShadowStyles,
  appendPart,
  isRightToLeft,
  localize,
  setStyles,
  stylesOf,
  callSafely,
} from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import { TIMING, canAnimate } from '../../shared/animation.js';
import { markAsGenerated } from '../../shared/copies.js';
import { holdsFocus } from '../../shared/focus.js';
import { tileOf } from '../tile.js';
import type {
  UITableViewCell,
  UITableViewCellEditingStyle,
  UITableViewCellStateMask,
} from '../ui-table-view-cell.js';
import {
  UITableViewCellEditControl,
  UITableViewCellReorderControl,
  innerElement,
  type UITableViewCellDeleteConfirmationView,
} from './controls.js';
import { editedCellStyles } from './styles.js';

const LABELS = { delete: 'Delete', insert: 'Insert', select: 'Select' };

/** The editor of each cell that has been edited. Other cells have none. */
export const cellEditors = new WeakMap<UITableViewCell, CellEditor>();

export const editorOf = (cell: UITableViewCell): CellEditor =>
  cellEditors.get(cell) ?? new CellEditor(cell);

/** A cell's editing state, and the subviews that show it. */
export class CellEditor {
  isEditing = false;
  /** What the table has decided for the cell's row. */
  style: UITableViewCellEditingStyle = 'none';
  isSelectable = false;
  isMovable = false;
  indents = true;
  confirmation: UITableViewCellDeleteConfirmationView | null = null;
  /** Holds the cell's content, and slides aside in a swipe. */
  readonly box: HTMLElement;
  readonly #cell: UITableViewCell;
  #editControl?: UITableViewCellEditControl;
  #reorderControl?: UITableViewCellReorderControl;
  #animations: Animation[] = [];
  #state = '';

  constructor(cell: UITableViewCell) {
    const root = cell.shadowRoot!;
    this.#cell = cell;
    this.box = root.querySelector('.cell')!;
    cellEditors.set(cell, this);
    adoptShadowStyles(root, [...stylesOf(cell), editedCellStyles]);
    const controls = appendPart(root, 'div');
    controls.className = 'controls';
    appendPart(controls, 'slot').name = 'editing';
    appendPart(root, 'slot').name = 'confirmation';
  }

  /** Shows the controls that the state calls for. */
  update(isAnimated: boolean): void {
    const { isEditing, box, style } = this;
    const cell = this.#cell;
    const kind = isEditing && (this.isSelectable ? 'select' : style !== 'none' && style);
    const isMovable = isEditing && this.isMovable;
    const animates = isAnimated && cell.isConnected && canAnimate();
    const { borderLeftWidth, borderRightWidth } = animates ? getComputedStyle(box) : box.style;
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#changeState(() => {
      box.classList.toggle('editing', isEditing);
      box.classList.toggle(
        'indented',
        !!kind || (isEditing && this.indents && cell.shouldIndentWhileEditing),
      );
      box.classList.toggle('movable', isMovable);
      if (kind) {
        const button = (this.#editControl ??= new UITableViewCellEditControl())[innerElement];
        button.className = kind;
        // Keys select the row itself, so the check mark is no tab stop.
        button.tabIndex = kind === 'select' ? -1 : 0;
        localize(button, kind === 'select' ? 'selectRow' : kind, LABELS[kind]);
      }
      if (isMovable && !this.#reorderControl) {
        const button = (this.#reorderControl = new UITableViewCellReorderControl())[innerElement];
        localize(button, 'reorder', 'Reorder');
        button.setAttribute('aria-keyshortcuts', 'ArrowUp ArrowDown');
      }
      const sign = animates ? (isRightToLeft(cell) ? -1 : 1) : 0;
      this.#toggle(this.#editControl, !!kind, -sign);
      this.#toggle(this.#reorderControl, isMovable, sign);
    });
    if (animates)
      this.#animations.push(
        box.animate([{ borderLeftWidth, borderRightWidth, offset: 0 }], TIMING),
      );
  }

  /** Shows a row's actions in place of any that it has; null takes them away. */
  setConfirmation(view: UITableViewCellDeleteConfirmationView | null): void {
    const old = this.confirmation;
    this.confirmation = view;
    this.#changeState(() => {
      old?.remove();
      if (view) return this.#add(view, 'confirmation');
      // WebKit lets a transition run on after its rule has gone, into the cell's next row.
      for (const animation of this.#cell.shadowRoot!.getAnimations()) {
        if (animation instanceof CSSTransition) animation.cancel();
      }
      this.#cell.removeAttribute('ui-swiped');
      setStyles(this.#cell, { '--ui_swipe': null, '--ui_swipe-time': null });
    });
  }

  #changeState(change: () => void): void {
    const cell = this.#cell;
    const state: UITableViewCellStateMask = [
      ...(this.isEditing ? (['showingEditControl'] as const) : []),
      ...(this.confirmation ? (['showingDeleteConfirmation'] as const) : []),
    ];
    const isNew = this.#state !== state.join();
    this.#state = state.join();
    if (isNew) callSafely(cell, 'willTransitionToState', state);
    change();
    cell.setNeedsLayout();
    if (isNew) callSafely(cell, 'didTransitionToState', state);
  }

  #add(view: UIView, slot: string): void {
    markAsGenerated(view);
    view.slot = slot;
    view.setAttribute('role', 'gridcell');
    if (view.parentNode !== this.#cell) this.#cell.append(view);
  }

  /** `sign` is the side that the control slides from or to; 0 for no animation. */
  #toggle(control: UITableViewCellEditControl | undefined, isShown: boolean, sign: number): void {
    if (!control) return;
    const wasShown = !!control.parentNode && !control.inert;
    if (!isShown && holdsFocus(control)) tileOf.get(this.#cell)?.focus();
    control.inert = !isShown;
    if (isShown) this.#add(control, 'editing');
    if (sign && isShown !== wasShown) {
      const absent = { opacity: 0, translate: `${sign * 40}px`, offset: isShown ? 0 : 1 };
      // The button moves, so that the control's frame is already right for `layoutSubviews`.
      const animation = control[innerElement].animate([absent], TIMING);
      animation.onfinish = () => control.inert && control.remove();
      this.#animations.push(animation);
    } else if (!isShown) {
      control.remove();
    }
  }
}
