import { UIPageViewController, UIViewController } from 'uikit-elements';
import { drag, fixture, until } from '../../harness/index.js';

export const WIDTH = 400;
export const HEIGHT = 300;
const BOX = `width: ${WIDTH}px; height: ${HEIGHT}px`;

export const rectOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map((value) => Math.round(value * 10) / 10 + 0);
};

/** A pager of `<section id="p0">`… or of the given markup. */
export function markupPager(pages: number | string = 3, attributes = '') {
  const markup =
    typeof pages === 'string'
      ? pages
      : Array.from({ length: pages }, (_, i) => `<section id="p${i}">${i}</section>`).join('');
  return fixture(
    `<ui-page-view-controller ${attributes} style="${BOX}">${markup}</ui-page-view-controller>`,
  );
}

/** A controller that writes its callbacks to a log, as `3 willAppear`. */
export class LoggingPage extends UIViewController {
  constructor(number, log) {
    super();
    Object.assign(this, { number, log, history: [] });
  }
}
for (const name of ['DidLoad', 'WillAppear', 'DidAppear', 'WillDisappear', 'DidDisappear']) {
  LoggingPage.prototype[`view${name}`] = function () {
    this.history.push(name);
    this.log.push(`${this.number} ${name[0].toLowerCase()}${name.slice(1)}`);
  };
}
for (const name of ['willMove', 'didMove']) {
  LoggingPage.prototype[`${name}ToParent`] = function (parent) {
    this.log.push(`${this.number} ${name}(${parent ? 'parent' : 'null'})`);
  };
}

/** A pager on page `start` of `count` logging pages, with a logging data source and delegate. */
export async function sourcePager({ count = 10, start = 5, source = {}, init = undefined } = {}) {
  const log = [];
  const pages = [];
  const page = (number) =>
    number >= 0 && number < count ? pages[pages.push(new LoggingPage(number, log)) - 1] : null;
  const pager = new UIPageViewController(init);
  pager.style.cssText = BOX;
  pager.dataSource = {
    viewControllerBefore: (_, { number }) => (log.push(`before ${number}`), page(number - 1)),
    viewControllerAfter: (_, { number }) => (log.push(`after ${number}`), page(number + 1)),
    ...source,
  };
  pager.delegate = {
    willTransitionTo: (_, [{ number }]) => log.push(`willTransitionTo ${number}`),
    didFinishAnimating: (_, finished, [{ number }], completed) =>
      log.push(`didFinishAnimating ${finished} ${number} ${completed}`),
  };
  fixture(pager);
  await pager.setViewControllers([page(start)]);
  await until(() => log.includes(`${start} didAppear`));
  log.length = 0;
  return { pager, log, page, pages };
}

export const scrollViewOf = (pager) => pager.view.subviews[0];
export const numberOf = (pager) => pager.viewControllers[0].number;

export const atRest = (pager) =>
  until(() => {
    const { isDragging, isDecelerating, isScrollAnimating } = scrollViewOf(pager);
    return !isDragging && !isDecelerating && !isScrollAnimating;
  });

/** Drags most of a page: toward later pages for 1, earlier for -1. */
export async function swipe(pager, side = 1, options = {}) {
  await drag({ from: [WIDTH / 2 + side * 150, 100], by: [-side * 300, 0], ...options });
  await atRest(pager);
}
