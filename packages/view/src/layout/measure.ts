import { CGSize } from '@uikit-elements/geometry';
import { adoptShadowStyles, flatPath, pixels, stylesOf } from '@uikit-elements/element';
import { viewState } from '../state.js';
import type { UIView } from '../ui-view.js';

/** On a view while it is measured, so that its styles can undo what fits it to its present size. */
const MEASURING = 'ui-measuring';

const UNCONSTRAINED =
  'box-sizing:border-box;width:max-content;height:auto;min-width:0;min-height:0;max-width:none;max-height:none;flex:none;place-self:start;transition:none;';

/** The shadow roots of the present copies, which borrow the sheets of their originals. */
const copiedRoots: ShadowRoot[] = [];

/** A copy that lays out alike but runs nothing: no element's callbacks, scripts or media. */
function inertCopyOf(node: Node): Node {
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
    copiedRoots.push(root);
    adoptShadowStyles(root, shadowRoot ? [...shadowRoot.adoptedStyleSheets] : styles!);
    root.append(
      ...[...(shadowRoot?.childNodes ?? [document.createElement('slot')])].map(inertCopyOf),
    );
  }
  copy.append(...[...node.childNodes].map(inertCopyOf));
  return copy;
}

function measurableCopyOf(view: UIView): HTMLElement {
  const copy = inertCopyOf(view) as HTMLElement;
  copy.hidden = false;
  copy.style.position = 'fixed';
  if (view.isConnected) copy.style.font = getComputedStyle(view).font || copy.style.font;
  return copy;
}

type Request = readonly [view: UIView, maxWidth: number, fillsWidth: boolean];

/** Each step is taken for all the views before the next, so the number of layouts is constant. */
function measure(requests: Request[]): CGSize[] {
  // WebKit leaves a copy unstyled if the page is laid out before it is connected: read all first.
  const rendered = new Set(
    requests.map(([view]) => view).filter((view) => view.getClientRects().length),
  );
  // While the content is shorter, the browser clamps the scrollers around it.
  const scrolled = [...new Set([...rendered].flatMap((view) => flatPath(view)))].map(
    (box) => [box, box.scrollLeft, box.scrollTop] as const,
  );
  const boxes = requests.map(([view, maxWidth, fillsWidth]) => {
    const element = rendered.has(view) ? view : measurableCopyOf(view);
    const { style } = element;
    return { view, maxWidth, fillsWidth, element, style, cssText: style.cssText };
  });
  for (const { view, element, style } of boxes) {
    if (element !== view) (document.body ?? document.documentElement).append(element);
    element.toggleAttribute(MEASURING, true);
    style.cssText += UNCONSTRAINED.replaceAll(';', '!important;');
  }
  const narrowed = boxes.filter(
    (box) => box.fillsWidth || pixels(getComputedStyle(box.element).width) > box.maxWidth,
  );
  for (const { style, maxWidth } of narrowed)
    style.setProperty('width', `${maxWidth}px`, 'important');
  const sizes = boxes.map(({ element }) => {
    const { width, height } = getComputedStyle(element);
    // Sizes round up to whole pixels, or text that was measured to fit might wrap.
    return new CGSize(Math.ceil(pixels(width)), Math.ceil(pixels(height)));
  });
  for (const { view, element, style, cssText } of boxes) {
    if (element !== view) element.remove();
    element.removeAttribute(MEASURING);
    // The old size must be back before transitions are, or they would run towards it.
    style.cssText = `${cssText}transition:none!important`;
  }
  // WebKit crashes if an original changes its sheet while a copy that has it is being collected.
  for (const root of copiedRoots.splice(0)) root.adoptedStyleSheets = [];
  for (const { element } of boxes) getComputedStyle(element).getPropertyValue('opacity');
  for (const { style, cssText } of boxes) style.cssText = cssText;
  for (const [box, left, top] of scrolled) {
    if (!(left || top) || (box.scrollLeft === left && box.scrollTop === top)) continue;
    box.scrollTo({ left, top, behavior: 'instant' });
  }
  return sizes;
}

/** Set by `measureTogether`, to record measurements or to answer them from its batch. */
let intercept: ((request: Request) => CGSize | undefined) | undefined;

/**
 * The size of a view's real content, no wider than `maxWidth`, whatever size the view has now.
 * One that is not rendered is measured as a copy in the body, so it gets no callbacks.
 */
export function measureContent(view: UIView, maxWidth = Infinity, fillsWidth = false): CGSize {
  const request = [view, maxWidth, fillsWidth] as const;
  return intercept?.(request) ?? measure([request])[0]!;
}

/** Works something out, perhaps by `measureContent`, and returns the step that keeps the result. */
export type MeasuringTask = () => () => void;

/** Runs tasks once to learn what they measure, measures all of it at once, and runs them again. */
export function measureTogether(tasks: MeasuringTask[]): void {
  const outer = intercept;
  const requests = new Map<UIView, Request>();
  let count = 0;
  try {
    intercept = (request) => {
      count++;
      requests.set(request[0], request);
      return CGSize.zero;
    };
    const waiting = tasks.filter((task) => {
      const before = count;
      const keep = task();
      if (count === before) keep();
      return count > before;
    });
    // A view that is being measured would distort the one that it flows in.
    const batch = [...requests.values()].filter(
      ([view]) =>
        view[viewState].box ??
        !flatPath(view).some((box) => box !== view && requests.has(box as UIView)),
    );
    const sizes = new Map(measure(batch).map((size, index) => [batch[index]![0], size]));
    intercept = ([view, maxWidth]) =>
      requests.get(view)?.[1] === maxWidth ? sizes.get(view) : undefined;
    for (const task of waiting) task()();
  } finally {
    intercept = outer;
  }
}
