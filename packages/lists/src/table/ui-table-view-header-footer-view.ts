import type { CSSResultGroup } from '@lit/reactive-element';
import type { UILabel } from '@uikit-elements/content';
import { coerce, declareElement, setStyles, shadowOf, stringType } from '@uikit-elements/element';
import { UIView } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';
import { reuseKey } from '../shared/reuse-pool.js';
import { CellContent } from './cell-content.js';
import { UIListContentConfiguration } from './content-configuration.js';
import { headerFooterStyles } from './styles.js';

/**
 * A reusable header or footer of a section.
 *
 * @tag ui-table-view-header-footer-view
 * @csspart content - The box of the content configuration.
 * @csspart text - The configuration's text.
 * @csspart secondary-text - The configuration's secondary text.
 * @csspart image - The configuration's image.
 */
export class UITableViewHeaderFooterView extends UIView {
  static override styles: CSSResultGroup = headerFooterStyles;

  /** @internal */
  [reuseKey]: string | null = null;
  readonly #content = new CellContent(this, shadowOf(this));
  #label?: UILabel;

  static {
    declareElement(this, 'UITableViewHeaderFooterView');
  }

  constructor(init?: { reuseIdentifier?: string | null }) {
    const call = 'new UITableViewHeaderFooterView';
    checkLabels(call, init, ['reuseIdentifier']);
    super();
    if (init?.reuseIdentifier != null) {
      this[reuseKey] = coerce(stringType, init.reuseIdentifier, `${call}: reuseIdentifier`);
    }
  }

  /** What the view is dequeued by; null for one that is never reused. */
  get reuseIdentifier(): string | null {
    return this[reuseKey];
  }

  /** Holds your subviews. */
  get contentView(): UIView {
    return this.#content.view;
  }

  /** The label, which shows the data source's title if there is one. */
  get textLabel(): UILabel {
    if (!this.#label) {
      this.#label = this.#content.textLabel;
      this.#label.numberOfLines = 0;
      setStyles(this.#label, { font: 'inherit', color: 'inherit' });
    }
    return this.#label;
  }

  /** Texts and an image, shown in place of `textLabel`. */
  get contentConfiguration(): UIListContentConfiguration | null {
    return this.#content.configuration;
  }
  set contentConfiguration(configuration: UIListContentConfiguration | null) {
    this.#content.configuration = configuration;
  }

  /** An empty configuration. */
  defaultContentConfiguration(): UIListContentConfiguration {
    return new UIListContentConfiguration();
  }

  /** Override to reset the view before it is dequeued again. */
  prepareForReuse(): void {}
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-table-view-header-footer-view': UITableViewHeaderFooterView;
  }
}
