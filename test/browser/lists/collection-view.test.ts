import { expect } from 'chai';
import {
  CGAffineTransform,
  UICollectionReusableView,
  UICollectionView,
  UICollectionViewCell,
  UICollectionViewFlowLayout,
  UICollectionViewLayout,
  UICollectionViewLayoutAttributes,
  UIView,
} from 'uikit-elements/collection-view';
import {
  NSDiffableDataSourceSnapshot,
  UICollectionViewDiffableDataSource,
  UITableViewDiffableDataSource,
} from 'uikit-elements/diffable-data-source';
import { UITableView, UITableViewCell } from 'uikit-elements/table-view';
import {
  click,
  colorsAt,
  drag,
  errorsOf,
  fixture,
  flick,
  mouse,
  nextFrame,
  press,
  repeatByTouch,
  until,
  untilStill,
  wheel,
} from '../../harness/index.js';

/** Random updates in a run. */
const STEPS = 100;

const HEADER = UICollectionView.elementKindSectionHeader;
const FOOTER = UICollectionView.elementKindSectionFooter;
const at = (item, section = 0) => ({ section, item });
const names = (count, prefix = '') => Array.from({ length: count }, (_, index) => prefix + index);
const box = ({ x, y, width, height }) => [x, y, width, height];
const frameOf = (view, item, section = 0) =>
  box(view.layoutAttributesForItem({ at: at(item, section) }).frame);
const cellOf = (view, item, section = 0) => view.cellForItem({ at: at(item, section) });
const screenBox = (element) => box(element.getBoundingClientRect()).map(Math.round);
const texts = (view) => view.visibleCells.map((cell) => cell.textContent);
const flow = (properties = {}, Class = UICollectionViewFlowLayout) =>
  Object.assign(new Class(), properties);
const settled = (view) => until(() => !view.getAnimations({ subtree: true }).length);

function dequeue(view, path, text) {
  const cell = view.dequeueReusableCell({ withReuseIdentifier: 'cell', for: path });
  cell.textContent = text;
  return cell;
}

/** A view 300 by 200 on `data`: an array of sections, each an array or a count. */
function make(data, layout = flow(), delegate = null, direction = 'ltr') {
  const view = new UICollectionView({ frame: [0, 0, 300, 200], collectionViewLayout: layout });
  view.dir = direction;
  view.showsVerticalScrollIndicator = view.showsHorizontalScrollIndicator = false;
  view.register(UICollectionViewCell, { forCellWithReuseIdentifier: 'cell' });
  for (const kind of [HEADER, FOOTER]) {
    view.register(UICollectionReusableView, {
      forSupplementaryViewOfKind: kind,
      withReuseIdentifier: 'edge',
    });
  }
  view.delegate = delegate;
  view.dataSource = {
    numberOfSections: () => data.length,
    numberOfItemsInSection: (_, section) => data[section].length ?? data[section],
    cellForItemAt: (_, path) => dequeue(view, path, data[path.section][path.item] ?? path.item),
    viewForSupplementaryElementOfKind: (_, ofKind, path) =>
      view.dequeueReusableSupplementaryView({ ofKind, withReuseIdentifier: 'edge', for: path }),
  };
  fixture(view);
  view.layoutIfNeeded();
  return view;
}

function randomFrom(seed) {
  return (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
}

repeatByTouch();

describe('the flow layout', () => {
  it('justifies a grid of 50-point items', () => {
    const view = make([7]);
    expect([0, 1, 4, 6].map((item) => frameOf(view, item))).to.eql([
      [0, 0, 50, 50],
      [62.5, 0, 50, 50],
      [250, 0, 50, 50],
      [62.5, 60, 50, 50],
    ]);
    expect([view.contentSize.width, view.contentSize.height]).to.eql([300, 110]);
    expect(screenBox(cellOf(view, 5))).to.eql([0, 60, 50, 50]);
    expect(`${view.indexPathForItem({ at: [70, 70] })}`).to.equal('[0, 6]');
    expect(view.indexPathForItem({ at: [55, 10] })).to.equal(null);
  });

  it("takes the delegate's sizes, insets, spacings, headers and footers", () => {
    const sizes = [
      [100, 40],
      [100, 20],
      [200, 30],
      [100, 10],
      [50, 10],
    ];
    const view = make([5, 1], flow(), {
      sizeForItemAt: (_view, _layout, path) => sizes[path.item],
      insetForSectionAt: () => [5, 10, 5, 10],
      minimumLineSpacingForSectionAt: () => 2,
      minimumInteritemSpacingForSectionAt: () => 4,
      referenceSizeForHeaderInSection: () => [0, 20],
      referenceSizeForFooterInSection: (_view, _layout, section) => [0, section ? 0 : 8],
    });
    expect(names(5).map((_, item) => frameOf(view, item))).to.eql([
      [10, 25, 100, 40],
      [190, 35, 100, 20],
      [50, 67, 200, 30],
      [10, 99, 100, 10],
      [114, 99, 50, 10],
    ]);
    expect(view.visibleSupplementaryViews({ ofKind: FOOTER }).map(screenBox)).to.eql([
      [0, 114, 300, 8],
    ]);
    expect(view.visibleSupplementaryViews({ ofKind: HEADER }).map(screenBox)).to.eql([
      [0, 0, 300, 20],
      [0, 122, 300, 20],
    ]);
  });

  it('runs sideways, and from the right when the direction is right to left', async () => {
    const sideways = () => flow({ scrollDirection: 'horizontal' });
    const view = make([100], sideways());
    expect(frameOf(view, 4)).to.eql([60, 75, 50, 50]);
    view.remove();
    const data = [names(100)];
    const mirrored = make(data, sideways(), null, 'rtl');
    expect(screenBox(cellOf(mirrored, 0))).to.eql([250, 0, 50, 50]);
    await mirrored.scrollToItem({ at: at(60), position: 'right' });
    const cell = cellOf(mirrored, 60);
    expect(screenBox(cell)).to.eql([250, 0, 50, 50]);
    data[0].unshift('a', 'b', 'c');
    await mirrored.performBatchUpdates(() => mirrored.insertItems({ at: [at(0), at(1), at(2)] }));
    expect(screenBox(cell)).to.eql([250, 0, 50, 50]);
    mirrored.remove();
    expect(screenBox(cellOf(make([9], flow(), null, 'rtl'), 0))).to.eql([250, 0, 50, 50]);
  });

  it('pins headers and footers below the insets, until the next pushes them off', async () => {
    const view = make(
      [50, 50],
      flow({
        headerReferenceSize: [0, 30],
        footerReferenceSize: [0, 20],
        sectionHeadersPinToVisibleBounds: true,
        sectionFootersPinToVisibleBounds: true,
      }),
    );
    const place = (forElementKind) =>
      screenBox(view.supplementaryView({ forElementKind, at: at(0) }));
    view.contentInset = [10, 0, 0, 0];
    view.contentOffset = [0, 100];
    expect([place(HEADER), place(FOOTER)]).to.eql([
      [0, 10, 300, 30],
      [0, 180, 300, 20],
    ]);
    const header = view.supplementaryView({ forElementKind: HEADER, at: at(0) });
    view.scrollTop += 50;
    expect(screenBox(header)[1], 'before any script has heard of the scroll').to.equal(10);
    view.contentOffset = [0, 600];
    expect(place(HEADER)[1]).to.equal(-10);
    view.collectionViewLayout.sectionHeadersPinToVisibleBounds = false;
    view.contentOffset = [0, 100];
    expect(place(HEADER)).to.eql([0, -100, 300, 30]);
  });

  it('reaches the last of a million items with a screenful of cells', async () => {
    const view = make([1e6], flow({ itemSize: [300, 90] }));
    for (const item of [500_000, 999_999]) {
      await view.scrollToItem({ at: at(item), position: 'bottom' });
      expect(screenBox(cellOf(view, item))).to.eql([0, 110, 300, 90]);
    }
    expect(view.children.length).to.be.below(12);
    expect([view.role, view.ariaRowCount, cellOf(view, 999_999).ariaRowIndex]).to.eql([
      'grid',
      '1000000',
      '1000000',
    ]);
  });

  it('follows the size of the view, and keeps its place while hidden', async () => {
    const view = make([500], flow(), {
      sizeForItemAt: ({ bounds }) => [bounds.width / 3, bounds.width / 3],
    });
    view.frame = [0, 0, 150, 200];
    expect(frameOf(view, 0)).to.eql([0, 0, 50, 50]);
    view.contentOffset = [0, 6000];
    view.hidden = true;
    view.reloadData();
    await nextFrame();
    view.hidden = false;
    expect([view.contentOffset.y, texts(view)[0]]).to.eql([6000, '200']);
  });
});

describe('a collection view from markup', () => {
  it('does not grow with its content, and follows a new delegate or inset unasked', async () => {
    const view = fixture('<ui-collection-view></ui-collection-view>');
    view.register(UICollectionViewCell, { forCellWithReuseIdentifier: 'cell' });
    view.dataSource = {
      numberOfItemsInSection: () => 1000,
      cellForItemAt: (_, path) => dequeue(view, path, path.item),
    };
    const first = await until(() => view.firstElementChild);
    expect(view.offsetHeight).to.equal(150);
    view.delegate = { sizeForItemAt: () => [view.clientWidth - view.contentInset.right, 40] };
    await until(() => first.offsetWidth === view.clientWidth);
    view.contentInset = [0, 0, 0, 100];
    await until(() => first.offsetWidth === view.clientWidth - 100);
  });
});

describe('a layout subclass', () => {
  it('is prepared before it is asked, and has its attributes applied', () => {
    const calls = [];
    class Fan extends UICollectionViewLayout {
      prepare() {
        calls.push('prepare');
      }
      get collectionViewContentSize() {
        calls.push('size');
        return [300, 900];
      }
      shouldInvalidateLayout() {
        return true;
      }
      layoutAttributesForElements() {
        calls.push('elements');
        return [0, 1].map((item) =>
          Object.assign(new UICollectionViewLayoutAttributes({ forCellWith: at(item) }), {
            frame: [100, this.collectionView.contentOffset.y + 50, 40, 40],
            transform: new CGAffineTransform(2, 0, 0, 2, 0, 0),
            alpha: 0.5,
            zIndex: 5 - item,
          }),
        );
      }
    }
    const view = make([2], new Fan());
    expect(calls.slice(0, 3)).to.eql(['prepare', 'size', 'elements']);
    calls.length = 0;
    view.contentOffset = [0, 300];
    expect(calls).to.eql(['prepare', 'size', 'elements']);
    expect(screenBox(cellOf(view, 1))).to.eql([80, 30, 80, 80]);
    expect([cellOf(view, 1).alpha, document.elementFromPoint(120, 70).textContent]).to.eql([
      0.5,
      '0',
    ]);
  });

  class Centring extends UICollectionViewFlowLayout {
    targetContentOffset(proposed) {
      const distances = this.layoutAttributesForElements([proposed.x, 0, 300, 200]).map(
        ({ center }) => center.x - 150 - proposed.x,
      );
      return [proposed.x + distances.sort((a, b) => Math.abs(a) - Math.abs(b))[0], 0];
    }
  }
  const carousel = (delegate = null) =>
    make(
      [30],
      flow(
        { scrollDirection: 'horizontal', itemSize: [200, 180], sectionInset: [0, 50, 0, 50] },
        Centring,
      ),
      delegate,
    );

  it('decides where a fling, a drag, the wheel and an arrow key come to rest', async () => {
    const view = carousel();
    const rest = async () => {
      await until(() => !view.isDragging && !view.isDecelerating && !view.isScrollAnimating);
      return untilStill(() => view.contentOffset.x);
    };
    await drag({ from: [250, 100], by: [-150, 0] });
    expect(await rest()).to.equal(210);
    expect(view.indexPathsForSelectedItems).to.eql([]);
    await flick({ from: [250, 100], by: [-200, 0], duration: 150 });
    const landed = await rest();
    expect([landed > 210, landed % 210]).to.eql([true, 0]);
    view.contentOffset = [0, 0];
    await wheel([150, 100], [170, 0]);
    await until(() => view.contentOffset.x === 210);
    cellOf(view, 1).focus();
    await press('ArrowRight');
    expect(await rest()).to.equal(420);
  });

  it('can be swapped, keeping the first visible item in view', async () => {
    const view = make([500]);
    await view.scrollToItem({ at: at(200), position: 'top' });
    const cell = cellOf(view, 200);
    expect(
      await view.setCollectionViewLayout(flow({ itemSize: [300, 40] }), { animated: true }),
    ).to.equal(true);
    expect(screenBox(cell)).to.eql([0, 0, 300, 40]);
    expect(
      () => new UICollectionView({ collectionViewLayout: view.collectionViewLayout }),
    ).to.throw(TypeError, /another collection view/);
  });
});

describe('selection and focus in a collection view', () => {
  it('highlights, selects and deselects in order', async () => {
    const calls = [];
    const note = (name) => (_, path) => void calls.push(`${name} ${path.item}`);
    const view = make([20], flow(), {
      didHighlightItemAt: note('highlight'),
      didUnhighlightItemAt: note('unhighlight'),
      didSelectItemAt: note('select'),
      didDeselectItemAt: note('deselect'),
      shouldSelectItemAt: (_, path) => path.item !== 3,
    });
    const backdrop = (cellOf(view, 0).selectedBackgroundView = new UIView());
    expect(backdrop.isHidden).to.equal(true);
    const pointer = mouse();
    await pointer.down([25, 25]);
    await until(() => cellOf(view, 0).isHighlighted);
    expect(screenBox(backdrop)).to.eql([0, 0, 50, 50]);
    await pointer.up();
    await click(cellOf(view, 1));
    expect(calls).to.eql([
      'highlight 0',
      'unhighlight 0',
      'select 0',
      'highlight 1',
      'unhighlight 1',
      'deselect 0',
      'select 1',
    ]);
    view.allowsMultipleSelection = true;
    const button = cellOf(view, 4).appendChild(document.createElement('button'));
    for (const target of [
      cellOf(view, 2),
      cellOf(view, 3),
      button,
      cellOf(view, 5),
      cellOf(view, 1),
    ])
      await click(target);
    expect(view.indexPathsForSelectedItems.join()).to.equal('[0, 2],[0, 5]');
    expect([cellOf(view, 2).ariaSelected, cellOf(view, 1).ariaSelected]).to.eql(['true', 'false']);
    view.reloadData();
    expect(view.visibleCells.some((cell) => cell.isSelected)).to.equal(false);
  });

  it('is one tab stop, and moves by the arrows', async () => {
    const view = make([7, 0, 1000], flow({ headerReferenceSize: [0, 20] }));
    const visited = [];
    cellOf(view, 0).focus();
    for (const key of [
      'ArrowLeft',
      'ArrowDown',
      'ArrowLeft',
      'ArrowDown',
      'ArrowRight',
      'ArrowUp',
      'End',
      'Enter',
      'ArrowUp',
    ]) {
      await press(key);
      visited.push(view.indexPath({ for: document.activeElement }));
    }
    expect(visited.join('')).to.equal(
      '[0, 0][0, 5][0, 4][0, 6][2, 0][0, 5][2, 999][2, 999][2, 994]',
    );
    expect(view.indexPathsForSelectedItems.join()).to.equal('[2, 999]');
    expect(view.querySelectorAll('[tabindex="0"]').length).to.equal(1);
  });

  it('keeps the focused cell through scrolling and reloading, and passes focus on if it is deleted', async () => {
    const data = [names(1000)];
    const view = make(data);
    const cell = cellOf(view, 2);
    cell.focus();
    view.contentOffset = [0, 5000];
    data[0][2] = 'renamed';
    view.reloadData();
    await nextFrame();
    expect([document.activeElement === cell, cell.textContent]).to.eql([true, 'renamed']);
    view.contentOffset = [0, 0];
    data[0].splice(2, 1);
    view.deleteItems({ at: [at(2)] });
    expect(document.activeElement.textContent).to.equal('3');
  });

  it('prefetches ahead, and cancels on turning back', () => {
    const view = make([1000], flow({ itemSize: [300, 40] }));
    view.contentOffset = [0, 5000];
    const [fetched, cancelled] = [[], []];
    view.prefetchDataSource = {
      prefetchItemsAt: (_, paths) => fetched.push(...paths.map(({ item }) => item)),
      cancelPrefetchingForItemsAt: (_, paths) => cancelled.push(...paths.map(({ item }) => item)),
    };
    view.layoutIfNeeded();
    fetched.length = 0;
    view.contentOffset = [0, 5100];
    expect(fetched).to.eql([109]);
    view.contentOffset = [0, 5000];
    expect(cancelled).to.include(109);
  });
});

describe('updates to a collection view', () => {
  for (const [direction, index] of [
    ['ltr', 0],
    ['ltr', 10],
    ['rtl', 0],
    ['rtl', 10],
  ]) {
    it(`let a paging view go on to its item when another is put at ${index}, ${direction}`, async () => {
      const data = [names(10)];
      const layout = flow({
        scrollDirection: 'horizontal',
        itemSize: [300, 200],
        minimumLineSpacing: 0,
      });
      const view = make(data, layout, null, direction);
      view.isPagingEnabled = true;
      view.scrollToItem({ at: at(2), position: 'left' });
      await until(() => cellOf(view, 2));
      const seen = [];
      const insert = () => {
        const cell = cellOf(view, 2);
        seen.push(screenBox(cell)[0]);
        data[0].splice(index, 0, 'new');
        view.insertItems({ at: [at(index)] });
        seen.push(screenBox(cell)[0]);
      };
      view.addEventListener('willbegindecelerating', () => requestAnimationFrame(insert), {
        once: true,
      });
      await flick({ from: [150, 100], by: [direction === 'ltr' ? -100 : 100, 0] });
      await until(() => seen.length && !view.isDecelerating);
      await settled(view);
      expect(seen[1]).to.be.closeTo(seen[0], 1);
      const cell = cellOf(view, data[0].indexOf('3'));
      expect([cell.textContent, screenBox(cell)[0]]).to.eql(['3', 0]);
    });
  }

  it('slides what moves and fades what comes and goes', async () => {
    const data = [names(4)];
    const view = make(data);
    const [first, second] = view.visibleCells;
    const done = view.performBatchUpdates(() => {
      data[0] = ['1', '2', '3', 'new'];
      view.deleteItems({ at: [at(0)] });
      view.insertItems({ at: [at(3)] });
    });
    const opacity = (cell) => getComputedStyle(cell).opacity;
    expect([second.frame.x, screenBox(second)[0], opacity(first), opacity(cellOf(view, 3))]).to.eql(
      [0, 63, '1', '0'],
    );
    expect(await done).to.equal(true);
    expect([screenBox(second)[0], first.hidden, opacity(cellOf(view, 3))]).to.eql([0, true, '1']);
  });

  it('holds what is on screen still when items are added above', async () => {
    const data = [names(200)];
    const view = make(data);
    view.contentOffset = [0, 1000];
    view.selectItem({ at: at(90) });
    const cell = cellOf(view, 90);
    const before = screenBox(cell);
    data.unshift(names(33, 'above'));
    view.insertSections([0]);
    expect(screenBox(cell)).to.eql(before);
    await settled(view);
    expect([screenBox(cell), view.contentOffset.y, `${view.indexPathsForSelectedItems}`]).to.eql([
      before,
      1410,
      '[1, 90]',
    ]);
  });

  it('refuses bad input with the numbers, and stays usable', async () => {
    const data = [names(3)];
    const view = make(data);
    expect(() => view.insertItems({ at: [at(0)] })).to.throw(
      RangeError,
      /gives 3, but 3 before the update, plus 1/,
    );
    expect(() => view.scrollToItem({ at: at(3) })).to.throw(RangeError, /\[0, 3\].*is 3/);
    expect(() => view.scrollToItem({ at: at(0), position: ['top', 'bottom'] })).to.throw(
      RangeError,
      /top and bottom/,
    );
    expect(() => view.dequeueReusableCell({ withReuseIdentifier: 'nope', for: at(0) })).to.throw(
      /"nope".*"cell"/,
    );
    expect(() => (view.collectionViewLayout.itemSize = [-1, 5])).to.throw(RangeError, /itemSize/);
    for (const count of [-1, NaN, 1e8]) {
      data[0] = count;
      expect(() => view.reloadData()).to.throw(RangeError, `${count}`);
    }
    data[0] = ['<b>a</b>'];
    expect(() => view.deleteItems({ at: [at(0)] })).to.throw(RangeError, /gives 1, but 3/);
    expect(texts(view)).to.eql(['<b>a</b>']);
    const errors = await errorsOf(() => {
      view.dataSource = { numberOfItemsInSection: () => 1, cellForItemAt: () => null };
      view.layoutIfNeeded();
      view.dataSource = null;
    });
    expect(`${errors[0]}`).to.match(/cellForItemAt must give a UICollectionViewCell for \[0, 0\]/);
  });

  /** Every item on screen has one cell, with its text, at its place, and nothing else shows. */
  function expectToShow(view, data) {
    const expected = view.collectionViewLayout
      .layoutAttributesForElements(view.bounds)
      .filter((each) => !each.representedElementKind);
    expect(
      names(view.numberOfSections).map((_, inSection) => view.numberOfItems({ inSection })),
    ).to.eql(data.map(({ length }) => length));
    expect(
      view.visibleCells.map((cell) => [cell.textContent, box(cell.frame), cell.hidden]),
    ).to.eql(
      expected.map(({ indexPath, frame }) => [
        data[indexPath.section][indexPath.item],
        box(frame),
        false,
      ]),
    );
  }

  it('agrees with a plain array through random updates', async () => {
    const random = randomFrom(8);
    const data = [names(30, 'a'), names(30, 'b')];
    const view = make(
      data,
      flow({ headerReferenceSize: [0, 10], sectionHeadersPinToVisibleBounds: true }),
    );
    for (let step = 0; step < 2 * STEPS; step++) {
      const [section, other] = [random(data.length), random(data.length)];
      const items = data[section];
      const item = random(items.length);
      const choice = items.length ? random(8) : 0;
      if (choice < 2) {
        items.splice(item, 0, `n${step}`);
        view.insertItems({ at: [at(item, section)] });
      } else if (choice === 2) {
        items.splice(item, 1);
        view.deleteItems({ at: [at(item, section)] });
      } else if (choice === 3) {
        const [moved] = items.splice(item, 1);
        const to = random(data[other].length + 1);
        data[other].splice(to, 0, moved);
        view.moveItem({ at: at(item, section), to: at(to, other) });
      } else if (choice === 4) {
        items[item] = `r${step}`;
        view[step % 2 ? 'reloadItems' : 'reconfigureItems']({ at: [at(item, section)] });
      } else if (choice === 5) {
        data.splice(other, 0, ...data.splice(section, 1));
        view.moveSection(section, { toSection: other });
      } else if (choice === 6) {
        void view.performBatchUpdates(() => {
          data.splice(section, 1);
          data.splice(other, 0, names(random(40), `s${step}-`));
          view.deleteSections([section]);
          view.insertSections([other]);
        });
      } else void view.scrollToItem({ at: at(item, section), position: 'top' });
      expectToShow(view, data);
    }
    expect(view.children.length, 'views do not pile up in a burst').to.be.below(250);
    await settled(view);
    const inUse = (cell) => cell.hidden || view.indexPath({ for: cell });
    await until(() => [...view.querySelectorAll('ui-collection-view-cell')].every(inUse));
  });

  /** Applies random snapshots, and after each has `check` compare the list with the arrays. */
  function applyRandomly(source, check) {
    const random = randomFrom(22);
    const shuffled = (list) =>
      list
        .map((each, index) => [index + random(8), each])
        .sort((a, b) => a[0] - b[0])
        .map(([, each]) => each);
    for (let step = 0; step < STEPS; step++) {
      const sections = shuffled(names(4, 's')).filter(() => random(4));
      const data = sections.map(() => []);
      for (const item of shuffled(names(24))) if (random(5)) data[random(data.length)]?.push(item);
      const snapshot = new NSDiffableDataSourceSnapshot();
      snapshot.appendSections(sections);
      sections.forEach((toSection, index) => snapshot.appendItems(data[index], { toSection }));
      snapshot.reloadItems(data.flat().filter(() => !random(6)));
      snapshot.reconfigureItems(data.flat().filter(() => !random(6)));
      snapshot.reloadSections(sections.filter(() => !random(6)));
      void source.apply(snapshot, { animatingDifferences: !!random(2) });
      check(data);
    }
  }

  it('agrees with a plain array through random snapshots', () => {
    const view = make([]);
    const source = new UICollectionViewDiffableDataSource({
      collectionView: view,
      cellProvider: dequeue,
    });
    applyRandomly(source, (data) => expectToShow(view, data));
  });

  it('are made from the same snapshots for a table', async () => {
    const tableView = fixture(new UITableView({ frame: [0, 0, 300, 600] }));
    tableView.rowHeight = 20;
    tableView.register(UITableViewCell, { forCellReuseIdentifier: 'cell' });
    const source = new UITableViewDiffableDataSource({
      tableView,
      cellProvider: (_, path, item) =>
        Object.assign(tableView.dequeueReusableCell({ withIdentifier: 'cell', for: path }), {
          title: item,
        }),
    });
    applyRandomly(source, (data) =>
      expect(tableView.visibleCells.map((cell) => cell.title)).to.eql(data.flat()),
    );
    for (const animatingDifferences of [false, true]) {
      await settled(tableView);
      const snapshot = source.snapshot();
      snapshot.moveItem(snapshot.itemIdentifiers[0], { afterItem: snapshot.itemIdentifiers[2] });
      void source.apply(snapshot, { animatingDifferences });
      expect(tableView.getAnimations({ subtree: true }).length > 0).to.equal(animatingDifferences);
    }
    expect(() => (source.defaultRowAnimation = 'spin')).to.throw(TypeError, /defaultRowAnimation/);
  });

  it('keeps cells and selection across snapshots, and asks only about what is marked', async () => {
    const view = make([]);
    const asked = [];
    const source = new UICollectionViewDiffableDataSource({
      collectionView: view,
      cellProvider: (_, path, item) => (asked.push(item), dequeue(view, path, item)),
    });
    const snapshot = source.snapshot();
    snapshot.appendSections(['main']);
    snapshot.appendItems(['a', 'b', 'c']);
    await source.apply(snapshot);
    const cells = view.visibleCells;
    view.selectItem({ at: source.indexPath({ for: 'c' }) });
    asked.length = 0;
    snapshot.moveItem('c', { beforeItem: 'a' });
    snapshot.reconfigureItems(['b']);
    expect(source.itemIdentifier({ for: at(0) }), 'a copy was applied').to.equal('a');
    await source.apply(snapshot, { animatingDifferences: false });
    expect([asked, view.visibleCells.map((cell) => cells.indexOf(cell))]).to.eql([
      ['b'],
      [2, 0, 1],
    ]);
    expect([
      `${view.indexPathsForSelectedItems}`,
      view.getAnimations({ subtree: true }).length,
    ]).to.eql(['[0, 0]', 0]);
    await source.applySnapshotUsingReloadData(new NSDiffableDataSourceSnapshot());
    expect([
      texts(view),
      source.index({ for: 'main' }),
      source.sectionIdentifier({ for: 0 }),
    ]).to.eql([[], null, null]);
  });
});

describe('spacing, supplementary elements and deselection', () => {
  it('spaces items and lines, and lays out again when either changes', () => {
    const layout = flow({ itemSize: [90, 40], minimumInteritemSpacing: 15, minimumLineSpacing: 7 });
    const view = make([6], layout);
    expect([1, 3].map((item) => screenBox(cellOf(view, item)))).to.eql([
      [105, 0, 90, 40],
      [0, 47, 90, 40],
    ]);
    layout.minimumInteritemSpacing = 16;
    expect(screenBox(cellOf(view, 2))).to.eql([0, 47, 90, 40]);
  });

  it('counts section insets from the layout margins when told to', () => {
    const view = make(
      [1],
      flow({ sectionInset: [0, 5, 0, 5], sectionInsetReference: 'fromLayoutMargins' }),
    );
    view.layoutMargins = [0, 20, 0, 20];
    view.layoutIfNeeded();
    expect(screenBox(cellOf(view, 0))[0]).to.equal(25);
  });

  it('tells where its headers are, and which are in sight', () => {
    const view = make([1, 1, 1, 1], flow({ headerReferenceSize: [0, 30] }));
    const visible = view.indexPathsForVisibleSupplementaryElements({ ofKind: HEADER });
    expect(visible.map(({ section }) => section)).to.eql([0, 1, 2]);
    const attributes = view.layoutAttributesForSupplementaryElement({
      ofKind: HEADER,
      at: at(0, 3),
    });
    expect([box(attributes.frame), attributes.representedElementCategory]).to.eql([
      [0, 240, 300, 30],
      'supplementaryView',
    ]);
  });

  it('deselects an item unannounced, and takes no clicks without allowsSelection', async () => {
    let calls = 0;
    const view = make([3], flow(), { didDeselectItemAt: () => calls++ });
    const cell = cellOf(view, 1);
    cell.backgroundView = Object.assign(new UIView(), { backgroundColor: 'blue' });
    cell.selectedBackgroundView = Object.assign(new UIView(), { backgroundColor: 'red' });
    const point = [screenBox(cell)[0] + 40, 40];
    await click(cell);
    expect(await colorsAt(point)).to.eql([[255, 0, 0]]);
    view.deselectItem({ at: at(1) });
    expect(await colorsAt(point)).to.eql([[0, 0, 255]]);
    view.allowsSelection = false;
    await click(cell);
    expect([cell.isSelected, calls]).to.eql([false, 0]);
  });
});
