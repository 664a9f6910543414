import { CGSize } from '@uikit-elements/geometry';
import { flatPath } from '../dom/flat-tree.js';
import { pixels } from '../dom/style.js';
import { adoptShadowStyles } from '../element/default-styles.js';
import { stylesOf } from '../element/shadow.js';
import type { UIView } from './ui-view.js';

/** On a view while it is measured, so that its styles can undo what fits it to its present size. */
const MEASURING = 'ui-measuring';

const UNCONSTRAINED =
  'box-sizing:border-box;width:max-content;height:auto;min-width:0;min-height:0;max-width:none;max-height:none;flex:none;place-self:start;transition:none;';

/** A copy that lays out alike but runs nothing: no element's callbacks, scripts or media. */
function likenessOf(node: Node): Node {
  const source = node as HTMLElement;
  if (node.nodeType !== node.ELEMENT_NODE) return node.cloneNode();
  const isActive = /-|^(script|iframe|object|embed|video|audio)$/.test(source.localName);
  const copy = (isActive ? document.createElement('span') : node.cloneNode()) as HTMLElement;
  if (source.localName === 'script') return copy;
  if (isActive) {
    for (const attribute of source.attributes) {
      if (attribute.name === 'style') copy.style.cssText = source.style.cssText;
      else copy.setAttributeNode(attribute.cloneNode() as Attr);
    }
  }
  // A radio button would uncheck the others of its name.
  if (source.localName === 'input') copy.removeAttribute('name');
  const { shadowRoot } = source;
  const styles = stylesOf(source) as ReturnType<typeof stylesOf> | undefined;
  if (shadowRoot ?? styles) {
    const root = copy.attachShadow({ mode: 'open' });
    adoptShadowStyles(root, styles ?? [...shadowRoot!.adoptedStyleSheets]);
    root.append(
      ...[...(shadowRoot?.childNodes ?? [document.createElement('slot')])].map(likenessOf),
    );
  }
  copy.append(...[...node.childNodes].map(likenessOf));
  return copy;
}

function measure(element: HTMLElement, maxWidth: number): CGSize {
  const { style } = element;
  const { cssText } = style;
  const computed = getComputedStyle(element);
  element.toggleAttribute(MEASURING, true);
  style.cssText += UNCONSTRAINED.replaceAll(';', '!important;');
  if (pixels(computed.width) > maxWidth) style.setProperty('width', `${maxWidth}px`, 'important');
  // Up to whole pixels, or text that was measured to fit might wrap.
  const size = new CGSize(Math.ceil(pixels(computed.width)), Math.ceil(pixels(computed.height)));
  element.removeAttribute(MEASURING);
  // The old size must be back before transitions are, or they would run towards it.
  style.cssText = `${cssText}transition:none!important`;
  computed.getPropertyValue('opacity');
  style.cssText = cssText;
  return size;
}

/**
 * The size of a view's real content, no wider than `maxWidth`, whatever size the view has now.
 * One that is not rendered is measured as a copy in the body, so it hears of no move.
 */
export function measureContent(view: UIView, maxWidth = Infinity): CGSize {
  if (view.getClientRects().length) {
    // While the content is shorter, the browser clamps the scrollers around it.
    const scrolled = flatPath(view).map((box) => [box, box.scrollLeft, box.scrollTop] as const);
    const size = measure(view, maxWidth);
    for (const [box, left, top] of scrolled) {
      if (!(left || top) || (box.scrollLeft === left && box.scrollTop === top)) continue;
      box.scrollTo({ left, top, behavior: 'instant' });
    }
    return size;
  }
  const copy = likenessOf(view) as HTMLElement;
  copy.hidden = false;
  copy.style.position = 'fixed';
  if (view.isConnected) copy.style.font = getComputedStyle(view).font || copy.style.font;
  (document.body ?? document.documentElement).append(copy);
  const size = measure(copy, maxWidth);
  copy.remove();
  return size;
}
