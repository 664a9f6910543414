import { coerce } from '@uikit-elements/element';
import { viewType } from '@uikit-elements/view';
import { listUpdater } from '../shared/list-updater.js';
import { handFrameToCSS } from './cell-content.js';
import { AUTOMATIC } from './heights.js';
import { updateAriaRowCount } from './tile-placement.js';
import { wrapInTile, type TableTile } from './tile.js';
import type { TableTiler } from './tiler.js';
import type { UITableView } from './ui-table-view.js';

/** Which end of the table a banner is at. It is also the key of the banner's height in the geometry. */
export type BannerEnd = 'top' | 'bottom';

const PROPERTIES = { top: 'tableHeaderView', bottom: 'tableFooterView' };

/** A table's banners: `tableHeaderView` and `tableFooterView`, which belong to no section. */
export class Banners {
  top: TableTile | null = null;
  bottom: TableTile | null = null;
  readonly #table: UITableView;
  readonly #tiler: TableTiler;

  constructor(table: UITableView, tiler: TableTiler) {
    this.#table = table;
    this.#tiler = tiler;
  }

  /** The end at which a tile is the banner, or null if it is no banner. */
  endOf(tile: TableTile): BannerEnd | null {
    return tile === this.top ? 'top' : tile === this.bottom ? 'bottom' : null;
  }

  set(end: BannerEnd, given: unknown): void {
    const call = `UITableView.${PROPERTIES[end]}`;
    const view = given == null ? null : coerce(viewType, given, call);
    const table = this.#table;
    const { measurer, geometry } = this.#tiler;
    const old = this[end];
    if (view?.contains(table)) {
      throw new DOMException(
        `${call}: a table cannot show itself or a view around it. Give it another view.`,
        'HierarchyRequestError',
      );
    }
    const otherEnd = end === 'top' ? 'bottom' : 'top';
    if (view && view === this[otherEnd]?.view) this.set(otherEnd, null);
    table.setNeedsLayout();
    if (view && view === old?.view) {
      // As in UIKit, assigning the same view again makes the table adopt its new frame.
      handFrameToCSS(view);
      return void measurer.pending.add(old);
    }
    if (old) measurer.discard(old);
    old?.box.remove();
    const tile = (this[end] = view && wrapInTile('banner', view));
    if (tile) {
      if (end === 'top') table.prepend(tile.box);
      else table.append(tile.box);
      measurer.size(tile, AUTOMATIC);
    } else {
      geometry[end] = 0;
    }
    // The gap above the first group depends on whether a header stands there.
    const didComeOrGo = Boolean(old) !== Boolean(tile);
    if (end === 'top' && didComeOrGo && table.tableStyle !== 'plain')
      table[listUpdater].setNeedsRefresh();
    updateAriaRowCount(table, this.#tiler);
  }
}
