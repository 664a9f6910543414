import { expect } from 'chai';
import {
  CGAffineTransform,
  NSDiffableDataSourceSnapshot,
  UICollectionReusableView,
  UICollectionView,
  UICollectionViewCell,
  UICollectionViewDiffableDataSource,
  UICollectionViewFlowLayout,
  UIView,
} from 'uikit-elements';
import { click, errorsOf, fixture, repeatByTouch } from '../../harness/index.js';
import { at, box, column, logging, makeCollection, names, strings, texts } from './support.js';

const HEADER = UICollectionView.elementKindSectionHeader;
const cellAt = (view, item) => view.cellForItem({ at: at(item) });

repeatByTouch();

describe("a collection view's layout", () => {
  it('asks the delegate for sizes again after invalidateLayout', () => {
    let height = 50;
    const view = makeCollection([names(9)], { delegate: { sizeForItemAt: () => [300, height] } });
    height = 100;
    expect(view.indexPathsForVisibleItems).to.have.length(4);
    view.collectionViewLayout.invalidateLayout();
    expect(strings(view.indexPathsForVisibleItems)).to.eql(['[0, 0]', '[0, 1]']);
  });

  it('is prepared again if it is invalidated while a cell is being made', () => {
    let height = 50;
    let last;
    const willDisplayCell = (view, cell) => {
      [last, height] = [cell, 80];
      view.collectionViewLayout.invalidateLayout();
    };
    makeCollection([names(2)], {
      delegate: { sizeForItemAt: () => [300, height], willDisplayCell },
    });
    expect(box(last.getBoundingClientRect())).to.eql([0, 80, 300, 80]);
  });

  it('says where inserted items come from and deleted ones go', () => {
    const moved = (attributes, x) =>
      Object.assign(attributes, { transform: new CGAffineTransform({ translationX: x, y: 0 }) });
    class Sliding extends UICollectionViewFlowLayout {
      initialLayoutAttributesForAppearingItem(path) {
        return moved(super.initialLayoutAttributesForAppearingItem(path), -100);
      }
      finalLayoutAttributesForDisappearingItem(path) {
        return moved(super.finalLayoutAttributesForDisappearingItem(path), 100);
      }
    }
    const view = makeCollection([names(1)], { collectionViewLayout: column(Sliding) });
    const old = cellAt(view, 0);
    view.performBatchUpdates(() => {
      view.deleteItems({ at: [at(0)] });
      view.insertItems({ at: [at(0)] });
    });
    for (const animation of view.getAnimations({ subtree: true })) animation.currentTime = 150;
    const lefts = [cellAt(view, 0), old].map((cell) => Math.round(cell.getBoundingClientRect().x));
    expect(lefts).to.eql([-50, 50]);
  });

  it('is reported if it animates from or to what are no attributes, and the update goes on', async () => {
    const rows = names(2);
    const view = makeCollection([rows]);
    Object.assign(view.collectionViewLayout, {
      initialLayoutAttributesForAppearingItem: () => ({ alpha: 0 }),
      finalLayoutAttributesForDisappearingItem: () => ({ alpha: 0 }),
    });
    rows[0] = 'new';
    const errors = await errorsOf(() =>
      view.performBatchUpdates(() => {
        view.deleteItems({ at: [at(0)] });
        view.insertItems({ at: [at(0)] });
      }),
    );
    expect(errors.map(String)).to.match(/DisappearingItem must.*AppearingItem must/);
    expect(texts(view)).to.eql(['new', '1']);
  });

  it('can be changed in the batch that changes the data', async () => {
    const rows = names(12);
    const view = makeCollection([rows]);
    await view.performBatchUpdates(() => {
      rows.pop();
      view.deleteItems({ at: [at(11)] });
      view.collectionViewLayout = new UICollectionViewFlowLayout();
    });
    expect(texts(view)).to.eql(rows);
  });
});

describe('a row of items from right to left', () => {
  const sideways = (rows) => {
    const collectionViewLayout = Object.assign(column(), {
      scrollDirection: 'horizontal',
      itemSize: [100, 200],
    });
    return makeCollection([rows], { dir: 'rtl', collectionViewLayout });
  };

  it('stays at its start when a reload makes it longer', () => {
    const rows = names(2);
    const view = sideways(rows);
    rows.push(...names(20).slice(2));
    view.reloadData();
    expect(texts(view)).to.eql(['0', '1', '2']);
  });

  it('keeps its place through a reload, and through being detached', () => {
    const rows = names(20);
    const view = sideways(rows);
    view.scrollToItem({ at: at(10), position: 'right' });
    rows.push('more');
    view.reloadData();
    expect(texts(view)).to.eql(['10', '11', '12']);
    view.remove();
    expect(texts(fixture(view))).to.eql(['10', '11', '12']);
  });
});

describe('a collection view cell', () => {
  it('stretches a background that came with a frame', () => {
    const cell = cellAt(makeCollection([names(1)]), 0);
    cell.backgroundView = new UIView({ frame: [0, 0, 0, 0] });
    expect(box(cell.backgroundView.getBoundingClientRect())).to.eql([0, 0, 300, 50]);
  });

  it('leaves alone a background that has gone to another cell, and unhides one that it lets go', () => {
    const [first, second] = makeCollection([names(2)]).visibleCells;
    const view = new UIView();
    first.backgroundView = view;
    second.selectedBackgroundView = view;
    first.backgroundView = null;
    expect([view.superview === second, view.isHidden]).to.eql([true, true]);
    second.selectedBackgroundView = null;
    expect([view.isConnected, view.isHidden]).to.eql([false, false]);
  });

  it('is reported if its isSelected throws, and the selection goes on', () => {
    class Cell extends UICollectionViewCell {
      get isSelected() {
        return super.isSelected;
      }
      set isSelected(isSelected) {
        super.isSelected = isSelected;
        if (!isSelected) throw new Error('Deselected');
      }
    }
    const view = makeCollection([names(2)], { Cell });
    view.selectItem({ at: at(0) });
    expect(errorsOf(() => view.selectItem({ at: at(1) })).map(String)).to.match(/Deselected/);
    expect(view.visibleCells.map((cell) => cell.isSelected)).to.eql([false, true]);
  });

  it('stays selected if the delegate refuses to deselect it', async () => {
    const view = makeCollection([names(2)], {
      allowsMultipleSelection: true,
      delegate: { shouldDeselectItemAt: (_, { item }) => item === 0 },
    });
    for (const item of [0, 1, 0, 1]) await click(cellAt(view, item));
    expect(strings(view.indexPathsForSelectedItems)).to.eql(['[0, 1]']);
  });

  it('is not given for an item that went while the view was hidden', () => {
    const rows = names(2);
    const view = makeCollection([rows]);
    view.isHidden = true;
    view.remove();
    rows.pop();
    view.reloadData();
    expect(!!cellAt(view, 1)).to.equal(false);
  });
});

describe('supplementary views', () => {
  it("come from a diffable data source's provider, and the delegate hears of each", async () => {
    const log = [];
    const view = makeCollection([], {
      delegate: logging(log, 'willDisplaySupplementaryView', 'didEndDisplayingSupplementaryView'),
    });
    view.collectionViewLayout.headerReferenceSize = [0, 30];
    const withReuseIdentifier = 'cell';
    view.register(UICollectionReusableView, {
      forSupplementaryViewOfKind: HEADER,
      withReuseIdentifier,
    });
    const source = new UICollectionViewDiffableDataSource({
      collectionView: view,
      cellProvider: (_, path) => view.dequeueReusableCell({ withReuseIdentifier, for: path }),
    });
    source.supplementaryViewProvider = (_, ofKind, path) =>
      Object.assign(
        view.dequeueReusableSupplementaryView({ ofKind, withReuseIdentifier, for: path }),
        { textContent: source.sectionIdentifier({ for: path.section }) },
      );
    const titles = () =>
      view.visibleSupplementaryViews({ ofKind: HEADER }).map((each) => each.textContent);
    const snapshot = new NSDiffableDataSourceSnapshot();
    snapshot.appendSections(['empty', 'full']);
    snapshot.appendItems([1]);
    await source.apply(snapshot);
    expect(titles()).to.eql(['empty', 'full']);
    const attributes = view.collectionViewLayout.layoutAttributesForSupplementaryView(
      HEADER,
      at(0, 1),
    );
    expect(box(attributes.frame)).to.eql([0, 30, 300, 30]);

    log.length = 0;
    snapshot.deleteSections(['empty']);
    await source.apply(snapshot);
    snapshot.reloadSections(['full']);
    snapshot.reconfigureItems([1]);
    const marks = [snapshot.reloadedSectionIdentifiers, snapshot.reconfiguredItemIdentifiers];
    expect(marks).to.eql([['full'], [1]]);
    await source.apply(snapshot);
    expect(titles()).to.eql(['full']);
    expect(log).to.eql([
      'didEndDisplayingSupplementaryView [0, 0]',
      'didEndDisplayingSupplementaryView [0, 0]',
      'willDisplaySupplementaryView [0, 0]',
    ]);
  });
});
