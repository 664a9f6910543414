/* Where a table's parts are, in its own coordinates. */
import { CGRect, type CGPoint } from '@uikit-elements/geometry';
import type { IndexPath } from '../shared/index-path.js';
import type { TableGeometry } from './table-geometry.js';
import type { UITableView } from './ui-table-view.js';

/** Points on each side of an inset group, as in the styles. */
const GROUP_INSET = 16;

/** The rect around items `first` to `last`. */
export function rectOf(
  table: UITableView,
  geometry: TableGeometry,
  first: number,
  last = first,
): CGRect {
  const top = geometry.topOf(first) + geometry.paddingOf(first);
  const side = table.tableStyle === 'insetGrouped' ? GROUP_INSET : 0;
  const { left, right } = table.adjustedContentInset;
  const width = (table.clientWidth || table.bounds.width) - left - right - 2 * side;
  return new CGRect(side, top, Math.max(width, 0), geometry.topOf(last + 1) - top);
}

export function rowAt(
  table: UITableView,
  geometry: TableGeometry,
  { x, y }: CGPoint,
): IndexPath | null {
  const item = geometry.itemAt(y);
  if (item < 0 || x < 0 || x > table.bounds.width) return null;
  return y >= geometry.topOf(item) && y < geometry.topOf(item + 1) ? geometry.pathOf(item) : null;
}

export const rowsIn = (table: UITableView, geometry: TableGeometry, rect: CGRect): IndexPath[] =>
  rect.maxX < 0 || rect.minX > table.bounds.width
    ? []
    : geometry.pathsBetween(rect.minY, rect.maxY);
