import { setAttribute, setStyles } from '@uikit-elements/element';
import { clamp } from '@uikit-elements/geometry';
import type { TableTiler } from './tiler.js';
import type { UITableView } from './ui-table-view.js';

/** Points from the offset within which things are placed: well inside every browser's range. */
const REACH = 1_000_000;

/** Writes each tile's place, where it has changed. `base` is where the real scroller begins. */
export function placeTiles(table: UITableView, tiler: TableTiler, y: number, base: number): void {
  const { geometry } = tiler;
  const real = (top: number): number => clamp(top, y - REACH, y + REACH) - base;
  const { top: header, bottom: footer } = tiler.banners;
  const sticks = table.tableStyle === 'plain';
  for (const tile of tiler.tiles) {
    const { item, section, kind } = tile;
    const edges = geometry.shownEdges[geometry.edgesBefore(item, section)]!;
    tile.setRowIndex(geometry.rowsBefore(item, section) + edges + (header ? 2 : 1));
    tile.y = geometry.topOf(item, section) + geometry.paddingOf(item, section);
    const top = real(
      sticks && kind === 'footer' ? geometry.topOf(geometry.headerOf(section) + 1) : tile.y,
    );
    tile.setTop(top);
    if (!sticks || kind === 'row') continue;
    tile.setTrackHeight(
      real(geometry.topOf(kind === 'footer' ? item + 1 : geometry.footerOf(section))) - top,
    );
  }
  for (const tile of tiler.tiles.exiting) tile.setTop(real(tile.y));
  header?.setTop(real(0));
  footer?.setTop(real(geometry.height - geometry.bottom));
}

/** On paper the rows follow one another in the flow, since they wrap to another width there. */
export function setPrintGaps({ geometry, tiles }: TableTiler): void {
  let end = geometry.top;
  for (const { item, box, y } of [...tiles].sort((a, b) => a.item - b.item)) {
    setStyles(box, { '--ui_gap': `${y - end}px` });
    end = geometry.topOf(item + 1);
  }
}

/** Tells screen readers the number of rows. Headers and footers count, as they do in an HTML table. */
export function updateAriaRowCount(table: UITableView, tiler: TableTiler): void {
  const { rows, shownEdges } = tiler.geometry;
  const { top: header, bottom: footer } = tiler.banners;
  const count = rows.count + shownEdges.at(-1)! + (header ? 1 : 0) + (footer ? 1 : 0);
  setAttribute(table, 'aria-rowcount', `${count}`);
  header?.setRowIndex(1);
  footer?.setRowIndex(count);
}

/** Where an item's view shows at an offset, which for one that sticks is not where it belongs. */
export function shownTop(
  table: UITableView,
  tiler: TableTiler,
  item: number,
  y: number,
  geometry = tiler.geometry,
): number {
  const section = geometry.sectionOf(item);
  const kind = geometry.kindOf(item, section);
  const padding = geometry.paddingOf(item, section);
  const top = geometry.topOf(item, section) + padding;
  if (kind === 'row' || table.tableStyle !== 'plain') return top;
  const height = geometry.heightOf(item, section) - padding;
  return kind === 'header'
    ? clamp(y + tiler.scrolledTop, top, geometry.topOf(geometry.footerOf(section)) - height)
    : clamp(
        y + tiler.viewportHeight - tiler.insetBottom - height,
        geometry.topOf(geometry.headerOf(section) + 1),
        top,
      );
}
