import {
  callSafely,
  coerce,
  guarded,
  instanceType,
  isRightToLeft,
  pointType,
  sizeType,
} from '@uikit-elements/element';
import { CGPoint, CGRect, CGSize, describeValue } from '@uikit-elements/geometry';
import {
  ZERO,
  clampOffset,
  configure,
  contentFitter,
  scrollEngine,
  type Vector,
} from '@uikit-elements/scroll';
import { invalidateLayout } from '@uikit-elements/view';
import { hasPath } from '../shared/counts.js';
import type { IndexPath } from '../shared/index-path.js';
import type { VirtualSurface } from '../shared/virtual-surface.js';
import { UICollectionViewLayoutAttributes } from './layout-attributes.js';
import { UICollectionViewLayout, owner } from './layout.js';
import type { UICollectionView } from './ui-collection-view.js';

export const layoutType = /* @__PURE__ */ instanceType(
  UICollectionViewLayout,
  'a UICollectionViewLayout',
);

const attributesType = /* @__PURE__ */ instanceType(
  UICollectionViewLayoutAttributes,
  'UICollectionViewLayoutAttributes, or null',
);

type AttributesMethod =
  | 'layoutAttributesForItem'
  | 'layoutAttributesForSupplementaryView'
  | 'initialLayoutAttributesForAppearingItem'
  | 'finalLayoutAttributesForDisappearingItem';

/** A collection view's counts, and its layout, which is prepared when it is next needed. */
export class LayoutState {
  layout!: UICollectionViewLayout;
  isPrepared = false;
  /** How many times the layout has been prepared. */
  revision = 0;
  size = CGSize.zero;
  counts: Uint32Array = new Uint32Array();
  readonly #view: UICollectionView;
  /** The number of items before each section. The last entry is the total. */
  #starts = [0];
  #environment = '';
  #isPreparing = false;

  constructor(view: UICollectionView, layout: UICollectionViewLayout) {
    this.#view = view;
    this.use(layout);
  }

  /** The visible rect of the content, without the scroll bars. */
  get viewport(): CGRect {
    const view = this.#view;
    return new CGRect(...view[scrollEngine].offset, view.clientWidth, view.clientHeight);
  }

  /** Whether the layout overrides `targetContentOffset`. */
  get retargets(): boolean {
    return this.layout.targetContentOffset !== UICollectionViewLayout.prototype.targetContentOffset;
  }

  setCounts(counts: Uint32Array): void {
    let total = 0;
    this.counts = counts;
    this.#starts = [0, ...Array.from(counts, (count) => (total += count))];
    this.#view.ariaRowCount = `${total}`;
    callSafely(this.layout, 'invalidateLayout');
    this.#invalidate();
  }

  has(path: IndexPath): boolean {
    return hasPath(this.counts, path);
  }

  /** An item's position among all the items, from 0. */
  positionOf({ section, item }: IndexPath): number {
    return this.#starts[section]! + item;
  }

  /** `given`, if it is a layout that no other view is using. */
  check(call: string, given: unknown): UICollectionViewLayout {
    const layout = coerce(layoutType, given, `${call}: the layout`);
    if ((layout.collectionView ?? this.#view) === this.#view) return layout;
    throw new TypeError(
      `${call}: the layout belongs to another collection view. Make one for each.`,
    );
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
  checkEnvironment(): void {
    const view = this.#view;
    const { clientWidth, clientHeight, adjustedContentInset, layoutMargins } = view;
    // A large title that collapses leaves the content as much room as it had.
    const { above } = view[contentFitter]!.room;
    const now = [
      clientWidth,
      clientHeight,
      ...[adjustedContentInset, layoutMargins].map((each) => each.with({ top: each.top + above })),
      isRightToLeft(view),
    ].join();
    if (now === this.#environment) return;
    this.#environment = now;
    callSafely(this.layout, 'invalidateLayout');
  }

  /** Prepares the layout if need be. The scroller takes its size in `resize`. */
  prepare(): void {
    const { layout } = this;
    if (this.isPrepared || this.#isPreparing) return;
    this.#isPreparing = true;
    callSafely(layout, 'prepare');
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

  /** The topmost item at a point. */
  itemAt(point: CGPoint): IndexPath | null {
    const found = this.cellsIn(new CGRect(point.x - 1, point.y - 1, 2, 2)).filter(({ frame }) =>
      frame.contains(point),
    );
    return found.sort((a, b) => a.zIndex - b.zIndex).at(-1)?.indexPath ?? null;
  }

  attributesOf(kind: string | null, path: IndexPath): UICollectionViewLayoutAttributes | null {
    return kind === null
      ? this.ask('layoutAttributesForItem', path)
      : this.ask('layoutAttributesForSupplementaryView', kind, path);
  }

  /** The layout's attributes for one element. An answer of another kind is reported, and is null. */
  ask<Method extends AttributesMethod>(
    method: Method,
    ...args: Parameters<UICollectionViewLayout[Method]>
  ): UICollectionViewLayoutAttributes | null {
    const { layout } = this;
    const read = (): UICollectionViewLayoutAttributes | null => {
      const given: unknown = Reflect.apply(layout[method], layout, args);
      const call = `The result of ${layout.constructor.name}.${method}`;
      return given == null ? null : coerce(attributesType, given, call);
    };
    return guarded(read) ?? null;
  }

  /** The offset at which the layout wants a scroll towards `proposed` to end. */
  retarget(proposed: Vector, velocity: Vector): Vector {
    const { layout } = this;
    if (!this.retargets) return proposed;
    const call = `The result of ${layout.constructor.name}.targetContentOffset`;
    const ask = (): unknown =>
      layout.targetContentOffset(new CGPoint(proposed), new CGPoint(velocity));
    const target = guarded(() => coerce(pointType, ask(), call));
    return target ? clampOffset(this.#view[scrollEngine], [target.x, target.y]) : proposed;
  }

  #invalidate(): void {
    if (this.#isPreparing) return;
    this.isPrepared = false;
    invalidateLayout(this.#view);
  }
}
