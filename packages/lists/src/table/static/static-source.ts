import { isKindOf, setAttribute, shadowOf } from '@uikit-elements/element';
import { pathAt, type IndexPath } from '../../shared/index-path.js';
import type { UITableViewDataSource } from '../protocols.js';
import type { TableTile } from '../tile.js';
import type { TileObserver } from '../tiler.js';
import { UITableViewCell } from '../ui-table-view-cell.js';
import { tableSelection, tableTiler, type UITableView } from '../ui-table-view.js';
import { prepareStaticCell } from './cell-markup.js';
import type { UITableViewSection } from './ui-table-view-section.js';

interface Section {
  element: UITableViewSection;
  header: string | null;
  footer: string | null;
  cells: UITableViewCell[];
}

/** The data source of a table whose sections are written in markup. */
export class StaticSource implements UITableViewDataSource, TileObserver {
  readonly #table: UITableView;
  /** The markup as the table last counted it. */
  #sections: Section[] = [];
  #isDue = false;

  constructor(table: UITableView) {
    this.#table = table;
    table[tableTiler].observers.push(this);
    table[tableTiler].source.staticSource = this;
    table.addEventListener('didselectrow', ({ target, detail }) => {
      // Without a delegate to deselect the row, it would stay grey.
      if (target !== table || table.dataSource !== this || table.delegate) return;
      if (!table[tableSelection].allowsMultiple)
        table.deselectRow({ at: detail.indexPath, animated: true });
    });
  }

  numberOfSections(): number {
    return (this.#sections = this.#read()).length;
  }

  numberOfRowsInSection(_table: UITableView, section: number): number {
    return this.#sections[section]!.cells.length;
  }

  cellForRowAt(_table: UITableView, { section, row }: IndexPath): UITableViewCell {
    const cell = this.#sections[section]!.cells[row]!;
    prepareStaticCell(cell);
    return cell;
  }

  titleForHeaderInSection(_table: UITableView, section: number): string | null {
    return this.#sections[section]!.header;
  }

  titleForFooterInSection(_table: UITableView, section: number): string | null {
    return this.#sections[section]!.footer;
  }

  willShow({ view }: TableTile): void {
    view.toggleAttribute('ui-shown', true);
  }

  willHide({ view }: TableTile): void {
    view.removeAttribute('ui-shown');
  }

  /** A section styles its cells as the table would. */
  didChangeData(): void {
    const style = this.#table.getAttribute('ui-style');
    for (const { element } of this.#sections) setAttribute(element, 'ui-style', style);
  }

  /**
   * Headers and footers join their sections, so that they are read in order with no cell moved. Among
   * the children they would be taken for a mismatch by a framework that hydrates the table.
   */
  didTile(): void {
    const table = this.#table;
    if (table.dataSource !== this) return;
    for (const { kind, section, box } of table[tableTiler].tiles) {
      const root = shadowOf(this.#sections[section]!.element);
      if (kind === 'header' && root.firstChild !== box) root.prepend(box);
      if (kind === 'footer' && root.lastChild !== box) root.append(box);
    }
  }

  /** Has the table follow its markup, once the script that is changing it has finished. */
  setNeedsUpdate(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      if (this.#table.dataSource === this) this.#update();
    });
  }

  #read(): Section[] {
    const table = this.#table;
    customElements.upgrade(table);
    const sections = [...table.children].filter((child) => isKindOf(child, 'UITableViewSection'));
    return sections
      .filter((section) => !section.hidden)
      .map((element) => {
        for (const { localName } of element.querySelectorAll(':scope>:not(:defined)')) {
          if (localName.includes('-') && !customElements.get(localName)) {
            void customElements.whenDefined(localName).then(() => this.setNeedsUpdate());
          }
        }
        return {
          element,
          header: element.headerTitle,
          footer: element.footerTitle,
          cells: [...element.children].filter(
            (child): child is UITableViewCell => child instanceof UITableViewCell && !child.hidden,
          ),
        };
      });
  }

  /** Cells that stay keep their tiles, and so the focus and the selection. */
  #update(): void {
    const table = this.#table;
    const before = this.#sections;
    const after = this.#read();
    const placesIn = (sections: Section[]): Map<Element, IndexPath> =>
      new Map(
        sections.flatMap(({ cells }, section) =>
          cells.map((cell, row) => [cell, pathAt(section, row)] as const),
        ),
      );
    const hasSameSections =
      before.length === after.length &&
      before.every(
        ({ element, header, footer }, at) =>
          element === after[at]!.element &&
          header === after[at]!.header &&
          footer === after[at]!.footer,
      );
    if (!hasSameSections) return table.reloadData();
    const [old, now] = [placesIn(before), placesIn(after)];
    const isInPlace = ([cell, at]: [Element, IndexPath]): boolean =>
      at.equalTo(now.get(cell) ?? null);
    if (old.size === now.size && [...old].every(isInPlace)) return;
    void table.performBatchUpdates(() => {
      for (const [cell, at] of old) {
        const to = now.get(cell);
        if (to) table.moveRow({ at, to });
        else table.deleteRows({ at: [at] });
      }
      for (const [cell, at] of now) if (!old.has(cell)) table.insertRows({ at: [at] });
    });
  }
}
