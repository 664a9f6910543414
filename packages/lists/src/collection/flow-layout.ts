import {
  booleanType,
  defineProperties,
  enumType,
  type PropertySpec,
  type ValueType,
} from '@uikit-elements/element';
import {
  CGRect,
  CGSize,
  UIEdgeInsets,
  clamp,
  type CGRectLike,
  type CGSizeLike,
  type UIEdgeInsetsLike,
} from '@uikit-elements/geometry';
import { partitionPoint } from '../shared/counts.js';
import { IndexPath, pathAt, type IndexPathLike } from '../shared/index-path.js';
import { MIN_LENGTH, isCollapsed } from '../shared/lengths.js';
import type { Slot } from './flow-lines.js';
import {
  extentType,
  measureFlow,
  sectionInsetType,
  spacingType,
  type Flow,
} from './flow-sections.js';
import { UICollectionViewLayoutAttributes, pinning } from './layout-attributes.js';
import { UICollectionViewLayout, hasMoreThan } from './layout.js';

export const HEADER = 'UICollectionElementKindSectionHeader';
export const FOOTER = 'UICollectionElementKindSectionFooter';
/** Puts headers and footers over the cells that pass beneath them, as in UIKit. */
const SUPPLEMENTARY_Z_INDEX = 10;

function rectOf({ isVertical, isMirrored, length, breadth }: Flow, slot: Slot): CGRect {
  const [y, x, height, width] = isVertical ? slot : [slot[1], slot[0], slot[3], slot[2]];
  return new CGRect(isMirrored ? (isVertical ? breadth : length) - x - width : x, y, width, height);
}

/** The stretch of the flow that a rect covers. */
function stretchOf(flow: Flow, rect: CGRect): [start: number, end: number] {
  if (flow.isVertical) return [rect.minY, rect.maxY];
  return flow.isMirrored
    ? [flow.length - rect.maxX, flow.length - rect.minX]
    : [rect.minX, rect.maxX];
}

/** An unchanged value invalidates nothing, so `prepare` may assign on every scroll. */
const setting = <Value>(
  type: ValueType<NonNullable<Value>>,
  initial: NoInfer<Value>,
): PropertySpec<UICollectionViewFlowLayout, Value> => ({
  type,
  initial,
  attribute: false,
  didSet: (layout, value, old) => String(value) !== String(old) && layout.invalidateLayout(),
});

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- defineProperties adds these */
/** The properties that read as structs, and take their other forms too. */
export interface UICollectionViewFlowLayout {
  /** The size of every item that the delegate gives none: 50 by 50 at first. */
  get itemSize(): CGSize;
  set itemSize(size: CGSizeLike | null);
  /** The room around each section's items, between its header and footer. */
  get sectionInset(): UIEdgeInsets;
  set sectionInset(insets: UIEdgeInsetsLike | null);
  /** Only the side along the scrolling direction counts. Zero means no header. */
  get headerReferenceSize(): CGSize;
  set headerReferenceSize(size: CGSizeLike | null);
  /** Only the side along the scrolling direction counts. Zero means no footer. */
  get footerReferenceSize(): CGSize;
  set footerReferenceSize(size: CGSizeLike | null);
}

/** Fills lines with items, one section after another, each with an optional header and footer. */
export class UICollectionViewFlowLayout extends UICollectionViewLayout {
  /** The flow, measured at the first query so that `prepare` may set properties in any order. */
  #measured: Flow | undefined;

  /** The way that lines follow one another. Vertical at first. */
  declare scrollDirection: 'vertical' | 'horizontal';
  /** The room between lines: 10 at first. */
  declare minimumLineSpacing: number;
  /** The least room between items in a line: 10 at first. */
  declare minimumInteritemSpacing: number;
  /** What `sectionInset` counts from, across the scrolling direction. */
  declare sectionInsetReference: 'fromContentInset' | 'fromSafeArea' | 'fromLayoutMargins';
  /** Whether a header stays in view while its section does. */
  declare sectionHeadersPinToVisibleBounds: boolean;
  /** Whether a footer stays in view while its section does. */
  declare sectionFootersPinToVisibleBounds: boolean;

  static {
    const referenceType = enumType('fromContentInset', 'fromSafeArea', 'fromLayoutMargins');
    Object.defineProperty(this, 'name', { value: 'UICollectionViewFlowLayout' });
    defineProperties<UICollectionViewFlowLayout>(this, {
      scrollDirection: setting(enumType('vertical', 'horizontal'), 'vertical'),
      minimumLineSpacing: setting(spacingType, 10),
      minimumInteritemSpacing: setting(spacingType, 10),
      sectionInsetReference: setting(referenceType, 'fromContentInset'),
      sectionHeadersPinToVisibleBounds: setting(booleanType, false),
      sectionFootersPinToVisibleBounds: setting(booleanType, false),
      itemSize: setting(extentType, new CGSize(50, 50)),
      sectionInset: setting(sectionInsetType, UIEdgeInsets.zero),
      headerReferenceSize: setting(extentType, CGSize.zero),
      footerReferenceSize: setting(extentType, CGSize.zero),
    });
  }

  override get collectionViewContentSize(): CGSize {
    const flow = this.#flow;
    return flow ? rectOf(flow, [0, 0, flow.length, flow.breadth]).size : CGSize.zero;
  }

  override invalidateLayout(): void {
    this.#measured = undefined;
    super.invalidateLayout();
  }

  override layoutAttributesForElements(rect: CGRectLike): UICollectionViewLayoutAttributes[] {
    const wanted = CGRect.from(rect, 'UICollectionViewFlowLayout.layoutAttributesForElements');
    const found: UICollectionViewLayoutAttributes[] = [];
    for (const [kind, path] of this.#elementsNear(wanted)) {
      const attributes = kind ? this.#supplementary(kind, path) : this.#item(path);
      if (attributes?.frame.intersects(wanted)) found.push(attributes);
    }
    return found;
  }

  /** @internal */
  override [hasMoreThan](limit: number, rect: CGRect): boolean {
    const elements = this.#elementsNear(rect);
    for (let count = 0; count <= limit; count++) if (elements.next().done) return false;
    return true;
  }

  override layoutAttributesForItem(
    indexPath: IndexPathLike,
  ): UICollectionViewLayoutAttributes | null {
    const call = 'UICollectionViewFlowLayout.layoutAttributesForItem';
    return this.#item(IndexPath.from(indexPath, call));
  }

  override layoutAttributesForSupplementaryView(
    kind: string,
    indexPath: IndexPathLike,
  ): UICollectionViewLayoutAttributes | null {
    const call = 'UICollectionViewFlowLayout.layoutAttributesForSupplementaryView';
    return this.#supplementary(kind, IndexPath.from(indexPath, call));
  }

  get #flow(): Flow | undefined {
    const view = this.collectionView;
    return view ? (this.#measured ??= measureFlow(this, view)) : undefined;
  }

  /** What lies in the stretch of the flow that a rect covers, and is large enough to be seen. */
  *#elementsNear(rect: CGRect): Generator<[kind: string | null, path: IndexPath]> {
    const flow = this.#flow;
    if (!flow) return;
    const { sections } = flow;
    const [start, end] = stretchOf(flow, rect);
    const sectionAt = (along: number): number =>
      partitionPoint(sections.length, (index) => sections[index]!.end <= along);
    for (let index = sectionAt(start); index < sections.length; index++) {
      const { origin, lines, header, footer, ...section } = sections[index]!;
      if (section.start >= end) return;
      const [from, to] = lines.itemsBetween(start - origin[0], end - origin[0]);
      if (!isCollapsed(header)) yield [HEADER, pathAt(index, 0)];
      for (let item = from; item < to; item++)
        if (!lines.isCollapsed(item)) yield [null, pathAt(index, item)];
      if (!isCollapsed(footer)) yield [FOOTER, pathAt(index, 0)];
      // A run of empty sections is one step.
      if (isCollapsed(section.end - section.start))
        index = Math.max(index, sectionAt(section.end + MIN_LENGTH / 2) - 1);
    }
  }

  #item(path: IndexPath): UICollectionViewLayoutAttributes | null {
    const flow = this.#flow;
    const section = flow?.sections[path.section];
    if (!flow || !section || path.item >= section.count) return null;
    const [along, across, length, breadth] = section.lines.slot(path.item);
    const attributes = new UICollectionViewLayoutAttributes({ forCellWith: path });
    const { origin } = section;
    attributes.frame = rectOf(flow, [origin[0] + along, origin[1] + across, length, breadth]);
    return attributes;
  }

  #supplementary(kind: string, path: IndexPath): UICollectionViewLayoutAttributes | null {
    const flow = this.#flow;
    const section = flow?.sections[path.section];
    const isHeader = kind === HEADER;
    const length = isHeader ? section?.header : kind === FOOTER && section?.footer;
    if (!flow || !section || !length || path.item) return null;
    const attributes = new UICollectionViewLayoutAttributes({
      forSupplementaryViewOfKind: kind,
      with: path,
    });
    const first = section.start + (isHeader ? 0 : section.header);
    const last = section.end - length - (isHeader ? section.footer : 0);
    const frameAt = (along: number): CGRect => rectOf(flow, [along, 0, length, flow.breadth]);
    attributes.zIndex = SUPPLEMENTARY_Z_INDEX;
    attributes.frame = frameAt(isHeader ? first : last);
    if (isHeader ? this.sectionHeadersPinToVisibleBounds : this.sectionFootersPinToVisibleBounds) {
      const view = this.collectionView!;
      const viewport = new CGRect({
        origin: view.contentOffset,
        size: [view.clientWidth, view.clientHeight],
      });
      const [start, end] = stretchOf(flow, viewport.inset({ by: view.adjustedContentInset }));
      attributes.frame = frameAt(clamp(isHeader ? start : end - length, first, last));
      const side = isHeader === flow.isMirrored ? 'right' : 'left';
      attributes[pinning] = {
        track: frameAt(first).union(frameAt(last)),
        edge: flow.isVertical ? (isHeader ? 'top' : 'bottom') : side,
        frame: attributes.frame,
      };
    }
    return attributes;
  }
}
