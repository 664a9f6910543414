import { CGAffineTransform } from '@uikit-elements/geometry';
import { flatParent } from './flat-tree.js';

/** An element's border box as it is laid out, and where transforms put it. */
export interface ScreenBox {
  width: number;
  height: number;
  /** From the box's own coordinates, (0, 0) at its corner, to those of client rects. */
  toClient: CGAffineTransform;
}

/** Pixels to which a computed length of a few hundred is given: it has six digits. */
const STYLE_PRECISION = 0.001;

/** Client rects are single precision, so digits past this are noise once a transform is undone. */
export const denoise = (value: number): number => Math.round(value * 1000) / 1000;

/** Whether the browser lays the element out. happy-dom, which has no layout, has no viewport. */
export const isRendered = (element: Element): boolean =>
  element.isConnected &&
  element.getClientRects().length > 0 &&
  element.ownerDocument.documentElement.clientWidth > 0;

const isSet = (value: string | undefined): value is string => !!value && value !== 'none';

/**
 * Whether any of the transform properties applies. Chromium lays the page out to answer from a
 * computed style; given the element, the answer needs no layout.
 */
export function hasTransform(style: CSSStyleDeclaration, element?: Element): boolean {
  const values = element?.computedStyleMap?.();
  return ['transform', 'translate', 'rotate', 'scale'].some((name) =>
    isSet(values ? values.get(name)?.toString() : style.getPropertyValue(name)),
  );
}

/** Whether absolutely positioned descendants are placed against an element with this style. */
export const isContainingBlock = (style: CSSStyleDeclaration, element?: Element): boolean =>
  style.display !== 'contents' &&
  (/^(?!static)./.test(style.position) ||
    hasTransform(style, element) ||
    [style.filter, style.backdropFilter, style.perspective].some(isSet) ||
    style.contentVisibility === 'auto' ||
    /layout|paint|strict|content\b|transform/.test(`${style.contain} ${style.willChange}`));

/** The element's own rotation, scale and skew, as a CSS transform list. */
function ownDistortion(style: CSSStyleDeclaration): string {
  const { rotate, scale, transform, zoom, display } = style;
  let list = Number(zoom || 1) === 1 ? '' : `scale(${zoom})`;
  if (display === 'inline' || display === 'contents') return list;
  if (isSet(rotate)) {
    const parts = rotate.split(' ');
    if (parts.length === 2) list += `rotate${parts[0]}(${parts[1]})`;
    else list += `rotate${parts.length > 2 ? '3d' : ''}(${parts.join()})`;
  }
  if (isSet(scale)) list += `scale(${scale.split(' ', 2).join()})`;
  return isSet(transform) ? list + transform : list;
}

/** All the rotation, scale and skew between an element and the screen, flattened to 2D. */
export function distortionOf(element: Element): CGAffineTransform {
  let total = CGAffineTransform.identity;
  for (let box: Element | null = element; box; box = flatParent(box)) {
    const style = getComputedStyle(box);
    const list = ownDistortion(style);
    if (list) {
      const { a, b, c, d } = new DOMMatrix(list);
      total = total.concatenating([a, b, c, d, 0, 0]);
    }
    // The top layer escapes its ancestors' transforms.
    if (/fixed|absolute/.test(style.position) && box.matches(':modal,:popover-open')) break;
  }
  return total;
}

/** The size of an element's border box without transforms, which forces layout. Null if it is not rendered. */
export function layoutSizeOf(element: HTMLElement): { width: number; height: number } | null {
  const { width, height } = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  // Most boxes show at their own size, and are spared a look at every ancestor's transform.
  const isOwn =
    style.boxSizing === 'border-box' &&
    Math.hypot(width - parseFloat(style.width), height - parseFloat(style.height)) <
      STYLE_PRECISION;
  return isOwn && width ? { width, height } : screenBoxOf(element);
}

/** Measures an element, which forces layout. Null if it is not rendered. */
export function screenBoxOf(element: HTMLElement): ScreenBox | null {
  if (!isRendered(element)) return null;
  const rect = element.getBoundingClientRect();
  const { a, b, c, d } = distortionOf(element);
  let { width, height } = rect;
  if (b || c || a !== 1 || d !== 1) {
    const style = getComputedStyle(element);
    const isExact = style.boxSizing === 'border-box';
    width = (isExact && parseFloat(style.width)) || element.offsetWidth;
    height = (isExact && parseFloat(style.height)) || element.offsetHeight;
  }
  // Whatever the transform, the centre of the box is the centre of its bounding rect.
  const tx = rect.x + (rect.width - a * width - c * height) / 2;
  const ty = rect.y + (rect.height - b * width - d * height) / 2;
  return { width, height, toClient: new CGAffineTransform(a, b, c, d, tx, ty) };
}
