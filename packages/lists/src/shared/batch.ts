import { checkPath, type Counts } from './counts.js';
import type { IndexPath } from './index-path.js';
import type { UITableViewRowAnimation as Style } from '../table/protocols.js';
import { noUpdates, resolveUpdates, type UpdateMap, type Updates } from './update-map.js';

const KINDS = ['deleted', 'inserted', 'reloaded'] as const;

export type ChangeKind = (typeof KINDS)[number];

/** The changes that a list is to show together. Only a table's have a style. */
export class Batch {
  readonly updates = noUpdates();
  readonly reconfigured: IndexPath[] = [];
  /** How many `begin` calls have not been matched by `end`. */
  depth = 0;
  isAnimated = true;
  /** Set if `reloadData` was called during the batch, which supersedes its changes. */
  isReload = false;
  settle!: (finished: boolean | Promise<boolean>) => void;
  readonly finished = new Promise<boolean>((resolve) => (this.settle = resolve));
  /** The animation styles, keyed by the kind of change and the section or index path. */
  readonly #styles = new Map<string, Style>();

  addRows(kind: ChangeKind, paths: IndexPath[], style?: Style): void {
    this.#add(this.updates.rows[kind], kind, paths, style);
  }

  /** Swift takes an `IndexSet`, in which a section that is named twice counts once. */
  addSections(kind: ChangeKind, sections: number[], style?: Style): void {
    this.#add(this.updates.sections[kind], kind, new Set(sections), style);
  }

  reconfigure(paths: IndexPath[]): void {
    for (const path of paths) this.reconfigured.push(path);
  }

  /** Adds a whole diff. */
  include({ sections, rows }: Updates, style?: Style): void {
    for (const kind of KINDS) {
      this.addSections(kind, sections[kind], style);
      this.addRows(kind, rows[kind], style);
    }
    for (const move of sections.moved) this.updates.sections.moved.push(move);
    for (const move of rows.moved) this.updates.rows.moved.push(move);
  }

  /** The style of such a change to a row or to its section, if there is one. */
  styleOf(kind: ChangeKind, section: number, path: IndexPath | null): Style | undefined {
    return this.#styles.get(`${kind}${path?.toString()}`) ?? this.#styles.get(`${kind}${section}`);
  }

  /** Checks that the changes lead from one set of counts to the other, and maps between the two. */
  resolve(call: string, before: Counts, after: Counts): UpdateMap {
    for (const path of this.reconfigured) checkPath(call, before, path, ' before the update');
    return resolveUpdates(call, this.updates, before, after);
  }

  #add<Place extends IndexPath | number>(
    list: Place[],
    kind: ChangeKind,
    places: Iterable<Place>,
    style?: Style,
  ): void {
    for (const place of places) {
      list.push(place);
      if (style) this.#styles.set(kind + place.toString(), style);
    }
  }
}
