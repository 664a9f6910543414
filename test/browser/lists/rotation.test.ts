import { expect } from 'chai';
import { UICollectionViewFlowLayout } from 'uikit-elements';
import { emulate, flick, until, untilStill } from '../../harness/index.js';
import { LANDSCAPE, PORTRAIT, atRest, rectOf, rotate } from '../scroll/support.js';
import { at, makeCollection, makeTable, names } from './support.js';

async function fillScreen(list, dir = 'ltr') {
  await emulate({ viewport: PORTRAIT });
  list.frame = null;
  list.dir = dir;
  Object.assign(list.style, { position: 'fixed', inset: '0', width: '100%', height: '100%' });
  await untilStill(() => `${list.contentSize}`);
  return list;
}

const flow = (properties, Layout = UICollectionViewFlowLayout) =>
  Object.assign(new Layout(), properties);
const grid = (collectionViewLayout, count, properties = {}, dir = 'ltr') =>
  fillScreen(makeCollection([names(count)], { collectionViewLayout, ...properties }), dir);
const itemRect = (view, item) => rectOf(view.cellForItem({ at: at(item) }));
const rowRect = (table, row) => rectOf(table.cellForRow({ at: at(row) }));
const middleOf = ([x, , width]) => x + width / 2;

describe('a table that is rotated', () => {
  const texts = names(2000).map((name, row) => `${name} ${'word '.repeat(30 + (row % 5) * 20)}`);
  const kinds = {
    'fixed rows': { rowHeight: 50 },
    'self-sizing rows': { rowHeight: -1 },
    'rows as tall as a share of its width': {
      delegate: { heightForRowAt: (table) => table.clientWidth / 4 },
    },
  };

  for (const [kind, properties] of Object.entries(kinds)) {
    async function make() {
      const table = await fillScreen(makeTable([texts], properties));
      if (properties.delegate) {
        table.reloadData();
        const reload = () => table.isConnected && table.reloadData();
        addEventListener('resize', reload, { once: true });
      }
      return table;
    }

    it(`keeps its first row, and does not drift: ${kind}`, async () => {
      const table = await make();
      await table.scrollToRow({ at: at(900), position: 'top' });
      await untilStill(() => table.contentOffset.y);
      const height = rowRect(table, 900)[3];
      table.contentOffset = [0, table.contentOffset.y + height - 10];
      await rotate(table, LANDSCAPE);
      expect(table.indexPathsForVisibleRows[0].row).to.equal(900);
      if (properties.delegate) return;
      for (const viewport of [PORTRAIT, LANDSCAPE, PORTRAIT]) await rotate(table, viewport);
      expect(rowRect(table, 900)[1]).to.be.closeTo(10 - height, 1);
    });

    it(`stays at its end: ${kind}`, async () => {
      const table = await make();
      await table.scrollToRow({ at: at(1999), position: 'bottom' });
      await untilStill(() => table.contentOffset.y);
      for (const viewport of [LANDSCAPE, PORTRAIT]) {
        await rotate(table, viewport);
        const [, y, , height] = rowRect(table, 1999);
        expect(y + height).to.be.closeTo(viewport.height, 1);
      }
    });
  }

  it('follows its row when others are inserted above it just afterwards', async () => {
    const rows = names(200);
    const table = await fillScreen(makeTable([rows]));
    table.contentOffset = [0, 1000];
    table.style.width = '300px';
    table.layoutIfNeeded();
    rows.unshift('new');
    table.insertRows({ at: [at(0)], with: 'none' });
    expect(await untilStill(() => table.visibleCells[0].textContent)).to.equal('20');
  });
});

describe('a collection view that is rotated', () => {
  for (const dir of ['ltr', 'rtl']) {
    for (const scrollDirection of ['vertical', 'horizontal']) {
      const isVertical = scrollDirection === 'vertical';
      const make = () => grid(flow({ itemSize: [90, 90], scrollDirection }), 10_000, {}, dir);
      /** Points from the edge at which reading starts. */
      const distance = (view, item) => {
        const [x, y, width] = itemRect(view, item);
        return isVertical ? y : dir === 'ltr' ? x : innerWidth - x - width;
      };

      it(`keeps its first item, and does not drift: ${scrollDirection}, ${dir}`, async () => {
        const view = await make();
        const position = isVertical ? 'top' : dir === 'ltr' ? 'left' : 'right';
        await view.scrollToItem({ at: at(3851), position });
        const [{ item }] = view.indexPathsForVisibleItems;
        const offset = `${view.contentOffset}`;
        for (const viewport of [LANDSCAPE, PORTRAIT, LANDSCAPE, PORTRAIT]) {
          await rotate(view, viewport);
          expect(distance(view, item)).to.equal(0);
        }
        expect(`${view.contentOffset}`).to.equal(offset);
      });

      it(`stays at its end: ${scrollDirection}, ${dir}`, async () => {
        const view = await make();
        await view.scrollToItem({ at: at(9999) });
        for (const viewport of [LANDSCAPE, PORTRAIT]) {
          await rotate(view, viewport);
          expect(distance(view, 9999) + 90).to.equal(isVertical ? innerHeight : innerWidth);
        }
      });
    }

    it(`keeps its page: ${dir}`, async () => {
      const layout = flow({ scrollDirection: 'horizontal', minimumLineSpacing: 0 });
      const delegate = { sizeForItemAt: (view) => view.bounds.size };
      const view = await grid(layout, 10, { isPagingEnabled: true, delegate }, dir);
      for (const item of [1, 8]) {
        await view.scrollToItem({ at: at(item), position: 'left' });
        for (const viewport of [LANDSCAPE, PORTRAIT]) {
          await rotate(view, viewport);
          expect(itemRect(view, item)).to.eql([0, 0, viewport.width, viewport.height]);
        }
      }
    });
  }

  class Carousel extends UICollectionViewFlowLayout {
    prepare() {
      const { width, height } = this.collectionView.bounds;
      this.scrollDirection = 'horizontal';
      this.itemSize = [width * 0.7, height];
      this.sectionInset = [0, width * 0.15, 0, width * 0.15];
    }

    targetContentOffset({ x, y }) {
      const pitch = this.itemSize.width + this.minimumLineSpacing;
      return [Math.round(x / pitch) * pitch, y];
    }
  }

  it('keeps the card that it has snapped to, and tells the delegate', async () => {
    let heard;
    const delegate = { scrollViewDidScroll: (view) => (heard = view.contentOffset.x) };
    const view = await grid(new Carousel(), 7, { delegate });
    await view.scrollToItem({ at: at(3), position: 'centeredHorizontally' });
    for (const viewport of [LANDSCAPE, PORTRAIT]) {
      await rotate(view, viewport);
      expect(middleOf(itemRect(view, 3))).to.be.closeTo(viewport.width / 2, 1);
      expect(heard).to.equal(view.contentOffset.x);
    }
  });

  it('ends on a card when it is resized in mid-flight', async () => {
    const view = await grid(new Carousel(), 30);
    view.addEventListener('willbegindecelerating', () =>
      requestAnimationFrame(() => (view.style.width = '300px')),
    );
    await flick({ from: [400, 300], by: [-200, 0], with: 'touch', duration: 100 });
    await until(() => view.clientWidth === 300);
    await atRest(view);
    expect((await untilStill(() => view.contentOffset.x)) % 220).to.equal(0);
  });

  it('keeps its item through a reload and a new layout that come with the resize', async () => {
    const view = await grid(flow({ itemSize: [90, 90] }), 10_000);
    await view.scrollToItem({ at: at(9800), position: 'top' });
    view.style.width = '780px';
    view.reloadData();
    view.collectionViewLayout = flow({ itemSize: [120, 120] });
    await untilStill(() => view.contentOffset.y);
    expect(itemRect(view, 9800)[1]).to.equal(0);
  });
});
