import { isKindOf, isRendered } from '@uikit-elements/element';
import { assignedBoxOf, isView, type UIView } from '@uikit-elements/view';
import { note, type Changes } from './changes.js';
import { position, size } from './channels.js';
import { atRest } from './track.js';

/*
 * CSS lays a view out anew as soon as a class or a style changes, and tells nobody beforehand.
 * Measuring every view before every block would make all animations as slow as the page is large.
 * So attribute changes are only recorded, and are undone for a moment if a layout is asked for.
 */

function writeAttribute(element: Element, name: string, value: string | null): void {
  // A strict CSP refuses the style attribute, but not the same text through the CSSOM.
  if (name === 'style') (element as HTMLElement).style.cssText = value ?? '';
  else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Whether an attribute does nothing but style, so that undoing it has no other effect. */
const onlyStyles = (name: string): boolean => /^(class|style|hidden|(data|aria|ui)-.*)$/.test(name);

/** The outermost view whose layout can change with the size of this one. */
function outermostAround(view: UIView): UIView {
  const { superview } = view;
  const isSizedByLayout =
    !!superview &&
    (isKindOf(superview, 'UIStackView') ||
      Reflect.get(view, 'translatesAutoresizingMaskIntoConstraints') === false);
  return isSizedByLayout ? outermostAround(superview) : view;
}

/** Finds out where CSS had views before an animation block. */
export class LayoutRecorder {
  readonly #observer = new MutationObserver(() => undefined);
  /** The attributes that the block has changed, with the values from before it. */
  readonly #originals = new Map<Element, Map<string, string | null>>();

  constructor() {
    this.#observer.observe(document, { subtree: true, attributes: true, attributeOldValue: true });
  }

  /** The views to lay out because the block has hidden or shown one inside them. */
  get rearranged(): UIView[] {
    this.#collect();
    const toggled = [...this.#originals].filter(([, names]) => names.has('hidden'));
    const holders = toggled.flatMap(
      ([view]) => (isView(view) && !assignedBoxOf(view) && view.superview) || [],
    );
    return [...new Set(holders.map(outermostAround))];
  }

  /** Notes the views that CSS lays out, in `root` and in what it sizes, as before the block. */
  noteLayout(changes: Changes, root: UIView): void {
    const views = [...outermostAround(root).traverse()].filter(
      (view) => !assignedBoxOf(view) && !changes.get(view)?.has(position),
    );
    if (!views.length) return;
    this.#collect();
    const undone = [...this.#originals].flatMap(([element, names]) =>
      [...names].map(([name, original]) => {
        const current = element.getAttribute(name);
        writeAttribute(element, name, original);
        return () => writeAttribute(element, name, current);
      }),
    );
    atRest(views, () => {
      for (const view of views.filter(isRendered)) {
        note(changes, view, position);
        note(changes, view, size);
      }
    });
    for (const redo of undone) redo();
    this.#observer.takeRecords();
  }

  stop(): void {
    this.#observer.disconnect();
  }

  #collect(): void {
    for (const { target, attributeName, oldValue } of this.#observer.takeRecords()) {
      if (!onlyStyles(attributeName!)) continue;
      const names = this.#originals.get(target as Element) ?? new Map<string, string | null>();
      if (!names.has(attributeName!)) names.set(attributeName!, oldValue);
      this.#originals.set(target as Element, names);
    }
  }
}
