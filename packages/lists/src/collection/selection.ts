import { emit, guarded, callSafely } from '@uikit-elements/element';
import type { IndexPath } from '../shared/index-path.js';
import type { Arrangement } from './arrangement.js';
import type { UICollectionViewCell } from './reusable-views.js';
import { keyOf } from './tile.js';
import type { Tiler } from './tiler.js';
import type { UICollectionView } from './ui-collection-view.js';

/** Which items are selected and which is pressed, whether or not they have cells. */
export class Selection {
  readonly #view: UICollectionView;
  readonly #arrangement: Arrangement;
  readonly #tiler: Tiler;
  readonly #selected = new Map<string, IndexPath>();
  #highlighted: IndexPath | null = null;

  constructor(view: UICollectionView, arrangement: Arrangement, tiler: Tiler) {
    this.#view = view;
    this.#arrangement = arrangement;
    this.#tiler = tiler;
    tiler.decorate = (cell, path) => this.#show(path, cell);
  }

  /** In the order in which they were selected. */
  get paths(): IndexPath[] {
    return [...this.#selected.values()];
  }

  /** Selects an item, or with null none, and tells no one. */
  select(path: IndexPath | null): void {
    if (!path || !this.#view.allowsMultipleSelection) {
      for (const other of this.paths) if (!other.equalTo(path)) this.deselect(other);
    }
    if (!path) return;
    this.#selected.set(keyOf(null, path), path);
    this.#show(path);
  }

  deselect(path: IndexPath): void {
    this.#selected.delete(keyOf(null, path));
    this.#show(path);
  }

  /** Drops what `allowsSelection` and `allowsMultipleSelection` no longer allow. */
  enforceRules(): void {
    const view = this.#view;
    view.ariaMultiSelectable = view.allowsSelection && view.allowsMultipleSelection ? 'true' : null;
    this.select((view.allowsSelection && this.paths.at(-1)) || null);
    for (const { kind, path } of this.#tiler.tiles.values()) if (kind === null) this.#show(path);
  }

  /** Follows items to their new places. The cells are brought in line when they are next placed. */
  remap(newPath: (old: IndexPath) => IndexPath | null): void {
    const paths = this.paths.map(newPath);
    this.#selected.clear();
    for (const path of paths) if (path) this.#selected.set(keyOf(null, path), path);
    this.#highlighted &&= newPath(this.#highlighted);
  }

  /** Presses an item, or with null lets go. False if the delegate refuses. */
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

  /** What a tap on an item does. */
  choose(path: IndexPath): void {
    const view = this.#view;
    const { delegate, allowsMultipleSelection } = view;
    const announce = (name: 'Select' | 'Deselect', indexPath: IndexPath): void => {
      callSafely(delegate, `did${name}ItemAt`, view, indexPath);
      emit(view, `did${name.toLowerCase() as Lowercase<typeof name>}item`, { indexPath });
    };
    if (allowsMultipleSelection && this.#selected.has(keyOf(null, path))) {
      if (callSafely(delegate, 'shouldDeselectItemAt', view, path) === false) return;
      this.deselect(path);
      return announce('Deselect', path);
    }
    // Each of the delegate's calls may have changed the data.
    if (!this.#arrangement.has(path)) return;
    if (callSafely(delegate, 'shouldSelectItemAt', view, path) === false) return;
    if (!this.#arrangement.has(path)) return;
    const [previous] = allowsMultipleSelection ? [] : this.paths;
    this.select(path);
    if (previous && !previous.equalTo(path)) announce('Deselect', previous);
    if (this.#arrangement.has(path)) announce('Select', path);
  }

  #show(path: IndexPath, cell: UICollectionViewCell | null = this.#tiler.cellAt(path)): void {
    if (!cell) return;
    const isSelected = this.#selected.has(keyOf(null, path));
    const isHighlighted = path.equalTo(this.#highlighted);
    const state = this.#view.allowsSelection ? `${isSelected}` : null;
    if (cell.ariaSelected !== state) cell.ariaSelected = state;
    if (cell.isSelected !== isSelected) guarded(() => (cell.isSelected = isSelected));
    if (cell.isHighlighted !== isHighlighted) guarded(() => (cell.isHighlighted = isHighlighted));
  }
}
