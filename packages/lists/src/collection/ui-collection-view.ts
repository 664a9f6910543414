import { css, type CSSResultGroup } from '@lit/reactive-element';
import {
  UIView,
  booleanType,
  coerce,
  countType,
  declareElement,
  functionType,
  guarded,
  layoutContent,
  objectType,
  pointType,
  stringType,
  tell,
  typeWhere,
  type UIViewInit,
} from '@uikit-elements/core';
import { CGRect, checkLabels, type CGPointLike } from '@uikit-elements/geometry';
import {
  UIScrollView,
  configure,
  createSurface,
  scrollEngine,
  type Surface,
} from '@uikit-elements/scroll';
import { removeCopies } from '../copies.js';
import { checkPath, checkSection } from '../counts.js';
import { IndexPath, indexPathsType, sectionsType, type IndexPathLike } from '../index-path.js';
import type { Updates } from '../updates.js';
import { VirtualSurface } from '../virtual-surface.js';
import { Arrangement } from './arrangement.js';
import { Batcher } from './batch.js';
import type {
  UICollectionViewDataSource,
  UICollectionViewDataSourcePrefetching,
  UICollectionViewDelegateFlowLayout,
} from './delegate.js';
import { FOOTER, HEADER, UICollectionViewFlowLayout } from './flow-layout.js';
import { listenForInput } from './input.js';
import type { UICollectionViewLayoutAttributes } from './layout-attributes.js';
import { UICollectionViewLayout } from './layout.js';
import type { UICollectionReusableView, UICollectionViewCell } from './reusable-views.js';
import {
  offsetFor,
  positionsType,
  type UICollectionViewScrollPosition,
} from './scroll-position.js';
import { Selection } from './selection.js';
import { performUpdates } from './symbols.js';
import { keyOf } from './tile.js';
import { Tiler } from './tiler.js';

/** The labels of a collection view's initialiser. */
export interface UICollectionViewInit extends UIViewInit {
  collectionViewLayout?: UICollectionViewLayout;
}

type Positions = UICollectionViewScrollPosition | readonly UICollectionViewScrollPosition[];
type Completion = ((finished: boolean) => void) | null;

const layoutType = /* @__PURE__ */ typeWhere<UICollectionViewLayout>(
  'a UICollectionViewLayout',
  (value) => value instanceof UICollectionViewLayout,
);

/** Checks a method's labels, and gives the name that its errors use. */
function named(method: string, options?: object, ...labels: string[]): string {
  const call = `UICollectionView.${method}`;
  if (labels.length) checkLabels(call, options ?? null, labels);
  return call;
}

/** The animation package, where it is installed, can turn animations off. */
const areAnimationsEnabled = (): boolean =>
  (UIView as { areAnimationsEnabled?: boolean }).areAnimationsEnabled ?? true;

function completing(
  call: string,
  completion: Completion | undefined,
  start: () => Promise<boolean>,
): Promise<boolean> {
  if (completion != null) coerce(functionType, completion, `${call}: completion`);
  return start().then((finished) => {
    guarded(() => completion?.(finished));
    return finished;
  });
}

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
  `;

  /** The kind of a flow layout's headers. */
  static readonly elementKindSectionHeader: string = HEADER;
  /** The kind of a flow layout's footers. */
  static readonly elementKindSectionFooter: string = FOOTER;

  readonly #arrangement = new Arrangement(this, new UICollectionViewFlowLayout());
  readonly #tiler = new Tiler(this, this.#arrangement);
  readonly #selection = new Selection(this, this.#tiler);
  readonly #batcher = new Batcher(this, this.#arrangement, this.#tiler, this.#selection);
  #knownDelegate: unknown = null;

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
      dataSource: { type: objectType, attribute: false, didSet: (view) => view.#batcher.reload() },
      prefetchDataSource: {
        type: objectType,
        attribute: false,
        didSet: (view) => view.setNeedsLayout(),
      },
      collectionViewLayout: { type: layoutType, attribute: false },
      isPrefetchingEnabled: { type: booleanType, initial: true },
      allowsSelection: { type: booleanType, initial: true, didSet },
      allowsMultipleSelection: { type: booleanType, initial: false, didSet },
    });
  }

  constructor(init?: UICollectionViewInit) {
    checkLabels('new UICollectionView', init, ['frame', 'collectionViewLayout']);
    super(init && { frame: init.frame });
    const [arrangement, tiler, engine] = [this.#arrangement, this.#tiler, this[scrollEngine]];
    (engine.surface as VirtualSurface).didRebase = () => {
      tiler.didRebase();
      if (!tiler.isBusy) this.setNeedsLayout();
    };
    engine.observers.push({
      needsLibrary: () => arrangement.retargets,
      retarget: (proposed, velocity) => arrangement.retarget(proposed, velocity),
      didScroll: () => {
        if (tiler.isBusy || this.#batcher.isOpen || !this.window) return;
        if (tell(arrangement.layout, 'shouldInvalidateLayout', arrangement.port))
          arrangement.isPrepared = false;
        tiler.update(false);
      },
    });
    this.addEventListener('didchangeadjustedcontentinset', () => this.setNeedsLayout());
    listenForInput(this, arrangement, tiler, this.#selection);
    if (init?.collectionViewLayout)
      arrangement.use(this.#freeLayout('new UICollectionView', init.collectionViewLayout));
  }

  // The layout

  /** Where the items go: a flow layout at first. */
  get collectionViewLayout(): UICollectionViewLayout {
    return this.#arrangement.layout;
  }
  set collectionViewLayout(layout: UICollectionViewLayout) {
    void this.setCollectionViewLayout(layout);
  }

  /** Changes the layout, keeping the first visible item in view. */
  setCollectionViewLayout(
    layout: UICollectionViewLayout,
    options?: { animated?: boolean; completion?: Completion },
  ): Promise<boolean> {
    const call = named('setCollectionViewLayout', options ?? {}, 'animated', 'completion');
    this.#freeLayout(call, layout);
    this.#batcher.requireRest(call);
    return completing(call, options?.completion, () => {
      const commit = (): void => this.#arrangement.use(layout);
      if (layout === this.collectionViewLayout) return Promise.resolve(true);
      if (!this.#tiler.tiles.size) {
        commit();
        return Promise.resolve(true);
      }
      const change = {
        newPath: (old: IndexPath) => old,
        isInserted: () => false,
        isMoved: () => false,
        commit,
      };
      return this.#batcher.animate(change, !!options?.animated && areAnimationsEnabled());
    });
  }

  /** The layout's attributes for an item. */
  layoutAttributesForItem(options: { at: IndexPathLike }): UICollectionViewLayoutAttributes | null {
    const path = this.#checked(named('layoutAttributesForItem', options, 'at'), options.at);
    return this.#current.attributesOf(null, path);
  }

  /** The layout's attributes for a supplementary view. */
  layoutAttributesForSupplementaryElement(options: {
    ofKind: string;
    at: IndexPathLike;
  }): UICollectionViewLayoutAttributes | null {
    const call = named('layoutAttributesForSupplementaryElement', options, 'ofKind', 'at');
    return this.#current.attributesOf(
      coerce(stringType, options.ofKind, `${call}: ofKind`),
      IndexPath.from(options.at, call),
    );
  }

  // Reuse

  /** Says which class to make for a reuse identifier; `null` takes that back. */
  register(
    Class: (new () => UICollectionViewCell) | null,
    options: { forCellWithReuseIdentifier: string },
  ): void;
  register(
    Class: (new () => UICollectionReusableView) | null,
    options: { forSupplementaryViewOfKind: string; withReuseIdentifier: string },
  ): void;
  register(
    Class: (new () => UICollectionReusableView) | null,
    options: Record<string, string>,
  ): void {
    const call = named(
      'register',
      options,
      'forCellWithReuseIdentifier',
      'forSupplementaryViewOfKind',
      'withReuseIdentifier',
    );
    const isCell = 'forCellWithReuseIdentifier' in options;
    const kind = isCell
      ? null
      : coerce(
          stringType,
          options.forSupplementaryViewOfKind,
          `${call}: forSupplementaryViewOfKind`,
        );
    this.#tiler
      .pool(kind)
      .register(call, Class, options.forCellWithReuseIdentifier ?? options.withReuseIdentifier);
  }

  /** A spare cell, or a new one of the registered class. For `cellForItemAt`. */
  dequeueReusableCell<Cell extends UICollectionViewCell = UICollectionViewCell>(options: {
    withReuseIdentifier: string;
    for: IndexPathLike;
  }): Cell {
    const call = named('dequeueReusableCell', options, 'withReuseIdentifier', 'for');
    return this.#tiler.dequeue(
      call,
      null,
      options.withReuseIdentifier,
      IndexPath.from(options.for, call),
    ) as Cell;
  }

  /** A spare supplementary view, or a new one of the registered class. */
  dequeueReusableSupplementaryView<
    View extends UICollectionReusableView = UICollectionReusableView,
  >(options: { ofKind: string; withReuseIdentifier: string; for: IndexPathLike }): View {
    const call = named(
      'dequeueReusableSupplementaryView',
      options,
      'ofKind',
      'withReuseIdentifier',
      'for',
    );
    const kind = coerce(stringType, options.ofKind, `${call}: ofKind`);
    return this.#tiler.dequeue(
      call,
      kind,
      options.withReuseIdentifier,
      IndexPath.from(options.for, call),
    ) as View;
  }

  // Queries

  /** How many sections the view has. */
  get numberOfSections(): number {
    return this.#arrangement.counts.length;
  }

  /** How many items a section has. */
  numberOfItems(options: { inSection: number }): number {
    const { counts } = this.#arrangement;
    return counts[
      checkSection(named('numberOfItems', options, 'inSection'), counts, options.inSection)
    ]!;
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
    const call = named('cellForItem', options, 'at');
    return this.#tiled.cellAt(IndexPath.from(options.at, call));
  }

  /** The index path of a cell or supplementary view that is in use, or null. */
  indexPath(
    options: { for: UICollectionViewCell } | { forSupplementaryView: UICollectionReusableView },
  ): IndexPath | null {
    named('indexPath', options, 'for', 'forSupplementaryView');
    const view = 'for' in options ? options.for : options.forSupplementaryView;
    const tile = this.#tiled.tileOf(view);
    return tile && tile.view === view ? tile.path : null;
  }

  /** The topmost item at a point of the content, or null. */
  indexPathForItem(options: { at: CGPointLike }): IndexPath | null {
    const point = coerce(pointType, options?.at, `${named('indexPathForItem', options, 'at')}: at`);
    const found = this.#current
      .cellsIn(new CGRect(point.x - 1, point.y - 1, 2, 2))
      .filter(({ frame }) => frame.contains(point));
    return found.sort((a, b) => a.zIndex - b.zIndex).at(-1)?.indexPath ?? null;
  }

  /** A supplementary view, or null if it is too far from the screen to exist. */
  supplementaryView(options: {
    forElementKind: string;
    at: IndexPathLike;
  }): UICollectionReusableView | null {
    const call = named('supplementaryView', options, 'forElementKind', 'at');
    const kind = coerce(stringType, options.forElementKind, `${call}: forElementKind`);
    return this.#tiled.tiles.get(keyOf(kind, IndexPath.from(options.at, call)))?.view ?? null;
  }

  /** The supplementary views of a kind on screen, in order. */
  visibleSupplementaryViews(options: { ofKind: string }): UICollectionReusableView[] {
    return this.#visibleOfKind('visibleSupplementaryViews', options).map((tile) => tile.view);
  }

  /** The index paths of `visibleSupplementaryViews`. */
  indexPathsForVisibleSupplementaryElements(options: { ofKind: string }): IndexPath[] {
    return this.#visibleOfKind('indexPathsForVisibleSupplementaryElements', options).map(
      (tile) => tile.path,
    );
  }

  // Selection and scrolling

  /** The selected items, in the order in which they were selected. */
  get indexPathsForSelectedItems(): IndexPath[] {
    return this.#selection.paths;
  }

  /** Selects an item, or with null none, without telling the delegate. `animated` is for the scroll. */
  selectItem(options: {
    at: IndexPathLike | null;
    animated?: boolean;
    scrollPosition?: Positions;
  }): void {
    const call = named('selectItem', options, 'at', 'animated', 'scrollPosition');
    const path = options.at === null ? null : this.#checked(call, options.at);
    const positions = coerce(
      positionsType,
      options.scrollPosition ?? [],
      `${call}: scrollPosition`,
    );
    if (!this.allowsSelection) return;
    if (path && positions.length) void this.#scrollTo(call, path, positions, options.animated);
    this.#selection.select(path);
  }

  /** Deselects an item without telling the delegate. A cell's CSS decides how that looks. */
  deselectItem(options: { at: IndexPathLike; animated?: boolean }): void {
    const call = named('deselectItem', options, 'at', 'animated');
    this.#selection.deselect(this.#checked(call, options.at));
  }

  /** Scrolls an item to a position, or with none just into view. Resolves with false if interrupted. */
  scrollToItem(options: {
    at: IndexPathLike;
    position?: Positions;
    animated?: boolean;
  }): Promise<boolean> {
    const call = named('scrollToItem', options, 'at', 'position', 'animated');
    const positions = coerce(positionsType, options.position ?? [], `${call}: position`);
    return this.#scrollTo(call, this.#checked(call, options.at), positions, options.animated);
  }

  // Updates

  /** Asks the data source about everything again, and clears the selection. */
  reloadData(): void {
    const call = named('reloadData');
    this.#batcher.requireRest(call);
    this.#batcher.reload(this.#arrangement.readCounts(call));
  }

  /** Animates as one the inserts, deletes, moves and reloads that `updates` makes. */
  performBatchUpdates(
    updates: (() => void) | null,
    options?: { completion?: Completion },
  ): Promise<boolean> {
    const call = named('performBatchUpdates', options ?? {}, 'completion');
    if (updates !== null) coerce(functionType, updates, `${call}'s argument`);
    return completing(call, options?.completion, () =>
      this[performUpdates](call, () => updates?.(), true),
    );
  }

  /** Shows items that the data source has gained, at their new index paths. */
  insertItems(options: { at: Iterable<IndexPathLike> }): void {
    this.#updateItems('insertItems', options, ({ rows }) => rows.inserted);
  }

  /** Removes items that the data source has lost, by their old index paths. */
  deleteItems(options: { at: Iterable<IndexPathLike> }): void {
    this.#updateItems('deleteItems', options, ({ rows }) => rows.deleted);
  }

  /** Gives items new cells. */
  reloadItems(options: { at: Iterable<IndexPathLike> }): void {
    this.#updateItems('reloadItems', options, ({ rows }) => rows.reloaded);
  }

  /** Has the data source configure the items' present cells again. */
  reconfigureItems(options: { at: Iterable<IndexPathLike> }): void {
    const call = named('reconfigureItems', options, 'at');
    const paths = coerce(indexPathsType, options.at, `${call}: at`).map((path) =>
      this.#checked(call, path),
    );
    this.#update(call, (_, reconfigured) => paths.forEach((path) => reconfigured.push(path)));
  }

  /** Moves an item from its old index path to its new one. */
  moveItem(options: { at: IndexPathLike; to: IndexPathLike }): void {
    const call = named('moveItem', options, 'at', 'to');
    const [from, to] = [IndexPath.from(options.at, call), IndexPath.from(options.to, call)];
    this.#update(call, ({ rows }) => rows.moved.push([from, to]));
  }

  /** Shows sections that the data source has gained, at their new indices. */
  insertSections(sections: Iterable<number>): void {
    this.#updateSections('insertSections', sections, 'inserted');
  }

  /** Removes sections that the data source has lost, by their old indices. */
  deleteSections(sections: Iterable<number>): void {
    this.#updateSections('deleteSections', sections, 'deleted');
  }

  /** Asks about sections again, their counts included. */
  reloadSections(sections: Iterable<number>): void {
    this.#updateSections('reloadSections', sections, 'reloaded');
  }

  /** Moves a section from its old index to its new one. */
  moveSection(section: number, options: { toSection: number }): void {
    const call = named('moveSection', options, 'toSection');
    const from = coerce(countType, section, `${call}'s argument`);
    const to = coerce(countType, options.toSection, `${call}: toSection`);
    this.#update(call, ({ sections }) => sections.moved.push([from, to]));
  }

  /** @internal */
  [performUpdates](
    call: string,
    gather: (updates: Updates, reconfigured: IndexPath[]) => void,
    isAnimated: boolean,
  ): Promise<boolean> {
    return this.#batcher.run(call, gather, isAnimated && areAnimationsEnabled());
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
    tell(this.collectionViewLayout, 'invalidateLayout');
  }

  override connectedCallback(): void {
    removeCopies(this);
    super.connectedCallback();
  }

  /** @internal */
  override [layoutContent](): void {
    super[layoutContent]();
    this.role ??= 'grid';
    this.#refresh();
  }

  get #current(): Arrangement {
    this.#refresh();
    if (!this.#batcher.isOpen) this.#arrangement.prepare();
    return this.#arrangement;
  }

  get #tiled(): Tiler {
    this.#refresh();
    return this.#tiler;
  }

  /** In a batch the data is ahead of the counts, so the data source must not be asked for cells. */
  #refresh(): void {
    if (this.#batcher.isOpen || this.#tiler.isBusy) return;
    this.#tiler.update();
  }

  #freeLayout(call: string, given: unknown): UICollectionViewLayout {
    const layout = coerce(layoutType, given, `${call}: the layout`);
    if ((layout.collectionView ?? this) === this) return layout;
    throw new TypeError(
      `${call}: the layout belongs to another collection view. Make one for each.`,
    );
  }

  #checked(call: string, path: IndexPathLike): IndexPath {
    return checkPath(call, this.#arrangement.counts, path);
  }

  #visibleOfKind(method: string, options: { ofKind: string }): ReturnType<Tiler['visible']> {
    const call = named(method, options, 'ofKind');
    return this.#tiled.visible(coerce(stringType, options.ofKind, `${call}: ofKind`));
  }

  #scrollTo(
    call: string,
    path: IndexPath,
    positions: readonly UICollectionViewScrollPosition[],
    animated = false,
  ): Promise<boolean> {
    const attributes = this.#current.attributesOf(null, path);
    if (!attributes) return Promise.resolve(false);
    return this.setContentOffset(offsetFor(call, this, attributes.frame, positions), { animated });
  }

  #update(call: string, gather: (updates: Updates, reconfigured: IndexPath[]) => void): void {
    void this[performUpdates](call, gather, true);
  }

  #updateItems(
    method: string,
    options: { at: Iterable<IndexPathLike> },
    listIn: (updates: Updates) => IndexPath[],
  ): void {
    const call = named(method, options, 'at');
    const paths = coerce(indexPathsType, options.at, `${call}: at`);
    this.#update(call, (updates) => paths.forEach((path) => listIn(updates).push(path)));
  }

  #updateSections(
    method: string,
    given: Iterable<number>,
    list: 'inserted' | 'deleted' | 'reloaded',
  ): void {
    const call = named(method);
    const indices = coerce(sectionsType, given, `${call}'s argument`);
    this.#update(call, ({ sections }) => indices.forEach((index) => sections[list].push(index)));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-collection-view': UICollectionView;
  }
}
