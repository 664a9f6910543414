import { coerce, numberWhere, report, callSafely } from '@uikit-elements/element';
import { pathAt, type IndexPath } from '../shared/index-path.js';
import { MAX_LENGTH, MIN_LENGTH, isCollapsed } from '../shared/lengths.js';
import type { UpdateMap } from '../shared/update-map.js';
import { GAP, GIVEN, MEASURED, TableGeometry } from './table-geometry.js';
import type { UITableView } from './ui-table-view.js';

/** `UITableView.automaticDimension`. */
export const AUTOMATIC = -1;
/** Points: a row of one line, a plain header and the room above it, as measured on iOS 26. */
const ROW_HEIGHT = 52;
const EDGE_HEIGHT = 28;
const HEADER_PADDING = 22;
/** Points above and below a group that has no header or footer; matched by eye. */
const GROUP_GAP = 18;
/** The least estimate, in points. A smaller one would have hundreds of cells made to fill a screen. */
const MIN_ESTIMATE = 16;
/** Rows up to which the delegate is asked for every height at once; a design choice. */
const EAGER_ROWS = 1000;

export const dimensionType = numberWhere(
  `a number from 0 to ${MAX_LENGTH}, or UITableView.automaticDimension`,
  (value) => value === AUTOMATIC || (value >= 0 && value <= MAX_LENGTH),
);

type HeightMethod =
  | 'heightForRowAt'
  | 'estimatedHeightForRowAt'
  | 'heightForHeaderInSection'
  | 'heightForFooterInSection';

/** Asks the delegate for a height. An error or an invalid answer is reported, and gives undefined. */
function askHeight(
  table: UITableView,
  method: HeightMethod,
  about: IndexPath | number,
  /** The methods that have thrown. They are not called again, or a million rows would each report it. */
  failed?: Set<HeightMethod>,
): number | undefined {
  const { delegate } = table;
  if (!delegate?.[method] || failed?.has(method)) return undefined;
  try {
    const answer: unknown = delegate[method](table, about as never);
    if (answer == null) return undefined;
    return (
      dimensionType.read(answer, method) ??
      coerce(dimensionType, answer, `UITableView: the result of ${method}`)
    );
  } catch (error) {
    failed?.add(method);
    report(error);
    return undefined;
  }
}

/** The height that a row is given, or `AUTOMATIC` if its cell is to be measured. */
export const givenRowHeight = (table: UITableView, path: IndexPath): number =>
  askHeight(table, 'heightForRowAt', path) ?? (table.rowHeight || AUTOMATIC);

export const gapAt = (table: UITableView, edge: number): number =>
  table.tableStyle === 'plain' ? 0 : edge || table.tableHeaderView ? GROUP_GAP : 2 * GROUP_GAP;

/** Lays a table out from its delegate's answers, and from the heights that `old` had learned. */
export function buildGeometry(
  table: UITableView,
  counts: Uint32Array,
  old: TableGeometry,
  map: Pick<UpdateMap, 'newPath' | 'oldSection'>,
): TableGeometry {
  const { delegate, rowHeight, estimatedRowHeight: estimate } = table;
  const isFixed = rowHeight > 0 && !delegate?.heightForRowAt;
  const guess =
    estimate > 0
      ? Math.max(estimate, MIN_ESTIMATE)
      : rowHeight >= MIN_LENGTH
        ? rowHeight
        : ROW_HEIGHT;
  const geometry = new TableGeometry(counts, isFixed ? rowHeight : guess);
  const { rows } = geometry;
  const ask = (method: 'heightForRowAt' | 'estimatedHeightForRowAt'): void => {
    if (!delegate?.[method]) return;
    const failed = new Set<HeightMethod>();
    let index = 0;
    counts.forEach((count, section) => {
      for (let row = 0; row < count; row++, index++) {
        const height = askHeight(table, method, pathAt(section, row), failed) ?? AUTOMATIC;
        if (height >= 0)
          rows.set(index, method === 'heightForRowAt' ? height : Math.max(height, MIN_ESTIMATE));
      }
    });
  };
  geometry.top = old.top;
  geometry.bottom = old.bottom;
  if (!isFixed) {
    ask('estimatedHeightForRowAt');
    old.rows.forEachNonDefault((index, height) => {
      // The delegate is never asked about a collapsed row, so such a row restarts from the estimate.
      const path = isCollapsed(height) ? null : map.newPath(old.pathOfRow(index));
      if (path && geometry.has(path))
        geometry.setHeight(geometry.itemOf(path), height, path.section);
    });
    if (!estimate || rows.count <= EAGER_ROWS) ask('heightForRowAt');
  }
  setEdges(table, geometry, old, map);
  return geometry;
}

function setEdges(
  table: UITableView,
  geometry: TableGeometry,
  old: TableGeometry,
  map: Pick<UpdateMap, 'oldSection'>,
): void {
  const { delegate, dataSource, sectionHeaderTopPadding: padding } = table;
  const { edges, edgeKinds, shownEdges } = geometry;
  if (table.tableStyle === 'plain') geometry.headerPadding = padding < 0 ? HEADER_PADDING : padding;
  const sides = (['Header', 'Footer'] as const).map((name) => ({
    method: `heightFor${name}InSection` as const,
    title: `titleFor${name}InSection` as const,
    height: table[`section${name}Height`],
    estimate: table[`estimatedSection${name}Height`],
    hasView: typeof delegate?.[`viewFor${name}InSection`] === 'function',
  }));
  const failed = new Set<HeightMethod>();
  for (let edge = 0; edge < edges.count; edge++) {
    const section = edge >> 1;
    const { method, height, hasView, title, estimate } = sides[edge % 2]!;
    const asked = askHeight(table, method, section, failed);
    const given = asked ?? height;
    const isShown =
      !isCollapsed(given) && (hasView || callSafely(dataSource, title, table, section));
    const kind = (edgeKinds[edge] = !isShown ? GAP : given < 0 ? MEASURED : GIVEN);
    shownEdges[edge + 1] = shownEdges[edge]! + (kind ? 1 : 0);
    const room = edge % 2 ? 0 : geometry.headerPadding;
    if (kind === GAP) {
      const isAsked = given >= 0 && (asked !== undefined || table.tableStyle !== 'plain');
      edges.set(edge, isAsked ? given : gapAt(table, edge));
    } else if (kind === GIVEN) {
      edges.set(edge, room + given);
    } else {
      const oldEdge = 2 * (map.oldSection(section) ?? -1) + (edge % 2);
      const isKnown =
        old.edgeKinds[oldEdge] === MEASURED && !isCollapsed(old.edges.lengthOf(oldEdge));
      const oldRoom = edge % 2 ? 0 : old.headerPadding;
      const guess = estimate > 0 ? Math.max(estimate, MIN_ESTIMATE) : EDGE_HEIGHT;
      edges.set(edge, room + (isKnown ? old.edges.lengthOf(oldEdge) - oldRoom : guess));
    }
  }
}
