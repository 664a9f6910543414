// What a page may be, and how it is fitted in.
import { expect } from 'chai';
import { UITableViewCell } from 'uikit-elements';
import {
  click,
  colorsAt,
  devtools,
  drag,
  fixture,
  needs,
  nextFrame,
  pointIn,
  press,
  skipIn,
  until,
  untilStill,
  wheel,
} from '../../harness/index.js';
import { atRest, markupPager, rectOf, sourcePager, numberOf, swipe } from './support.js';

const idOf = (pager) => pager.viewControllers[0]?.id;
const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="800" height="400"/>')}`;

describe('a page with a size of its own', () => {
  for (const tag of ['img', 'video', 'canvas', 'iframe', 'svg']) {
    it(`fills the pager as <${tag}>, be it larger or smaller`, () => {
      for (const size of ['width="800" height="700"', 'width="80" height="70"']) {
        const pager = markupPager(
          `<${tag} ${size} ${tag === 'img' ? `src="${PICTURE}"` : ''}></${tag}>`,
        );
        expect(rectOf(pager.children[0])).to.eql(rectOf(pager));
      }
    });
  }

  it('gives a pager with no height that of its shape, or of its frame', async () => {
    const pager = markupPager(
      `<img width="800" height="400" src="${PICTURE}"><iframe width="560" height="315"></iframe>`,
    );
    pager.style.height = '';
    expect(await untilStill(() => pager.offsetHeight)).to.equal(200);
    pager.currentIndex = 1;
    expect(pager.offsetHeight).to.equal(315);
  });

  it('paints nothing in the gap between pages', async () => {
    const pager = markupPager(
      '<div><div style="width: 600px; height: 300px; background: red"></div></div><div></div>',
      'inter-page-spacing="40"',
    );
    await drag({ from: [350, 100], by: [-110, 0], release: false });
    await until(() => rectOf(pager.children[1])[0] === 340);
    expect(await colorsAt([290, 200], [310, 200])).to.eql([
      [255, 0, 0],
      [255, 255, 255],
    ]);
  });
});

describe('a hidden child', () => {
  for (const [way, setHidden] of Object.entries({
    hidden: (page, isHidden) => (page.hidden = isHidden),
    'display: none': (page, isHidden) => (page.style.display = isHidden ? 'none' : ''),
  })) {
    it(`is no page and has no dot, until it is shown (${way})`, async () => {
      const pager = markupPager(3, 'page-control');
      const { pageControl, children } = pager;
      await nextFrame();
      setHidden(children[1], true);
      await swipe(pager, 1, { with: 'touch' });
      expect([idOf(pager), pager.currentIndex, pageControl.numberOfPages]).to.eql(['p2', 1, 2]);
      setHidden(children[1], false);
      await until(() => pageControl.numberOfPages === 3);
      expect([idOf(pager), pageControl.currentPage]).to.eql(['p2', 2]);
      await swipe(pager, -1);
      expect(idOf(pager)).to.equal('p1');
    });

    it(`gives way to the next if it was showing (${way})`, () => {
      const pager = markupPager(3, 'current-index="1"');
      const ids = [];
      for (let page; (page = pager.viewControllers[0]); ids.push(idOf(pager)))
        setHidden(page, true);
      setHidden(pager.children[1], false);
      expect([...ids, idOf(pager)]).to.eql(['p2', 'p0', undefined, 'p1']);
    });
  }

  it('is skipped from the start', () => {
    expect(idOf(markupPager('<p hidden></p><p id="second"></p>'))).to.equal('second');
  });

  it('ends a drag towards it', async () => {
    const pager = markupPager();
    const held = await drag({ from: [350, 100], by: [-250, 0], release: false });
    pager.children[1].hidden = true;
    await held.up();
    await atRest(pager);
    expect([idOf(pager), rectOf(pager.children[0])[0]]).to.eql(['p0', 0]);
  });
});

describe('dots over the pages', () => {
  const LONG =
    '<div style="flex: none; height: 900px"></div><div id="last" style="flex: none; height: 20px"></div>';
  /** How far above the dots the last content ends, once it is scrolled to. */
  const clearance = (pager, scroller, last) =>
    untilStill(() => {
      scroller.scrollTop = scroller.scrollHeight;
      return Math.round(
        rectOf(pager.pageControl)[1] - (last()?.getBoundingClientRect().bottom ?? NaN),
      );
    });

  for (const [name, page] of Object.entries({
    'a scroll view': `<ui-scroll-view id="s">${LONG}</ui-scroll-view>`,
    'a scroll view in a controller': `<ui-view-controller><ui-scroll-view id="s">${LONG}</ui-scroll-view></ui-view-controller>`,
    'a plain scroller': `<section id="s" style="overflow: auto; padding: 0; border: 0">${LONG}</section>`,
    'a flex scroller': `<ui-view id="s" style="overflow: auto; display: flex; flex-direction: column">${LONG}</ui-view>`,
  })) {
    it(`lie below the last content of ${name}, with a safe area too`, async () => {
      const screen = fixture('<ui-window frame="0 0 400 300"></ui-window>');
      const pager = screen.appendChild(markupPager(`<p></p><p></p>${page}`, 'page-control'));
      await nextFrame();
      pager.currentIndex = 2;
      const measure = () =>
        clearance(pager, pager.querySelector('#s'), () => pager.querySelector('#last'));
      expect(await measure()).to.equal(0);
      screen.safeAreaInsets = [0, 0, 34, 0];
      expect(await measure()).to.equal(0);
    });
  }

  it('lie below the last row of a table', async () => {
    const pager = markupPager('<ui-table-view></ui-table-view><p></p>', 'page-control');
    const [table] = pager.children;
    table.dataSource = {
      numberOfRowsInSection: () => 40,
      cellForRowAt: () => new UITableViewCell(),
    };
    const last = () => table.cellForRow({ at: { section: 0, row: 39 } });
    expect(await clearance(pager, table, last)).to.equal(0);
  });

  it('give the room back when they go, and take none from a page that does not scroll', async () => {
    const pager = markupPager('<ui-scroll-view></ui-scroll-view><div></div>', 'page-control');
    const [view, plain] = pager.children;
    await until(() => view.adjustedContentInset.bottom === 34);
    expect(plain.clientHeight).to.equal(300);
    pager.showsPageControl = false;
    await until(() => view.adjustedContentInset.bottom === 0);
  });

  for (const pointer of ['mouse', 'touch']) {
    it(`turn the pages as they are scrubbed by ${pointer}`, async () => {
      const pager = markupPager(5, 'page-control');
      await nextFrame();
      await drag({ from: pointIn(pager.pageControl, 0.1, 0.5), by: [54, 0], with: pointer });
      await atRest(pager);
      expect([pager.currentIndex, rectOf(pager.children[3])[0]]).to.eql([3, 0]);
    });
  }

  it("step through a data source's pages as they are scrubbed", async () => {
    const source = { presentationCount: () => 10, presentationIndex: () => 5 };
    const { pager } = await sourcePager({ source });
    await drag({ from: pointIn(pager.pageControl, 0.55, 0.5), by: [-54, 0], duration: 400 });
    await atRest(pager);
    expect([numberOf(pager), pager.pageControl.currentPage]).to.eql([2, 2]);
  });
});

describe('a video with controls', () => {
  const videoPager = () => markupPager('<video controls></video><p></p>');

  for (const pointer of ['mouse', 'touch']) {
    it(`is swiped by its picture, and not by its timeline, by ${pointer}`, async function () {
      skipIn(this, 'firefox', 'its video controls keep every press from the page');
      const pager = videoPager();
      await swipe(pager, 1, { from: [350, 285], with: pointer });
      expect(pager.currentIndex).to.equal(0);
      await swipe(pager, 1, { from: [350, 60], with: pointer });
      expect(pager.currentIndex).to.equal(1);
    });
  }

  async function inFullScreen() {
    const pager = markupPager('<div><div tabindex="0"><video></video></div></div><p></p>');
    const player = pager.querySelector('[tabindex]');
    player.addEventListener('click', () => player.requestFullscreen(), { once: true });
    await click(player);
    await until(() => document.fullscreenElement);
    await untilStill(() => rectOf(player));
    return pager;
  }

  it('turns no page while it fills the screen, and leaves it when code turns one', async function () {
    needs(this, 'devtools');
    const pager = await inFullScreen();
    await swipe(pager);
    await swipe(pager, 1, { with: 'touch' });
    await wheel([200, 100], [120, 0]);
    await press('ArrowRight');
    await atRest(pager);
    expect(pager.currentIndex).to.equal(0);
    pager.currentIndex = 1;
    await until(() => !document.fullscreenElement);
  });
});

it('turns no page for a drag on a dialog that a page has opened', async () => {
  const pager = markupPager(
    '<div><dialog style="width: 500px; height: 200px"></dialog></div><p></p>',
  );
  pager.querySelector('dialog').showModal();
  await swipe(pager, 1, { from: [600, 300] });
  expect(pager.currentIndex).to.equal(0);
});

describe('printing a pager', () => {
  const TEXT = '<p>Line</p>'.repeat(200);
  async function sheets() {
    const { data } = await devtools('Page.printToPDF');
    return atob(data).match(/\/Type\s*\/Page\b/g).length;
  }

  for (const [open, close] of [
    ['<section>', '</section>'],
    ['<section style="overflow: auto">', '</section>'],
    ['<ui-scroll-view>', '</ui-scroll-view>'],
    ['<ui-view-controller><ui-scroll-view>', '</ui-scroll-view></ui-view-controller>'],
  ]) {
    it(`prints all of ${open}, and none of a longer neighbour`, async function () {
      needs(this, 'devtools');
      const plain = fixture(`<div>${TEXT}</div>`);
      const expected = await sheets();
      plain.remove();
      markupPager(`${open}${TEXT}${close}<div>${TEXT}${TEXT}</div>`, 'page-control');
      await nextFrame();
      expect(expected).to.be.above(4);
      expect(await sheets()).to.be.within(expected, expected + 1);
    });
  }
});
