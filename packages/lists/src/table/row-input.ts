import { callSafely, isElement } from '@uikit-elements/element';
import { clamp } from '@uikit-elements/geometry';
import { whenClickCounts } from '@uikit-elements/gestures';
import { activeElementNear, holdsFocus } from '../shared/focus.js';
import { isCollapsed } from '../shared/lengths.js';
import { highlightAfterDelay, isForCell, pressStopsScrolling } from '../shared/press.js';
import { ROW_OPEN } from './editing/open-row.js';
import type { RowSelection } from './selection.js';
import type { TableTile } from './tile.js';
import type { TableTiler } from './tiler.js';
import type { UITableView } from './ui-table-view.js';

/** Points that a pointer may move and still tap, as for UIKit's recognizers. */
const TAP_SLOP = 10;

/** Lets pointers select rows. */
export function listenForPointers(
  table: UITableView,
  tiler: TableTiler,
  selection: RowSelection,
): void {
  /** The row that an event is for, unless a control in it takes the event. */
  const rowOf = (event: Event): TableTile | undefined => {
    const tile = tiler.tiles.rowAround(event.target as Node);
    return tile && isForCell(event, tile.view) ? tile : undefined;
  };
  let hasStrayed = false;

  table.addEventListener('pointerdown', (down) => {
    const tile = rowOf(down);
    hasStrayed = pressStopsScrolling(table);
    if (!tile || hasStrayed || down.button || !down.isPrimary) return;
    if (table.hasAttribute(ROW_OPEN) || !selection.canHighlight(tile.path!)) return;
    const { path } = tile;
    // By the time a finger has rested, an update may have given the cell another row.
    const highlight = (): void => {
      if (tiler.tiles.has(tile) && path!.equalTo(tile.path)) selection.highlight(tile);
    };
    const endWait = highlightAfterDelay(down, highlight);
    const lifted = new AbortController();
    const follow = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      hasStrayed =
        Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > TAP_SLOP;
      if (event.type === 'pointermove' && !hasStrayed) return;
      endWait(event.type === 'pointerup' && !hasStrayed);
      lifted.abort();
      selection.highlight();
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      table.ownerDocument.addEventListener(type, follow, { capture: true, signal: lifted.signal });
    }
  });

  // Selection follows `click`, since that is the event that a screen reader sends.
  table.addEventListener('click', (event) => {
    const [target] = event.composedPath();
    const around = tiler.tiles.rowAround(event.target as Node);
    const isOwn = around && isElement(target) && target.getRootNode() === around.view.shadowRoot;
    if (isOwn && target.getAttribute('part') === 'detail-button') {
      return callSafely(table.delegate, 'accessoryButtonTappedForRowWith', table, around.path!);
    }
    const tile = rowOf(event);
    if (!tile || (hasStrayed && event.detail)) return;
    const { path } = tile;
    whenClickCounts(event, () => {
      // While a recognizer decided, an update may have given the cell another row.
      const isSameRow = tiler.tiles.has(tile) && path!.equalTo(tile.path);
      if (isSameRow && selection.canHighlight(path!)) selection.handleTap(path!);
    });
  });
}

/** Makes the rows one stop for Tab, and moves between them by key. */
export function listenForKeys(
  table: UITableView,
  tiler: TableTiler,
  selection: RowSelection,
): void {
  let stop: TableTile | undefined;
  const setStop = (tile: TableTile | undefined): void => {
    if (tile === stop) return;
    stop?.view.removeAttribute('tabindex');
    if (tile) tile.view.tabIndex = 0;
    stop = tile;
  };
  /**
   * Makes the focused row the tab stop, or else the first visible row that is not after the focused
   * field.
   */
  const chooseStop = (): void => {
    const { geometry, tiles, y, viewportHeight, insetTop } = tiler;
    const active = activeElementNear(table);
    const focused = tiler.tiles.rowAround(active);
    if (focused?.view === active) return setStop(focused);
    const canBeStop = (tile: TableTile): boolean =>
      !!tile.path &&
      tile.item <= (focused?.item ?? Infinity) &&
      tile.y < y + viewportHeight &&
      tile.y + geometry.heightOf(tile.item, tile.section) > y + insetTop;
    if (stop && canBeStop(stop)) return;
    setStop([...tiles].filter(canBeStop).sort((a, b) => a.item - b.item)[0]);
  };
  tiler.observers.push({
    willHide: (tile) => tile === stop && !holdsFocus(tile.view) && setStop(undefined),
    didTile: () => stop ?? chooseStop(),
    didPause: chooseStop,
  });
  table.addEventListener('focusin', ({ target }) => {
    const tile = tiler.tiles.rowAround(target as Node);
    if (tile?.view === target) setStop(tile);
  });
  // The mouse focuses a row, for the keys to go on from. A finger leaves the keyboard up, as in UIKit.
  table.addEventListener('pointerdown', ({ target, pointerType }) => {
    if (pointerType === 'mouse') setStop(tiler.tiles.rowAround(target as Node) ?? stop);
  });

  table.addEventListener(
    'keydown',
    (event) => {
      const { key } = event;
      if (key === 'Tab') {
        tiler.tile();
        chooseStop();
        return tiler.order();
      }
      const tile = tiler.tiles.rowAround(event.target as Node);
      if (!tile || event.composedPath()[0] !== tile.view || event.defaultPrevented) return;
      const isActivation = key === 'Enter' || key === ' ';
      // A cell with a `command` is a button, so these keys click it. The click also selects the row.
      if (isActivation && !event.repeat && tile.view.hasAttribute('command')) {
        event.preventDefault();
        return tile.view.click();
      }
      if (event.altKey) return;
      const { geometry } = tiler;
      if (isActivation) {
        event.preventDefault();
        if (!event.repeat && selection.canHighlight(tile.path!)) selection.handleTap(tile.path!);
        return;
      }
      const index = geometry.rowsBefore(tile.item);
      const last = geometry.rows.count - 1;
      const pageHeight = tiler.viewportHeight - tiler.insetTop - tiler.insetBottom;
      const page = (sign: number): number =>
        geometry.rowsBefore(geometry.itemAt(tile.y + sign * pageHeight));
      const targets: Partial<Record<string, number>> = {
        ArrowUp: index - 1,
        ArrowDown: index + 1,
        PageUp: page(-1),
        PageDown: Math.max(page(1), index + 1),
        Home: 0,
        End: last,
      };
      if (targets[key] === undefined) return;
      event.preventDefault();
      let next = clamp(targets[key], 0, last);
      // A row of no height has no cell.
      const step = key === 'Home' || (key !== 'End' && next > index) ? 1 : -1;
      while (next >= 0 && next <= last && isCollapsed(geometry.rows.lengthOf(next))) next += step;
      if (next < 0 || next > last) return;
      const at = geometry.pathOfRow(next);
      void table.scrollToRow({ at });
      tiler.tiles.get(geometry.itemOf(at))?.focus();
      if (table.selectionFollowsFocus && next !== index && selection.canHighlight(at))
        selection.handleTap(at);
    },
    true,
  );
}
