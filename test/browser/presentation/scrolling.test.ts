import { expect } from 'chai';
import { UIAlertController } from 'uikit-elements';
import {
  afterTest,
  drag,
  finger,
  fixture,
  needs,
  press,
  repeatByTouch,
  until,
  untilStill,
  wheel,
} from '../../harness/index.js';
import { $, box, controller } from './helpers.js';

repeatByTouch();

const root = document.documentElement;
const gap = (height) => `<div style="height: ${height}px"></div>`;
const scroller = (height) =>
  `<div id="list" style="height: 100%; overflow: auto">${gap(height)}</div>`;

function longPage(css = '') {
  fixture(`<div><style>${css}</style>
    <header id="sticky" style="position: sticky; top: 0">Bar</header>
    <nav id="fixed" style="position: fixed; right: 0; bottom: 0">Top</nav>${gap(1500)}
    <ui-view-controller id="a" style="width: 50%; margin: auto">Here</ui-view-controller>${gap(2000)}</div>`);
  const a = $('a');
  afterTest(() => scrollTo({ top: 0, behavior: 'instant' }));
  afterTest(() => a.dismiss());
  scrollTo({ top: 1400, behavior: 'instant' });
  return a;
}

/** Safari on iOS scrolls a page whose overflow is hidden. */
function ignoreHiddenOverflow() {
  root.style.setProperty('overflow', 'auto', 'important');
  afterTest(() => root.removeAttribute('style'));
}

/** Whether the browser was kept from scrolling with the last move of a drag. */
async function isCancelled(action) {
  let last;
  const note = (event) => (last = event);
  addEventListener('touchmove', note, true);
  await action();
  removeEventListener('touchmove', note, true);
  return last.defaultPrevented;
}

describe('the page under a modal', () => {
  for (const css of [
    '',
    'html { scroll-behavior: smooth }',
    'html { overflow-y: scroll }',
    'html, body { height: 100% }',
    'body { overflow-x: hidden }',
    'body { overflow-y: scroll }',
    'html, body { height: 100% } body { overflow-x: hidden }',
    '::-webkit-scrollbar { width: 20px }',
    'header { width: 2000px } ::-webkit-scrollbar { width: 20px; height: 20px }',
    'body { overflow-x: hidden } ::-webkit-scrollbar { width: 20px }',
  ]) {
    it(`moves nothing and does not scroll, with "${css}"`, async () => {
      const a = longPage(css);
      const places = () => [a, $('sticky'), $('fixed')].map(box).join(' ');
      const before = await untilStill(places);
      await a.present(controller('b', 'overFullScreen'));
      await press('PageDown');
      await wheel([400, 300], [0, 200]);
      expect(await untilStill(places)).to.equal(before);
      await a.dismiss();
      expect(await untilStill(places)).to.equal(before);
    });
  }

  const screens = {
    'a full screen': () => controller('b', 'fullScreen'),
    'a clear screen': () => controller('b', 'overFullScreen'),
    'a short scroller': () => controller('b', 'overFullScreen', scroller(50)),
    'a short scroll view': () =>
      controller('b', 'fullScreen', `<ui-scroll-view>${gap(50)}</ui-scroll-view>`),
    'a form sheet': () => controller('b', 'formSheet', scroller(50)),
    'an alert': () => new UIAlertController({ title: 'Wait' }),
  };
  for (const [kind, make] of Object.entries(screens)) {
    it(`is not scrolled through ${kind} where hidden overflow does not hold`, async () => {
      await longPage().present(make());
      ignoreHiddenOverflow();
      await drag({ from: [400, 300], by: [0, -200], with: 'touch' });
      await wheel([400, 300], [0, 200]);
      await wheel([5, 5], [0, 200]);
      expect(await untilStill(() => scrollY)).to.equal(1400);
    });
  }

  it("gives a drag to the modal's scroller, until that is at its end", async () => {
    await longPage().present(controller('b', 'fullScreen', scroller(1000)));
    ignoreHiddenOverflow();
    const dragBy = (dy) =>
      isCancelled(() => drag({ from: [400, 300], by: [0, dy], with: 'touch' }));
    expect([await dragBy(100), await dragBy(-100)]).to.eql([true, false]);
    await untilStill(() => $('list').scrollTop);
    $('list').scrollTop = 1000;
    expect([await dragBy(-100), await dragBy(100)]).to.eql([true, false]);
    expect(await untilStill(() => scrollY)).to.equal(1400);
  });

  it("lets the wheel and a finger scroll the modal's content", async function () {
    needs(this, 'nativeTouchScroll');
    await longPage().present(controller('b', 'fullScreen', scroller(2000)));
    await wheel([400, 300], [0, 100]);
    await until(() => $('list').scrollTop === 100);
    await drag({ from: [400, 300], by: [0, -200], with: 'touch' });
    await until(() => $('list').scrollTop > 250);
  });

  it('leaves a slider its drag, and two fingers their pinch', async () => {
    const html = '<input id="range" type="range" style="width: 300px">';
    await longPage().present(controller('b', 'fullScreen', html));
    const slide = () => drag({ from: $('range'), by: [80, 0], with: 'touch' });
    expect(await isCancelled(slide)).to.equal(false);
    const [one, other] = [finger(), finger()];
    await one.down([400, 300]);
    await other.down([400, 400]);
    expect(await isCancelled(() => other.moveBy([0, 30]))).to.equal(false);
  });

  it('scrolls behind an undimmed sheet, but not through it', async () => {
    const b = controller('b', 'pageSheet');
    const settings = { detents: 'medium', largestUndimmedDetentIdentifier: 'medium' };
    Object.assign(b.sheetPresentationController, settings);
    await longPage().present(b);
    await wheel([400, 100], [0, 100]);
    await until(() => scrollY > 1400);
    const offset = await untilStill(() => scrollY);
    await wheel([400, 500], [0, 100]);
    expect(await untilStill(() => scrollY)).to.equal(offset);
    const dragPage = () => drag({ from: [400, 200], by: [0, -100], with: 'touch' });
    expect(await isCancelled(dragPage)).to.equal(false);
  });
});
