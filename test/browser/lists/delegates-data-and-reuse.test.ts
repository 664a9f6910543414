import { expect } from 'chai';
import {
  NSDiffableDataSourceSnapshot,
  UICollectionViewDiffableDataSource,
  UITableViewDiffableDataSource,
  UITextView,
} from 'uikit-elements';
import {
  click,
  errorsOf,
  fixture,
  flick,
  nextFrame,
  repeatByTouch,
  until,
  untilStill,
} from '../../harness/index.js';
import { at, box, logging, makeCollection, makeTable, names, strings, texts } from './support.js';

const lists = [
  {
    title: 'a table',
    make: makeTable,
    Row: 'Row',
    identifier: 'withIdentifier',
    Diffable: UITableViewDiffableDataSource,
  },
  {
    title: 'a collection view',
    make: makeCollection,
    Row: 'Item',
    identifier: 'withReuseIdentifier',
    Diffable: UICollectionViewDiffableDataSource,
  },
];

repeatByTouch();

for (const { title, make, Row, identifier, Diffable } of lists) {
  const insert = (list, ...paths) => list[`insert${Row}s`]({ at: paths });
  const remove = (list, ...paths) => list[`delete${Row}s`]({ at: paths });
  const selected = (list) => strings(list[`indexPathsForSelected${Row}s`]);
  const cellAt = (list, row) => list[`cellFor${Row}`]({ at: at(row) });

  describe(`the delegate of ${title}`, () => {
    it('hears of each cell as it comes and as it goes', () => {
      const log = [];
      const rows = names(2);
      const list = make([rows], {
        delegate: logging(log, 'willDisplayCell', 'didEndDisplayingCell'),
      });
      expect(log.splice(0)).to.eql(['willDisplayCell [0, 0]', 'willDisplayCell [0, 1]']);
      rows.splice(0, 2, '1', 'new');
      list.performBatchUpdates(() => {
        remove(list, at(0));
        insert(list, at(1));
      });
      expect(log).to.eql(['didEndDisplayingCell [0, 0]', 'willDisplayCell [0, 1]']);
    });

    it('may load more and reload when the last cell is shown', () => {
      const rows = names(2);
      const willDisplayCell = (list, _, { row }) => {
        if (row !== 1 || rows.length > 2) return;
        rows.push('more');
        list.reloadData();
      };
      expect(texts(make([rows], { delegate: { willDisplayCell } }))).to.eql(['0', '1', 'more']);
    });

    it('is not asked for what it took away as a cell was shown', () => {
      const rows = names(9);
      const willDisplayCell = (list) => {
        if (rows.splice(2).length) list.reloadData();
      };
      expect(texts(make([rows], { delegate: { willDisplayCell } }))).to.eql(['0', '1']);
    });

    it('may query the list as a cell goes, in an update or a reload', () => {
      const rows = names(4);
      const counts = [];
      const didEndDisplayingCell = (list) => counts.push(list.visibleCells.length);
      const list = make([rows], { delegate: { didEndDisplayingCell } });
      rows.splice(2);
      remove(list, at(2), at(3));
      expect(counts.splice(0)).to.eql([2, 2]);
      rows.pop();
      list.reloadData();
      expect(texts(list)).to.eql(['0']);
      expect(counts).to.have.length(2);
    });

    it('may reload as the field in a deleted cell stops editing', async () => {
      const rows = names(4);
      const list = make([rows]);
      const input = cellAt(list, 3).appendChild(document.createElement('input'));
      input.focus();
      input.addEventListener('blur', () => {
        rows[0] = 'saved';
        list.reloadData();
      });
      rows.pop();
      remove(list, at(3));
      await until(() => texts(list).join() === 'saved,1,2');
    });

    it('may insert as the last cell is shown, page after page, and the selection stays', async () => {
      const rows = names(40);
      const willDisplayCell = (list, _, { row }) => {
        if (row === rows.length - 1 && row < 42) insert(list, at(rows.push(`${row + 1}`) - 1));
      };
      const list = make([rows], { delegate: { willDisplayCell } });
      list[`select${Row}`]({ at: at(1) });
      await list[`scrollTo${Row}`]({ at: at(39), position: 'bottom' });
      await until(() => list.contentSize.height >= 42 * 50);
      expect([texts(list), selected(list)]).to.eql([['36', '37', '38', '39'], ['[0, 1]']]);
    });

    it('may insert when it hears of a scroll that script made', async () => {
      const rows = names(40);
      const scrollViewDidScroll = (list) => {
        if (list.contentOffset.y > 1000 && rows.length === 40)
          insert(list, at(rows.push('40') - 1));
      };
      const list = make([rows], { delegate: { scrollViewDidScroll } });
      await list[`scrollTo${Row}`]({ at: at(39), position: 'bottom' });
      expect([texts(list), list.contentSize.height]).to.eql([['36', '37', '38', '39'], 2050]);
    });

    it('may make several updates as a cell is shown, and each completes', async () => {
      const rows = names(9);
      const results = [];
      const willDisplayCell = (list) => {
        while (rows.length > 2)
          results.push(list.performBatchUpdates(() => (rows.pop(), remove(list, at(rows.length)))));
      };
      expect(texts(make([rows], { delegate: { willDisplayCell } }))).to.eql(['0', '1']);
      expect(await Promise.all(results)).to.eql(Array(7).fill(true));
    });

    it('may apply a snapshot as a cell of the last one is shown', async () => {
      const list = make([]);
      const source = new Diffable({
        [Row === 'Row' ? 'tableView' : 'collectionView']: list,
        cellProvider: (_, path, textContent) =>
          Object.assign(list.dequeueReusableCell({ [identifier]: 'cell', for: path }), {
            textContent,
          }),
      });
      const show = (...items) => {
        const snapshot = new NSDiffableDataSourceSnapshot();
        snapshot.appendSections([0]);
        snapshot.appendItems(items);
        return source.apply(snapshot);
      };
      list.delegate = { willDisplayCell: (_, cell) => cell.textContent === 'a' && show('b', 'c') };
      await show('a', 'b');
      await until(() => texts(list).join() === 'b,c');
    });

    it('is refused an update that does not add up, even as a cell is shown', () => {
      let list;
      const willDisplayCell = (sender, _, { row }) => row || insert(sender, at(0));
      const errors = errorsOf(() => (list = make([names(2)], { delegate: { willDisplayCell } })));
      expect(errors.map(String)).to.match(/gives 2, but 2 before the update, plus 1/);
      expect(texts(list)).to.eql(['0', '1']);
    });

    it('can keep a cell from being highlighted, and so from being selected', async () => {
      const log = [];
      const list = make([names(2)], {
        delegate: {
          ...logging(log, `didHighlight${Row}At`, `didUnhighlight${Row}At`),
          [`shouldHighlight${Row}At`]: (_, { row }) => row === 1,
        },
      });
      await click(cellAt(list, 1));
      await click(cellAt(list, 0));
      expect(log).to.eql([`didHighlight${Row}At [0, 1]`, `didUnhighlight${Row}At [0, 1]`]);
      expect(selected(list)).to.eql(['[0, 1]']);
    });

    it('selects nothing if it takes the row away as it is asked', async () => {
      const rows = names(2);
      const log = [];
      const question = Row === 'Row' ? 'willSelectRowAt' : 'shouldSelectItemAt';
      const list = make([rows], {
        delegate: {
          ...logging(log, `didSelect${Row}At`),
          [question]: (_, path) => void (rows.pop(), remove(list, path)),
        },
      });
      await click(cellAt(list, 1));
      expect([log, selected(list)]).to.eql([[], []]);
    });

    it('may delete the last row when it is selected, and then deselect it', async () => {
      const rows = names(2);
      const didSelect = (list, path) => {
        rows.pop();
        remove(list, path);
        list[`deselect${Row}`]({ at: path, animated: true });
      };
      const list = make([rows], { delegate: { [`didSelect${Row}At`]: didSelect } });
      await click(cellAt(list, 1));
      expect([texts(list), selected(list)]).to.eql([['0'], []]);
    });
  });

  describe(`the data of ${title}`, () => {
    it('comes only from a data source that has the required methods', () => {
      const list = make([names(1)]);
      expect(() => (list.dataSource = {})).to.throw(TypeError, `cellFor${Row}At`);
      expect(texts(list)).to.eql(['0']);
    });

    it('is empty if a new data source cannot count', () => {
      const list = make([names(2)]);
      const errors = errorsOf(() => {
        list.dataSource = { ...list.dataSource, numberOfSections: () => NaN };
        list.layoutIfNeeded();
      });
      expect(errors.map(String)).to.match(/numberOfSections.*NaN/);
      expect([list.numberOfSections, texts(list)]).to.eql([0, []]);
    });

    it('takes sections as a set, empty ones too', () => {
      const data = [[], ['a']];
      const list = make(data);
      data.unshift(['b']);
      list.insertSections([0, 0]);
      data.push(data.splice(1, 1)[0]);
      list.moveSection(1, { toSection: 2 });
      expect([list.numberOfSections, texts(list)]).to.eql([3, ['b', 'a']]);
    });

    it('is taken as it is after a batch that throws, which does not count as finished', async () => {
      const rows = names(2);
      const list = make([rows]);
      const results = [];
      const updates = () => {
        rows.reverse();
        throw new Error('Halfway');
      };
      const completion = (finished) => results.push(finished);
      expect(() => list.performBatchUpdates(updates, { completion })).to.throw('Halfway');
      expect(texts(list)).to.eql(['1', '0']);
      await until(() => results.length);
      expect(results).to.eql([false]);
    });

    it('is not asked for cells by a scroll in the middle of a batch', () => {
      const rows = names(40);
      const list = make([rows]);
      list.performBatchUpdates(() => {
        rows.pop();
        remove(list, at(39));
        list[`scrollTo${Row}`]({ at: at(38), position: 'bottom' });
      });
      expect(texts(list)).to.eql(['35', '36', '37', '38']);
    });

    it('may change while the list is detached', async () => {
      const rows = names(40);
      const list = make([rows]);
      list.contentOffset = [0, 500];
      list.remove();
      rows.splice(11, 1);
      remove(list, at(11));
      fixture(list);
      await nextFrame();
      expect(texts(list)).to.eql(['10', '12', '13', '14']);
    });

    for (const change of ['an update', 'a reload']) {
      it(`may shrink by ${change} during an animated scroll, which ends within it`, async () => {
        const rows = names(200);
        const list = make([rows]);
        const arrival = list[`scrollTo${Row}`]({ at: at(199), animated: true });
        const gone = rows.splice(20).map((name) => at(+name));
        if (change === 'a reload') list.reloadData();
        else remove(list, ...gone);
        await arrival;
        expect(await untilStill(() => list.contentOffset.y)).to.equal(800);
        expect(texts(list)).to.eql(['16', '17', '18', '19']);
      });

      it(`may shrink by ${change} under a list that rests far down`, () => {
        const rows = names(200);
        const list = make([rows]);
        list.contentOffset = [0, 9000];
        const gone = rows.splice(20).map((name) => at(+name));
        if (change === 'a reload') list.reloadData();
        else remove(list, ...gone);
        expect(texts(list)).to.eql(['16', '17', '18', '19']);
      });
    }

    it('may shrink under a list that is coasting', async () => {
      const rows = names(200);
      const list = make([rows], { physics: 'uikit' });
      await flick({ from: [150, 190], by: [0, -180], duration: 50 });
      rows.splice(6);
      list.reloadData();
      await until(() => !list.isDecelerating);
      expect([list.contentOffset.y, texts(list)]).to.eql([100, ['2', '3', '4', '5']]);
    });

    it('is shown from right to left, and a scroll ends if the list is detached', async () => {
      const list = make([[], names(40), []], { dir: 'rtl' });
      const arrival = list[`scrollTo${Row}`]({ at: at(30, 1), position: 'top', animated: true });
      list.remove();
      await arrival;
      fixture(list).layoutIfNeeded();
      await list[`scrollTo${Row}`]({ at: at(10, 1), position: 'top' });
      expect(texts(list)).to.eql(['10', '11', '12', '13']);
      expect(box(list.visibleCells[0].getBoundingClientRect())).to.eql([0, 0, 300, 50]);
      expect(`${list[`indexPathFor${Row}`]({ at: [290, 560] })}`).to.equal('[1, 11]');
    });

    it('is prefetched only while that is enabled', () => {
      const asked = [];
      const list = make([names(100)], {
        isPrefetchingEnabled: false,
        prefetchDataSource: { [`prefetch${Row}sAt`]: (_, paths) => asked.push(...paths) },
      });
      expect(asked).to.have.length(0);
      list.isPrefetchingEnabled = true;
      list.layoutIfNeeded();
      expect(asked).to.have.length.above(0);
    });

    it('is prefetched afresh by a new prefetch data source', () => {
      const [first, second] = [[], []];
      const source = (asked) => ({ [`prefetch${Row}sAt`]: (_, paths) => asked.push(...paths) });
      const list = make([names(100)], { prefetchDataSource: source(first) });
      list.prefetchDataSource = source(second);
      list.layoutIfNeeded();
      expect(first).to.have.length.above(0);
      expect(strings(second)).to.eql(strings(first));
    });
  });

  describe(`the cells of ${title}`, () => {
    it('leave the screen if they are dequeued only to be measured', async () => {
      const rows = names(4);
      const list = make([rows]);
      rows.splice(1);
      list.reloadData();
      list.layoutIfNeeded();
      const spare = list.dequeueReusableCell({ [identifier]: 'cell', for: at(0) });
      expect(spare.textContent).to.not.equal('');
      expect(spare.getClientRects()).to.have.length(0);
    });

    it('cannot show two rows at once', () => {
      const list = make([names(2)]);
      const only = new (cellAt(list, 0).constructor)();
      const errors = errorsOf(() => {
        list.dataSource = { ...list.dataSource, [`cellFor${Row}At`]: () => only };
        list.layoutIfNeeded();
      });
      expect(errors.map(String)).to.match(/a cell that another \w+ is showing/);
      expect(only.frame.y).to.equal(0);
      list.dataSource = null;
    });

    it('that the data source keeps survive being deleted and inserted', async () => {
      const list = make([names(2)]);
      const cells = list.visibleCells.map((cell) => new cell.constructor());
      list.dataSource = { ...list.dataSource, [`cellFor${Row}At`]: (_, { row }) => cells[row] };
      list.layoutIfNeeded();
      cells.reverse();
      await list.performBatchUpdates(() => {
        remove(list, at(0));
        insert(list, at(1));
      });
      expect(cells.map((cell) => [cell.isConnected, cell.inert, cell.frame.y])).to.eql([
        [true, false, 0],
        [true, false, 50],
      ]);
    });

    it('are not selected through a text view in them, nor when they take no interaction', () => {
      const list = make([names(2)]);
      class Notes extends UITextView {}
      for (const view of [new UITextView(), new Notes()])
        cellAt(list, 0).contentView.appendChild(view).click();
      cellAt(list, 1).isUserInteractionEnabled = false;
      expect(selected(list)).to.eql([]);
      cellAt(list, 1).click();
      expect(selected(list)).to.eql([]);
      cellAt(list, 0).click();
      expect(selected(list)).to.eql(['[0, 0]']);
    });

    it('are selected once by a key that is held down', () => {
      const list = make([names(2)], { allowsMultipleSelection: true });
      for (const repeat of [false, true]) {
        const init = { key: 'Enter', repeat, bubbles: true, cancelable: true };
        cellAt(list, 0).dispatchEvent(new KeyboardEvent('keydown', init));
      }
      expect(selected(list)).to.eql(['[0, 0]']);
    });

    it('leave the first that was selected when multiple selection is turned off', () => {
      const list = make([names(4)], { allowsMultipleSelection: true });
      for (const row of [2, 0, 3]) cellAt(list, row).click();
      list.allowsMultipleSelection = false;
      expect(selected(list)).to.eql(['[0, 2]']);
      expect(list.visibleCells.map((cell) => cell.isSelected)).to.eql([false, false, true, false]);
    });

    it('are all that indexPath takes', () => {
      const list = make([names(1)]);
      expect(() => list.indexPath({ for: at(0) })).to.throw(TypeError, /indexPath: for must be/);
      expect(list.indexPath({ for: new (cellAt(list, 0).constructor)() })).to.equal(null);
    });
  });
}
