import type { IndexPath } from './index-path.js';

/**
 * The selected rows or items of a list, whether or not they have cells. Each list subclasses it to
 * show the state in its cells, and to make the calls of its own delegate protocol.
 */
export abstract class Selection {
  /** The selected paths by their text, in the order in which they were selected. */
  readonly #selected = new Map<string, IndexPath>();

  /** Whether more than one path may be selected. */
  abstract get allowsMultiple(): boolean;
  /** Brings the cell at `path`, if there is one, in line with the selection. */
  protected abstract updateCellAt(path: IndexPath, isAnimated: boolean): void;

  /** The selected paths, in the order in which they were selected. */
  get paths(): IndexPath[] {
    return [...this.#selected.values()];
  }

  has(path: IndexPath): boolean {
    return this.#selected.has(path.toString());
  }

  /** Selects or deselects one path, and leaves the others as they are. */
  set(path: IndexPath, isSelected: boolean, isAnimated = false): void {
    if (isSelected) this.#selected.set(path.toString(), path);
    else this.#selected.delete(path.toString());
    this.updateCellAt(path, isAnimated);
  }

  /** Selects a path, in place of the others unless several are allowed. Null deselects all. */
  select(path: IndexPath | null, isAnimated = false): void {
    if (!path || !this.allowsMultiple) this.clear(path, isAnimated);
    if (path) this.set(path, true, isAnimated);
  }

  /** Deselects every path but `kept`. */
  clear(kept: IndexPath | null = null, isAnimated = false): void {
    for (const path of this.paths) if (!path.equalTo(kept)) this.set(path, false, isAnimated);
  }

  /**
   * Drops what the list no longer allows. When multiple selection is turned off, the path that was
   * selected first stays: UIKit's collection view was observed to keep one, and mostly that one.
   */
  enforceRules(): void {
    if (!this.allowsMultiple) this.clear(this.paths[0]);
  }

  /** Follows the paths through an update. The cells are brought in line when they are next shown. */
  remap(newPath: (old: IndexPath) => IndexPath | null): void {
    const paths = this.paths.map(newPath);
    this.#selected.clear();
    for (const path of paths) if (path) this.#selected.set(path.toString(), path);
  }
}
