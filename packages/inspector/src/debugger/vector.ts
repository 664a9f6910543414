import { setStyles } from '@uikit-elements/element';

/** What draws and does nothing else: no script, link, animation or foreign content. */
const SHAPES =
  /^(svg|g|defs|symbol|use|path|rect|circle|ellipse|line|poly(line|gon)|(linear|radial)Gradient|stop|clipPath|mask)$/;
const INHERITED =
  'color fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-dasharray visibility'.split(
    ' ',
  );
const OWN = 'display opacity stop-color stop-opacity'.split(' ');
/** Elements of one drawing that are copied: an illustration, but not a map. */
const MAX_SHAPES = 300;

/** A description of an SVG element, with the page's CSS resolved. */
export interface Shape {
  tag: string;
  attributes: [name: string, value: string][];
  styles: Record<string, string>;
  children: Shape[];
}

export function readVector(svg: SVGSVGElement): Shape {
  let room = MAX_SHAPES;
  const read = (element: Element, parent?: CSSStyleDeclaration): Shape => {
    const style = getComputedStyle(element);
    // What is inherited must stay so, for a shape that `use` shows elsewhere.
    const differing = INHERITED.filter(
      (name) => style.getPropertyValue(name) !== parent?.getPropertyValue(name),
    );
    return {
      tag: element.localName,
      attributes: [...element.attributes]
        .filter(({ localName }) => /^(?!on|style$|class$|tabindex$)[a-z][\w-]*$/i.test(localName))
        .map(({ localName, value }) => [localName, value]),
      styles: Object.fromEntries(
        [...OWN, ...differing].map((name) => [name, style.getPropertyValue(name)]),
      ),
      children: [...element.children]
        .filter((child) => SHAPES.test(child.localName) && room-- > 0)
        .map((child) => read(child, style)),
    };
  };
  return read(svg);
}

export function drawVector({ tag, attributes, styles, children }: Shape): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of attributes) element.setAttribute(name, value);
  setStyles(element as Element as HTMLElement, styles);
  element.append(...children.map(drawVector));
  return element;
}
