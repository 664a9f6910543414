import { css, type CSSResultGroup } from '@lit/reactive-element';
import { booleanType, coerce, declareElement, setStyles } from '@uikit-elements/element';
import { UIView, viewType } from '@uikit-elements/view';
import { reuseKey } from '../shared/reuse-pool.js';
import type { UICollectionViewLayoutAttributes } from './layout-attributes.js';

/**
 * A view that a collection view places and reuses, such as a section's header.
 *
 * @tag ui-collection-reusable-view
 */
export class UICollectionReusableView extends UIView {
  static override styles: CSSResultGroup = css`
    /* The track that it sticks along lets pointers through. */
    :host([ui-pinned]) {
      pointer-events: var(--ui-pointer-events, auto);
    }
  `;

  /** @internal */
  [reuseKey]?: string | null;

  static {
    declareElement(this, 'UICollectionReusableView');
  }

  /** The identifier that the view was dequeued with. */
  get reuseIdentifier(): string | null {
    return this[reuseKey] ?? null;
  }

  /** Override to reset the view before it is dequeued again. */
  prepareForReuse(): void {}

  /** Override to use more of the attributes than frame, transform, alpha and z index. */
  apply(_layoutAttributes: UICollectionViewLayoutAttributes): void {}
}

const FILLING = { position: 'absolute', inset: 0 };

type Layer = 'background' | 'selected-background' | 'content';

/**
 * One item of a collection view. CSS can match its `selected` and `highlighted` attributes.
 *
 * @tag ui-collection-view-cell
 */
export class UICollectionViewCell extends UICollectionReusableView {
  static override styles: CSSResultGroup = css`
    :host {
      outline-offset: -2px;
      -webkit-tap-highlight-color: transparent;
    }
  `;

  readonly #layers: Partial<Record<Layer, UIView | null>> = {};

  static {
    declareElement(this, 'UICollectionViewCell');
  }

  /** The view to put content in. It fills the cell. */
  get contentView(): UIView {
    const view = this.#layers.content ?? new UIView();
    if (view.parentNode !== this) this.#setLayer('content', view);
    return view;
  }

  /** Fills the cell behind its content. */
  get backgroundView(): UIView | null {
    return this.#layers.background ?? null;
  }
  set backgroundView(view: UIView | null) {
    const call = 'UICollectionViewCell.backgroundView';
    this.#setLayer('background', view && coerce(viewType, view, call));
  }

  /** Shows over `backgroundView` while the cell is selected or highlighted. */
  get selectedBackgroundView(): UIView | null {
    return this.#layers['selected-background'] ?? null;
  }
  set selectedBackgroundView(view: UIView | null) {
    const call = 'UICollectionViewCell.selectedBackgroundView';
    this.#setLayer('selected-background', view && coerce(viewType, view, call));
  }

  /** Set by the collection view. Override the accessors to follow it. */
  get isSelected(): boolean {
    return this.hasAttribute('selected');
  }
  set isSelected(isSelected: boolean | null) {
    const call = 'UICollectionViewCell.isSelected';
    this.toggleAttribute('selected', coerce(booleanType, isSelected ?? false, call));
    this.#showState();
  }

  /** True while the cell is pressed. Override the accessors to follow it. */
  get isHighlighted(): boolean {
    return this.hasAttribute('highlighted');
  }
  set isHighlighted(isHighlighted: boolean | null) {
    const call = 'UICollectionViewCell.isHighlighted';
    this.toggleAttribute('highlighted', coerce(booleanType, isHighlighted ?? false, call));
    this.#showState();
  }

  #setLayer(layer: Layer, view: UIView | null): void {
    const layers = this.#layers;
    const old = layers[layer];
    // The old view may have been given to another cell since.
    if (old?.parentNode === this) {
      for (const name in FILLING) setStyles(old, { [name]: null });
      if (layer === 'selected-background') old.isHidden = false;
      old.remove();
    }
    layers[layer] = view;
    if (!view) return;
    view.frame = null;
    setStyles(view, FILLING);
    const below =
      layer === 'background'
        ? null
        : ((layer === 'content' ? layers['selected-background'] : null) ?? layers.background);
    if (below?.parentNode === this) below.after(view);
    else this.prepend(view);
    this.#showState();
  }

  #showState(): void {
    const view = this.selectedBackgroundView;
    if (view?.parentNode === this)
      view.isHidden = !this.hasAttribute('selected') && !this.hasAttribute('highlighted');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-collection-reusable-view': UICollectionReusableView;
    'ui-collection-view-cell': UICollectionViewCell;
  }
}
