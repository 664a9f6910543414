import { UIPageViewController } from 'uikit-elements/page-view-controller';
import { PAGER_STYLE, fillSlide, slidesMarkup } from './slides.js';
import { afterFrame } from './timing.js';

let pager;
let markup;

export function prepareMarkup(count) {
  markup = `<ui-page-view-controller style="${PAGER_STYLE}">${slidesMarkup(count)}</ui-page-view-controller>`;
}

export function startFromMarkup() {
  document.body.innerHTML = markup;
  pager = document.body.firstChild;
  return afterFrame();
}

export function startFromData(count) {
  const page = (number) =>
    number >= 0 && number < count
      ? Object.assign(fillSlide(document.createElement('div'), number), { number })
      : null;
  pager = new UIPageViewController();
  pager.style.cssText = PAGER_STYLE;
  pager.dataSource = {
    viewControllerBefore: (_, { number }) => page(number - 1),
    viewControllerAfter: (_, { number }) => page(number + 1),
  };
  document.body.append(pager);
  pager.setViewControllers([page(0)]);
  return afterFrame();
}

export const index = () => pager.currentIndex;

export const whenSettled = () =>
  new Promise((resolve) => pager.addEventListener('pagechange', () => resolve(), { once: true }));

/** Turns by key, which is the path that a swipe takes from its release on. */
export async function turn(times) {
  const [scrollView] = pager.view.subviews;
  const target = pager.currentIndex + times;
  for (let count = 0; count < times; count++) {
    scrollView.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
    if (count % 20 === 0) await afterFrame();
  }
  while (pager.currentIndex < target) await whenSettled();
  await afterFrame();
}
