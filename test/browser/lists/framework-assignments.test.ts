import { expect } from 'chai';
import { UICollectionView, UICollectionViewFlowLayout } from 'uikit-elements';
import { fixture, until, warningsOf } from '../../harness/index.js';
import { column, makeCollection, makeTable, names } from './support.js';

describe('what a framework assigns to a list', () => {
  for (const nothing of [undefined, null]) {
    it(`takes ${nothing} as the default`, () => {
      const table = makeTable([names(5)]);
      const grid = makeCollection([names(5)]);
      const [row, item] = [table.visibleCells[0], grid.visibleCells[0]];
      const flags = [
        ...[table, row].map((view) => [view, 'isEditing']),
        ...[row, item].flatMap((cell) => [
          [cell, 'isSelected'],
          [cell, 'isHighlighted'],
        ]),
      ];
      for (const [view, name] of flags) {
        view[name] = true;
        view[name] = nothing;
        expect(view[name], name).to.equal(false);
      }
      table.contentSize = nothing;
      grid.collectionViewLayout.minimumLineSpacing = nothing;
      expect(grid.collectionViewLayout.minimumLineSpacing).to.equal(10);
      grid.collectionViewLayout = nothing;
      expect(grid.collectionViewLayout).to.be.instanceOf(UICollectionViewFlowLayout);
      expect(grid.visibleCells[0].frame.width).to.equal(50);
    });
  }

  it('hands a layout on to a view that is mounted in place of its own', async () => {
    const old = makeCollection([names(5)]);
    const layout = old.collectionViewLayout;
    const warnings = await warningsOf(async () => {
      old.replaceWith(Object.assign(new UICollectionView(), { collectionViewLayout: layout }));
      await new Promise((resolve) => setTimeout(resolve));
    });
    layout.collectionView.remove();
    expect(layout.collectionView).not.to.equal(old);
    expect(warnings).to.eql([]);
  });

  it('warns when two views that stay are given one layout', async () => {
    const first = makeCollection([names(5)]);
    const warnings = await warningsOf(async () => {
      fixture(new UICollectionView()).collectionViewLayout = first.collectionViewLayout;
      await new Promise((resolve) => setTimeout(resolve));
    });
    expect(`${warnings}`).to.match(/Make one for each/);
  });

  it('scrolls to an item that was asked for before the view was shown, unless an offset came since', async () => {
    for (const offset of [null, 100]) {
      const view = makeCollection([names(500)]);
      view.remove();
      await view.scrollToItem({ at: { section: 0, item: 300 }, position: 'centeredVertically' });
      if (offset) view.contentOffset = [0, offset];
      view.frame = [0, 0, 300, 450];
      fixture(view).layoutIfNeeded();
      expect(view.contentOffset.y).to.equal(offset ?? 296 * 50);
    }
  });

  it('takes a layout that is assigned while a cell is being shown', async () => {
    const layout = column();
    const delegate = { willDisplayCell: (view) => (view.collectionViewLayout = layout) };
    const grid = makeCollection([names(5)], { delegate });
    await until(() => grid.collectionViewLayout === layout);
    expect(grid.visibleCells).to.have.length(4);
  });
});
