import { callSafely, isKindOf, isRightToLeft } from '@uikit-elements/element';
import {
  UIHorizontalPanGestureRecognizer,
  claimsDrag,
  type UITouch,
} from '@uikit-elements/gestures';
import type { RowSelection } from '../selection.js';
import type { TableTile } from '../tile.js';
import type { TableTiler, TileObserver } from '../tiler.js';
import type { UITableView } from '../ui-table-view.js';
import type { UISwipeActionsConfiguration } from './actions.js';
import { UITableViewCellReorderControl } from './controls.js';
import { actionsOf, offersSwipes, type Side } from './delegate-queries.js';
import { OpenRow } from './open-row.js';

/** Whether an element in a cell has its own use for a sideways drag. */
const takesDrags = (element: Element): boolean =>
  isKindOf(element, 'UISlider') ||
  isKindOf(element, 'UISwitch') ||
  element instanceof UITableViewCellReorderControl ||
  element.matches('[type=range],:read-write:focus');

/** Takes only the drags that open or close a row, so that a pager around the table has the rest. */
class UISwipeActionPanGestureRecognizer extends UIHorizontalPanGestureRecognizer {
  shouldClaim!: (dx: number, touch: UITouch) => boolean;

  override [claimsDrag](dx: number, dy: number, touch?: UITouch): boolean {
    return super[claimsDrag](dx, dy) && this.shouldClaim(dx, touch!);
  }
}

/** The side that lies to the right of a cell's content, or to its left. */
export const sideOf = (tile: TableTile, isRight: boolean): Side =>
  isRight === isRightToLeft(tile.view) ? 'leading' : 'trailing';

/** Opens one row at a time, by a drag or on request. */
export class SwipeController implements TileObserver {
  readonly #table: UITableView;
  readonly #tiler: TableTiler;
  readonly #selection: RowSelection;
  #row?: OpenRow | undefined;
  #pan?: UISwipeActionPanGestureRecognizer;
  /** The delegate's answer for the touch that is down, so that it is asked once. */
  #answer?:
    | { touch: UITouch; tile: TableTile; side: Side; actions: UISwipeActionsConfiguration | null }
    | undefined;
  /** How far the row was open when the drag began. */
  #start = 0;

  constructor(table: UITableView, tiler: TableTiler, selection: RowSelection) {
    this.#table = table;
    this.#tiler = tiler;
    this.#selection = selection;
    tiler.observers.push(this);
  }

  get row(): OpenRow | undefined {
    return this.#row?.isOpen ? this.#row : undefined;
  }

  didChangeData(itemFor: (item: number) => number): void {
    const { row } = this;
    if (row && itemFor(row.tile.item) < 0) row.end(true);
    // The actions were made for an index path that may now be another row's.
    else row?.close(true, true);
    this.#answer = undefined;
    // A pan makes touch scrolling wait for script, so only a table with actions has one.
    const isOffered = offersSwipes(this.#table);
    if (isOffered && !this.#pan) {
      this.#pan = new UISwipeActionPanGestureRecognizer({ action: () => this.#handlePan() });
      this.#pan.shouldClaim = (dx, touch) => this.#shouldClaim(dx, touch);
      this.#table.addGestureRecognizer(this.#pan);
    }
    if (this.#pan) this.#pan.isEnabled = isOffered;
  }

  willHide(tile: TableTile): void {
    if (tile === this.row?.tile) this.row.end(false);
  }

  /** Gives a row the actions of one side, not yet revealed, if it has any. */
  open(
    tile: TableTile,
    side: Side,
    actions = actionsOf(this.#table, tile.path!, side),
  ): OpenRow | undefined {
    if (!actions) return undefined;
    const table = this.#table;
    this.row?.close();
    if (tile.item >= 0) callSafely(table.delegate, 'willBeginEditingRowAt', table, tile.path!);
    // The delegate may have taken the row away.
    return (this.#row = tile.item < 0 ? undefined : new OpenRow(table, tile, side, actions));
  }

  #shouldClaim(dx: number, touch: UITouch): boolean {
    const table = this.#table;
    const inside = touch.path.slice(0, touch.path.indexOf(table));
    const tile = inside.map((element) => this.#tiler.tiles.rowAround(element)).find(Boolean);
    if (!tile || inside.some(takesDrags)) return false;
    const isOpen = tile === this.row?.tile;
    if (this.#selection.editingRules && !isOpen) return false;
    const side = sideOf(tile, dx < 0);
    if (this.#answer?.touch !== touch || this.#answer.side !== side) {
      const actions = isOpen ? null : actionsOf(table, tile.path!, side);
      this.#answer = { touch, tile, side, actions };
    }
    return isOpen || !!this.#answer.actions;
  }

  #handlePan(): void {
    const pan = this.#pan!;
    const space = { in: this.#table };
    const answer = this.#answer;
    if (pan.state === 'began' && answer) {
      const row = answer.actions ? this.open(answer.tile, answer.side, answer.actions) : this.row;
      this.#start = row?.distance ?? 0;
    }
    const { row } = this;
    if (!row) return;
    if (pan.state === 'cancelled') return row.close();
    row.drag(this.#start + pan.translation(space).x * row.sign);
    if (pan.state === 'ended') row.release(pan.velocity(space).x * row.sign);
  }
}
