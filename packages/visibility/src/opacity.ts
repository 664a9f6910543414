import { isSet } from './boxes.js';

/** A computed colour with no alpha: that would follow a slash, or be the fourth of `rgba`. */
const isOpaqueColor = (color: string): boolean => !!color && !/rgba|\/|transparent/.test(color);

/** Whether the background lets nothing through. An image file might, and cannot be asked. */
export function hasOpaqueBackground(style: CSSStyleDeclaration): boolean {
  if (isOpaqueColor(style.backgroundColor)) return true;
  const image = style.backgroundImage;
  return (
    /^[a-z-]+-gradient\(/.test(image) &&
    isOpaqueColor(image) &&
    !image.includes('url(') &&
    /^repeat(,|$)/.test(style.backgroundRepeat)
  );
}

/** How much of what an element paints reaches its parent. */
export function alphaOf(element: Element): number {
  const { opacity, filter } = getComputedStyle(element);
  let alpha = Number(opacity);
  for (const [, amount] of filter.matchAll(/opacity\((.+?)\)/g)) alpha *= Number(amount);
  return alpha;
}

/** Whether an effect may let something through the element, or bend it out of the plane. */
export function mayLetThrough(element: Element): boolean {
  const style = getComputedStyle(element);
  return (
    alphaOf(element) < 1 ||
    /blur|url/.test(style.filter) ||
    style.mixBlendMode !== 'normal' ||
    isSet(style.maskImage) ||
    (isSet(style.clipPath) && !/^inset\([^()r]+\)$/.test(style.clipPath)) ||
    style.transform.startsWith('matrix3d') ||
    style.rotate.includes(' ')
  );
}
