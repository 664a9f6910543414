import { appendPart, moveFocus, setStyles } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import { markAsGenerated } from '../shared/copies.js';
import type { IndexPath } from '../shared/index-path.js';
import { handFrameToCSS } from './cell-content.js';
import { AUTOMATIC } from './heights.js';
import type { ItemKind } from './table-geometry.js';

/** A view that a table shows, with what was last written to its elements. One for each view. */
export class TableTile {
  item = -1;
  section = -1;
  /** The index path, if the tile is a row. */
  path: IndexPath | null = null;
  /** The tile's top in the content, as last placed. */
  y = 0;
  /** Set when the data source is to be asked again. */
  staleness: 'reload' | 'reconfigure' | null = null;
  /** The height that it was given, or `AUTOMATIC`. */
  givenHeight = AUTOMATIC;
  /** The value of the `ui-place` attribute, which the styles match. */
  place = '';
  rowIndex = 0;
  top = NaN;
  trackHeight = NaN;
  /** The observer of the tile's size, if its content decides its height. */
  observer: ResizeObserver | undefined;
  animations: Animation[] = [];

  constructor(
    /** A banner is the table's own header or footer. */
    readonly kind: ItemKind | 'banner',
    readonly view: UIView,
    /** The element that is positioned: a cell, or the track along which a header or footer can stick. */
    readonly box: HTMLElement = view,
    /** The element that has the item's height. */
    readonly body: HTMLElement = view,
  ) {}

  /** Only one row has a `tabindex`: with -1, Tab would skip all that is slotted into a cell. */
  focus(): void {
    this.view.tabIndex = 0;
    moveFocus(this.view);
  }

  setPlace(place: string): void {
    if (place !== this.place) this.box.setAttribute('ui-place', (this.place = place));
  }

  setRowIndex(index: number): void {
    if (index !== this.rowIndex)
      this.box.setAttribute('aria-rowindex', `${(this.rowIndex = index)}`);
  }

  setTop(top: number): void {
    if (top !== this.top) this.box.style.top = `${(this.top = top)}px`;
  }

  setTrackHeight(height: number): void {
    if (height !== this.trackHeight) this.box.style.height = `${(this.trackHeight = height)}px`;
  }

  setGivenHeight(height: number): void {
    if (height === this.givenHeight) return;
    const isGiven = (this.givenHeight = height) >= 0;
    setStyles(this.body, {
      height: isGiven ? `${height}px` : null,
      'min-height': isGiven ? 0 : null,
      // New content then lays out the one cell, and nothing around it.
      contain: isGiven ? 'size layout' : null,
    });
  }
}

/** The tile of each cell, track and body. */
export const tileOf = new WeakMap<EventTarget, TableTile>();

/** Wraps a view in a row and a cell, which a grid's children must be. */
export function wrapInTile(kind: TableTile['kind'], view: UIView): TableTile {
  const track = document.createElement('div');
  const body = appendPart(track, 'div');
  const tile = new TableTile(kind, view, track, body);
  markAsGenerated(track);
  track.setAttribute('role', 'row');
  body.setAttribute('role', kind === 'header' ? 'rowheader' : 'gridcell');
  setStyles(body, {
    display: 'grid',
    grid: 'minmax(0,1fr)/minmax(0,1fr)',
    flex: 'none',
    'pointer-events': 'var(--ui-pointer-events, auto)',
  });
  tile.setPlace(kind);
  handFrameToCSS(view);
  body.append(view);
  tileOf.set(track, tile).set(body, tile);
  return tile;
}
