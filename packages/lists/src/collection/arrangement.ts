import {
  coerce,
  guarded,
  invalidateLayout,
  isRightToLeft,
  pointType,
  sizeType,
  tell,
} from '@uikit-elements/core';
import { CGPoint, CGRect, CGSize, describeValue } from '@uikit-elements/geometry';
import { clampOffset, ZERO, configure, scrollEngine, type Vector } from '@uikit-elements/scroll';
import { readCounts } from '../counts.js';
import type { IndexPath } from '../index-path.js';
import type { VirtualSurface } from '../virtual-surface.js';
import { UICollectionViewLayoutAttributes } from './layout-attributes.js';
import { UICollectionViewLayout, owner } from './layout.js';
import type { UICollectionView } from './ui-collection-view.js';

/** A collection view's counts and layout, each brought up to date when it is next needed. */
export class Arrangement {
  layout!: UICollectionViewLayout;
  isPrepared = false;
  /** Counts the times that the layout was prepared. */
  revision = 0;
  size = CGSize.zero;
  readonly #view: UICollectionView;
  #counts: Uint32Array | undefined;
  /** The number of items before each section, and last the number in all. */
  #starts = [0];
  #surroundings = '';
  #isPreparing = false;

  constructor(view: UICollectionView, layout: UICollectionViewLayout) {
    this.#view = view;
    this.use(layout);
  }

  get isCounted(): boolean {
    return !!this.#counts;
  }

  get counts(): Uint32Array {
    if (!this.#counts) {
      // A data source that asks the view for a count while it is being asked finds none.
      this.#counts = new Uint32Array();
      this.setCounts(guarded(() => this.readCounts('UICollectionView')) ?? this.#counts);
    }
    return this.#counts;
  }

  /** What shows of the content, without the scroll bars. */
  get port(): CGRect {
    const view = this.#view;
    return new CGRect(...view[scrollEngine].offset, view.clientWidth, view.clientHeight);
  }

  /** Whether the layout has a say in where scrolling ends. */
  get retargets(): boolean {
    return this.layout.targetContentOffset !== UICollectionViewLayout.prototype.targetContentOffset;
  }

  readCounts(call: string): Uint32Array {
    const view = this.#view;
    const source = view.dataSource;
    const sections = source ? (source.numberOfSections ? source.numberOfSections(view) : 1) : 0;
    return readCounts(call, sections, 'numberOfItemsInSection', (section) =>
      source!.numberOfItemsInSection(view, section),
    );
  }

  /** With none, they are asked for when next needed. */
  setCounts(counts?: Uint32Array): void {
    let total = 0;
    this.#counts = counts;
    this.#starts = [0, ...Array.from(counts ?? [], (count) => (total += count))];
    if (counts) this.#view.ariaRowCount = `${total}`;
    tell(this.layout, 'invalidateLayout');
    this.#invalidate();
  }

  has({ section, item }: IndexPath): boolean {
    return item < (this.counts[section] ?? 0);
  }

  /** An item's position among all the items, from 0. */
  positionOf({ section, item }: IndexPath): number {
    return this.#starts[section]! + item;
  }

  use(layout: UICollectionViewLayout): void {
    const old = this.layout as UICollectionViewLayout | undefined;
    if (old) old[owner] = undefined;
    this.layout = layout;
    layout[owner] = { view: this.#view, didInvalidate: () => this.#invalidate() };
    if (!old) return;
    layout.invalidateLayout();
    this.#view[configure]();
  }

  /** Invalidates the layout if the view's size, insets or direction are not what it was made for. */
  checkSurroundings(): void {
    const view = this.#view;
    const { clientWidth, clientHeight, adjustedContentInset, layoutMargins } = view;
    const now = [
      clientWidth,
      clientHeight,
      adjustedContentInset,
      layoutMargins,
      isRightToLeft(view),
    ].join();
    if (now === this.#surroundings) return;
    this.#surroundings = now;
    tell(this.layout, 'invalidateLayout');
  }

  /** Prepares the layout if need be. The scroller takes its size in `resize`. */
  prepare(): void {
    const { layout } = this;
    if (this.isPrepared || this.#isPreparing) return;
    this.#isPreparing = true;
    void this.counts;
    tell(layout, 'prepare');
    const call = `${layout.constructor.name}.collectionViewContentSize`;
    this.size =
      guarded(() => coerce(sizeType, layout.collectionViewContentSize, call)) ?? this.size;
    this.#isPreparing = false;
    this.isPrepared = true;
    this.revision++;
  }

  resize(shift = ZERO): void {
    const { width, height } = this.size;
    (this.#view[scrollEngine].surface as VirtualSurface).resize(
      [Math.max(width, 0), Math.max(height, 0)],
      shift,
    );
  }

  /** What the layout shows in a rect, without what is hidden or not in the data. */
  elementsIn(rect: CGRect): UICollectionViewLayoutAttributes[] {
    const call = `${this.layout.constructor.name}.layoutAttributesForElements`;
    const read = (): UICollectionViewLayoutAttributes[] =>
      (this.layout.layoutAttributesForElements(rect) ?? []).filter((attributes) => {
        if (!(attributes instanceof UICollectionViewLayoutAttributes)) {
          throw new TypeError(
            `${call} must give UICollectionViewLayoutAttributes, not ${describeValue(attributes)}.`,
          );
        }
        const { indexPath, representedElementKind } = attributes;
        if (representedElementKind === null && !this.has(indexPath)) {
          throw new RangeError(
            `${call} gave the item ${indexPath.toString()}, but the count of its section is ${this.counts[indexPath.section] ?? 0}. Work the attributes out again in prepare.`,
          );
        }
        return !attributes.isHidden && attributes.frame.intersects(rect);
      });
    return guarded(read) ?? [];
  }

  cellsIn(rect: CGRect): UICollectionViewLayoutAttributes[] {
    return this.elementsIn(rect).filter((each) => each.representedElementKind === null);
  }

  attributesOf(kind: string | null, path: IndexPath): UICollectionViewLayoutAttributes | null {
    const { layout } = this;
    return (
      (kind === null
        ? tell(layout, 'layoutAttributesForItem', path)
        : tell(layout, 'layoutAttributesForSupplementaryView', kind, path)) ?? null
    );
  }

  /** Where the layout would have content rest that is heading for `proposed`. */
  retarget(proposed: Vector, velocity: Vector): Vector {
    const { layout } = this;
    if (!this.retargets) return proposed;
    const call = `The result of ${layout.constructor.name}.targetContentOffset`;
    const target = guarded(() =>
      coerce(
        pointType,
        layout.targetContentOffset(new CGPoint(proposed), new CGPoint(velocity)),
        call,
      ),
    );
    return target ? clampOffset(this.#view[scrollEngine], [target.x, target.y]) : proposed;
  }

  #invalidate(): void {
    if (this.#isPreparing) return;
    this.isPrepared = false;
    invalidateLayout(this.#view);
  }
}
