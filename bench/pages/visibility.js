import { UIView } from 'uikit-elements/visibility';
import { afterFrame } from './timing.js';

let feed;

/** Rows of five elements each, in a scroller. */
export function buildFeed(rows) {
  feed = document.body.appendChild(document.createElement('div'));
  feed.style.cssText = 'height: 500px; overflow: auto';
  for (let index = 0; index < rows; index++) {
    const row = feed.appendChild(new UIView());
    row.style.cssText = 'height: 100px; background: white';
    for (const tag of ['h3', 'span', 'b', 'i'])
      row.appendChild(document.createElement(tag)).append('Text');
  }
  return afterFrame();
}

export function query(times) {
  for (let time = 0; time < times; time++) {
    if (!feed.children[2].isVisibleToUser) throw new Error('The third row must be visible.');
  }
}

export function measureAll(times) {
  for (let time = 0; time < times; time++) {
    for (const element of document.querySelectorAll('*')) element.getBoundingClientRect();
  }
}

export function observeEvery(step) {
  [...feed.children].forEach((row, index) => {
    if (index % step === 0) row.observeVisibility(() => null, { threshold: 0.5 });
  });
  return afterFrame();
}

export async function scroll(frames) {
  for (let frame = 0; frame < frames; frame++) {
    feed.scrollTop += 20;
    await afterFrame();
  }
}
