import { flatChildren, setStyles, type ScreenBox } from '@uikit-elements/element';
import { elementOf, isView, pageOf, type UIView } from '@uikit-elements/view';
import { CGPoint } from '@uikit-elements/geometry';
import { isSecure } from '../views.js';
import { build } from './build.js';
import { drawVector, readVector, type Shape } from './vector.js';

/*
 * A layer is redrawn from computed styles and text positions. Cloning the page's elements would
 * run their constructors, load their frames and copy their secrets.
 */

/** Elements and words that one layer shows: more than a screenful. */
const MAX_PIECES = 600;
/** Elements looked at for one layer, drawn or not. */
const MAX_VISITS = 3000;
/** The same for every secret, so that its length is not shown either. */
const BULLETS = '••••••••';

const words = (list: string): string[] => list.split(' ');
const BOX_STYLES = [
  ...words('color image size position repeat').map((part) => `background-${part}`),
  ...words('top right bottom left').map((edge) => `border-${edge}`),
  ...words('image size position repeat').map((part) => `mask-${part}`),
  ...words('border-radius box-shadow object-fit object-position'),
];
const TEXT_STYLES = [
  ...words('family size style weight variant-numeric').map((part) => `font-${part}`),
  ...words('color letter-spacing text-transform text-decoration-line direction'),
];

type Styles = Record<string, string>;

/** A box, a picture or a run of text, in its view's coordinates. */
export interface Piece {
  styles: Styles;
  text?: string;
  picture?: HTMLImageElement | HTMLCanvasElement;
  vector?: Shape;
  /** Changes when the picture does. */
  version?: string;
}

const copy = (style: CSSStyleDeclaration, names: string[]): Styles =>
  Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));

const paints = (style: CSSStyleDeclaration): boolean =>
  style.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
  style.backgroundImage !== 'none' ||
  /[1-9]/.test(style.borderWidth);

function boxStyles(element: Element, style: CSSStyleDeclaration): Styles {
  // An outline inside the box is a border that takes no room; one outside it is a focus ring.
  const isBorder = parseFloat(style.outlineOffset) < 0 && isView(element);
  return copy(style, isBorder ? [...BOX_STYLES, 'outline', 'outline-offset'] : BOX_STYLES);
}

/** The page's background is the root's, else the body's, over the browser's own. */
function pageStyles(page: HTMLElement): Styles {
  const own = getComputedStyle(page);
  const style = paints(own) ? own : getComputedStyle(page.ownerDocument.body ?? page);
  return paints(style)
    ? copy(style, ['background-color', 'background-image'])
    : { 'color-scheme': own.colorScheme.replace('normal', 'light'), background: 'Canvas' };
}

/** Where each part of a text node is: all of it if it is on one line, else each word. */
function* runsOf(node: Text): Generator<[text: string, rect: DOMRect]> {
  const range = new Range();
  range.setStart(node, node.data.search(/\S/));
  range.setEnd(node, node.data.trimEnd().length);
  const lines = range.getClientRects();
  if (lines.length === 1) yield [node.data.trim().slice(0, 2 * MAX_PIECES), lines[0]!];
  if (lines.length < 2) return;
  // Ideographs wrap one by one, and other scripts at spaces and hyphens.
  const parts = /[\u3000-\u9fff]|[^\s\u3000-\u9fff-]+-?|-/g;
  for (const { 0: word, index } of node.data.matchAll(parts)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    yield [word, range.getBoundingClientRect()];
  }
}

function textNodesIn(element: Element): Text[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  const nodes = assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
  return nodes.filter((node): node is Text => node instanceof Text && /\S/.test(node.data));
}

function fieldText(element: Element, isSecret: boolean): Piece | undefined {
  const isField =
    element instanceof HTMLTextAreaElement ||
    (element instanceof HTMLInputElement && !/check|radio|range|color|file/.test(element.type));
  if (!isField) return undefined;
  const style = getComputedStyle(element);
  return {
    text: element.value ? (isSecret ? BULLETS : element.value) : element.placeholder,
    styles: {
      ...copy(style, [...TEXT_STYLES, 'padding', 'text-align']),
      opacity: element.value ? '1' : '0.4',
      overflow: 'hidden',
      ...(element instanceof HTMLInputElement
        ? { 'align-content': 'center' }
        : { 'white-space': 'pre-wrap' }),
    },
  };
}

/** What a view shows by itself: its box, then the plain HTML and text between it and its subviews. */
export function* piecesOf(view: UIView, box: ScreenBox): Generator<Piece, void> {
  const top = elementOf(view);
  const page = pageOf(view);
  const own = page ? pageStyles(page) : boxStyles(view, getComputedStyle(view));
  yield { styles: { ...own, inset: '0', translate: 'none' } };

  const fromClient = box.toClient.inverted();
  // Only the centre of a client rect survives rotation.
  const placeOf = ({ x, y, width, height }: DOMRect): Styles => {
    const center = new CGPoint(x + width / 2, y + height / 2).applying(fromClient);
    return { left: `${center.x}px`, top: `${center.y}px` };
  };
  let room = MAX_PIECES;
  let visits = MAX_VISITS;
  const stack: [Element, boolean][] = [[top, false]];
  for (let next; room > 0 && visits-- && (next = stack.pop());) {
    const [element, isInSecret] = next;
    const style = getComputedStyle(element);
    const isSecret = isInSecret || isSecure(element);
    if (element instanceof SVGSVGElement) {
      const styles = {
        ...placeOf(element.getBoundingClientRect()),
        ...copy(style, ['width', 'height']),
      };
      room--;
      yield { styles, vector: readVector(element) };
      continue;
    }
    if (element !== top) {
      if (isView(element) || !(element instanceof HTMLElement)) continue;
      const { offsetWidth, offsetHeight } = element;
      const isForScreenReaders = style.overflow !== 'visible' && offsetWidth * offsetHeight <= 1;
      if (style.display === 'none' || style.opacity === '0' || isForScreenReaders) continue;
      const isPicture = element instanceof HTMLImageElement || element instanceof HTMLCanvasElement;
      const field = fieldText(element, isSecret);
      const isBackdrop = page && element.localName === 'body';
      if (style.visibility === 'visible' && !isBackdrop && (isPicture || field || paints(style))) {
        room--;
        yield {
          text: field?.text,
          picture: isPicture ? element : undefined,
          version: element instanceof HTMLImageElement ? element.currentSrc + element.complete : '',
          styles: {
            ...boxStyles(element, style),
            ...field?.styles,
            ...placeOf(element.getBoundingClientRect()),
            width: `${offsetWidth}px`,
            height: `${offsetHeight}px`,
          },
        };
      }
      if (field) continue;
    }
    for (const node of isSecret || style.visibility === 'hidden' ? [] : textNodesIn(element)) {
      const font = copy(style, TEXT_STYLES);
      for (const [text, rect] of runsOf(node)) {
        if (room-- <= 0) return;
        yield { text, styles: { ...font, ...placeOf(rect) } };
      }
    }
    for (const child of flatChildren(element).reverse()) stack.push([child, isSecret]);
  }
}

function copyPicture(picture: HTMLImageElement | HTMLCanvasElement): HTMLCanvasElement {
  const canvas = build('canvas');
  const isImage = picture instanceof HTMLImageElement;
  const width = isImage ? picture.naturalWidth : picture.width;
  const height = isImage ? picture.naturalHeight : picture.height;
  // An image that is broken or still loading has no size, and drawing it would throw.
  if (width && height) {
    Object.assign(canvas, { width, height });
    canvas.getContext('2d')?.drawImage(picture, 0, 0, width, height);
  }
  return canvas;
}

export function drawPiece({ styles, text = '', picture, vector }: Piece): HTMLElement {
  const element = picture
    ? copyPicture(picture)
    : build('div', {}, vector ? drawVector(vector) : text);
  setStyles(element, styles);
  return element;
}
