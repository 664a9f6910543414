import { isRendered, isRightToLeft } from '@uikit-elements/element';
import { viewEvents } from '@uikit-elements/view';
import {
  PIXEL_TOLERANCE,
  clampOffset,
  isSameVector,
  perAxis,
  scrollEngine,
  type Vector,
} from '@uikit-elements/scroll';
import { TIMING, canAnimate } from '../shared/animation.js';
import type { IndexPath } from '../shared/index-path.js';
import type { LayoutState } from './layout-state.js';
import { faded, type UICollectionViewLayoutAttributes as Attributes } from './layout-attributes.js';
import { keyOf, type CollectionTile } from './tile.js';
import type { CollectionTiler } from './tiler.js';
import type { UICollectionView } from './ui-collection-view.js';

/** Animations that one view runs at once: four overlapping updates; a design choice. */
const MAX_ANIMATIONS = 8;

/** A change of data or layout, as far as the views need to know it. */
export interface Change {
  /** Where an element is after the change, or null if it is deleted. */
  newPath(old: IndexPath, kind: string | null): IndexPath | null;
  isInserted(path: IndexPath): boolean;
  /** Whether the update moves an item, which then cannot anchor the scroll position. */
  isMoved(old: IndexPath): boolean;
  /** Switches to the new counts or layout. */
  commit(): void;
}

const transformOf = ({ transform: { a, b, c, d, tx, ty } }: Attributes): string =>
  `matrix(${[a, b, c, d, tx, ty].join()})`;

/** Animates a tile, which is already in its final place, between two sets of attributes. */
function play(tile: CollectionTile, from: Attributes, to: Attributes, fill?: FillMode): void {
  const { view, attributes: placed } = tile;
  const run = (keyframes: Keyframe[], composite?: CompositeOperation): void => {
    if (JSON.stringify(keyframes[0]) === JSON.stringify(keyframes[1])) return;
    const animation = view.animate(keyframes, { ...TIMING, composite, fill });
    const forget = (): boolean => !fill && tile.animations.delete(animation);
    viewEvents.didAnimate.send(animation);
    tile.animations.add(animation);
    for (const oldest of [...tile.animations].slice(0, -MAX_ANIMATIONS)) {
      tile.animations.delete(oldest);
      oldest.cancel();
    }
    animation.finished.then(forget, forget);
  };
  const distance = ({ center }: Attributes): Keyframe => ({
    translate: `${center.x - placed.center.x}px ${center.y - placed.center.y}px`,
  });
  const look = (attributes: Attributes): Keyframe => ({
    opacity: attributes.alpha,
    transform: transformOf(attributes),
    scale: `${attributes.size.width / (placed.size.width || 1)} ${attributes.size.height / (placed.size.height || 1)}`,
  });
  // The movement is added to any under way, so that an update during another does not jerk.
  run([distance(from), distance(to)], 'add');
  run([look(from), look(to)]);
}

function shifted(attributes: Attributes, [dx, dy]: Vector): Attributes {
  const { x, y } = attributes.center;
  return Object.assign(attributes.copy(), { center: [x + dx, y + dy] });
}

/** Resizes the content so that a landmark, which moved by `moved`, stays put. Gives the shift made. */
function holdStill(view: UICollectionView, layoutState: LayoutState, moved: Vector): Vector {
  const engine = view[scrollEngine];
  const { offset } = engine;
  const spans = engine.spans();
  const isMirrored = isRightToLeft(view);
  const growth = layoutState.size.width - view.contentSize.width;
  const shift = perAxis((axis) => {
    const { min, max } = spans[axis];
    // At the very start the offset stays, so that inserted items are seen.
    if (!axis && isMirrored) return max - offset[0] < PIXEL_TOLERANCE ? growth : moved[0];
    return offset[axis] - min < PIXEL_TOLERANCE ? 0 : moved[axis];
  });
  // Right to left the scroller counts from the right, and keeps that distance by itself.
  // A paging deceleration does not, since it aims for an offset from the left.
  const isKept = isMirrored && !(view.isPagingEnabled && engine.phase === 'decelerating');
  layoutState.resize([isKept ? 0 : shift[0], shift[1]]);
  const wanted = clampOffset(
    engine,
    perAxis((axis) => offset[axis] + shift[axis]),
  );
  if (engine.phase === 'idle' && !isSameVector(wanted, engine.offset)) view.contentOffset = wanted;
  return perAxis((axis) => engine.offset[axis] - offset[axis]);
}

/** Carries the views over a change. Resolves when they are still: false if any was cut short. */
export function transition(
  view: UICollectionView,
  layoutState: LayoutState,
  tiler: CollectionTiler,
  change: Change,
  wantsAnimation: boolean,
): Promise<boolean> {
  const { viewport, isPrepared } = layoutState;
  const isAnimated = wantsAnimation && !viewport.isEmpty && canAnimate();
  const landmarks = tiler
    .visible(null, viewport.inset({ by: view.adjustedContentInset }))
    .filter(({ path }) => !change.isMoved(path));
  /** How the elements near the screen looked, by their new keys. */
  const before = new Map<string, Attributes>();
  const nearby =
    isAnimated && isPrepared && !tiler.isOverLimit
      ? layoutState.elementsIn(viewport.insetBy({ dx: -viewport.width, dy: -viewport.height }))
      : [];
  for (const attributes of nearby) {
    const kind = attributes.representedElementKind;
    const path = change.newPath(attributes.indexPath, kind);
    if (path) before.set(keyOf(kind, path), attributes.copy());
  }
  // In a burst of updates, the views on their way out would pile up faster than they fade.
  if (tiler.exiting.size > tiler.tiles.size) tiler.recycleExiting(tiler.exiting);
  const exiting = new Map<CollectionTile, Attributes>();
  const old = [...tiler.tiles.values()];
  tiler.tiles = new Map();
  for (const tile of old) {
    const path = change.newPath(tile.path, tile.kind);
    if (path) {
      tile.path = path;
      tiler.tiles.set(tile.key, tile);
      before.set(tile.key, tile.attributes);
      continue;
    }
    const end =
      isAnimated &&
      isPrepared &&
      tile.kind === null &&
      layoutState.ask('finalLayoutAttributesForDisappearingItem', tile.path);
    tiler.remove(tile);
    if (isAnimated) exiting.set(tile, end || faded(tile.attributes));
    else tiler.recycle(tile);
  }

  change.commit();
  tiler.prefetcher.forget();
  if (!isRendered(view)) {
    tiler.flush();
    return Promise.resolve(true);
  }
  layoutState.prepare();
  const landmark = landmarks.find((tile) => tiler.tiles.get(tile.key) === tile);
  const was = landmark?.attributes.frame;
  const is = landmark && layoutState.attributesOf(null, landmark.path)?.frame;
  const shift = holdStill(view, layoutState, was && is ? [is.x - was.x, is.y - was.y] : [0, 0]);
  for (const [tile, end] of exiting) {
    tile.place(shifted(tile.attributes, shift), false);
    play(tile, tile.attributes, shifted(end, shift), 'forwards');
    tiler.keepWhileExiting(tile);
  }
  tiler.tile((tile) => {
    const end = isAnimated && layoutState.attributesOf(tile.kind, tile.path);
    if (!end) return tiler.recycle(tile);
    const start = tile.attributes;
    exiting.set(tile, end);
    tile.place(end, false);
    play(tile, shifted(start, shift), end);
    tiler.keepWhileExiting(tile);
  });
  tiler.order();
  if (!isAnimated) return Promise.resolve(true);

  for (const tile of tiler.tiles.values()) {
    const { attributes, kind, path } = tile;
    const start = before.get(tile.key);
    const isNew = kind === null && change.isInserted(path);
    const entrance = isNew && layoutState.ask('initialLayoutAttributesForAppearingItem', path);
    play(tile, start ? shifted(start, shift) : entrance || faded(attributes), attributes);
  }
  const animations = [...tiler.tiles.values(), ...exiting.keys()].flatMap((tile) => [
    ...tile.animations,
  ]);
  return Promise.allSettled(animations.map((animation) => animation.finished)).then((results) => {
    tiler.recycleExiting(exiting.keys());
    tiler.flush();
    return results.every(({ status }) => status === 'fulfilled');
  });
}
