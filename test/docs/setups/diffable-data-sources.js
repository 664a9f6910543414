import { expect } from '../support/verbs.js';

export default {
  'diffable-data-sources': {
    markup: '<ui-collection-view id="collectionView" style="height: 300px"></ui-collection-view>',
    async given({ collectionView }) {
      const { UICollectionViewCell } = await import('uikit-elements/collection-view');
      collectionView.register(UICollectionViewCell, { forCellWithReuseIdentifier: 'cell' });
      return { titles: new Map([3, 7, 9].map((id) => [id, `No. ${id}`])) };
    },
    check({ collectionView }) {
      const cell = collectionView.cellForItem({ at: { section: 0, item: 1 } });
      expect(cell.contentView.textContent).to.equal('No. 3');
    },
  },
};
