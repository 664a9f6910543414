import { isRightToLeft } from '@uikit-elements/element';
import { whenClickCounts } from '@uikit-elements/gestures';
import { ZERO, scrollEngine, scrolledInsets } from '@uikit-elements/scroll';
import type { IndexPath } from '../shared/index-path.js';
import { highlightAfterDelay, isForCell, pressStopsScrolling } from '../shared/press.js';
import type { VirtualSurface } from '../shared/virtual-surface.js';
import { destinationOf } from './arrow-keys.js';
import { pinning } from './layout-attributes.js';
import type { LayoutState } from './layout-state.js';
import { offsetFor } from './scroll-position.js';
import type { ItemSelection } from './selection.js';
import type { CollectionTile } from './tile.js';
import type { CollectionTiler } from './tiler.js';
import type { UICollectionView } from './ui-collection-view.js';

/** Turns pointers and keys into highlighting, selection and movement of the focus. */
export function listenForInput(
  view: UICollectionView,
  layoutState: LayoutState,
  tiler: CollectionTiler,
  selection: ItemSelection,
): void {
  const engine = view[scrollEngine];
  /** Whether the press that a click ends may select. A screen reader's click has no press. */
  let maySelect: boolean | undefined;
  let endWait: ((isTap: boolean) => void) | undefined;
  let didWheel = false;
  /** Whether the user has scrolled since the focus last moved. */
  let didScrollAway = false;

  function pressedCell(event: Event): CollectionTile | undefined {
    const nodes = event.composedPath();
    const tile = [...tiler.tiles.values()].find(
      (each) => each.kind === null && nodes.includes(each.view),
    );
    return tile && isForCell(event, tile.view) ? tile : undefined;
  }

  function endPress(isTap: boolean): void {
    endWait?.(isTap);
    selection.highlight(null);
  }

  function activate(path: IndexPath, isAllowed = selection.highlight(path)): void {
    selection.highlight(null);
    if (isAllowed) selection.handleTap(path);
  }

  function moveFocus(path: IndexPath): void {
    const frame = layoutState.attributesOf(null, path)?.frame;
    if (!frame) return;
    let inset = frame.minY > 0 ? scrolledInsets(view) : view.adjustedContentInset;
    const outer = inset;
    for (const { attributes } of tiler.tiles.values()) {
      const edge = attributes[pinning]?.edge;
      const side = edge === 'top' || edge === 'bottom' ? 'height' : 'width';
      if (edge) inset = inset.with({ [edge]: outer[edge] + attributes.size[side] });
    }
    const positions = layoutState.retargets
      ? (['centeredHorizontally', 'centeredVertically'] as const)
      : [];
    const target = layoutState.retarget(
      offsetFor('UICollectionView', view, frame, positions, inset),
      ZERO,
    );
    // A cell that does not exist yet cannot take the focus, so the view jumps to its item.
    void view.setContentOffset(target, { animated: layoutState.retargets && !!tiler.cellAt(path) });
    tiler.cellAt(path)?.focus({ preventScroll: true });
  }

  view.addEventListener(
    'pointerdown',
    (event) => {
      const tile =
        event.isPrimary && !event.button && !pressStopsScrolling(view) && pressedCell(event);
      endPress(false);
      maySelect = false;
      if (!tile) return;
      const { path } = tile;
      endWait = highlightAfterDelay(event, () => {
        // By the time a finger has rested, an update may have given the cell another item.
        maySelect = tiler.cellAt(path) === tile.view && selection.highlight(path);
      });
    },
    { capture: true },
  );
  for (const type of ['pointerup', 'pointercancel', 'pointerleave']) {
    view.addEventListener(type, () => endPress(type === 'pointerup'));
  }
  view.addEventListener('click', (event) => {
    const tile = pressedCell(event);
    const isAllowed = event.detail ? maySelect : undefined;
    maySelect = undefined;
    if (!tile) return;
    const { path } = tile;
    // While a recognizer decided, an update may have given the cell another item.
    whenClickCounts(event, () => tiler.cellAt(path) === tile.view && activate(path, isAllowed));
  });
  view.addEventListener('focusin', () => {
    didScrollAway = false;
    tiler.updateTabStop();
  });
  view.addEventListener('wheel', () => (didWheel = true), { passive: true });
  // The listener captures, so that it runs before a paging scroll view handles the arrows.
  view.addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'Tab') return tiler.order();
      const tile = tiler.tileOf(event.target);
      if (tile?.kind !== null || event.composedPath()[0] !== tile.view) return;
      if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
      tiler.update();
      if (view.allowsSelection && (event.key === 'Enter' || event.key === ' ')) {
        event.preventDefault();
        if (!event.repeat) activate(tile.path);
        return;
      }
      // In a carousel the arrows go on from the card that a drag has brought to the middle.
      const { midX, midY } = view.bounds;
      const snaps = layoutState.retargets || view.isPagingEnabled;
      const middle = didScrollAway && snaps && view.indexPathForItem({ at: [midX, midY] });
      const from = (middle && tiler.tileOf(tiler.cellAt(middle))) || tile;
      const path = destinationOf(event.key, layoutState, from, isRightToLeft(view));
      if (path !== undefined) event.preventDefault();
      if (!path) return;
      didScrollAway = false;
      moveFocus(path);
    },
    { capture: true },
  );

  engine.observers.push({
    willBeginDragging() {
      maySelect = didWheel = false;
      didScrollAway = true;
      endPress(false);
    },
  });
  (engine.surface as VirtualSurface).didPause = () => {
    tiler.order();
    // A wheel has no release at which to ask the layout, so it is asked once the wheel has stopped.
    if (didWheel && layoutState.retargets) {
      void view.setContentOffset(layoutState.retarget(engine.offset, ZERO), { animated: true });
    }
    didWheel = false;
  };
}
