import { setStyles, callSafely } from '@uikit-elements/element';
import { containingBlockOrigin, contentBoxOf, moveNode } from '@uikit-elements/view';
import { scrolledInsets } from '@uikit-elements/scroll';
import { markAsGenerated } from '../shared/copies.js';
import type { IndexPath } from '../shared/index-path.js';
import {
  pinning,
  type Pinning,
  type UICollectionViewLayoutAttributes,
} from './layout-attributes.js';
import type { UICollectionReusableView } from './reusable-views.js';
import type { UICollectionView } from './ui-collection-view.js';

export const keyOf = (kind: string | null, { section, row }: IndexPath): string =>
  kind === null ? `${section},${row}` : `${section},${row},${kind}`;

const PINNED_STYLES = ['position', 'inset', 'margin', 'width', 'height'];

/** A cell or supplementary view in use, with the attributes that were last applied to it. */
export class CollectionTile {
  path: IndexPath;
  readonly kind: string | null;
  /** A copy of the layout's attributes, since a layout may change the ones that it gave out. */
  attributes: UICollectionViewLayoutAttributes;
  /** Set when the data source has to be asked about it again. */
  staleness: 'reload' | 'reconfigure' | undefined;
  readonly animations = new Set<Animation>();
  #isPlaced = false;
  #track: HTMLElement | undefined;

  constructor(
    readonly host: UICollectionView,
    readonly view: UICollectionReusableView,
    attributes: UICollectionViewLayoutAttributes,
  ) {
    this.attributes = attributes;
    this.path = attributes.indexPath;
    this.kind = attributes.representedElementKind;
    // A grid of one column, unlike a list box, may hold headers and controls.
    markAsGenerated(view);
    view.role = 'row';
    contentBoxOf(view).role = this.kind === null ? 'gridcell' : 'rowheader';
  }

  get key(): string {
    return keyOf(this.kind, this.path);
  }

  /** The collection view's child: the view, or the track that it is pinned in. */
  get element(): HTMLElement {
    return this.#track ?? this.view;
  }

  /** Writes what differs. `isFresh` says that the layout was prepared since the last time. */
  place(given: UICollectionViewLayoutAttributes, isFresh: boolean): void {
    const { view, host } = this;
    const old = this.#isPlaced ? this.attributes : undefined;
    const { center, size, transform, alpha, zIndex } = given;
    const isMoved = !old?.center.equalTo(center) || !old.size.equalTo(size);
    const isRestyled =
      !old?.transform.equalTo(transform) || old.alpha !== alpha || old.zIndex !== zIndex;
    if (!isMoved && !isRestyled && !isFresh) return;
    this.#isPlaced = true;
    this.attributes = given.copy();
    const pin = given[pinning];
    if (pin?.frame === given.frame) this.#pin(pin, zIndex);
    else if (isMoved || this.#track) {
      this.#unpin();
      const { width, height } = size;
      if (!view.transform.isIdentity) view.transform = null;
      view.frame = [center.x - width / 2, center.y - height / 2, width, height];
      if (view.parentNode !== host) host.append(view);
    }
    if (!view.transform.equalTo(transform)) view.transform = transform;
    if (isRestyled) {
      view.alpha = alpha === 1 ? null : alpha;
      setStyles(view, { 'z-index': zIndex || null });
    }
    callSafely(view, 'apply', given);
  }

  /** Stops the view's animations and unpins it, so that it can be recycled. */
  release(): void {
    for (const animation of this.animations) animation.cancel();
    // A cancelled animation has a new `finished`, which never settles.
    this.animations.clear();
    this.#unpin();
  }

  /** Pins the view as a sticky box in a track. A frame written by script would trail the compositor. */
  #pin({ track, edge, frame }: Pinning, zIndex: number): void {
    const { view, host } = this;
    if (!this.#track) {
      view.frame = null;
      this.#track = host.appendChild(host.ownerDocument.createElement('div'));
      markAsGenerated(this.#track);
      moveNode(this.#track, view, null);
      view.toggleAttribute('ui-pinned', true);
    }
    const origin = host[containingBlockOrigin]();
    const edges = ['top', 'right', 'bottom', 'left'];
    setStyles(this.#track, {
      position: 'absolute',
      display: 'flex',
      left: `${track.x - origin.x}px`,
      top: `${track.y - origin.y}px`,
      width: `${track.width}px`,
      height: `${track.height}px`,
      'z-index': zIndex,
      'pointer-events': 'none',
    });
    setStyles(view, {
      position: 'sticky',
      inset: edges
        .map((each) => (each === edge ? `${scrolledInsets(host)[edge]}px` : 'auto'))
        .join(' '),
      margin: edges.map((_, index) => (edges[(index + 2) % 4] === edge ? 'auto' : 0)).join(' '),
      width: `${frame.width}px`,
      height: `${frame.height}px`,
    });
  }

  #unpin(): void {
    if (!this.#track) return;
    for (const name of PINNED_STYLES) setStyles(this.view, { [name]: null });
    this.view.removeAttribute('ui-pinned');
    moveNode(this.host, this.view, this.#track);
    this.#track.remove();
    this.#track = undefined;
  }
}
