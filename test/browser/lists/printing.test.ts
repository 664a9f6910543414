import { expect } from 'chai';
import {
  afterTest,
  devtools,
  fixture,
  needs,
  until,
  untilStill,
  warningsOf,
} from '../../harness/index.js';
import { makeCollection, makeTable, names } from './support.js';

const LINES = names(200, 'Line ');
const paragraphs = LINES.map((line) => `<p>${line}</p>`).join('');

async function sheets() {
  const { data } = await devtools('Page.printToPDF');
  return atob(data).match(/\/Type\s*\/Page\b/g).length;
}

/** Lays the page out for paper, as it is between the two events of a print. */
async function showPaper(view) {
  const setMedia = (media) => devtools('Emulation.setEmulatedMedia', { media });
  afterTest(() => setMedia(''));
  const height = view.clientHeight;
  await setMedia('print');
  await until(() => view.clientHeight > height);
}

const cellsOf = (list) => [...list.querySelectorAll('[role=row]:not(div, [hidden])')];

describe('printing', () => {
  afterEach(() => void dispatchEvent(new Event('afterprint')));

  for (const attributes of ['', 'content-inset="40 0 40 0"', 'physics="uikit"']) {
    it(`gives <ui-scroll-view ${attributes}> as many sheets as plain text, and its place back`, async function () {
      needs(this, 'devtools');
      const plain = fixture(`<div>${paragraphs}</div>`);
      const expected = await sheets();
      plain.remove();
      const view = fixture(
        `<ui-scroll-view ${attributes} style="height: 100dvh">${paragraphs}</ui-scroll-view>`,
      );
      view.layoutIfNeeded();
      view.contentOffset = [0, 700];

      expect(expected).to.be.above(4);
      expect(await sheets()).to.be.within(expected, expected + 1);
      expect(await untilStill(() => view.contentOffset.y)).to.equal(700);
      expect(view.clientHeight).to.equal(600);
    });
  }

  it('leaves a row of cards as it is', async function () {
    needs(this, 'devtools');
    const [row, long] = fixture(`<div>
      <ui-scroll-view style="height: 100px"><div style="width: 3000px; height: 100%"></div></ui-scroll-view>
      <ui-scroll-view style="height: 100px">${paragraphs}</ui-scroll-view></div>`).children;
    row.contentOffset = [900, 0];
    await showPaper(long);
    expect([row.offsetHeight, row.contentOffset.x]).to.eql([100, 900]);
  });

  it('lets the rows of a static table follow one another, with their headers', async function () {
    needs(this, 'devtools');
    const cells = names(20).map(
      (text) => `<ui-table-view-cell text="${text}"></ui-table-view-cell>`,
    );
    const section = `<ui-table-view-section header-title="A">${cells.join('')}</ui-table-view-section>`;
    const table = fixture(
      `<ui-table-view table-style="insetGrouped">${section.repeat(5)}</ui-table-view>`,
    );
    await until(() => table.visibleCells.length);
    const tops = () => cellsOf(table).map((cell) => Math.round(cell.getBoundingClientRect().y));
    const onScreen = tops();
    expect(await sheets()).to.be.above(4);
    await showPaper(table);
    expect(tops()).to.eql(onScreen);
    expect(table.getBoundingClientRect().bottom).to.be.above(onScreen.at(-1));
  });

  for (const [name, make] of Object.entries({ table: makeTable, collection: makeCollection })) {
    it(`makes every cell of a ${name}, in order, and gives them up afterwards`, async () => {
      const list = make([LINES]);
      list.contentOffset = [0, 700];
      dispatchEvent(new Event('beforeprint'));
      expect(cellsOf(list).map((cell) => cell.textContent)).to.eql(LINES);
      dispatchEvent(new Event('afterprint'));
      await until(() => cellsOf(list).length < 20);
      expect(list.contentOffset.y).to.equal(700);
    });

    it(`prints a ${name} in full`, async function () {
      needs(this, 'devtools');
      const list = make([LINES]);
      list.contentOffset = [0, 700];
      expect(await sheets()).to.be.within(10, 11);
      expect(await untilStill(() => list.contentOffset.y)).to.equal(700);
    });

    it(`says that a ${name} over the limit prints only what shows`, async () => {
      const list = make([names(5001)]);
      const warnings = await warningsOf(() => void dispatchEvent(new Event('beforeprint')));
      expect(`${warnings}`).to.match(/more than 5000 cells/);
      expect(cellsOf(list).length).to.be.below(20);
    });
  }
});
