import { setStyles } from '@uikit-elements/element';

/** Elements that a snapshot copies; each costs a few hundred style reads. A design choice. */
const MAX_ELEMENTS = 1000;

/** Elements that would run or load again if copied, and are stood in for by an empty box. */
const LIVE = /-|^(script|style|link|slot|iframe|object|embed|audio|dialog|html|body)$/;

/** Makes the outermost copy fill the picture, wherever its original was. */
const FILLING =
  'position:absolute;inset:0;margin:0;transform:none;translate:none;rotate:none;scale:none';

function declarationsOf(style: CSSStyleDeclaration): string {
  let text = '';
  for (const name of style) {
    if (/^(--|animation|transition|view-transition)/.test(name)) continue;
    text += `${name}:${style.getPropertyValue(name)};`;
  }
  return text;
}

function shownChildren(element: Element): Iterable<Node> {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : (element.shadowRoot ?? element).childNodes;
}

/** A copy of one element that does nothing: no custom element is made, and no media loads. */
function inertCopy(element: Element): Element {
  if (element instanceof HTMLCanvasElement || element instanceof HTMLVideoElement) {
    const canvas = document.createElement('canvas');
    const isVideo = element instanceof HTMLVideoElement;
    canvas.width = isVideo ? element.videoWidth : element.width;
    canvas.height = isVideo ? element.videoHeight : element.height;
    if (canvas.width && canvas.height) canvas.getContext('2d')?.drawImage(element, 0, 0);
    return canvas;
  }
  if (LIVE.test(element.localName)) return document.createElement('div');
  const copy = element.cloneNode() as Element;
  copy.removeAttribute('autofocus');
  return copy;
}

/**
 * A still picture of an element, made of plain elements with its computed styles. The picture has
 * the element's size, and is absolutely positioned. Its shadow root holds the copy. Call `settle`
 * once it is in the document: only there can a box be scrolled, and WebKit does not apply a sheet
 * that was adopted earlier.
 */
export function pictureOf(
  element: HTMLElement,
  tag: string,
): [picture: HTMLElement, settle: () => void] {
  const rules: string[] = [];
  const scrolled: [copy: Element, left: number, top: number][] = [];
  let count = 0;
  const copyOf = (node: Node): Node | [] => {
    if (!(node instanceof Element)) return node instanceof Text ? node.cloneNode() : [];
    const style = getComputedStyle(node);
    const isLeftOut = style.display === 'none' || node.localName === 'ui-snapshot';
    if (isLeftOut || count === MAX_ELEMENTS) return [];
    const copy = inertCopy(node);
    const name = `n${count++}`;
    copy.setAttribute('class', name);
    (copy as HTMLElement).style.cssText = declarationsOf(style) + (node === element ? FILLING : '');
    for (const pseudo of ['::before', '::after']) {
      const extra = getComputedStyle(node, pseudo);
      if (/^(none|normal|)$/.test(extra.content)) continue;
      rules.push(`.${name}${pseudo}{${declarationsOf(extra)}}`);
    }
    if (node.scrollLeft || node.scrollTop) scrolled.push([copy, node.scrollLeft, node.scrollTop]);
    copy.append(...[...shownChildren(node)].flatMap(copyOf));
    return copy;
  };
  const host = document.createElement(tag);
  const root = host.attachShadow({ mode: 'open' });
  root.append(...[copyOf(element)].flat());
  host.inert = true;
  setStyles(host, {
    all: 'initial',
    position: 'absolute',
    left: 0,
    top: 0,
    width: `${element.offsetWidth}px`,
    height: `${element.offsetHeight}px`,
  });
  const settle = (): void => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(rules.join(''));
    root.adoptedStyleSheets = [sheet];
    for (const [copy, left, top] of scrolled) copy.scrollTo({ left, top, behavior: 'instant' });
  };
  return [host, settle];
}

/** A picture for a transition, which the caller is about to put in the document. Others omit it. */
export function snapshotOf(element: HTMLElement): HTMLElement {
  const [picture, settle] = pictureOf(element, 'ui-snapshot');
  queueMicrotask(settle);
  return picture;
}
