import { css, type CSSResultGroup } from '@lit/reactive-element';
import { UIElement, declareElement, shadowOf, stringType } from '@uikit-elements/element';
import { tableStyles } from '../styles.js';
import { UITableView, tableTiler } from '../ui-table-view.js';
import { StaticSource } from './static-source.js';

/**
 * A section of static cells, as a storyboard has them. Write it as a child of a table that has no
 * data source. It is not a view.
 *
 * @tag ui-table-view-section
 */
export class UITableViewSection extends UIElement {
  static override styles: CSSResultGroup = [
    tableStyles,
    css`
      :host {
        display: contents;
        color: inherit;
        font: inherit;
      }
      :host([hidden]),
      ::slotted(:not([ui-shown])) {
        display: none !important;
      }
    `,
  ];

  #source?: StaticSource | undefined;

  /** The text above the section. */
  declare headerTitle: string | null;
  /** The text below it. */
  declare footerTitle: string | null;

  static {
    const title = {
      type: stringType,
      didSet: (section: UITableViewSection) => section.#source?.setNeedsUpdate(),
    };
    declareElement(this, 'UITableViewSection', { headerTitle: title, footerTitle: title });
  }

  constructor() {
    super();
    shadowOf(this);
    for (const options of [{ childList: true }, { subtree: true, attributeFilter: ['hidden'] }]) {
      new MutationObserver(() => this.#source?.setNeedsUpdate()).observe(this, options);
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const table = this.parentNode;
    if (!(table instanceof UITableView)) return;
    this.setAttribute('role', 'rowgroup');
    this.#source =
      (table[tableTiler].source.staticSource as StaticSource | null) ?? new StaticSource(table);
    table.dataSource ??= this.#source;
    this.#source.setNeedsUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#source?.setNeedsUpdate();
    this.#source = undefined;
  }

  override connectedMoveCallback(): void {
    this.disconnectedCallback();
    this.connectedCallback();
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UITableViewSection: UITableViewSection;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-table-view-section': UITableViewSection;
  }
}
