import { expect } from 'chai';
import 'uikit-elements';
import { emulate, finger, fixture, until, untilStill } from '../../harness/index.js';

export const TALL = '<div style="height: 3000px"></div>';
export const WIDE = '<div style="width: 2000px; height: 100%"></div>';
export const HUGE = '<div style="width: 3000px; height: 3000px"></div>';

export const markup = (attributes = '', content = TALL, style = '') =>
  `<ui-scroll-view ${attributes} shows-vertical-scroll-indicator="false" shows-horizontal-scroll-indicator="false" style="width: 400px; height: 400px; ${style}">${content}</ui-scroll-view>`;

/** A scroll view of 400 by 400 with no scroll bars, laid out. */
export function scrollView(attributes = '', content = TALL, style = '') {
  const view = fixture(markup(attributes, content, style));
  view.layoutIfNeeded();
  return view;
}

export const offsetOf = ({ contentOffset: { x, y } }) => [x + 0, y + 0];
export const sizeOf = ({ contentSize: { width, height } }) => [width, height];
export function rectOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map((value) => Math.round(value) + 0);
}

export function expectNear(actual, expected, tolerance = 1) {
  expected.forEach((value, index) =>
    expect(actual[index], `[${actual}] against [${expected}]`).to.be.closeTo(value, tolerance),
  );
}

export const atRest = (view) =>
  until(() => !view.isDragging && !view.isDecelerating && !view.isScrollAnimating);

export const DRAG = ['WillBeginDragging', 'DidScroll', 'WillEndDragging', 'DidEndDragging'];
export const FLICK = [...DRAG, 'WillBeginDecelerating', 'DidScroll', 'DidEndDecelerating'];

/** Logs the delegate's calls, a run of `DidScroll` as one. */
export function logCalls(view, extra = {}) {
  const log = [];
  const note = (name) => () => {
    if (name !== 'DidScroll' || log.at(-1) !== name) log.push(name);
  };
  const names = [...FLICK, 'DidEndScrollingAnimation'].filter((name) => name !== 'WillEndDragging');
  view.delegate = {
    ...Object.fromEntries(names.map((name) => [`scrollView${name}`, note(name)])),
    ...extra,
  };
  // As a delegate's method, this one would hand the view to the library.
  view.addEventListener('willenddragging', note('WillEndDragging'));
  return log;
}

/** Two fingers, 100 apart around a point and already past the pinch's threshold. */
export async function startPinch([x, y]) {
  const fingers = [await finger().down([x - 40, y]), await finger().down([x + 40, y])];
  const spread = async (half, [cx, cy] = [x, y]) => {
    await fingers[0].move([cx - half, cy], { steps: 4, duration: 32 });
    await fingers[1].move([cx + half, cy], { steps: 4, duration: 32 });
  };
  const lift = async () => {
    for (const each of fingers) await each.hold();
    for (const each of fingers) await each.up();
  };
  await spread(50);
  return { fingers, spread, lift };
}

export const PORTRAIT = { width: 500, height: 700 };
export const LANDSCAPE = { width: 780, height: 400 };

/** Turns the screen, and waits for a view to come to rest in it. */
export async function rotate(view, viewport) {
  await emulate({ viewport });
  await untilStill(() => `${view.contentOffset} ${view.contentSize}`);
}
