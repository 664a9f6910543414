import { expect } from 'chai';
import { UICollectionReusableView, UICollectionView, UITableView, UIView } from 'uikit-elements';
import { errorsOf, press, until } from '../../harness/index.js';
import { at, column, makeCollection, makeTable, names, texts } from './support.js';

const MANY = 100_000;
const rows = names(MANY + 30);
/** One row at each end of a run of empty sections. */
const sparse = [['first'], ...Array(MANY).fill([]), ['last']];
const cellCount = (list) => list.querySelectorAll('[role=row]').length;

describe('a table with rows too flat to see', () => {
  for (const flat of [0, 0.0001, Number.MIN_VALUE]) {
    it(`shows the rows after ${MANY} that are ${flat} tall, with no cells for those`, () => {
      const heightForRowAt = (_, { row }) => (row < MANY ? flat : 100);
      const table = makeTable([rows], { delegate: { heightForRowAt } });
      expect(texts(table)).to.eql([`${MANY}`, `${MANY + 1}`]);
      expect(cellCount(table)).to.be.below(10);
    });
  }

  it('scrolls back over them, and shows them again when they are given a height', async () => {
    let flat = 0;
    const heightForRowAt = (_, { row }) => (row && row < MANY ? flat : 50);
    const table = makeTable([rows], { delegate: { heightForRowAt } });
    await table.scrollToRow({ at: at(MANY + 10), position: 'top' });
    for (let step = 0; step < 11; step++) table.contentOffset = [0, table.contentOffset.y - 50];
    expect(texts(table).slice(0, 2)).to.eql(['0', `${MANY}`]);
    Object.assign(table.visibleCells[0], { tabIndex: 0 }).focus();
    await press('ArrowDown');
    expect(document.activeElement.textContent).to.equal(`${MANY}`);
    flat = 50;
    table.contentOffset = [0, 0];
    table.reloadData();
    expect(texts(table)).to.eql(names(4));
  });

  it('finds rows that are few and far between', () => {
    const heightForRowAt = (_, { row }) => (row % 5000 ? 0.0001 : 50);
    const table = makeTable([rows], { rowHeight: 0.01, delegate: { heightForRowAt } });
    expect(texts(table)).to.eql(['0', '5000', '10000', '15000']);
  });

  it('makes no cell for a million rows of 0.01', () => {
    const table = makeTable([], {
      rowHeight: 0.01,
      source: { numberOfSections: () => 1, numberOfRowsInSection: () => 1e6 },
    });
    expect([table.contentSize.height, cellCount(table)]).to.eql([10_000, 0]);
  });

  const edges = {
    'nothing at their edges': {},
    'headers that turn out to be null': { delegate: { viewForHeaderInSection: () => null } },
    'headers and footers of 0.0001': {
      tableStyle: 'grouped',
      sectionHeaderHeight: 0.0001,
      sectionFooterHeight: 0.0001,
      delegate: { viewForHeaderInSection: () => new UIView() },
    },
    'a prefetcher': { prefetchDataSource: { prefetchRowsAt() {} } },
  };
  for (const [name, properties] of Object.entries(edges)) {
    it(`shows what follows ${MANY} empty sections with ${name}`, () => {
      const table = makeTable(sparse, properties);
      expect(texts(table)).to.eql(['first', 'last']);
      expect(cellCount(table)).to.equal(2);
    });
  }

  const sizing = (count) => ({
    rowHeight: UITableView.automaticDimension,
    delegate: {
      willDisplayCell: (_, cell, { row }) =>
        Object.assign(cell.style, { minHeight: 0, height: row < count ? 0 : '100px' }),
    },
  });

  it('shows the rows after a thousand that size themselves to 0, and one of those once it grows', async () => {
    const table = makeTable([rows], sizing(1000));
    expect(texts(table)).to.eql(['1000', '1001']);
    table.cellForRow({ at: at(500) }).style.height = '100px';
    await until(() => `${texts(table)}` === '500,1000');
  });

  it('refuses more of them than it can keep, once', async () => {
    const errors = await errorsOf(() => void makeTable([rows], sizing(Infinity)).visibleCells);
    expect(errors).to.have.length(1);
    expect(`${errors}`).to.match(/size themselves to 0 are over the limit of 2000/);
  });
});

describe('a collection view with items too flat to see', () => {
  for (const flat of [0, 0.0001]) {
    it(`shows the items after ${MANY} that are ${flat} tall, with no cells for those`, () => {
      const sizeForItemAt = (_, __, { item }) => [300, item < MANY ? flat : 100];
      const view = makeCollection([rows], { delegate: { sizeForItemAt } });
      expect(texts(view)).to.eql([`${MANY}`, `${MANY + 1}`]);
      expect(cellCount(view)).to.be.below(10);
    });

    it(`shows what follows ${MANY} empty sections with headers of ${flat}`, () => {
      const collectionViewLayout = Object.assign(column(), { headerReferenceSize: [0, flat] });
      const source = { viewForSupplementaryElementOfKind: () => new UICollectionReusableView() };
      const view = makeCollection(sparse, { collectionViewLayout, source });
      expect(texts(view)).to.eql(['first', 'last']);
      expect(cellCount(view)).to.equal(2);
    });
  }

  it('refuses once to show more items than can have cells, and recovers', async () => {
    const layout = Object.assign(column(), { itemSize: [1, 1], minimumInteritemSpacing: 0 });
    let view: UICollectionView;
    const errors = await errorsOf(() => {
      view = makeCollection([rows], { collectionViewLayout: layout });
      view.contentOffset = [0, 20];
    });
    expect(errors).to.have.length(1);
    expect(`${errors}`).to.match(/over the limit of 20000/);
    layout.itemSize = [300, 110];
    expect(texts(view)).to.eql(['0', '1']);
  });
});

describe('lengths that are none', () => {
  for (const length of [NaN, -5, Infinity, 1e30]) {
    it(`refuses ${length} as a property, and changes nothing`, () => {
      const table = makeTable([names(9)]);
      const layout = column();
      expect(() => (table.rowHeight = length)).to.throw(RangeError, /rowHeight/);
      expect(() => (table.sectionFooterHeight = length)).to.throw(RangeError);
      expect(() => (layout.itemSize = [50, length])).to.throw(RangeError, /itemSize/);
      expect(() => (layout.minimumLineSpacing = length)).to.throw(RangeError, /LineSpacing/);
      expect([table.contentSize.height, layout.itemSize.height]).to.eql([450, 50]);
    });

    it(`reports ${length} from a delegate without a flood, and shows the cells`, async () => {
      const delegate = {
        estimatedHeightForRowAt: () => length,
        heightForFooterInSection: () => length,
        sizeForItemAt: () => [300, length],
      };
      const data = Array(100).fill(names(100));
      for (const make of [makeTable, makeCollection]) {
        let list;
        const withHeights = { ...delegate, heightForRowAt: () => 50 };
        const errors = await errorsOf(() => void (list = make(data, { delegate: withHeights })));
        expect(errors.length).to.be.within(1, 6);
        expect(`${errors[0]}`).to.match(/RangeError.*the result of/);
        expect(texts(list)).to.eql(names(4));
      }
    });
  }
});
