import type { CSSResultGroup } from '@lit/reactive-element';
import {
  booleanType,
  coerce,
  declareElement,
  enumType,
  insetsType,
  objectType,
  pointType,
  rectType,
  setAttribute,
  setStyles,
  warn,
  type PropertySpec,
} from '@uikit-elements/element';
import {
  CGSize,
  checkLabels,
  type CGPointLike,
  CGRect,
  type CGRectLike,
  type CGSizeLike,
  type UIEdgeInsets,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import {
  UIScrollView,
  configure,
  createSurface,
  scrollEngine,
  type Surface,
} from '@uikit-elements/scroll';
import {
  colorType,
  viewType,
  type UIColor,
  type UIColorLike,
  type UIView,
  type UIViewInit,
} from '@uikit-elements/view';
import type { ChangeKind } from '../shared/batch.js';
import { removeCopies } from '../shared/copies.js';
import type { IndexPath, IndexPathLike } from '../shared/index-path.js';
import { listUpdater } from '../shared/list-updater.js';
import { methodCallsOf } from '../shared/method-call.js';
import { dataSourceType, prefetchProperties } from '../shared/properties.js';
import { VirtualSurface } from '../shared/virtual-surface.js';
import { TableEditor } from './editing/table-editor.js';
import { AUTOMATIC, dimensionType } from './heights.js';
import { prefetchRows } from './prefetching.js';
import type {
  UITableViewDataSource,
  UITableViewDataSourcePrefetching,
  UITableViewDelegate,
  UITableViewRowAnimation,
  UITableViewScrollPosition,
  UITableViewStyle,
} from './protocols.js';
import { rowAnimationType } from './row-animation.js';
import { listenForKeys, listenForPointers } from './row-input.js';
import { RowScroller } from './row-scrolling.js';
import { RowSelection } from './selection.js';
import { tableStyles } from './styles.js';
import { TableUpdater } from './table-updater.js';
import { setPrintGaps } from './tile-placement.js';
import { TableTiler } from './tiler.js';
import { insetSeparators, type UITableViewCell } from './ui-table-view-cell.js';
import type { UITableViewHeaderFooterView } from './ui-table-view-header-footer-view.js';

/** The labels of a table's initialiser. */
export interface UITableViewInit extends UIViewInit {
  /** Sets `tableStyle`. */
  style?: UITableViewStyle;
}

interface RowChange {
  at: Iterable<IndexPathLike>;
  with?: UITableViewRowAnimation;
}

/** The key of a table's tiler, which its static sections need. */
export const tableTiler = Symbol();
/** The key of a table's selection, which its static sections need. */
export const tableSelection = Symbol();

/** Points on each side of an inset group, as in the styles. */
const GROUP_INSET = 16;

const methodCall = /* @__PURE__ */ methodCallsOf('UITableView');
const positionType = /* @__PURE__ */ enumType('none', 'top', 'middle', 'bottom');

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The properties that read as a `UIColor` or a struct, and take their other forms too. */
export interface UITableView {
  /** The colour of the lines between rows. */
  get separatorColor(): UIColor | null;
  set separatorColor(color: UIColorLike | null);
  /** Where those lines start (`left`) and end (`right`). Null lines them up with the text. */
  get separatorInset(): UIEdgeInsets | null;
  set separatorInset(insets: UIEdgeInsetsLike | null);
}

/**
 * A list of rows in sections, with cells for only the rows in sight.
 *
 * @tag ui-table-view
 * @fires didselectrow - The user has selected a row. Bubbles.
 * @fires diddeselectrow - The user has deselected a row. Bubbles.
 * @slot - The sections and cells of a static table.
 * @cssprop --ui-separator-color - The colour of the lines between rows.
 * @cssprop --ui-table-corner-radius - The radius of a section's corners in the inset grouped style.
 */
export class UITableView extends UIScrollView {
  static override styles: CSSResultGroup = tableStyles;

  /** As a height, has the content decide. */
  static readonly automaticDimension: number = AUTOMATIC;

  /** @internal */
  readonly [tableTiler] = new TableTiler(this);
  /** @internal */
  readonly [listUpdater] = new TableUpdater(this, this[tableTiler]);
  /** @internal */
  readonly [tableSelection] = new RowSelection(this, this[tableTiler]);
  readonly #editor = new TableEditor(this, this[tableTiler], this[tableSelection]);
  readonly #scroller = new RowScroller(this, this[tableTiler]);

  /** Gives the table its rows. */
  declare dataSource: UITableViewDataSource | null;
  /** Gives heights, headers and footers, and hears of selection and scrolling. */
  declare delegate: UITableViewDelegate | null;
  /** Hears which rows may soon be shown. */
  declare prefetchDataSource: UITableViewDataSourcePrefetching | null;
  /** Whether `prefetchDataSource` is called. */
  declare isPrefetchingEnabled: boolean;
  /** UIKit's `style`. Headers and footers stick only in a plain table. */
  declare tableStyle: UITableViewStyle;
  /** The height of every row. Automatic at first, which has each cell measured. */
  declare rowHeight: number;
  /** The height of a row not yet shown. 0 has the delegate asked for every height at once. */
  declare estimatedRowHeight: number;
  /** The height of each section's header. Automatic at first. */
  declare sectionHeaderHeight: number;
  /** The height of each section's footer. Automatic at first. */
  declare sectionFooterHeight: number;
  /** The height of a header not yet measured. */
  declare estimatedSectionHeaderHeight: number;
  /** The height of a footer not yet measured. */
  declare estimatedSectionFooterHeight: number;
  /** The room above each header of a plain table. Automatic at first, which is 22. */
  declare sectionHeaderTopPadding: number;
  /** Whether lines divide the rows. */
  declare separatorStyle: 'singleLine' | 'none';
  /** Whether the user can select a row. */
  declare allowsSelection: boolean;
  /** Whether a tap adds a row to the selection, or takes it out. */
  declare allowsMultipleSelection: boolean;
  /** Whether the arrow keys select the row that they move to. */
  declare selectionFollowsFocus: boolean;
  /** Whether the user can select a row in edit mode. */
  declare allowsSelectionDuringEditing: boolean;
  /** Has edit mode show check marks in place of the delete and insert controls. */
  declare allowsMultipleSelectionDuringEditing: boolean;

  static {
    const refresh = (table: UITableView): void => table[listUpdater].setNeedsRefresh();
    const dimension: PropertySpec<UITableView, number> = {
      type: dimensionType,
      initial: AUTOMATIC,
      didSet: refresh,
    };
    const editingRule: PropertySpec<UITableView, boolean> = {
      type: booleanType,
      initial: false,
      didSet: (table) => table.#editor.refresh(false),
    };
    declareElement(this, 'UITableView', {
      dataSource: {
        type: dataSourceType('numberOfRowsInSection', 'cellForRowAt'),
        attribute: false,
        didSet: (table) => table[listUpdater].didChangeDataSource(),
      },
      delegate: {
        type: objectType,
        attribute: false,
        didSet(table) {
          table[configure]();
          refresh(table);
        },
      },
      ...prefetchProperties,
      tableStyle: {
        type: enumType('plain', 'grouped', 'insetGrouped'),
        initial: 'plain',
        didSet(table, style) {
          setAttribute(table, 'ui-style', style === 'plain' ? null : style);
          refresh(table);
        },
      },
      rowHeight: dimension,
      estimatedRowHeight: dimension,
      sectionHeaderHeight: dimension,
      sectionFooterHeight: dimension,
      estimatedSectionHeaderHeight: dimension,
      estimatedSectionFooterHeight: dimension,
      sectionHeaderTopPadding: dimension,
      separatorStyle: {
        type: enumType('singleLine', 'none'),
        initial: 'singleLine',
        didSet: (table, style) =>
          setStyles(table, { '--ui_separator': style === 'none' ? style : null }),
      },
      separatorColor: {
        type: colorType,
        didSet: (table, color) => setStyles(table, { '--ui-separator-color': color?.toString() }),
      },
      separatorInset: { type: insetsType, didSet: insetSeparators },
      allowsSelection: {
        type: booleanType,
        initial: true,
        didSet({ [tableSelection]: selection }, allows) {
          if (!allows && !selection.editingRules) selection.clear();
        },
      },
      allowsMultipleSelection: {
        type: booleanType,
        initial: false,
        didSet: (table) => table[tableSelection].enforceRules(),
      },
      selectionFollowsFocus: { type: booleanType, initial: false },
      isEditing: { type: booleanType, initial: false },
      allowsSelectionDuringEditing: editingRule,
      allowsMultipleSelectionDuringEditing: editingRule,
    });
  }

  constructor(init?: UITableViewInit) {
    checkLabels('new UITableView', init, ['frame', 'style']);
    super(init?.frame ? { frame: init.frame } : undefined);
    const { [tableTiler]: tiler, [listUpdater]: data, [scrollEngine]: engine } = this;
    engine.observers.push({
      didScroll: () => {
        const y = engine.reported![1];
        this.#scroller.didScroll(y);
        data.applyPending();
        tiler.didScroll(y);
      },
      didLayOut: () => data.layOut(),
      alwaysBounces: (axis) => axis === 1,
      willPrint() {
        // Static cells all have their tiles already.
        if (!data.willPrint(tiler.source.isStatic ? Infinity : undefined)) return false;
        setPrintGaps(tiler);
        return true;
      },
      didPrint: () => data.didPrint(),
    });
    this.addEventListener('didchangeadjustedcontentinset', () => this.setNeedsLayout());
    listenForPointers(this, tiler, this[tableSelection]);
    listenForKeys(this, tiler, this[tableSelection]);
    prefetchRows(this, tiler);
    if (init?.style) this.tableStyle = init.style;
  }

  override connectedCallback(): void {
    removeCopies(this);
    super.connectedCallback();
    if (!this.hasAttribute('role')) this.setAttribute('role', 'grid');
  }

  /** @internal */
  override adoptedCallback(): void {
    super.adoptedCallback();
    this[tableTiler].measurer.didChangeDocument();
  }

  /** As wide as the table and as tall as its rows, of which those not yet shown may be estimates. */
  override get contentSize(): CGSize {
    // While the scroll view is being made there are no rows to ask.
    const updater = this[listUpdater] as TableUpdater | undefined;
    return new CGSize(this.clientWidth, updater?.geometry.height ?? 0);
  }
  override set contentSize(size: CGSizeLike | null) {
    if (size == null) return;
    warn('A table takes its contentSize from its rows. Set contentInset for more room.', this);
  }

  /** Shown above the first section, at the height of its frame or its content. */
  get tableHeaderView(): UIView | null {
    return this[tableTiler].banners.top?.view ?? null;
  }
  set tableHeaderView(view: UIView | null) {
    this[tableTiler].banners.set('top', view);
  }

  /** Shown below the last section, at the height of its frame or its content. */
  get tableFooterView(): UIView | null {
    return this[tableTiler].banners.bottom?.view ?? null;
  }
  set tableFooterView(view: UIView | null) {
    this[tableTiler].banners.set('bottom', view);
  }

  // Reuse

  /** Has dequeuing make cells, or headers and footers, of a class. `null` takes that back. */
  register(
    Class: (new (init: { style: 'default'; reuseIdentifier: string }) => UITableViewCell) | null,
    options: { forCellReuseIdentifier: string },
  ): void;
  register(
    Class: (new (init: { reuseIdentifier: string }) => UITableViewHeaderFooterView) | null,
    options: { forHeaderFooterViewReuseIdentifier: string },
  ): void;
  register(
    Class: (new (init: never) => UIView) | null,
    options: { forCellReuseIdentifier?: string; forHeaderFooterViewReuseIdentifier?: string },
  ): void {
    const labels = ['forCellReuseIdentifier', 'forHeaderFooterViewReuseIdentifier'] as const;
    const { name } = methodCall('register', options, ...labels);
    const [forCell, forEdge] = labels.map((label) => options[label]);
    const { cells, edges } = this[tableTiler].source;
    (forEdge === undefined ? cells : edges).register(name, Class as never, forEdge ?? forCell);
  }

  /** A spare cell or a new one. With no class registered it throws, or without `for` gives null. */
  dequeueReusableCell(options: { withIdentifier: string; for: IndexPathLike }): UITableViewCell;
  dequeueReusableCell(options: { withIdentifier: string }): UITableViewCell | null;
  dequeueReusableCell(options: {
    withIdentifier: string;
    for?: IndexPathLike;
  }): UITableViewCell | null {
    const call = methodCall('dequeueReusableCell', options, 'withIdentifier', 'for');
    const isForRow = options.for !== undefined && !!call.path('for', this.#counts);
    return this[tableTiler].source.dequeue(call.name, options.withIdentifier, isForRow);
  }

  /** A spare header or footer or a new one; null if no class is registered. */
  dequeueReusableHeaderFooterView(options: {
    withIdentifier: string;
  }): UITableViewHeaderFooterView | null {
    const { name } = methodCall('dequeueReusableHeaderFooterView', options, 'withIdentifier');
    return this[tableTiler].source.edges.dequeue(name, options.withIdentifier);
  }

  // Queries

  /** As of the last reload or update. */
  get numberOfSections(): number {
    return this.#counts.length;
  }

  /** As of the last reload or update. */
  numberOfRows(options: { inSection: number }): number {
    const call = methodCall('numberOfRows', options, 'inSection');
    return this.#counts[call.section('inSection', this.#counts)]!;
  }

  /** The rows within the bounds, from the top. */
  get indexPathsForVisibleRows(): IndexPath[] {
    const { geometry, viewportHeight } = this.#tiled;
    const y = this[scrollEngine].offset[1];
    return viewportHeight ? geometry.pathsBetween(y, y + viewportHeight) : [];
  }

  /** The cells of those rows. */
  get visibleCells(): UITableViewCell[] {
    return this.indexPathsForVisibleRows.flatMap((at) => this[tableTiler].tiles.cellAt(at) ?? []);
  }

  /** Null if the row has no cell, being far from the bounds or out of range. */
  cellForRow(options: { at: IndexPathLike }): UITableViewCell | null {
    return this.#tiled.tiles.cellAt(methodCall('cellForRow', options, 'at').path('at'));
  }

  /** The row that a cell shows, or null. */
  indexPath(options: { for: UITableViewCell }): IndexPath | null {
    const cell = methodCall('indexPath', options, 'for').read('for', viewType);
    return this[tableTiler].tiles.pathOf(cell);
  }

  /** The row at a point in the table's coordinates, or null. */
  indexPathForRow(options: { at: CGPointLike }): IndexPath | null {
    const { x, y } = methodCall('indexPathForRow', options, 'at').read('at', pointType);
    const { geometry } = this[listUpdater];
    const item = geometry.itemAt(y);
    if (item < 0 || x < 0 || x > this.bounds.width) return null;
    return y >= geometry.topOf(item) && y < geometry.topOf(item + 1) ? geometry.pathOf(item) : null;
  }

  /** The rows that a rect in the table's coordinates meets. */
  indexPathsForRows(options: { in: CGRectLike }): IndexPath[] {
    const rect = methodCall('indexPathsForRows', options, 'in').read('in', rectType);
    if (rect.maxX < 0 || rect.minX > this.bounds.width) return [];
    return this[listUpdater].geometry.pathsBetween(rect.minY, rect.maxY);
  }

  /** Where a row is. For one not yet measured it is an estimate. */
  rectForRow(options: { at: IndexPathLike }): CGRect {
    const call = methodCall('rectForRow', options, 'at');
    const { geometry } = this.#tiled;
    return this.#rectOf(geometry.itemOf(call.path('at', geometry.counts)));
  }

  /** Where a section is, with its header and footer. */
  rect(options: { forSection: number }): CGRect {
    const call = methodCall('rect', options, 'forSection');
    const { geometry } = this.#tiled;
    const section = call.section('forSection', geometry.counts);
    return this.#rectOf(geometry.headerOf(section), geometry.footerOf(section));
  }

  /** Where a section's header belongs, however far it has stuck. */
  rectForHeader(options: { inSection: number }): CGRect {
    const call = methodCall('rectForHeader', options, 'inSection');
    const { geometry } = this.#tiled;
    return this.#rectOf(geometry.headerOf(call.section('inSection', geometry.counts)));
  }

  /** Where a section's footer belongs, however far it has stuck. */
  rectForFooter(options: { inSection: number }): CGRect {
    const call = methodCall('rectForFooter', options, 'inSection');
    const { geometry } = this.#tiled;
    return this.#rectOf(geometry.footerOf(call.section('inSection', geometry.counts)));
  }

  /** A section's header, if it is showing and is a `UITableViewHeaderFooterView`. */
  headerView(options: { forSection: number }): UITableViewHeaderFooterView | null {
    const call = methodCall('headerView', options, 'forSection');
    const { geometry, tiles } = this.#tiled;
    return tiles.edgeAt(geometry.headerOf(call.section('forSection', geometry.counts)));
  }

  /** A section's footer, if it is showing and is a `UITableViewHeaderFooterView`. */
  footerView(options: { forSection: number }): UITableViewHeaderFooterView | null {
    const call = methodCall('footerView', options, 'forSection');
    const { geometry, tiles } = this.#tiled;
    return tiles.edgeAt(geometry.footerOf(call.section('forSection', geometry.counts)));
  }

  // Scrolling and selection

  /** Lands on a row exactly, measured before or not. Resolves with false if it is interrupted. */
  scrollToRow(options: {
    at: IndexPathLike;
    position?: UITableViewScrollPosition;
    animated?: boolean;
  }): Promise<boolean> {
    const call = methodCall('scrollToRow', options, 'at', 'position', 'animated');
    const position = call.read('position', positionType, 'none');
    return this.#scroller.scrollTo(call.path('at', this.#counts), position, call.isAnimated);
  }

  /** Scrolls to the selected row that is nearest to the bounds, if there is one. */
  scrollToNearestSelectedRow(options: {
    at: UITableViewScrollPosition;
    animated?: boolean;
  }): Promise<boolean> {
    const call = methodCall('scrollToNearestSelectedRow', options, 'at', 'animated');
    const position = call.read('at', positionType);
    const at = this.#scroller.nearestOf(this.indexPathsForSelectedRows ?? []);
    return at
      ? this.scrollToRow({ at, position, animated: call.isAnimated })
      : Promise.resolve(true);
  }

  /** The selected row, or the first of several to have been selected. */
  get indexPathForSelectedRow(): IndexPath | null {
    return this.indexPathsForSelectedRows?.[0] ?? null;
  }

  /** In the order in which they were selected; null if there are none. */
  get indexPathsForSelectedRows(): IndexPath[] | null {
    this[listUpdater].applyPending();
    const { paths } = this[tableSelection];
    return paths.length ? paths : null;
  }

  /** Selects a row, or with null none, without telling the delegate. `'none'` does not scroll. */
  selectRow(options: {
    at: IndexPathLike | null;
    animated?: boolean;
    scrollPosition?: UITableViewScrollPosition;
  }): void {
    const call = methodCall('selectRow', options, 'at', 'animated', 'scrollPosition');
    const position = call.read('scrollPosition', positionType, 'none');
    const at = call.pathOrNull('at', this.#counts);
    this[tableSelection].select(at, call.isAnimated);
    if (at && position !== 'none')
      void this.scrollToRow({ at, position, animated: call.isAnimated });
  }

  /** Deselects a row without telling the delegate. A row that is not there is passed over. */
  deselectRow(options: { at: IndexPathLike; animated?: boolean }): void {
    const call = methodCall('deselectRow', options, 'at', 'animated');
    this[listUpdater].applyPending();
    this[tableSelection].set(call.path('at'), false, call.isAnimated);
  }

  // Editing

  /** Whether the rows show their editing controls, or one shows its swipe actions. */
  get isEditing(): boolean {
    return this.#editor.isEditing || this.#editor.hasOpenRow;
  }
  set isEditing(editing: boolean | null) {
    this.setEditing(editing ?? false);
  }

  /** Enters or leaves edit mode, which drops the selection. It also closes an open row. */
  setEditing(editing: boolean, options?: { animated?: boolean }): void {
    checkLabels('UITableView.setEditing', options, ['animated']);
    const isEditing = coerce(booleanType, editing, "UITableView.setEditing's argument");
    this.#editor.setEditing(isEditing, !!options?.animated);
  }

  // Changes

  /** Asks the data source for everything again, and drops the selection. */
  reloadData(): void {
    this[listUpdater].reload('UITableView.reloadData');
  }

  /** Shows rows that the data source now has. */
  insertRows(options: RowChange): void {
    this.#changeRows('insertRows', 'inserted', options);
  }

  /** Takes away rows that the data source no longer has. */
  deleteRows(options: RowChange): void {
    this.#changeRows('deleteRows', 'deleted', options);
  }

  /** Asks for the cells of some rows again. */
  reloadRows(options: RowChange): void {
    this.#changeRows('reloadRows', 'reloaded', options);
  }

  /** Has the data source fill in the rows' present cells again, with no `prepareForReuse`. */
  reconfigureRows(options: { at: Iterable<IndexPathLike> }): void {
    this[listUpdater].reconfigureRows(methodCall('reconfigureRows', options, 'at'));
  }

  /** Shows that a row has moved. */
  moveRow(options: { at: IndexPathLike; to: IndexPathLike }): void {
    this[listUpdater].moveRow(methodCall('moveRow', options, 'at', 'to'));
  }

  /** Shows sections that the data source now has. */
  insertSections(sections: Iterable<number>, options?: { with?: UITableViewRowAnimation }): void {
    this.#changeSections('insertSections', 'inserted', sections, options);
  }

  /** Takes away sections that the data source no longer has. */
  deleteSections(sections: Iterable<number>, options?: { with?: UITableViewRowAnimation }): void {
    this.#changeSections('deleteSections', 'deleted', sections, options);
  }

  /** Asks for everything in some sections again, their counts included. */
  reloadSections(sections: Iterable<number>, options?: { with?: UITableViewRowAnimation }): void {
    this.#changeSections('reloadSections', 'reloaded', sections, options);
  }

  /** Shows that a section has moved. */
  moveSection(section: number, options: { toSection: number }): void {
    this[listUpdater].moveSection(methodCall('moveSection', options, 'toSection'), section);
  }

  /** Starts gathering changes, which `endUpdates` shows together. Pairs may nest. */
  beginUpdates(): void {
    this[listUpdater].begin('UITableView.beginUpdates');
  }

  /** Checks the changes against the data source and animates them. Heights are asked for again. */
  endUpdates(): void {
    this[listUpdater].end('UITableView.endUpdates');
  }

  /** Shows the changes that `updates` makes together. Resolves when their animations end. */
  performBatchUpdates(
    updates: (() => void) | null,
    options?: { completion?: ((finished: boolean) => void) | null },
  ): Promise<boolean> {
    const call = methodCall('performBatchUpdates', options ?? {}, 'completion');
    return this[listUpdater].performBatchUpdates(call, updates);
  }

  /** @internal */
  override [createSurface](): Surface {
    return new VirtualSurface(this);
  }

  get #counts(): Uint32Array {
    return this[listUpdater].counts;
  }

  /** The tiler, with the cells brought up to date. */
  get #tiled(): TableTiler {
    this[listUpdater].layOut();
    return this[tableTiler];
  }

  /** The rect around items `first` to `last`. */
  #rectOf(first: number, last = first): CGRect {
    const { geometry } = this[tableTiler];
    const top = geometry.topOf(first) + geometry.paddingOf(first);
    const side = this.tableStyle === 'insetGrouped' ? GROUP_INSET : 0;
    const { left, right } = this.adjustedContentInset;
    const width = (this.clientWidth || this.bounds.width) - left - right - 2 * side;
    return new CGRect(side, top, Math.max(width, 0), geometry.topOf(last + 1) - top);
  }

  #changeRows(method: string, kind: ChangeKind, options: RowChange): void {
    const call = methodCall(method, options, 'at', 'with');
    this[listUpdater].changeRows(call, kind, call.read('with', rowAnimationType, 'automatic'));
  }

  #changeSections(
    method: string,
    kind: ChangeKind,
    sections: Iterable<number>,
    options = {},
  ): void {
    const call = methodCall(method, options, 'with');
    const style = call.read('with', rowAnimationType, 'automatic');
    this[listUpdater].changeSections(call, kind, sections, style);
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UITableView: UITableView;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-table-view': UITableView;
  }
}
