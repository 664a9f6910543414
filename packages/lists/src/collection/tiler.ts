import { callSafely, guarded, isRendered, moveFocus, report } from '@uikit-elements/element';
import { CGRect, describeValue } from '@uikit-elements/geometry';
import { PlaceKeeper, ZERO, isOnPaper, scrollEngine } from '@uikit-elements/scroll';
import { holdsFocus, orderChildren } from '../shared/focus.js';
import type { IndexPath } from '../shared/index-path.js';
import type { MethodCall } from '../shared/method-call.js';
import { ReusePool } from '../shared/reuse-pool.js';
import { Tiler } from '../shared/tiler.js';
import { FOOTER, HEADER } from './flow-layout.js';
import type { UICollectionViewLayoutAttributes } from './layout-attributes.js';
import type { LayoutState } from './layout-state.js';
import { hasMoreThan } from './layout.js';
import { Prefetcher } from './prefetcher.js';
import { UICollectionReusableView, UICollectionViewCell } from './reusable-views.js';
import { CollectionTile, keyOf } from './tile.js';
import type { UICollectionView } from './ui-collection-view.js';

/** Points beyond each edge that have views, since the compositor scrolls ahead of script; a design choice. */
const OVERSCAN = 150;
/** The most views at once. A 4K screen of 30-point tiles needs about 9,000; a design choice. */
const MAX_TILES = 20_000;

const readingRank = ({ kind, path }: CollectionTile): number =>
  kind === HEADER ? -1 : kind === FOOTER ? Number.MAX_SAFE_INTEGER : path.item;

/** Unlike `intersects`, false for rects that only touch, as a page and its neighbours do. */
const overlaps = (a: CGRect, b: CGRect): boolean =>
  a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;

const inReadingOrder = (a: CollectionTile, b: CollectionTile): number =>
  a.path.section - b.path.section || readingRank(a) - readingRank(b);

/** Keeps a view on every element near the screen, and on no other. */
export class CollectionTiler extends Tiler {
  tiles = new Map<string, CollectionTile>();
  /** Runs on each cell that is new or whose item or state may have changed. */
  didPlaceCell?: (cell: UICollectionViewCell, path: IndexPath) => void;
  /** The removed tiles that are still animating. */
  readonly exiting = new Set<CollectionTile>();
  /** True while the layout puts more on screen than can have views. */
  isOverLimit = false;
  readonly prefetcher: Prefetcher;
  readonly keeper: PlaceKeeper;
  readonly #view: UICollectionView;
  readonly #layoutState: LayoutState;
  readonly #pools = new Map<string | null, ReusePool<UICollectionReusableView>>();
  readonly #lastTiles = new WeakMap<UICollectionReusableView, CollectionTile>();
  /** The tile whose view the data source is to be handed again. */
  #refreshedTile: CollectionTile | undefined;
  #revision = -1;
  #tabStop: CollectionTile | undefined;
  /** Where the focus was, if its cell had to go. */
  #lostFocus: IndexPath | undefined;

  constructor(view: UICollectionView, layoutState: LayoutState) {
    super('UICollectionView');
    this.#view = view;
    this.#layoutState = layoutState;
    this.prefetcher = new Prefetcher(view, layoutState);
    this.keeper = makeItemKeeper(view, layoutState, this);
  }

  pool(kind: string | null): ReusePool<UICollectionReusableView> {
    if (!this.#pools.has(kind)) {
      const Base = kind === null ? UICollectionViewCell : UICollectionReusableView;
      this.#pools.set(kind, new ReusePool(Base, this.#view, this, () => ({})));
    }
    return this.#pools.get(kind)!;
  }

  dequeue(call: MethodCall, kind: string | null, identifier: unknown): UICollectionReusableView {
    const path = call.path('for');
    const tile = this.#refreshedTile;
    if (tile?.key !== keyOf(kind, path) || tile.view.reuseIdentifier !== identifier) {
      return this.pool(kind).require(call.name, identifier);
    }
    if (tile.staleness === 'reload') callSafely(tile.view, 'prepareForReuse');
    return tile.view;
  }

  /** The tile whose view is, or holds, a node. */
  tileOf(node: unknown): CollectionTile | undefined {
    if (!(node instanceof Node)) return undefined;
    return [...this.tiles.values()].find((tile) => tile.view.contains(node));
  }

  cellAt(path: IndexPath): UICollectionViewCell | null {
    // A view that is not rendered keeps its tiles through a reload.
    const tile = this.#layoutState.has(path) ? this.tiles.get(keyOf(null, path)) : undefined;
    return (tile?.view as UICollectionViewCell | undefined) ?? null;
  }

  /** The tiles of a kind that are really on screen, in order. */
  visible(kind: string | null, rect = this.#layoutState.viewport): CollectionTile[] {
    return [...this.tiles.values()]
      .filter((tile) => tile.kind === kind && overlaps(tile.attributes.frame, rect))
      .sort(inReadingOrder);
  }

  /** Has the data source asked again about everything. */
  reloadAll(): void {
    for (const tile of this.tiles.values()) tile.staleness = 'reload';
    this.prefetcher.forget();
  }

  /** Has every tile placed again, since the DOM's origin has moved in the content. */
  didRebase(): void {
    this.#revision = -1;
  }

  /** Brings the layout, the scroller and the views up to date. */
  update(checksEnvironment = true): void {
    const layoutState = this.#layoutState;
    if (this.isBusy || this.isSuspended || isOnPaper(this.#view[scrollEngine])) return;
    const { keeper } = this;
    const work = (): void => {
      // A view that is not rendered has no size, and keeps its content's until it has one again.
      if (!isRendered(this.#view)) return layoutState.checkEnvironment();
      // A scroll bar that comes with the content's size changes the room, once.
      for (let round = 0; round < 2; round++) {
        if (checksEnvironment || keeper.isHolding) layoutState.checkEnvironment();
        if (round && layoutState.isPrepared) break;
        layoutState.prepare();
        layoutState.resize();
      }
      if (keeper.isHolding) this.#restorePlace();
      this.tile();
      // The layout pass takes no notice of an invalidation from within the view's own layout.
      if (!layoutState.isPrepared) this.#view.setNeedsLayout();
    };
    // The keeper's check of the view's size forces a layout, so a plain scroll skips it.
    const isScroll = !checksEnvironment && keeper.isCurrent && !keeper.isHolding;
    this.exclusively(isScroll ? work : () => keeper.layOut(work));
  }

  /** Gives views to the elements near the screen. `retire` takes the tiles that are no longer near it. */
  tile(retire = (tile: CollectionTile): void => this.recycle(tile)): void {
    const layoutState = this.#layoutState;
    const { viewport, revision } = layoutState;
    const isFresh = revision !== this.#revision;
    this.#revision = revision;
    const area = this.isPrinting
      ? new CGRect({ origin: [0, 0], size: layoutState.size })
      : viewport.insetBy({ dx: -OVERSCAN, dy: -OVERSCAN });
    const wanted = this.#wantedIn(viewport.isEmpty ? null : area);
    for (const [key, tile] of this.tiles) {
      if (wanted.has(key) && tile.staleness !== 'reload') continue;
      const isKept = holdsFocus(tile.view) && (tile.kind !== null || layoutState.has(tile.path));
      const attributes =
        isKept && (wanted.get(key) ?? layoutState.attributesOf(tile.kind, tile.path));
      if (attributes) wanted.set(key, attributes);
      else {
        this.remove(tile);
        if (tile.staleness) this.recycle(tile);
        else retire(tile);
      }
    }
    for (const [key, attributes] of wanted) {
      const tile = this.tiles.get(key);
      if (tile && !tile.staleness) this.#place(tile, attributes, isFresh);
      else if (!this.isSuspended) guarded(() => this.#make(attributes, tile));
    }
    this.flush();
    if (this.isSuspended) return;
    this.#restoreFocus();
    this.updateTabStop(viewport);
    if (!this.isOverLimit) this.prefetcher.update(viewport, this.tiles);
  }

  /** Takes a tile out of use. Its view stays on screen until it is recycled. */
  remove(tile: CollectionTile): void {
    if (this.tiles.get(tile.key) === tile) this.tiles.delete(tile.key);
    if (holdsFocus(tile.view)) this.#lostFocus = tile.path;
    this.#announce('didEndDisplaying', tile);
  }

  recycle(tile: CollectionTile): void {
    tile.release();
    this.pool(tile.kind).enqueue(tile.view);
  }

  /** Keeps a removed tile visible, but inert, until `recycleExiting` is called. */
  keepWhileExiting(tile: CollectionTile): void {
    tile.view.inert = true;
    this.exiting.add(tile);
  }

  recycleExiting(tiles: Iterable<CollectionTile>): void {
    for (const tile of tiles) {
      if (!this.exiting.delete(tile)) continue;
      tile.view.inert = false;
      this.recycle(tile);
    }
  }

  flush(): void {
    for (const pool of this.#pools.values()) pool.flush();
  }

  order(): void {
    const elements = [...this.tiles.values()].sort(inReadingOrder).map((tile) => tile.element);
    orderChildren(this.#view, elements);
  }

  /** Tab stops at one cell: the focused one, else one that is on screen. */
  updateTabStop(viewport = this.#layoutState.viewport): void {
    const old = this.#tabStop;
    const cells = [...this.tiles.values()].filter((tile) => tile.kind === null);
    const isShowing = old && cells.includes(old) && overlaps(old.attributes.frame, viewport);
    const stop =
      cells.find((tile) => holdsFocus(tile.view)) ??
      (isShowing ? old : this.visible(null, viewport)[0]);
    if (old && old !== stop) old.view.tabIndex = -1;
    if (stop && stop.view.tabIndex) stop.view.tabIndex = 0;
    this.#tabStop = stop;
  }

  /** Restores the kept scroll place in a new layout, snapped as the layout wants. */
  #restorePlace(): void {
    const layoutState = this.#layoutState;
    this.keeper.show(layoutState.retarget(this.keeper.target, ZERO));
    if (!callSafely(layoutState.layout, 'shouldInvalidateLayout', layoutState.viewport)) return;
    layoutState.isPrepared = false;
    layoutState.prepare();
  }

  #wantedIn(area: CGRect | null): Map<string, UICollectionViewLayoutAttributes> {
    const layoutState = this.#layoutState;
    const wasOverLimit = this.isOverLimit;
    this.isOverLimit =
      !!area && !this.isPrinting && layoutState.layout[hasMoreThan](MAX_TILES, area);
    const elements = area && !this.isOverLimit ? layoutState.elementsIn(area) : [];
    this.isOverLimit ||= elements.length > MAX_TILES;
    if (this.isOverLimit) elements.length = 0;
    if (this.isOverLimit && !wasOverLimit) {
      report(
        new RangeError(
          `UICollectionView: the views that would show at once are over the limit of ${MAX_TILES}. Make the items larger or the view smaller.`,
        ),
      );
    }
    return new Map(
      elements.map((each) => [keyOf(each.representedElementKind, each.indexPath), each]),
    );
  }

  #make(attributes: UICollectionViewLayoutAttributes, old: CollectionTile | undefined): void {
    const { indexPath: path, representedElementKind: kind } = attributes;
    let view: UICollectionReusableView;
    try {
      this.#refreshedTile = old;
      view = this.#ask(kind, path);
    } finally {
      this.#refreshedTile = undefined;
      if (old) old.staleness = undefined;
    }
    if (view === old?.view) return this.#place(old, attributes, true);
    this.#claim(view, path);
    if (old) {
      this.remove(old);
      this.recycle(old);
    }
    this.pool(kind).markInUse(view);
    const tile = new CollectionTile(this.#view, view, attributes);
    this.tiles.set(tile.key, tile);
    this.#lastTiles.set(view, tile);
    if (kind === null) view.tabIndex = -1;
    this.#place(tile, attributes, true);
    this.#announce('willDisplay', tile);
  }

  #announce(event: 'willDisplay' | 'didEndDisplaying', { view, kind, path }: CollectionTile): void {
    const host = this.#view;
    if (kind !== null)
      callSafely(host.delegate, `${event}SupplementaryView`, host, view, kind, path);
    else callSafely(host.delegate, `${event}Cell`, host, view as UICollectionViewCell, path);
  }

  #ask(kind: string | null, path: IndexPath): UICollectionReusableView {
    const host = this.#view;
    const source = host.dataSource;
    const [view, Class, method] =
      kind === null
        ? [source?.cellForItemAt(host, path), UICollectionViewCell, 'cellForItemAt']
        : [
            source?.viewForSupplementaryElementOfKind?.(host, kind, path),
            UICollectionReusableView,
            'viewForSupplementaryElementOfKind',
          ];
    if (view instanceof Class) return view;
    throw new TypeError(
      `UICollectionView: the data source's ${method} must give a ${Class.name} for ${path.toString()}, not ${describeValue(view)}. Return one that is dequeued.`,
    );
  }

  /** Takes a view from the tile that had it, since a data source may keep views and give them again. */
  #claim(view: UICollectionReusableView, path: IndexPath): void {
    const other = this.#lastTiles.get(view);
    if (!other) return;
    if (this.tiles.get(other.key) !== other) return this.recycleExiting([other]);
    if (!other.staleness) {
      throw new TypeError(
        `UICollectionView: the data source gave a cell that another item is showing for ${path.toString()}. Return one that is dequeued.`,
      );
    }
    this.remove(other);
    this.recycle(other);
  }

  #place(
    tile: CollectionTile,
    attributes: UICollectionViewLayoutAttributes,
    isFresh: boolean,
  ): void {
    tile.place(attributes, isFresh);
    if (!isFresh || tile.kind !== null) return;
    const position = `${this.#layoutState.positionOf(tile.path) + 1}`;
    if (tile.view.ariaRowIndex !== position) tile.view.ariaRowIndex = position;
    this.didPlaceCell?.(tile.view as UICollectionViewCell, tile.path);
  }

  /** Focus goes to the cell that took the place of its own, rather than dropping to the body. */
  #restoreFocus(): void {
    const path = this.#lostFocus;
    if (!path) return;
    this.#lostFocus = undefined;
    const cells = this.visible(null);
    moveFocus((cells.find((tile) => tile.path.compare(path) >= 0) ?? cells.at(-1))?.view);
  }
}

/** The box of some attributes without their transform, which a layout may base on the offset. */
const boxOf = ({ center, size: { width, height } }: UICollectionViewLayoutAttributes): CGRect =>
  new CGRect(center.x - width / 2, center.y - height / 2, width, height);

/** Keeps the same item, card or page in a collection view that is rotated. */
const makeItemKeeper = (
  view: UICollectionView,
  layoutState: LayoutState,
  tiler: CollectionTiler,
): PlaceKeeper =>
  new PlaceKeeper(view[scrollEngine], {
    size: () => [layoutState.size.width, layoutState.size.height],
    // The tiles still have their old attributes, even if the layout has been invalidated.
    landmarks(isPast, visible) {
      const tile = tiler.visible(null, visible).find(({ attributes }) => isPast(boxOf(attributes)));
      if (!tile) return [];
      const { path } = tile;
      const locate = (): CGRect | null => {
        const attributes = layoutState.attributesOf(null, path);
        return attributes && boxOf(attributes);
      };
      return [{ rect: boxOf(tile.attributes), locate }];
    },
    snaps: () =>
      view.isPagingEnabled || layoutState.retargets || !!view.delegate?.scrollViewWillEndDragging,
  });
