import {
  coerce,
  integerType,
  numberType,
  pointType,
  rectType,
  sizeType,
  stringType,
  transformType,
} from '@uikit-elements/element';
import {
  CGAffineTransform,
  CGPoint,
  CGRect,
  checkLabels,
  type CGAffineTransformLike,
  type CGPointLike,
  type CGRectLike,
  type CGSize,
  type CGSizeLike,
} from '@uikit-elements/geometry';
import { IndexPath, type IndexPathLike } from '../shared/index-path.js';

/** @internal Where a pinned view may travel, so that the browser can hold it still by itself. */
export const pinning = Symbol();

/** @internal */
export interface Pinning {
  track: CGRect;
  edge: 'top' | 'left' | 'bottom' | 'right';
  /** The frame that the track stands for. A subclass that assigns another has unpinned the view. */
  frame: CGRect;
}

const NAME = 'UICollectionViewLayoutAttributes';

/** Where and how a layout shows one cell or supplementary view. */
export class UICollectionViewLayoutAttributes {
  /** The item or supplementary view that these are for. */
  readonly indexPath: IndexPath;
  /** Null for a cell. */
  readonly representedElementKind: string | null;
  /** Leaves the view out. */
  isHidden = false;
  /** @internal */
  [pinning]?: Pinning;
  #box = CGRect.zero;
  #transform = CGAffineTransform.identity;
  #alpha = 1;
  #zIndex = 0;

  constructor(
    init:
      { forCellWith: IndexPathLike } | { forSupplementaryViewOfKind: string; with: IndexPathLike },
  ) {
    const call = `new ${NAME}`;
    checkLabels(call, init ?? null, ['forCellWith', 'forSupplementaryViewOfKind', 'with']);
    const isCell = 'forCellWith' in init;
    this.indexPath = IndexPath.from(isCell ? init.forCellWith : init.with, call);
    this.representedElementKind = isCell
      ? null
      : coerce(stringType, init.forSupplementaryViewOfKind, `${call}: forSupplementaryViewOfKind`);
  }

  /** Whether these are for a cell or a supplementary view. */
  get representedElementCategory(): 'cell' | 'supplementaryView' {
    return this.representedElementKind === null ? 'cell' : 'supplementaryView';
  }

  /** The box around the transformed view. Assigning sets `center` and `size`. */
  get frame(): CGRect {
    const box = this.#box;
    if (this.#transform.isIdentity) return box;
    const [dx, dy] = [box.midX, box.midY];
    return box.offsetBy({ dx: -dx, dy: -dy }).applying(this.#transform).offsetBy({ dx, dy });
  }
  set frame(frame: CGRectLike) {
    this.#box = coerce(rectType, frame, `${NAME}.frame`).standardized;
  }

  /** The middle of the view, before its transform. */
  get center(): CGPoint {
    return new CGPoint(this.#box.midX, this.#box.midY);
  }
  set center(center: CGPointLike) {
    this.#place(coerce(pointType, center, `${NAME}.center`), this.size);
  }

  /** The size before the transform. Assigning keeps the centre. */
  get size(): CGSize {
    return this.#box.size;
  }
  set size(size: CGSizeLike) {
    this.#place(this.center, coerce(sizeType, size, `${NAME}.size`));
  }

  /** `size`, at the origin. */
  get bounds(): CGRect {
    return this.#box.with({ x: 0, y: 0 });
  }

  /** Applied about the centre. */
  get transform(): CGAffineTransform {
    return this.#transform;
  }
  set transform(transform: CGAffineTransformLike) {
    this.#transform = coerce(transformType, transform, `${NAME}.transform`);
  }

  /** The opacity, from 0 to 1. */
  get alpha(): number {
    return this.#alpha;
  }
  set alpha(alpha: number) {
    this.#alpha = coerce(numberType, alpha, `${NAME}.alpha`);
  }

  /** Views with a higher one lie on top. */
  get zIndex(): number {
    return this.#zIndex;
  }
  set zIndex(zIndex: number) {
    this.#zIndex = coerce(integerType, zIndex, `${NAME}.zIndex`);
  }

  /** Attributes to change without changing these. A subclass's own fields are copied too. */
  copy(): this {
    const Class = this.constructor as new (init: object) => this;
    const copy = Object.assign(new Class({ forCellWith: this.indexPath }), this);
    copy.#box = this.#box;
    copy.#transform = this.#transform;
    copy.#alpha = this.#alpha;
    copy.#zIndex = this.#zIndex;
    return copy;
  }

  #place({ x, y }: CGPoint, { width, height }: CGSize): void {
    this.#box = new CGRect(x - width / 2, y - height / 2, width, height).standardized;
  }
}

/** @internal A transparent copy. */
export const faded = (
  attributes: UICollectionViewLayoutAttributes,
): UICollectionViewLayoutAttributes => Object.assign(attributes.copy(), { alpha: 0 });
