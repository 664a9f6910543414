import { countType, functionType, guarded, warn } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import type { UITableViewRowAnimation as Style } from '../table/protocols.js';
import { Batch, type ChangeKind } from './batch.js';
import { areSameCounts } from './counts.js';
import { indexPathsType, sectionsType } from './index-path.js';
import type { MethodCall } from './method-call.js';
import type { Tiler } from './tiler.js';
import type { UpdateMap } from './update-map.js';

/** The key of a list's `ListUpdater`. It is declared here so that a data source need not bundle a list. */
export const listUpdater = Symbol();

/** Rows or sections that a list prints: nearly 300 sheets of one-line rows; a design choice. */
const MAX_PRINTED = 5000;

/** Keeps a list in step with its data source, by reloads and by batches of changes. */
export abstract class ListUpdater {
  readonly #list: UIView;
  readonly #tiler: Tiler;
  readonly #readCounts: (call: string) => Uint32Array;
  #batch: Batch | null = null;
  #isReloadDue = false;
  #isCounting = false;
  /** The counts that the list has, or will have after the update that is under way or waiting. */
  #latestCounts: Uint32Array = new Uint32Array();
  /** Shows the update that was made while the list was busy, unless a reload has superseded it. */
  #deferredUpdate: ((isSuperseded: boolean) => void) | undefined;

  constructor(list: UIView, tiler: Tiler, readCounts: (call: string) => Uint32Array) {
    this.#list = list;
    this.#tiler = tiler;
    this.#readCounts = readCounts;
  }

  /** The counts that the list is showing. */
  protected abstract get loadedCounts(): Uint32Array;
  /** Replaces all the data, and clears the selection. */
  protected abstract load(counts: Uint32Array): void;
  /** Shows a batch that has been checked. Resolves with whether its animations ran to their end. */
  protected abstract update(batch: Batch, map: UpdateMap, counts: Uint32Array): Promise<boolean>;
  /** Gives what is near the bounds its views. */
  protected abstract tile(): void;

  /** The counts, after any pending reload or update. */
  get counts(): Uint32Array {
    this.applyPending();
    return this.loadedCounts;
  }

  /** Whether the list is outside a batch, and is not calling its data source or delegate. */
  get isIdle(): boolean {
    return !this.#batch && !this.#tiler.isBusy;
  }

  /** Runs the pending reload or update, if the list is idle. */
  applyPending(): void {
    if (!this.isIdle) return;
    if (!this.#isReloadDue) return this.#deferredUpdate?.(false);
    // If counting fails the list is emptied, since the old counts may be another data source's.
    const call = `${this.#list.constructor.name}.reloadData`;
    this.#load(guarded(() => this.#count(call)) ?? new Uint32Array());
  }

  /** Brings the views up to date, as a query needs. */
  layOut(): void {
    // A delegate may change the data as a cell is shown. Any later change waits for the layout pass.
    for (let round = 0; round < 2 && this.isIdle && (!round || this.#hasPending); round++) {
      this.applyPending();
      this.tile();
    }
  }

  /** Gives every row or item a view, in reading order. Warns and gives false if there are too many. */
  willPrint(limit = MAX_PRINTED): boolean {
    const { counts } = this;
    if (counts.length > limit || counts.reduce((sum, count) => sum + count, 0) > limit) {
      warn(
        `${this.#list.constructor.name} prints only what is on screen, since it has more than ${limit} cells or sections. Give it a part of the data to print.`,
        this.#list,
      );
      return false;
    }
    this.#tiler.isPrinting = true;
    this.layOut();
    this.#tiler.order();
    return true;
  }

  didPrint(): void {
    this.#tiler.isPrinting = false;
    this.#list.setNeedsLayout();
  }

  /** Has the list load by its next layout or query. */
  didChangeDataSource(): void {
    this.#isReloadDue = true;
    this.#suspend();
  }

  /** Reloads the list. A call from inside a counting method is ignored, as a reload is under way. */
  reload(call: string): void {
    if (this.#batch) this.#batch.isReload = true;
    else if (!this.#isCounting) this.#load(this.#count(call));
  }

  /** Opens a batch, or goes one deeper into the one that is open. */
  begin(call: string): Batch {
    return this.#open(call);
  }

  end(call: string): void {
    const batch = this.#batch;
    if (!batch) throw new Error(`${call} was called with no beginUpdates before it.`);
    if (--batch.depth) return;
    this.#batch = null;
    this.#tiler.isSuspended = this.#hasPending;
    try {
      batch.settle(this.#commit(call, batch));
    } finally {
      batch.settle(false);
    }
  }

  /** Runs `gather`, which may change the data too, in the open batch or in one of its own. */
  perform(call: string, gather: (batch: Batch) => void): Promise<boolean> {
    const batch = this.begin(call);
    try {
      gather(batch);
    } catch (error) {
      // The data may be partly changed, so the list reloads.
      batch.isReload = true;
      batch.settle(false);
      throw error;
    } finally {
      this.end(call);
    }
    return batch.finished;
  }

  performBatchUpdates(call: MethodCall, updates: (() => void) | null): Promise<boolean> {
    const complete = call.completion();
    if (updates != null) call.argument(functionType, updates);
    return this.perform(call.name, (batch) => {
      void batch.finished.then(complete);
      updates?.();
    });
  }

  changeRows(call: MethodCall, kind: ChangeKind, style?: Style): void {
    const paths = call.read('at', indexPathsType);
    this.#record(call, (batch) => batch.addRows(kind, paths, style));
  }

  reconfigureRows(call: MethodCall): void {
    const paths = call.read('at', indexPathsType);
    this.#record(call, (batch) => batch.reconfigure(paths));
  }

  moveRow(call: MethodCall): void {
    const [from, to] = [call.path('at'), call.path('to')];
    this.#record(call, ({ updates }) => updates.rows.moved.push([from, to]));
  }

  changeSections(call: MethodCall, kind: ChangeKind, given: Iterable<number>, style?: Style): void {
    const sections = call.argument(sectionsType, given);
    this.#record(call, (batch) => batch.addSections(kind, sections, style));
  }

  moveSection(call: MethodCall, section: number): void {
    const [from, to] = [call.argument(countType, section), call.read('toSection', countType)];
    this.#record(call, ({ updates }) => updates.sections.moved.push([from, to]));
  }

  get #hasPending(): boolean {
    return this.#isReloadDue || !!this.#deferredUpdate;
  }

  #open(call: string): Batch {
    if (this.#isCounting) {
      throw new TypeError(
        `${call} cannot be called while the list is asking for counts. Call it afterwards, as in queueMicrotask.`,
      );
    }
    const batch = (this.#batch ??= new Batch());
    batch.depth++;
    this.#tiler.isSuspended = true;
    return batch;
  }

  /** Records one change. It skips `begin`, which may load the table, since the data has changed already. */
  #record({ name }: MethodCall, record: (batch: Batch) => void): void {
    record(this.#open(name));
    this.end(name);
  }

  #commit(call: string, batch: Batch): boolean | Promise<boolean> {
    const before = this.#latestCounts;
    const after = this.#count(call);
    // An update that is waiting can no longer be shown, since the data has moved on from it.
    if (batch.isReload || this.#hasPending) {
      this.#load(after);
      return true;
    }
    let map: UpdateMap;
    try {
      map = batch.resolve(call, before, after);
    } catch (error) {
      // The list must not go on asking for what the data no longer has.
      if (!areSameCounts(before, after)) this.#load(after);
      throw error;
    }
    this.#latestCounts = after;
    this.#checkKeptPlace(after);
    if (!this.#tiler.isBusy) return this.update(batch, map, after);
    this.#suspend();
    return new Promise((resolve) => {
      this.#deferredUpdate = (isSuperseded) => {
        this.#deferredUpdate = undefined;
        this.#tiler.isSuspended = false;
        resolve(isSuperseded || this.update(batch, map, after));
      };
    });
  }

  #count(call: string): Uint32Array {
    this.#isCounting = true;
    try {
      return this.#tiler.exclusively(() => this.#readCounts(call));
    } finally {
      this.#isCounting = false;
    }
  }

  #load(counts: Uint32Array): void {
    if (this.#tiler.isBusy) {
      this.#isReloadDue = true;
      // If the counts are unchanged the list may go on making views, which avoids a blank frame.
      return areSameCounts(counts, this.loadedCounts)
        ? this.#list.setNeedsLayout()
        : this.#suspend();
    }
    this.#deferredUpdate?.(true);
    this.#isReloadDue = this.#tiler.isSuspended = false;
    this.#checkKeptPlace(counts);
    this.load((this.#latestCounts = counts));
  }

  /** Keeps the scroll place through a reload with the same counts, which apps often do on rotation. */
  #checkKeptPlace(counts: Uint32Array): void {
    if (areSameCounts(counts, this.loadedCounts)) this.#tiler.keeper.check();
    else this.#tiler.keeper.forget();
  }

  /** Stops the list from asking for views until the pending change is applied. */
  #suspend(): void {
    this.#tiler.isSuspended = true;
    this.#list.setNeedsLayout();
  }
}
