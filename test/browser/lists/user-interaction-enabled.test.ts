import { expect } from 'chai';
import {
  UICollectionReusableView,
  UICollectionView,
  UICollectionViewCell,
  UICollectionViewFlowLayout,
  UITableView,
  UITableViewCell,
  UITableViewCellEditControl,
  UITableViewHeaderFooterView,
  UIView,
} from 'uikit-elements';
import { click, fixture, repeatByTouch, untilStill } from '../../harness/index.js';

const frame = [0, 0, 300, 200];

function tableWith(properties = {}) {
  const table = Object.assign(new UITableView({ frame }), { rowHeight: 50 }, properties);
  table.dataSource = {
    numberOfRowsInSection: () => 2,
    cellForRowAt: () => new UITableViewCell(),
    commit() {},
  };
  return table;
}

/** Each makes a list, and a way to find the part of it that lies in a box which takes no pointers. */
const lists = {
  'a table’s header'() {
    const header = new UITableViewHeaderFooterView();
    const delegate = { viewForHeaderInSection: () => header, heightForHeaderInSection: () => 40 };
    return [tableWith({ delegate }), () => header];
  },
  'a row’s edit control'() {
    const table = tableWith({ isEditing: true });
    return [table, () => table.visibleCells[0].firstDescendant(UITableViewCellEditControl)];
  },
  'a collection’s pinned header'() {
    const collectionViewLayout = Object.assign(new UICollectionViewFlowLayout(), {
      headerReferenceSize: [0, 40],
      sectionHeadersPinToVisibleBounds: true,
    });
    const list = new UICollectionView({ frame, collectionViewLayout });
    const kind = UICollectionView.elementKindSectionHeader;
    list.register(UICollectionViewCell, { forCellWithReuseIdentifier: 'cell' });
    list.register(UICollectionReusableView, {
      forSupplementaryViewOfKind: kind,
      withReuseIdentifier: 'top',
    });
    list.dataSource = {
      numberOfItemsInSection: () => 50,
      cellForItemAt: (_, path) =>
        list.dequeueReusableCell({ withReuseIdentifier: 'cell', for: path }),
      viewForSupplementaryElementOfKind: (_, ofKind, path) =>
        list.dequeueReusableSupplementaryView({ ofKind, withReuseIdentifier: 'top', for: path }),
    };
    return [
      list,
      () => list.supplementaryView({ forElementKind: kind, at: { section: 0, item: 0 } }),
    ];
  },
};

repeatByTouch();

describe('isUserInteractionEnabled in a list', () => {
  for (const [name, make] of Object.entries(lists)) {
    it(`keeps clicks from ${name}, set on it, on the list or further out`, async () => {
      const outer = fixture(new UIView({ frame }));
      const [list, find] = make();
      outer.addSubview(list);
      outer.layoutIfNeeded();
      const part = find();
      await untilStill(() => part.getBoundingClientRect().x);
      let clicks = 0;
      part.addEventListener('click', () => clicks++);
      for (const view of [outer, list, part]) {
        view.isUserInteractionEnabled = false;
        await click(part);
        view.isUserInteractionEnabled = true;
      }
      expect(clicks).to.equal(0);
      await click(part);
      expect(clicks).to.equal(1);
    });
  }
});
