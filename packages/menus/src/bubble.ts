import { appendPart, focusedElement, moveFocus, setStyles } from '@uikit-elements/element';
import { clamp, type CGRect } from '@uikit-elements/geometry';
import { isEditable } from '@uikit-elements/keyboard';
import { isComposing, localToClient, type UIView } from '@uikit-elements/view';
import { markedHighlight, type Highlight } from './highlight.js';
import { MenuLayer, stepFrom } from './menu-layer.js';
import { bubbleStyles } from './menu-styles.js';
import type { UIMenuItem } from './ui-menu-item.js';

/** Which way the edit menu's arrow points. `'default'` is down if there is room above, else up. */
export type UIMenuControllerArrowDirection = 'default' | 'up' | 'down' | 'left' | 'right';

/** Points between the bubble and its target, most of which the arrow fills. Ours. */
const GAP = 11;
/** Points that the arrow keeps from the bubble's ends, to clear its corners. */
const ARROW_INSET = 18;

interface BubbleOptions {
  view: UIView;
  rect: CGRect;
  items: UIMenuItem[];
  direction: UIMenuControllerArrowDirection;
  isAnimated: boolean;
  choose: (item: UIMenuItem) => void;
  dismiss: () => void;
}

/** The edit menu while it shows. It never takes the focus, so it follows the keys from outside. */
export class Bubble {
  readonly #layer: MenuLayer;
  readonly #options: BubbleOptions;
  readonly #nodes: HTMLElement[];
  readonly #highlight: Highlight;
  readonly #owner: HTMLElement;

  /** In the coordinates of its window. */
  readonly frame: CGRect;

  constructor(options: BubbleOptions) {
    const { view, rect, items, dismiss } = (this.#options = options);
    this.#owner = focusedElement(view.ownerDocument)!;
    const layer = (this.#layer = new MenuLayer(view, bubbleStyles, dismiss));
    const panel = appendPart(layer.container, 'div', 'menu');
    const list = Object.assign(appendPart(panel, 'div'), {
      className: 'items',
      role: 'menu',
      ariaOrientation: 'horizontal',
      tabIndex: -1,
    });
    this.#highlight = markedHighlight(layer);
    this.#nodes = items.map((item) => {
      const node = appendPart(list, 'div', 'item');
      layer.listen(node, 'click', () => this.#choose(item));
      return Object.assign(node, { role: 'menuitem', tabIndex: -1, textContent: item.title });
    });
    const frame = this.#place(panel, layer.toContainer(rect.applying(localToClient(view)!)));
    if (!options.isAnimated) for (const animation of panel.getAnimations()) animation.finish();
    const window = view.window!;
    const origin = layer.toContainer(window.bounds.applying(localToClient(window)!));
    this.frame = frame.offsetBy({
      dx: window.bounds.minX - origin.minX,
      dy: window.bounds.minY - origin.minY,
    });

    const { host } = layer;
    const didPress = (event: Event): unknown => event.composedPath().includes(host) || dismiss();
    layer.listen(layer.page, 'pointerdown', didPress, true);
    layer.listen(layer.page, 'keydown', (event) => this.#onKey(event), true);
    // A screen reader may move the focus to an item.
    layer.listen(this.#owner, 'blur', ({ relatedTarget }) => relatedTarget === host || dismiss());
  }

  remove(): void {
    if (this.#layer.host.shadowRoot!.activeElement) moveFocus(this.#owner);
    this.#layer.remove();
  }

  #choose(item: UIMenuItem): void {
    this.#options.dismiss();
    this.#options.choose(item);
  }

  #place(panel: HTMLElement, target: CGRect): CGRect {
    const layer = this.#layer;
    const { room } = layer;
    const [width, height] = layer.fit(panel);
    let { direction } = this.#options;
    if (direction === 'default') {
      const fitsAbove = target.minY - GAP - height >= room.minY;
      direction = fitsAbove || target.maxY + GAP + height > room.maxY ? 'down' : 'up';
    }
    const [centerX, centerY] = [target.midX - width / 2, target.midY - height / 2];
    const places: Record<typeof direction, [number, number]> = {
      down: [centerX, target.minY - GAP - height],
      up: [centerX, target.maxY + GAP],
      left: [target.maxX + GAP, centerY],
      right: [target.minX - GAP - width, centerY],
    };
    const frame = layer.place(panel, ...places[direction], target);
    const along = clamp(target.midX - frame.minX, ARROW_INSET, width - ARROW_INSET);
    const [x, y] = {
      down: [along, height - 1],
      up: [along, 1],
      left: [1, height / 2],
      right: [width - 1, height / 2],
    }[direction];
    setStyles(panel, { '--ui_x': `${x}px`, '--ui_y': `${y}px` });
    return frame;
  }

  #onKey(event: KeyboardEvent): void {
    const { items, dismiss } = this.#options;
    const index = this.#nodes.findIndex((node) => node === this.#highlight.node);
    const item = items[index];
    const arrows = ['ArrowLeft', 'ArrowRight'];
    if (this.#layer.container.dir === 'rtl') arrows.reverse();
    const { key } = event;
    if (/^(Shift|Control|Alt|Meta)$/.test(key)) return;
    if (isComposing(event)) return dismiss();
    // In text the sideways keys are the caret's, until up or down has entered the menu.
    const isCaretKey = !item && isEditable(this.#owner);
    const isVertical = /^Arrow(Up|Down)$/.test(key);
    const step = stepFrom(index, items.length, key, isVertical ? ['ArrowUp', 'ArrowDown'] : arrows);
    if (step !== undefined && (isVertical || !isCaretKey))
      this.#highlight.moveTo(this.#nodes[step]!);
    else if (item && (key === 'Enter' || key === ' ')) this.#choose(item);
    else {
      dismiss();
      if (key !== 'Escape') return;
    }
    event.preventDefault();
    event.stopPropagation();
  }
}
