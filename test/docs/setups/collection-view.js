import { $, drag, expect, frames, until } from '../support/verbs.js';

const gridMarkup = '<ui-collection-view style="width: 400px; height: 320px"></ui-collection-view>';

function fillGrid(items, Cell) {
  const grid = $('ui-collection-view');
  grid.register(Cell, { forCellWithReuseIdentifier: 'cell' });
  grid.dataSource = {
    numberOfItemsInSection: () => items.length,
    cellForItemAt: (view, indexPath) =>
      view.dequeueReusableCell({ withReuseIdentifier: 'cell', for: indexPath }),
  };
  grid.layoutIfNeeded();
  return grid;
}

export default {
  'collection-view': {
    markup: gridMarkup,
    check({ grid }) {
      const cell = grid.cellForItem({ at: { section: 0, item: 2 } });
      expect([cell.contentView.textContent, cell.frame.width]).to.deep.equal(['2', 100]);
    },
  },
  'a-centred-carousel': {
    markup: `${gridMarkup}<ui-page-control id="pageControl" number-of-pages="10"></ui-page-control>`,
    given: ({ UICollectionViewCell }) => ({ carousel: fillGrid(Array(10), UICollectionViewCell) }),
    async check({ carousel, pageControl, CarouselLayout }) {
      carousel.collectionViewLayout = Object.assign(new CarouselLayout(), {
        scrollDirection: 'horizontal',
        itemSize: [300, 300],
      });
      await frames();
      await drag([350, 150], [-300, 0]);
      await until(() => !carousel.isDragging && !carousel.isDecelerating);
      expect(pageControl.currentPage).to.be.above(0);
      const { center } = carousel.cellForItem({
        at: { section: 0, item: pageControl.currentPage },
      });
      expect(center.x).to.be.closeTo(carousel.bounds.midX, 1);
    },
  },
  updates: {
    markup: gridMarkup,
    given({ UICollectionViewCell }) {
      const photos = ['old', 'kept'];
      return { grid: fillGrid(photos, UICollectionViewCell), photos, first: 'a', second: 'b' };
    },
    check: ({ grid }) => expect(grid.numberOfItems({ inSection: 0 })).to.equal(3),
  },
};
