import { css, type CSSResultGroup } from '@lit/reactive-element';
import {
  booleanType,
  callSafely,
  coerce,
  declareElement,
  isRendered,
  pointType,
  setStyles,
  stringType,
  warn,
} from '@uikit-elements/element';
import { CGRect, checkLabels, type CGPointLike } from '@uikit-elements/geometry';
import {
  UIScrollView,
  configure,
  createSurface,
  scrollEngine,
  type Surface,
} from '@uikit-elements/scroll';
import { layoutContent, viewType, type UIViewInit } from '@uikit-elements/view';
import { removeCopies } from '../shared/copies.js';
import { hasPath } from '../shared/counts.js';
import type { IndexPath, IndexPathLike } from '../shared/index-path.js';
import { listUpdater } from '../shared/list-updater.js';
import { methodCallsOf, type MethodCall } from '../shared/method-call.js';
import { dataSourceType, prefetchProperties } from '../shared/properties.js';
import { VirtualSurface } from '../shared/virtual-surface.js';
import { CollectionUpdater } from './collection-updater.js';
import { FOOTER, HEADER, UICollectionViewFlowLayout } from './flow-layout.js';
import { listenForInput } from './input.js';
import type { UICollectionViewLayoutAttributes } from './layout-attributes.js';
import { LayoutState, layoutType } from './layout-state.js';
import type { UICollectionViewLayout } from './layout.js';
import type {
  UICollectionViewDataSource,
  UICollectionViewDataSourcePrefetching,
  UICollectionViewDelegateFlowLayout,
} from './protocols.js';
import type { UICollectionReusableView, UICollectionViewCell } from './reusable-views.js';
import {
  offsetFor,
  positionsType,
  type UICollectionViewScrollPosition,
} from './scroll-position.js';
import { ItemSelection } from './selection.js';
import { keyOf } from './tile.js';
import { CollectionTiler } from './tiler.js';

/** The labels of a collection view's initialiser. */
export interface UICollectionViewInit extends UIViewInit {
  collectionViewLayout?: UICollectionViewLayout;
}

type Positions = UICollectionViewScrollPosition | readonly UICollectionViewScrollPosition[];
type Completion = ((finished: boolean) => void) | null;

const methodCall = /* @__PURE__ */ methodCallsOf('UICollectionView');

/**
 * Shows any number of items where a layout puts them, with cells for only those near the screen.
 *
 * @tag ui-collection-view
 * @fires didselectitem - The user has selected an item. Bubbles.
 * @fires diddeselectitem - The user has deselected an item. Bubbles.
 */
export class UICollectionView extends UIScrollView {
  static override styles: CSSResultGroup = css`
    :host {
      /* Sized by its content it would need every cell, so with no height it is as tall as a canvas. */
      contain: size;
      contain-intrinsic-size: 300px 150px;
      overflow-anchor: none;
    }
    /* The frames are those of the screen, so they shrink to fit narrower paper. */
    @media print {
      :host([ui-print]) {
        container-type: inline-size;
        min-height: max-content !important;
      }
      :host([ui-print]) > uicontent.active {
        /* One length over another, which calc cannot divide in every browser. */
        zoom: min(1, tan(atan2(100cqw, var(--ui_print-width))));
      }
    }
  `;

  /** The kind of a flow layout's headers. */
  static readonly elementKindSectionHeader: string = HEADER;
  /** The kind of a flow layout's footers. */
  static readonly elementKindSectionFooter: string = FOOTER;

  readonly #layoutState = new LayoutState(this, new UICollectionViewFlowLayout());
  readonly #tiler = new CollectionTiler(this, this.#layoutState);
  readonly #selection = new ItemSelection(this, this.#layoutState, this.#tiler);
  /** @internal */
  readonly [listUpdater] = new CollectionUpdater(
    this,
    this.#layoutState,
    this.#tiler,
    this.#selection,
  );
  #knownDelegate: unknown = null;
  /** A scroll to an item that was asked for while the view had no size. */
  #scrollOnceShown: (() => unknown) | undefined;

  /** Gives the counts and the cells. */
  declare dataSource: UICollectionViewDataSource | null;
  /** Hears of selection, display and scrolling, and may size a flow layout's items. */
  declare delegate: UICollectionViewDelegateFlowLayout | null;
  /** Hears which items are about to be needed. */
  declare prefetchDataSource: UICollectionViewDataSourcePrefetching | null;
  /** Whether `prefetchDataSource` is told anything. */
  declare isPrefetchingEnabled: boolean;
  /** Whether the user can select items. */
  declare allowsSelection: boolean;
  /** Whether a tap adds to the selection, and a second takes away from it. */
  declare allowsMultipleSelection: boolean;

  static {
    const didSet = (view: UICollectionView): void => view.#selection.enforceRules();
    declareElement(this, 'UICollectionView', {
      dataSource: {
        type: dataSourceType('numberOfItemsInSection', 'cellForItemAt'),
        attribute: false,
        didSet: (view) => view[listUpdater].didChangeDataSource(),
      },
      collectionViewLayout: { type: layoutType, attribute: false },
      ...prefetchProperties,
      allowsSelection: { type: booleanType, initial: true, didSet },
      allowsMultipleSelection: { type: booleanType, initial: false, didSet },
    });
  }

  constructor(init?: UICollectionViewInit) {
    checkLabels('new UICollectionView', init, ['frame', 'collectionViewLayout']);
    super(init && { frame: init.frame });
    const [layoutState, tiler, engine] = [this.#layoutState, this.#tiler, this[scrollEngine]];
    (engine.surface as VirtualSurface).didRebase = () => {
      tiler.didRebase();
      if (!tiler.isBusy) this.setNeedsLayout();
    };
    engine.observers.push({
      needsLibrary: () => layoutState.retargets,
      retarget: (proposed, velocity) => layoutState.retarget(proposed, velocity),
      didScroll: () => this[listUpdater].didScroll(),
      willAssignOffset: () => (this.#scrollOnceShown = undefined),
      willPrint: () => this.#willPrint(),
      didPrint: () => this[listUpdater].didPrint(),
    });
    this.addEventListener('didchangeadjustedcontentinset', () => this.setNeedsLayout());
    listenForInput(this, layoutState, tiler, this.#selection);
    if (init?.collectionViewLayout)
      layoutState.use(layoutState.check('new UICollectionView', init.collectionViewLayout));
  }

  // The layout

  /** Where the items go: a flow layout at first. */
  get collectionViewLayout(): UICollectionViewLayout {
    return this.#layoutState.layout;
  }
  set collectionViewLayout(layout: UICollectionViewLayout | null) {
    if (layout != null) coerce(layoutType, layout, 'UICollectionView.collectionViewLayout');
    // A cell may render a framework's app while the view is asking for it.
    if (this.#tiler.isBusy) {
      queueMicrotask(() => (this.collectionViewLayout = layout));
      return;
    }
    const other = layout?.collectionView ?? this;
    if (other !== this) {
      // A framework that mounts the view anew gives it the layout of the one that it then removes.
      other.collectionViewLayout = null;
      setTimeout(() => {
        if (other.isConnected)
          warn(
            'Another collection view has taken the layout of this one. Make one for each.',
            other,
          );
      });
    }
    void this.setCollectionViewLayout(layout ?? new UICollectionViewFlowLayout());
  }

  /** Changes the layout, keeping the first visible item in view. */
  setCollectionViewLayout(
    layout: UICollectionViewLayout,
    options?: { animated?: boolean; completion?: Completion },
  ): Promise<boolean> {
    const call = methodCall('setCollectionViewLayout', options ?? {}, 'animated', 'completion');
    return this[listUpdater].setLayout(call, layout);
  }

  /** The layout's attributes for an item. */
  layoutAttributesForItem(options: { at: IndexPathLike }): UICollectionViewLayoutAttributes | null {
    const call = methodCall('layoutAttributesForItem', options, 'at');
    return this.#current.attributesOf(null, call.path('at', this.#counts));
  }

  /** The layout's attributes for a supplementary view. */
  layoutAttributesForSupplementaryElement(options: {
    ofKind: string;
    at: IndexPathLike;
  }): UICollectionViewLayoutAttributes | null {
    const call = methodCall('layoutAttributesForSupplementaryElement', options, 'ofKind', 'at');
    return this.#current.attributesOf(call.read('ofKind', stringType), call.path('at'));
  }

  // Reuse

  /** Says which class to make for a reuse identifier; `null` takes that back. */
  register(
    Class: (new (init: UIViewInit) => UICollectionViewCell) | null,
    options: { forCellWithReuseIdentifier: string },
  ): void;
  register(
    Class: (new (init: UIViewInit) => UICollectionReusableView) | null,
    options: { forSupplementaryViewOfKind: string; withReuseIdentifier: string },
  ): void;
  register(
    Class: (new (init: UIViewInit) => UICollectionReusableView) | null,
    options: Record<string, string>,
  ): void {
    const labels = ['forCellWithReuseIdentifier', 'forSupplementaryViewOfKind'];
    const call = methodCall('register', options, ...labels, 'withReuseIdentifier');
    const { forCellWithReuseIdentifier: forCell, withReuseIdentifier } = options;
    const kind = forCell === undefined ? call.read('forSupplementaryViewOfKind', stringType) : null;
    this.#tiler.pool(kind).register(call.name, Class, forCell ?? withReuseIdentifier);
  }

  /** A spare cell, or a new one of the registered class. For `cellForItemAt`. */
  dequeueReusableCell<Cell extends UICollectionViewCell = UICollectionViewCell>(options: {
    withReuseIdentifier: string;
    for: IndexPathLike;
  }): Cell {
    const call = methodCall('dequeueReusableCell', options, 'withReuseIdentifier', 'for');
    return this.#tiler.dequeue(call, null, options.withReuseIdentifier) as Cell;
  }

  /** A spare supplementary view, or a new one of the registered class. */
  dequeueReusableSupplementaryView<
    View extends UICollectionReusableView = UICollectionReusableView,
  >(options: { ofKind: string; withReuseIdentifier: string; for: IndexPathLike }): View {
    const labels = ['ofKind', 'withReuseIdentifier', 'for'];
    const call = methodCall('dequeueReusableSupplementaryView', options, ...labels);
    const kind = call.read('ofKind', stringType);
    return this.#tiler.dequeue(call, kind, options.withReuseIdentifier) as View;
  }

  // Queries

  /** How many sections the view has. */
  get numberOfSections(): number {
    return this.#counts.length;
  }

  /** How many items a section has. */
  numberOfItems(options: { inSection: number }): number {
    const call = methodCall('numberOfItems', options, 'inSection');
    return this.#counts[call.section('inSection', this.#counts)]!;
  }

  /** The cells on screen, in order. */
  get visibleCells(): UICollectionViewCell[] {
    return this.#tiled.visible(null).map((tile) => tile.view as UICollectionViewCell);
  }

  /** The items on screen, in order. */
  get indexPathsForVisibleItems(): IndexPath[] {
    return this.#tiled.visible(null).map((tile) => tile.path);
  }

  /** An item's cell, or null if it is too far from the screen to have one. */
  cellForItem(options: { at: IndexPathLike }): UICollectionViewCell | null {
    return this.#tiled.cellAt(methodCall('cellForItem', options, 'at').path('at'));
  }

  /** The index path of a cell or supplementary view that is in use, or null. */
  indexPath(
    options: { for: UICollectionViewCell } | { forSupplementaryView: UICollectionReusableView },
  ): IndexPath | null {
    const call = methodCall('indexPath', options, 'for', 'forSupplementaryView');
    const label = 'forSupplementaryView' in options ? 'forSupplementaryView' : 'for';
    const view = call.read(label, viewType);
    const tile = this.#tiled.tileOf(view);
    return tile?.view === view ? tile.path : null;
  }

  /** The topmost item at a point of the content, or null. */
  indexPathForItem(options: { at: CGPointLike }): IndexPath | null {
    const call = methodCall('indexPathForItem', options, 'at');
    return this.#current.itemAt(call.read('at', pointType));
  }

  /** A supplementary view, or null if it is too far from the screen to exist. */
  supplementaryView(options: {
    forElementKind: string;
    at: IndexPathLike;
  }): UICollectionReusableView | null {
    const call = methodCall('supplementaryView', options, 'forElementKind', 'at');
    const key = keyOf(call.read('forElementKind', stringType), call.path('at'));
    return this.#tiled.tiles.get(key)?.view ?? null;
  }

  /** The supplementary views of a kind on screen, in order. */
  visibleSupplementaryViews(options: { ofKind: string }): UICollectionReusableView[] {
    const call = methodCall('visibleSupplementaryViews', options, 'ofKind');
    return this.#tiled.visible(call.read('ofKind', stringType)).map((tile) => tile.view);
  }

  /** The index paths of `visibleSupplementaryViews`. */
  indexPathsForVisibleSupplementaryElements(options: { ofKind: string }): IndexPath[] {
    const call = methodCall('indexPathsForVisibleSupplementaryElements', options, 'ofKind');
    return this.#tiled.visible(call.read('ofKind', stringType)).map((tile) => tile.path);
  }

  // Selection and scrolling

  /** The selected items, in the order in which they were selected. */
  get indexPathsForSelectedItems(): IndexPath[] {
    this[listUpdater].applyPending();
    return this.#selection.paths;
  }

  /** Selects an item, or with null none, without telling the delegate. `animated` is for the scroll. */
  selectItem(options: {
    at: IndexPathLike | null;
    animated?: boolean;
    scrollPosition?: Positions;
  }): void {
    const call = methodCall('selectItem', options, 'at', 'animated', 'scrollPosition');
    const path = call.pathOrNull('at', this.#counts);
    const positions = call.read('scrollPosition', positionsType, []);
    if (!this.allowsSelection) return;
    if (path && positions.length) void this.#scrollTo(call, path, positions);
    this.#selection.select(path);
  }

  /** Deselects an item without telling the delegate. A cell's CSS decides how that looks. */
  deselectItem(options: { at: IndexPathLike; animated?: boolean }): void {
    this.#selection.set(methodCall('deselectItem', options, 'at', 'animated').path('at'), false);
  }

  /** Scrolls an item to a position, or with none just into view. Resolves with false if interrupted. */
  scrollToItem(options: {
    at: IndexPathLike;
    position?: Positions;
    animated?: boolean;
  }): Promise<boolean> {
    const call = methodCall('scrollToItem', options, 'at', 'position', 'animated');
    const positions = call.read('position', positionsType, []);
    return this.#scrollTo(call, call.path('at', this.#counts), positions);
  }

  // Updates

  /** Asks the data source about everything again, and clears the selection. */
  reloadData(): void {
    this[listUpdater].reload('UICollectionView.reloadData');
  }

  /** Animates as one the inserts, deletes, moves and reloads that `updates` makes. */
  performBatchUpdates(
    updates: (() => void) | null,
    options?: { completion?: Completion },
  ): Promise<boolean> {
    const call = methodCall('performBatchUpdates', options ?? {}, 'completion');
    return this[listUpdater].performBatchUpdates(call, updates);
  }

  /** Shows items that the data source has gained, at their new index paths. */
  insertItems(options: { at: Iterable<IndexPathLike> }): void {
    this[listUpdater].changeRows(methodCall('insertItems', options, 'at'), 'inserted');
  }

  /** Removes items that the data source has lost, by their old index paths. */
  deleteItems(options: { at: Iterable<IndexPathLike> }): void {
    this[listUpdater].changeRows(methodCall('deleteItems', options, 'at'), 'deleted');
  }

  /** Gives items new cells. */
  reloadItems(options: { at: Iterable<IndexPathLike> }): void {
    this[listUpdater].changeRows(methodCall('reloadItems', options, 'at'), 'reloaded');
  }

  /** Has the data source configure the items' present cells again. */
  reconfigureItems(options: { at: Iterable<IndexPathLike> }): void {
    this[listUpdater].reconfigureRows(methodCall('reconfigureItems', options, 'at'));
  }

  /** Moves an item from its old index path to its new one. */
  moveItem(options: { at: IndexPathLike; to: IndexPathLike }): void {
    this[listUpdater].moveRow(methodCall('moveItem', options, 'at', 'to'));
  }

  /** Shows sections that the data source has gained, at their new indices. */
  insertSections(sections: Iterable<number>): void {
    this[listUpdater].changeSections(methodCall('insertSections', {}), 'inserted', sections);
  }

  /** Removes sections that the data source has lost, by their old indices. */
  deleteSections(sections: Iterable<number>): void {
    this[listUpdater].changeSections(methodCall('deleteSections', {}), 'deleted', sections);
  }

  /** Asks about sections again, their counts included. */
  reloadSections(sections: Iterable<number>): void {
    this[listUpdater].changeSections(methodCall('reloadSections', {}), 'reloaded', sections);
  }

  /** Moves a section from its old index to its new one. */
  moveSection(section: number, options: { toSection: number }): void {
    this[listUpdater].moveSection(methodCall('moveSection', options, 'toSection'), section);
  }

  /** @internal */
  override [createSurface](): Surface {
    return new VirtualSurface(this);
  }

  /** @internal A new delegate may give other sizes. */
  override [configure](): void {
    super[configure]();
    if (this.#knownDelegate === this.delegate) return;
    this.#knownDelegate = this.delegate;
    callSafely(this.collectionViewLayout, 'invalidateLayout');
  }

  override connectedCallback(): void {
    removeCopies(this);
    super.connectedCallback();
  }

  /** @internal */
  override [layoutContent](): void {
    super[layoutContent]();
    this.role ??= 'grid';
    this[listUpdater].layOut();
    const scroll = this.#scrollOnceShown;
    this.#scrollOnceShown = undefined;
    scroll?.();
  }

  get #counts(): Uint32Array {
    return this[listUpdater].counts;
  }

  /** The layout state, prepared. In a batch it is not, since the layout would see the new data. */
  get #current(): LayoutState {
    if (!this.#tiled.isSuspended) this.#layoutState.prepare();
    return this.#layoutState;
  }

  /** The tiler, with the views brought up to date. */
  get #tiled(): CollectionTiler {
    this[listUpdater].layOut();
    return this.#tiler;
  }

  #willPrint(): boolean {
    const { size } = this.#current;
    if (!this[listUpdater].willPrint()) return false;
    setStyles(this, { '--ui_print-width': `${size.width}px` });
    return true;
  }

  #scrollTo(
    call: MethodCall,
    path: IndexPath,
    positions: readonly UICollectionViewScrollPosition[],
    animated = call.isAnimated,
  ): Promise<boolean> {
    if (!isRendered(this)) {
      // Positions that exclude each other are an error now, not later.
      offsetFor(call.name, this, CGRect.zero, positions);
      this.#scrollOnceShown = () =>
        hasPath(this.#counts, path) && this.#scrollTo(call, path, positions, false);
      return Promise.resolve(true);
    }
    const attributes = this.#current.attributesOf(null, path);
    if (!attributes) return Promise.resolve(false);
    const offset = offsetFor(call.name, this, attributes.frame, positions);
    return this.setContentOffset(offset, { animated });
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UICollectionView: UICollectionView;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-collection-view': UICollectionView;
  }
}
