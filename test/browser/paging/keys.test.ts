import { expect } from 'chai';
import { UICollectionViewCell, UICollectionViewFlowLayout } from 'uikit-elements';
import {
  click,
  drag,
  fixture,
  nextFrame,
  press,
  skipIn,
  until,
  untilStill,
} from '../../harness/index.js';
import { atRest as viewAtRest, scrollView } from '../scroll/support.js';
import { atRest, markupPager } from './support.js';

function small(left, top = 0) {
  const pager = markupPager();
  pager.style.cssText = `position: absolute; left: ${left}px; top: ${top}px; width: 150px; height: 100px`;
  return pager;
}

async function indicesAfter(key, ...pagers) {
  await press(key);
  for (const pager of pagers) await atRest(pager);
  return pagers.map((pager) => pager.currentIndex);
}

describe('arrow keys pressed outside any pager', () => {
  it('turn the one that shows nearest the middle, and no other at its end', async () => {
    const pagers = [small(0), small(200), small(300, 2000)];
    expect(await indicesAfter('ArrowRight', ...pagers)).to.eql([0, 1, 0]);
    pagers[1].currentIndex = 2;
    expect(await indicesAfter('ArrowRight', ...pagers)).to.eql([0, 2, 0]);
  });

  it('turn the one nearest a button that has the focus', async () => {
    const pagers = [small(0), small(300, 250)];
    const button = fixture('<button style="position: absolute; top: 110px">Continue</button>');
    await click(button);
    button.focus();
    expect(await indicesAfter('ArrowRight', ...pagers)).to.eql([1, 0]);
  });

  for (const [name, markup] of Object.entries({
    'a field': '<div><input></div>',
    'a slider': '<div><ui-slider></ui-slider></div>',
    'a wide scroller':
      '<div><div tabindex="0" style="overflow: auto"><p style="width: 3000px">x</p></div></div>',
  })) {
    it(`are left to ${name}`, async () => {
      const pager = small(0, 200);
      fixture(markup).firstElementChild.focus();
      expect(await indicesAfter('ArrowRight', pager)).to.eql([0]);
    });
  }

  it('turn none that is covered', async () => {
    const pager = small(0);
    fixture('<div style="position: fixed; inset: 0; z-index: 1"></div>');
    expect(await indicesAfter('ArrowRight', pager)).to.eql([0]);
  });

  it('reach a pager in a closed shadow root', async () => {
    const pager = small(0);
    fixture('<div></div>').attachShadow({ mode: 'closed' }).append(pager);
    expect(await indicesAfter('ArrowRight', pager)).to.eql([1]);
  });

  it('turn a paging scroll view too', async () => {
    const view = scrollView('paging-enabled', '<div style="width: 1200px; height: 100px"></div>');
    await press('ArrowRight');
    await until(() => view.contentOffset.x === 400);
  });
});

describe('keys for a page that does not have the focus', () => {
  const LONG = '<div style="height: 2000px"></div>';
  for (const page of [
    `<ui-scroll-view>${LONG}</ui-scroll-view>`,
    `<div style="overflow: auto">${LONG}</div>`,
  ]) {
    for (const isFocused of [false, true]) {
      it(`scroll ${page.split('>')[0]}>, with the focus on ${isFocused ? 'the pager' : 'nothing'}`, async () => {
        const pager = markupPager(`<p></p>${page}`);
        if (isFocused) pager.focus();
        await indicesAfter('ArrowRight', pager);
        const view = pager.children[1];
        for (const [key, top] of [
          ['ArrowDown', 40],
          ['PageDown', 302],
          ['End', 1700],
          ['Home', 0],
        ]) {
          await press(key);
          await until(() => Math.abs(view.scrollTop - top) < 1.5, `${key} scrolls to ${top}`);
          await untilStill(() => view.scrollTop);
        }
      });
    }
  }

  it('are left to a document that scrolls, while nothing has the focus', async () => {
    const pager = markupPager(`<ui-scroll-view>${LONG}</ui-scroll-view>`);
    fixture(LONG);
    await press('ArrowDown');
    await until(() => scrollY > 0);
    await untilStill(() => scrollY);
    expect(pager.children[0].scrollTop).to.equal(0);
  });

  it('zoom the photo that an arrow has brought', async () => {
    const photo =
      '<ui-scroll-view maximum-zoom-scale="4" tabindex="0"><div style="height: 100%"></div></ui-scroll-view>';
    const pager = markupPager(photo.repeat(2));
    await click(pager);
    await indicesAfter('ArrowRight', pager);
    await press('+');
    await until(() => pager.children[1].zoomScale === 1.5);
  });
});

describe("a pager's focus ring", () => {
  const hasRing = (pager) => getComputedStyle(pager.view, '::after').content !== 'none';

  it('shows after Tab, and not when Return has turned a form away', async function () {
    skipIn(
      this,
      'webkit',
      'its window is never active under the driver, so nothing matches :focus',
    );
    const before = fixture('<button>Before</button>');
    const pager = markupPager('<form><input></form><p></p><p></p>');
    pager.addEventListener('submit', (event) => {
      event.preventDefault();
      pager.currentIndex = 1;
    });
    await click(pager.querySelector('input'));
    await press('Enter');
    await until(() => pager.currentIndex === 1);
    expect(hasRing(pager)).to.equal(false);
    expect(await indicesAfter('ArrowRight', pager)).to.eql([2]);
    before.focus();
    await press('Tab');
    await until(() => hasRing(pager));
  });
});

it('an arrow goes on from the card that a drag has brought to the middle of a carousel', async () => {
  class Snapping extends UICollectionViewFlowLayout {
    targetContentOffset({ x, y }) {
      return [Math.round(x / 400) * 400, y];
    }
  }
  const view = fixture(
    '<ui-collection-view style="width: 400px; height: 200px"></ui-collection-view>',
  );
  view.collectionViewLayout = Object.assign(new Snapping(), {
    scrollDirection: 'horizontal',
    minimumLineSpacing: 0,
    itemSize: [400, 180],
  });
  view.dataSource = {
    numberOfItemsInSection: () => 5,
    cellForItemAt: () => new UICollectionViewCell(),
  };
  await nextFrame();
  await drag({ from: [380, 100], by: [-320, 0] });
  await viewAtRest(view);
  expect(view.contentOffset.x).to.equal(400);
  await press('ArrowRight');
  await until(() => view.contentOffset.x === 800);
});
