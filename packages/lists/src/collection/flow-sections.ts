import {
  coerce,
  guarded,
  insetsType,
  isRightToLeft,
  lengthType,
  sizeType,
  type ValueType,
} from '@uikit-elements/element';
import { UIEdgeInsets, type CGSize } from '@uikit-elements/geometry';
import { insetsFrom } from '@uikit-elements/view';
import { pathAt } from '../shared/index-path.js';
import { MAX_LENGTH } from '../shared/lengths.js';
import { listUpdater } from '../shared/list-updater.js';
import type { UICollectionViewFlowLayout } from './flow-layout.js';
import { measuredLines, uniformLines, type Extent, type Lines } from './flow-lines.js';
import type { UICollectionViewDelegateFlowLayout } from './protocols.js';
import type { UICollectionView } from './ui-collection-view.js';

/** One section of a flow, measured along the scrolling direction. */
export interface FlowSection {
  count: number;
  start: number;
  end: number;
  header: number;
  footer: number;
  /** Where the first line starts, along and across. */
  origin: Extent;
  lines: Lines;
}

export interface Flow {
  sections: FlowSection[];
  isVertical: boolean;
  isMirrored: boolean;
  length: number;
  breadth: number;
}

/** A type whose values have all their `lengths` from `min` to the limit. */
const bounded = <Value>(
  type: ValueType<Value>,
  lengths: (value: Value) => number[],
  min = 0,
): ValueType<Value> => ({
  expected: type.expected,
  read(given, call) {
    const value = type.read(given, call);
    if (value === undefined || lengths(value).every((each) => each >= min && each <= MAX_LENGTH))
      return value;
    const rule = lengths(value).some((each) => Math.abs(each) > MAX_LENGTH)
      ? `no length over ${MAX_LENGTH}`
      : 'no negative side';
    throw new RangeError(`${call} must have ${rule}, but is ${String(value)}.`);
  },
});

export const extentType = /* @__PURE__ */ bounded(sizeType, (size) => [size.width, size.height]);
export const spacingType = /* @__PURE__ */ bounded(lengthType, (length) => [length]);
export const sectionInsetType = /* @__PURE__ */ bounded(
  insetsType,
  ({ top, left, bottom, right }) => [top, left, bottom, right],
  -MAX_LENGTH,
);

/** The lines of every empty section. They are shared, since there may be a million such sections. */
const NO_LINES = /* @__PURE__ */ uniformLines(
  { count: 0, room: 0, lineSpacing: 0, itemSpacing: 0 },
  [0, 0],
);

/** What `sectionInsetReference` adds to every section's inset. */
function referenceInsets(layout: UICollectionViewFlowLayout, view: UICollectionView): UIEdgeInsets {
  const reference = layout.sectionInsetReference;
  if (reference === 'fromContentInset') return UIEdgeInsets.zero;
  const wanted = reference === 'fromSafeArea' ? view.safeAreaInsets : view.layoutMargins;
  const { adjustedContentInset } = view;
  return insetsFrom((edge) => Math.max(wanted[edge] - adjustedContentInset[edge], 0));
}

/** Asks the delegate its questions, and lays every section out. */
export function measureFlow(layout: UICollectionViewFlowLayout, view: UICollectionView): Flow {
  const { delegate, adjustedContentInset: outer } = view;
  const { counts } = view[listUpdater];
  const isVertical = layout.scrollDirection === 'vertical';
  const isMirrored = isRightToLeft(view);
  const extentOf = ({ width, height }: CGSize): Extent =>
    isVertical ? [height, width] : [width, height];
  const width = Math.max(view.clientWidth - outer.left - outer.right, 0);
  const breadth = isVertical ? width : Math.max(view.clientHeight - outer.top - outer.bottom, 0);
  const extra = referenceInsets(layout, view);
  /**
   * The delegate's methods that gave a wrong answer. It is reported once, and the layout's value is
   * used.
   */
  const failed = new Set<string>();
  const ask = <Value>(
    name: keyof UICollectionViewDelegateFlowLayout,
    about: unknown,
    type: ValueType<Value>,
    own: Value,
  ): Value => {
    if (!delegate?.[name] || failed.has(name)) return own;
    const answer = guarded(() => {
      const given = (delegate[name] as (...args: unknown[]) => unknown)(view, layout, about);
      return coerce(type, given, `UICollectionViewFlowLayout: the result of ${name}`);
    });
    if (answer === undefined) failed.add(name);
    return answer ?? own;
  };

  const sections: FlowSection[] = [];
  let end = 0;
  for (let section = 0; section < counts.length; section++) {
    const inset = ask('insetForSectionAt', section, sectionInsetType, layout.sectionInset);
    // Right to left the whole flow is mirrored, its section insets with it, as in UIKit.
    const [before, after, near, far] = isVertical
      ? [
          inset.top,
          inset.bottom,
          inset.left + extra[isMirrored ? 'right' : 'left'],
          inset.right + extra[isMirrored ? 'left' : 'right'],
        ]
      : [inset.left, inset.right, inset.top + extra.top, inset.bottom + extra.bottom];
    const count = counts[section]!;
    const spacing = (name: 'minimumLineSpacing' | 'minimumInteritemSpacing'): number =>
      ask(`${name}ForSectionAt`, section, spacingType, layout[name]);
    const metrics = {
      count,
      room: breadth - near - far,
      lineSpacing: spacing('minimumLineSpacing'),
      itemSpacing: spacing('minimumInteritemSpacing'),
    };
    const lines = !count
      ? NO_LINES
      : delegate?.sizeForItemAt
        ? measuredLines(metrics, (item) =>
            extentOf(ask('sizeForItemAt', pathAt(section, item), extentType, layout.itemSize)),
          )
        : uniformLines(metrics, extentOf(layout.itemSize));
    const [header] = extentOf(
      ask('referenceSizeForHeaderInSection', section, extentType, layout.headerReferenceSize),
    );
    const [footer] = extentOf(
      ask('referenceSizeForFooterInSection', section, extentType, layout.footerReferenceSize),
    );
    const start = end;
    end += header + before + lines.length + after + footer;
    const origin: Extent = [start + header + before, near];
    sections.push({ count, start, end, header, footer, origin, lines });
  }
  // A short mirrored row still starts at the right edge.
  const length = isMirrored && !isVertical ? Math.max(end, width) : end;
  return { sections, isVertical, isMirrored, length, breadth };
}
