import { until } from '../../harness/index.js';

export const parts = (name) => [
  ...(document.querySelector('[ui-menu]')?.shadowRoot.querySelectorAll(`[part=${name}]`) ?? []),
];
export const titles = () => parts('item').map((item) => item.textContent);
export const item = (title) => parts('item').findLast((each) => each.textContent === title);
export const settled = () =>
  until(() => parts('menu').length && parts('menu').every((menu) => !menu.getAnimations().length));
export function isWithin(inner, outer) {
  const [a, b] = [inner, outer].map((each) => each.getBoundingClientRect());
  return a.left >= b.left && a.top >= b.top && a.right <= b.right && a.bottom <= b.bottom;
}
