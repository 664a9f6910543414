import { expect } from 'chai';
import { UIScrollView } from 'uikit-elements/scroll-view';
import { fixture, until } from '../../harness/index.js';

const BOX = 'width: 200px; height: 200px';
const CONTENT = `<div style="${BOX}"></div>`;

it('applies the scales that were given before the import, in the document or not', async () => {
  const inMarkup = fixture(
    `<ui-scroll-view zoom-scale="3" maximum-zoom-scale="4" style="${BOX}">${CONTENT}</ui-scroll-view>`,
  );
  const [shown, detached] = [0, 1].map(() => {
    const view = new UIScrollView();
    view.style.cssText = BOX;
    view.innerHTML = CONTENT;
    return Object.assign(view, { zoomScale: 2, maximumZoomScale: 4 });
  });
  fixture(shown);
  await import('uikit-elements/zooming');
  fixture(detached);
  for (const [view, scale] of [
    [inMarkup, 3],
    [shown, 2],
    [detached, 2],
  ]) {
    await until(() => view.firstElementChild.getBoundingClientRect().width === 200 * scale);
    expect([view.zoomScale, view.maximumZoomScale]).to.eql([scale, 4]);
    expect(view.pinchGestureRecognizer).to.not.equal(null);
  }
});
