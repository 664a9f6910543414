import { flatParent } from '@uikit-elements/element';
import { assignedBoxOf, isView, type UIView } from '@uikit-elements/view';
import { contents } from './content.js';
import { didChangeConstraints, linksThrough } from './graph.js';

const CHANGES = { childList: true, characterData: true, attributes: true, subtree: true };
const PAINT_STYLES = /(^| )(transform|translate|opacity|background[\w-]*|color):[^;]*;/g;
const FRAME_STYLES = /(^| )(left|top|width|height):[^;]*;/g;

const lastStyles = new WeakMap<Element, string>();
const watched = new WeakSet<Node>();
let observer: MutationObserver | undefined;

const isFramed = (element: Element): boolean => isView(element) && !!assignedBoxOf(element);

/** Whether an element's inline style has changed in a way that could resize its content. */
function noteStyle(element: Element): boolean {
  let style = (element.getAttribute('style') ?? '').replace(PAINT_STYLES, '');
  if (
    isView(element) &&
    (isFramed(element) || !element.translatesAutoresizingMaskIntoConstraints)
  ) {
    style = style.replace(FRAME_STYLES, '');
  }
  const previous = lastStyles.get(element);
  lastStyles.set(element, style.trim());
  return previous !== style.trim();
}

/** Forgets the measurements that an element's size went into, and has them taken again. */
export function contentDidChange(changed: Element): void {
  for (let element: Element | null = changed; element; element = flatParent(element)) {
    if (!isView(element)) continue;
    contents.delete(element);
    if (linksThrough(element).size) didChangeConstraints.send(element, true);
    if (isFramed(element)) return;
  }
}

function handleMutations(records: MutationRecord[]): void {
  const changed = new Set<Element | null>();
  for (const { target, attributeName } of records) {
    if (attributeName === 'ui-measuring' || attributeName === 'ui-framed') continue;
    if (attributeName === 'style' && !noteStyle(target as Element)) continue;
    const node = target.nodeType === target.TEXT_NODE ? target.parentNode : target;
    changed.add(node instanceof ShadowRoot ? node.host : (node as Element | null));
  }
  for (const element of changed) if (element) contentDidChange(element);
}

/** Takes in the changes that the observer has yet to report. */
export function noticeContentChanges(): void {
  handleMutations(observer?.takeRecords() ?? []);
}

function didLoad({ target }: Event): void {
  contentDidChange(target as Element);
}

/** Watches a view whose content has just been measured. */
export function watchContent(view: UIView): void {
  // A control tells of changes in its own shadow tree.
  for (const node of [view, contents.get(view)?.isHTML && view.shadowRoot]) {
    if (!node || watched.has(node)) continue;
    watched.add(node);
    noteStyle(view);
    (observer ??= new MutationObserver(handleMutations)).observe(node, CHANGES);
    for (const type of ['load', 'loadedmetadata']) node.addEventListener(type, didLoad, true);
  }
}
