import { emit, guarded, callSafely } from '@uikit-elements/element';
import type { IndexPath } from '../shared/index-path.js';
import { Selection } from '../shared/selection.js';
import type { LayoutState } from './layout-state.js';
import type { UICollectionViewCell } from './reusable-views.js';
import type { CollectionTiler } from './tiler.js';
import type { UICollectionView } from './ui-collection-view.js';

/** Which items are selected and which is pressed, whether or not they have cells. */
export class ItemSelection extends Selection {
  readonly #view: UICollectionView;
  readonly #layoutState: LayoutState;
  readonly #tiler: CollectionTiler;
  #highlighted: IndexPath | null = null;

  constructor(view: UICollectionView, layoutState: LayoutState, tiler: CollectionTiler) {
    super();
    this.#view = view;
    this.#layoutState = layoutState;
    this.#tiler = tiler;
    tiler.didPlaceCell = (cell, path) => this.#show(path, cell);
  }

  get allowsMultiple(): boolean {
    return this.#view.allowsMultipleSelection;
  }

  /** Also deselects everything if `allowsSelection` is off, and tells screen readers of the rules. */
  override enforceRules(): void {
    const view = this.#view;
    view.ariaMultiSelectable = view.allowsSelection && this.allowsMultiple ? 'true' : null;
    if (!view.allowsSelection) this.clear();
    super.enforceRules();
    for (const { kind, path } of this.#tiler.tiles.values()) if (kind === null) this.#show(path);
  }

  override remap(newPath: (old: IndexPath) => IndexPath | null): void {
    super.remap(newPath);
    this.#highlighted &&= newPath(this.#highlighted);
  }

  /** Highlights an item, or with null none. Returns false if the delegate refuses. */
  highlight(path: IndexPath | null): boolean {
    const view = this.#view;
    const old = this.#highlighted;
    this.#highlighted = null;
    if (old) {
      this.#show(old);
      callSafely(view.delegate, 'didUnhighlightItemAt', view, old);
    }
    if (!path || !view.allowsSelection) return false;
    if (callSafely(view.delegate, 'shouldHighlightItemAt', view, path) === false) return false;
    this.#show((this.#highlighted = path));
    callSafely(view.delegate, 'didHighlightItemAt', view, path);
    return true;
  }

  /** Does what a tap on the item does, with the delegate's calls in UIKit's order. */
  handleTap(path: IndexPath): void {
    const view = this.#view;
    const { delegate, allowsMultipleSelection } = view;
    const announce = (name: 'Select' | 'Deselect', indexPath: IndexPath): void => {
      callSafely(delegate, `did${name}ItemAt`, view, indexPath);
      emit(view, `did${name.toLowerCase() as Lowercase<typeof name>}item`, { indexPath });
    };
    if (allowsMultipleSelection && this.has(path)) {
      if (callSafely(delegate, 'shouldDeselectItemAt', view, path) === false) return;
      this.set(path, false);
      return announce('Deselect', path);
    }
    // Each of the delegate's calls may have changed the data.
    if (!this.#layoutState.has(path)) return;
    if (callSafely(delegate, 'shouldSelectItemAt', view, path) === false) return;
    if (!this.#layoutState.has(path)) return;
    const [previous] = allowsMultipleSelection ? [] : this.paths;
    this.select(path);
    if (previous && !previous.equalTo(path)) announce('Deselect', previous);
    if (this.#layoutState.has(path)) announce('Select', path);
  }

  protected updateCellAt(path: IndexPath): void {
    this.#show(path);
  }

  #show(path: IndexPath, cell: UICollectionViewCell | null = this.#tiler.cellAt(path)): void {
    if (!cell) return;
    const isSelected = this.has(path);
    const isHighlighted = path.equalTo(this.#highlighted);
    const state = this.#view.allowsSelection ? `${isSelected}` : null;
    if (cell.ariaSelected !== state) cell.ariaSelected = state;
    if (cell.isSelected !== isSelected) guarded(() => (cell.isSelected = isSelected));
    if (cell.isHighlighted !== isHighlighted) guarded(() => (cell.isHighlighted = isHighlighted));
  }
}
