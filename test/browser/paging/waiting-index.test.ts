import { expect } from 'chai';
import { errorsOf, nextFrame } from '../../harness/index.js';
import { markupPager, numberOf, sourcePager, swipe } from './support.js';

const add = (pager, count = 1) =>
  pager.append(...Array.from({ length: count }, () => document.createElement('p')));

describe('an index that is not there yet', () => {
  it('waits for its child, however many renders that takes', async () => {
    const pager = markupPager(2);
    pager.currentIndex = 3;
    await nextFrame();
    add(pager);
    expect(pager.currentIndex).to.equal(0);
    await nextFrame();
    add(pager, 3);
    expect(pager.currentIndex).to.equal(3);
  });

  for (const attributes of ['', 'loop']) {
    it(`waits for the pages that replace a placeholder ${attributes}`, async () => {
      const pager = markupPager('<p>Loading</p>', `current-index="2" ${attributes}`);
      await nextFrame();
      expect(pager.viewControllers).to.eql([pager.children[0]]);
      pager.replaceChildren();
      add(pager, 4);
      expect(pager.currentIndex).to.equal(2);
    });
  }

  for (const [name, choose] of Object.entries({
    'the user turns the page': (pager) => swipe(pager),
    'code chooses another': (pager) => (pager.currentIndex = 1),
  })) {
    it(`lapses once ${name}`, async () => {
      const pager = markupPager(2);
      await nextFrame();
      pager.currentIndex = 2;
      await choose(pager);
      add(pager);
      expect(pager.currentIndex).to.equal(1);
    });
  }

  it('goes round a loop, unless the same render adds its page', async () => {
    const pager = markupPager(3, 'loop current-index="2"');
    await nextFrame();
    pager.currentIndex = 3;
    add(pager);
    expect(pager.currentIndex).to.equal(3);
    pager.currentIndex = 4;
    expect(pager.currentIndex).to.equal(0);
    await nextFrame();
    add(pager);
    expect(pager.currentIndex).to.equal(0);
  });

  it('stays for the -1 of a failed search, and takes undefined as 0', async () => {
    const pager = markupPager(3, 'current-index="1"');
    await nextFrame();
    pager.currentIndex = -1;
    expect(pager.currentIndex).to.equal(1);
    pager.currentIndex = undefined;
    expect(pager.currentIndex).to.equal(0);
  });

  it('waits for a data source to have it', async () => {
    const { pager } = await sourcePager({ start: 0 });
    const { viewControllerAfter } = pager.dataSource;
    pager.dataSource.viewControllerAfter = () => null;
    pager.currentIndex = 2;
    expect(numberOf(pager)).to.equal(0);
    Object.assign(pager.dataSource, { viewControllerAfter });
    pager.invalidateNeighbors();
    expect(numberOf(pager)).to.equal(2);
  });

  it('is reported, not thrown, if a data source cannot be walked to it', async () => {
    const { pager } = await sourcePager({ source: { viewControllerAfter: async () => null } });
    const errors = await errorsOf(async () => void (pager.currentIndex = 2));
    expect([errors.length, numberOf(pager)]).to.eql([1, 5]);
  });
});
