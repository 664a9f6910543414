import { setAttribute, setStyles } from '@uikit-elements/element';
import { MIN_VISIBLE_ALPHA, addressOf, controllerOf, type UIView } from '@uikit-elements/view';
import { classNameOf, textOf } from '../views.js';
import { build, setChildren, setText } from './build.js';
import type { Snapshot, ViewNode } from './snapshot.js';

/** Characters of a view's text that are put in its row: more than fit. */
const HINT_LENGTH = 80;

/** What tells a view from others of its class. */
function hintFor(view: UIView): string {
  const text = textOf(view).slice(0, HINT_LENGTH).trim();
  const controller = controllerOf(view);
  if (text) return `“${text}”`;
  return view.id ? `#${view.id}` : controller ? classNameOf(controller) : view.className;
}

const buildRow = (view: UIView): HTMLElement =>
  build(
    'div',
    { role: 'treeitem', id: addressOf(view) },
    build('span', { class: 'twisty' }),
    build('span', { class: 'name' }, classNameOf(view)),
    build('span', { class: 'hint' }),
  );

/** The hierarchy as an ARIA tree. The selection follows the keys. */
export class Outline {
  readonly element = build('div', { role: 'tree', tabindex: '0', 'aria-label': 'Views' });
  readonly #collapsed = new WeakSet<UIView>();
  readonly #select: (view: UIView) => void;
  #rows = new Map<UIView, { row: HTMLElement; node: ViewNode }>();
  #snapshot?: Snapshot;
  #selected: UIView | null = null;

  constructor(select: (view: UIView) => void) {
    this.#select = select;
    this.element.addEventListener('keydown', (event) => this.#press(event));
    this.element.addEventListener('click', (event) => {
      const target = event.target as Element;
      const [view] = [...this.#rows].find(([, { row }]) => row.contains(target)) ?? [];
      if (!view) return;
      select(view);
      if (target.matches('[aria-expanded] > .twisty')) this.#toggle(view);
    });
  }

  /** Lists the views. A newly selected one is unfolded and scrolled to. */
  update(snapshot: Snapshot, selected: UIView | null): void {
    const isNew = selected !== this.#selected;
    this.#snapshot = snapshot;
    this.#selected = selected;
    let above = isNew && selected ? snapshot.nodes.get(selected)?.parent : null;
    for (; above; above = above.parent) this.#collapsed.delete(above.view);

    const old = this.#rows;
    this.#rows = new Map();
    const stack: [ViewNode, number][] = [[snapshot.root, 1]];
    for (let next; (next = stack.pop());) {
      const [node, position] = next;
      const { view, children, depth, parent, alpha } = node;
      const row = old.get(view)?.row ?? buildRow(view);
      const isExpanded = !this.#collapsed.has(view);
      this.#rows.set(view, { row, node });
      setAttribute(row, 'aria-level', `${depth + 1}`);
      setAttribute(row, 'aria-posinset', `${position}`);
      setAttribute(row, 'aria-setsize', `${parent?.children.length ?? 1}`);
      setAttribute(row, 'aria-expanded', children.length ? `${isExpanded}` : null);
      setAttribute(row, 'aria-selected', `${view === selected}`);
      setStyles(row, { '--ui_depth': depth });
      setText(row.lastElementChild!, hintFor(view));
      row.classList.toggle('unseen', alpha < MIN_VISIBLE_ALPHA);
      for (let at = isExpanded ? children.length : 0; at; at--) stack.push([children[at - 1]!, at]);
    }
    setChildren(
      this.element,
      [...this.#rows.values()].map(({ row }) => row),
    );
    const current = selected && this.#rows.get(selected)?.row;
    setAttribute(this.element, 'aria-activedescendant', current?.id ?? null);
    if (isNew) current?.scrollIntoView({ block: 'nearest' });
  }

  #toggle(view: UIView): void {
    if (!this.#collapsed.delete(view)) this.#collapsed.add(view);
    this.update(this.#snapshot!, this.#selected);
  }

  #press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const nodes = [...this.#rows.values()].map(({ node }) => node);
    const at = nodes.findIndex(({ view }) => view === this.#selected);
    const node = nodes[at];
    const { key } = event;
    const moves: Record<string, ViewNode | null | undefined> = {
      ArrowDown: nodes[at + 1],
      ArrowUp: nodes[at - 1],
      ArrowRight: node?.children[0],
      ArrowLeft: node?.parent,
      Home: nodes[0],
      End: nodes.at(-1),
    };
    if (!(key in moves) && key.length > 1) return;
    event.preventDefault();
    if (node?.children.length) {
      const foldingKey = this.#collapsed.has(node.view) ? 'ArrowRight' : 'ArrowLeft';
      if (key === foldingKey) return this.#toggle(node.view);
    }
    // Nearly every name starts with "UI", so a typed letter is matched after that.
    const startsWithKey = ({ view }: ViewNode): boolean =>
      classNameOf(view).replace(/^UI/, '')[0]?.toLowerCase() === key.toLowerCase();
    const target =
      key in moves ? moves[key] : [...nodes.slice(at + 1), ...nodes].find(startsWithKey);
    if (target) this.#select(target.view);
  }
}
