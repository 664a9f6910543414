import { expect } from 'chai';
import { nextFrame, until, untilStill } from '../../harness/index.js';

export const FIELD = '<ui-text-field></ui-text-field>';
export const gap = (height) => `<div style="height: ${height}px"></div>`;
export const scrollView = (content, height = '100%') =>
  `<ui-scroll-view style="height: ${height}">${content}</ui-scroll-view>`;
export const overflowBox = (content, height = '100%') =>
  `<div class="box" style="height: ${height}; overflow: auto">${content}</div>`;
export const controller = (content) =>
  `<ui-view-controller style="height: 100%"><ui-view>${content}</ui-view></ui-view-controller>`;

export const bottomOf = (element) => Math.round(element.getBoundingClientRect().bottom);

export async function comesToRest(element, bottom) {
  await until(() => expect(bottomOf(element)).to.equal(bottom));
  expect(await untilStill(() => bottomOf(element))).to.equal(bottom);
}

/** Waits until a field rests wholly between `visible()`'s edges and inside every scroller. */
export async function expectInSight(field, visible, label = '') {
  const check = () => {
    let [top, bottom] = visible();
    for (let box = field; (box = box.parentElement?.closest('ui-scroll-view, .box'));) {
      top = Math.max(top, box.getBoundingClientRect().top);
      bottom = Math.min(bottom, box.getBoundingClientRect().bottom);
    }
    const rect = field.getBoundingClientRect();
    expect(rect.top, `top ${label}`).to.be.at.least(top - 1);
    return expect(rect.bottom, `bottom ${label}`).to.be.at.most(bottom + 1);
  };
  const owner = field.ownerDocument;
  const isMoving = () =>
    owner.getAnimations().some(({ playState }) => playState === 'running') ||
    [...owner.querySelectorAll('ui-scroll-view')].some((view) => view.isScrollAnimating);
  // Avoidance answers a focus in the next frame.
  await nextFrame(2);
  await until(() => !isMoving() && check());
}

/** All that avoidance may change and must put back. */
export const layoutOf = (stage) =>
  JSON.stringify([
    getComputedStyle(stage).getPropertyValue('--ui-keyboard-overlap'),
    stage.ownerDocument.getAnimations().length,
    ...[...stage.querySelectorAll('ui-scroll-view, .box, ui-view')].map((box) => [
      box.adjustedContentInset?.bottom,
      box.style.cssText,
      box.offsetTop,
      box.offsetHeight,
      box.scrollHeight,
    ]),
  ]);
