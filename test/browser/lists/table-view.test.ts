import { expect } from 'chai';
import {
  NSLayoutConstraint,
  UILabel,
  UIRefreshControl,
  UITableView,
  UITableViewCell,
  UITableViewHeaderFooterView,
  UITextField,
  UIView,
} from 'uikit-elements';
import {
  click,
  collectGarbage,
  colorsAt,
  devtools,
  drag,
  errorsOf,
  fixture,
  flick,
  needs,
  nextFrame,
  press,
  repeatByTouch,
  showKeyboard,
  tap,
  until,
  untilStill,
  wheel,
} from '../../harness/index.js';

const at = (row, section = 0) => ({ section, row });
/** The runner cannot report a failure that holds a frozen object. */
const plain = (paths) => structuredClone(paths);
const numbers = (count, from = 0) => Array.from({ length: count }, (_, index) => from + index);
const unevenHeight = (value) => 52 + ((value * 37) % 5) * 21;

/** `sections` holds arrays of values, or for a very long section `{ length }` alone. */
function makeTable(sections, { fill, source, ...properties } = {}) {
  const table = fixture('<ui-table-view style="width: 400px; height: 500px"></ui-table-view>');
  table.register(UITableViewCell, { forCellReuseIdentifier: 'cell' });
  table.dataSource = {
    numberOfSections: () => sections.length,
    numberOfRowsInSection: (_, section) => sections[section].length,
    cellForRowAt(_, path) {
      const cell = table.dequeueReusableCell({ withIdentifier: 'cell', for: path });
      const value = sections[path.section][path.row] ?? path.row;
      cell.textLabel.text = `${value}`;
      fill?.(cell, value);
      return cell;
    },
    ...source,
  };
  return Object.assign(table, properties);
}
const uneven = {
  fill: (cell, value) => (cell.contentView.style.height = `${unevenHeight(value)}px`),
};
const rectOf = (table, path) => table.cellForRow({ at: path }).getBoundingClientRect();
const texts = (table) => table.visibleCells.map((cell) => cell.textLabel.text);
const cellsIn = (table) =>
  [...table.children].filter(
    (cell) => cell instanceof UITableViewCell && !cell.hidden && !cell.inert,
  );
const shown = (table, text) => cellsIn(table).find((cell) => cell.textLabel.text === text);
const topOf = (table, text) => shown(table, text).getBoundingClientRect().top;

function expectTiled(table) {
  const rects = table.visibleCells.map((cell) => cell.getBoundingClientRect());
  expect(rects[0].top).to.be.at.most(0.5);
  expect(rects.at(-1).bottom).to.be.at.least(499.5);
  rects.slice(1).forEach((rect, index) => expect(rect.top).to.be.closeTo(rects[index].bottom, 0.6));
}

repeatByTouch();

describe('a table view', () => {
  it('shows the rows in sight, 52 points each, and answers queries on the next line', () => {
    const table = makeTable([numbers(100)]);
    expect(texts(table)).to.eql(numbers(10).map(String));
    expect(table.rowHeight).to.equal(UITableView.automaticDimension);
    expect(table.contentSize.height).to.equal(5200);
    expect(table.rectForRow({ at: at(2) }).minY).to.equal(104);
    expect(table.cellForRow({ at: at(2) }).frame.minY).to.equal(104);
    expect(plain(table.indexPathForRow({ at: [10, 110] }))).to.eql(at(2));
    expect(plain(table.indexPathForRow({ at: [10, 5200] }))).to.equal(null);
    expect(plain(table.indexPathsForRows({ in: [0, 52, 10, 104] }))).to.eql([at(1), at(2)]);
    expect(plain(table.indexPath({ for: table.visibleCells[3] }))).to.eql(at(3));
    expect(!!table.cellForRow({ at: at(90) })).to.equal(false);
  });

  it('keeps text as text, in labels and configurations', () => {
    const markup = '<img src=x>';
    const table = makeTable([[markup, markup]]);
    const cell = table.visibleCells[1];
    const content = cell.defaultContentConfiguration();
    content.text = markup;
    cell.contentConfiguration = content;
    content.text = 'changed later';
    expect(cell.contentConfiguration.text).to.equal(markup);
    expect(cell.shadowRoot.textContent).to.equal(markup);
    expect(texts(table)[0]).to.equal(markup);
    expect(!!(table.querySelector('img') ?? cell.shadowRoot.querySelector('img'))).to.equal(false);
  });

  it('reuses cells, and puts them in order when scrolling pauses', async () => {
    let made = 0;
    let reused = 0;
    const table = makeTable([numbers(1000)], { rowHeight: 50 });
    class Counted extends UITableViewCell {
      serial = made++;
      prepareForReuse() {
        reused++;
      }
    }
    table.register(Counted, { forCellReuseIdentifier: 'cell' });
    for (let y = 0; y < 10_000; y += 130) {
      table.contentOffset = [0, y];
      expectTiled(table);
    }
    expect(made).to.be.below(22);
    expect(reused).to.be.above(180);
    const indices = () => cellsIn(table).map((cell) => +cell.getAttribute('aria-rowindex'));
    await until(() => indices().every((index, place, all) => index === all[0] + place));
    expect(table.getAttribute('aria-rowcount')).to.equal('1000');
    expect(shown(table, '200').getAttribute('aria-rowindex')).to.equal('201');
  });

  it('sticks headers and footers, and lands rows clear of them', async () => {
    const table = makeTable([numbers(30), numbers(30, 100)], {
      source: {
        titleForHeaderInSection: (_, section) => `H${section}`,
        titleForFooterInSection: () => 'F',
      },
    });
    expect(table.rectForRow({ at: at(0) }).minY).to.equal(50);
    table.contentInset = [20, 0, 0, 0];
    await table.scrollToRow({ at: at(10, 1), position: 'top' });
    const header = table.headerView({ forSection: 1 });
    expect(header.textLabel.text).to.equal('H1');
    expect(header.getBoundingClientRect().top).to.equal(20);
    expect(rectOf(table, at(10, 1)).top).to.equal(48);
    expect(table.footerView({ forSection: 1 }).getBoundingClientRect().bottom).to.equal(500);
  });

  it('has a header and a footer of its own, and follows their heights', async () => {
    const table = makeTable([numbers(2)]);
    table.tableHeaderView = new UIView({ frame: [0, 0, 0, 120] });
    table.tableFooterView = new UIView({ frame: [0, 0, 0, 30] });
    expect(rectOf(table, at(0)).top).to.equal(120);
    expect(table.tableFooterView.frame.minY).to.equal(224);
    table.tableHeaderView.style.height = '60px';
    await until(() => table.contentSize.height === 194);
    table.tableHeaderView.frame = [0, 0, 0, 80];
    Object.assign(table, { tableHeaderView: table.tableHeaderView });
    expect(rectOf(table, at(0)).top).to.equal(80);
  });

  it("takes the delegate's heights over rowHeight, and gives a row of no height no cell", () => {
    const delegate = {
      heightForRowAt: (_, { row }) => [30, 0, UITableView.automaticDimension][row % 3],
    };
    const table = makeTable([numbers(3000)], { rowHeight: 80, delegate });
    expect(texts(table).slice(0, 3)).to.eql(['0', '2', '3']);
    expect(rectOf(table, at(3)).top).to.equal(82);
    expectTiled(table);
  });

  for (const animated of [false, true]) {
    it(`lands exactly on rows never measured${animated ? ', animated' : ''}`, async () => {
      const table = makeTable([{ length: 1_000_000 }], uneven);
      expect(await table.scrollToRow({ at: at(500_001), position: 'top', animated })).to.equal(
        true,
      );
      expect(rectOf(table, at(500_001)).top).to.be.closeTo(0, 0.5);
      await table.scrollToRow({ at: at(777), position: 'bottom', animated });
      expect(await untilStill(() => rectOf(table, at(777)).bottom)).to.be.closeTo(500, 0.5);
      await table.scrollToRow({ at: at(999_999), position: 'middle', animated });
      expect(rectOf(table, at(999_999)).bottom).to.be.closeTo(500, 0.5);
      expectTiled(table);
    });
  }

  it('remembers a row asked for before it is in the page', async () => {
    const table = makeTable([numbers(500)], uneven);
    const parent = table.parentNode;
    table.remove();
    table.scrollToRow({ at: at(300), position: 'top' });
    parent.append(table);
    await nextFrame();
    expect(rectOf(table, at(300)).top).to.be.closeTo(0, 0.5);
  });

  it('moves by just what is scrolled, going up through unknown heights to the very top', async () => {
    const table = makeTable([numbers(300)], uneven);
    await table.scrollToRow({ at: at(40), position: 'top' });
    while (table.contentOffset.y > 150) {
      const text = texts(table)[0];
      const before = topOf(table, text);
      table.scrollTop -= 150;
      await nextFrame();
      await nextFrame();
      expect(topOf(table, text)).to.be.closeTo(before + 150, 1);
    }
    await wheel(table, [0, -400]);
    await until(() => table.contentOffset.y === 0);
    expect(rectOf(table, at(0)).top).to.equal(0);
  });

  it('holds still when rows are added above, a row above grows, or the data is reloaded', async () => {
    const rows = numbers(200);
    const table = makeTable([rows], uneven);
    await table.scrollToRow({ at: at(100), position: 'top' });
    rows.unshift(...numbers(50, 1000));
    table.insertRows({ at: numbers(50).map((row) => at(row)) });
    expect(topOf(table, '100')).to.be.closeTo(0, 0.5);
    const { height } = table.contentSize;
    shown(table, '99').contentView.style.height = '300px';
    await until(() => table.contentSize.height > height);
    expect(topOf(table, '100')).to.be.closeTo(0, 0.5);
    table.reloadData();
    expect(await untilStill(() => topOf(table, '100'))).to.be.closeTo(0, 0.5);
  });

  for (const [name, options] of [
    ['fixed', { rowHeight: 44 }],
    ['self-sizing', uneven],
  ]) {
    it(`reaches the last of a million ${name} rows by the scroller, with a screen of cells`, async () => {
      const table = makeTable([{ length: 1_000_000 }], options);
      await nextFrame();
      table.scrollTop = table.scrollHeight / 2;
      await until(() => Math.abs(table.indexPathsForVisibleRows[0].row - 500_000) < 1000);
      expectTiled(table);
      await untilStill(() => table.scrollTop);
      const text = texts(table)[4];
      const before = topOf(table, text);
      await wheel(table, [0, 100]);
      await until(() => topOf(table, text) < before);
      expect(before - (await untilStill(() => topOf(table, text)))).to.be.within(50, 150);
      await click([10, 10]);
      table.scrollTop = table.scrollHeight;
      await until(() => shown(table, '999999'));
      expect(await untilStill(() => rectOf(table, at(999_999)).bottom)).to.be.closeTo(500, 1);
      expect(table.children.length).to.be.below(26);
    });
  }

  it('keeps under 16 bytes for each of a million rows', async () => {
    const used = async () => {
      await collectGarbage();
      const { usedSize, backingStorageSize } = await devtools('Runtime.getHeapUsage');
      return usedSize + backingStorageSize;
    };
    const before = await used();
    const table = makeTable([{ length: 1_000_000 }], {
      estimatedRowHeight: 0,
      delegate: { heightForRowAt: (_, { row }) => unevenHeight(row) },
    });
    expect(table.contentSize.height).to.equal(94_000_000);
    expect((await used()) - before).to.be.below(16_000_000);
  });

  it('keeps its row, far down a long table, through being detached or hidden', async () => {
    const table = makeTable([{ length: 1_000_000 }], uneven);
    await table.scrollToRow({ at: at(700_000), position: 'top' });
    await untilStill(() => table.scrollTop);
    const parent = table.parentNode;
    for (const [leave, come] of [
      [() => table.remove(), () => parent.append(table)],
      [() => (table.hidden = true), () => (table.hidden = false)],
    ]) {
      leave();
      await nextFrame();
      await nextFrame();
      come();
      expect(await untilStill(() => topOf(table, '700000'))).to.be.closeTo(0, 1);
    }
  });

  for (const [physics, pointer] of [
    ['uikit', 'mouse'],
    ['automatic', 'touch'],
  ]) {
    it(`coasts up through unknown heights without a step back (${physics} physics)`, async function () {
      if (pointer === 'touch') needs(this, 'nativeTouchScroll');
      const table = makeTable([{ length: 1_000_000 }], { ...uneven, physics });
      await table.scrollToRow({ at: at(500_000), position: 'top' });
      await nextFrame();
      /** How far the content has truly moved, from the real heights of the rows passed. */
      const travel = () => {
        const [path] = table.indexPathsForVisibleRows;
        const passed = numbers(500_000 - path.row, path.row).reduce(
          (sum, row) => sum + unevenHeight(row),
          0,
        );
        return passed + rectOf(table, path).top;
      };
      const samples = [];
      let hasEnded = false;
      table.addEventListener('didenddecelerating', () => (hasEnded = true));
      await flick({ from: [200, 50], by: [0, 300], with: pointer, duration: 150 });
      await until(() => samples.push(travel()) && hasEnded);
      samples.slice(1).forEach((value, index) => expect(value).to.be.at.least(samples[index] - 1));
      expect(samples.at(-1)).to.be.above(290);
      expect(await untilStill(travel)).to.be.closeTo(samples.at(-1), 2);
      expect(table.indexPathForSelectedRow?.row).to.equal(undefined);
      expectTiled(table);
    });
  }

  it('sizes a cell by its constraints', async () => {
    class NoteCell extends UITableViewCell {
      label = new UILabel();
      constructor() {
        super();
        const { label, contentView } = this;
        label.numberOfLines = 0;
        label.translatesAutoresizingMaskIntoConstraints = false;
        contentView.addSubview(label);
        NSLayoutConstraint.activate(
          ['top', 'leading', 'trailing', 'bottom'].map((edge) =>
            label[`${edge}Anchor`].constraint({ equalTo: contentView[`${edge}Anchor`] }),
          ),
        );
      }
    }
    const table = makeTable([numbers(200)], {
      source: {
        cellForRowAt(view, path) {
          const cell = view.dequeueReusableCell({ withIdentifier: 'note', for: path });
          cell.label.text = numbers(4 + (path.row % 3)).join('\n');
          return cell;
        },
      },
    });
    table.register(NoteCell, { forCellReuseIdentifier: 'note' });
    await table.scrollToRow({ at: at(101), position: 'bottom' });
    expect(await untilStill(() => rectOf(table, at(101)).height)).to.be.closeTo(6 * 20.3, 3);
    expect(await untilStill(() => rectOf(table, at(101)).bottom)).to.be.closeTo(500, 1);
    expectTiled(table);
  });

  it('is pulled to refresh', async () => {
    const table = makeTable([numbers(3)], {
      refreshControl: new UIRefreshControl(),
      physics: 'uikit',
    });
    await nextFrame();
    await drag({ from: [200, 20], by: [0, 400] });
    expect(table.refreshControl.isRefreshing).to.equal(true);
    table.refreshControl.endRefreshing();
    await until(() => rectOf(table, at(0)).top === 0);
  });

  it('takes a dequeued cell that shows no row out of sight', () => {
    const rows = numbers(5);
    const table = makeTable([rows]);
    table.layoutIfNeeded();
    rows.length = 2;
    table.reloadData();
    table.dequeueReusableCell({ withIdentifier: 'cell' });
    expect(cellsIn(table).length).to.equal(2);
  });

  it('prefetches ahead, and cancels what it does not reach', async () => {
    const calls = { asked: [], cancelled: [] };
    const note = (name) => (_, paths) => calls[name].push(...paths.map(({ row }) => row));
    const table = makeTable([numbers(500)], {
      rowHeight: 50,
      prefetchDataSource: {
        prefetchRowsAt: note('asked'),
        cancelPrefetchingForRowsAt: note('cancelled'),
      },
    });
    await nextFrame();
    expect(calls).to.eql({ asked: numbers(15, 13), cancelled: [] });
    table.contentOffset = [0, 10_000];
    expect(calls.cancelled).to.eql(numbers(15, 13));
  });
});

describe('selection and focus in a table', () => {
  it("tells the delegate of clicks in UIKit's order, but not of those on controls", async () => {
    const calls = [];
    const names = [
      'willSelectRowAt',
      'didSelectRowAt',
      'willDeselectRowAt',
      'didDeselectRowAt',
      'accessoryButtonTappedForRowWith',
    ];
    const delegate = Object.fromEntries(
      names.map((name) => [name, (_, path) => (calls.push(`${name} ${path.row}`), path)]),
    );
    const table = makeTable([numbers(5)], {
      delegate,
      fill: (cell) => (cell.accessoryType = 'detailButton'),
    });
    const cells = table.visibleCells;
    await click(cells[0]);
    await click(cells[1]);
    await click(cells[2].shadowRoot.querySelector('button'));
    expect(calls.join()).to.equal(
      'willSelectRowAt 0,didSelectRowAt 0,willSelectRowAt 1,willDeselectRowAt 0,didDeselectRowAt 0,didSelectRowAt 1,accessoryButtonTappedForRowWith 2',
    );
    expect(cells.map((cell) => cell.isSelected)).to.eql([false, true, false, false, false]);
    table.allowsMultipleSelection = true;
    await click(cells[3]);
    await click(cells[1]);
    expect(plain(table.indexPathsForSelectedRows)).to.eql([at(3)]);
    table.reloadData();
    expect(plain(table.indexPathsForSelectedRows)).to.equal(null);
  });

  it('selects a tapped row and says so in an event', async () => {
    const table = makeTable([numbers(5)]);
    const rows = [];
    table.addEventListener('didselectrow', ({ detail }) => rows.push(detail.indexPath.row));
    await tap(table.visibleCells[2]);
    await until(() => rows.length);
    expect(rows).to.eql([2]);
    expect(table.visibleCells[2].isHighlighted).to.equal(false);
  });

  it('is one stop for Tab, and moves through a million rows by key', async () => {
    fixture('<button>Before</button>').focus();
    const table = makeTable([{ length: 1_000_000 }]);
    const focusedRow = () => table.indexPath({ for: document.activeElement })?.row;
    await nextFrame();
    await press('Tab');
    // Firefox stops at every scroller.
    if (document.activeElement === table) await press('Tab');
    expect(focusedRow()).to.equal(0);
    await press('End');
    await press('ArrowUp');
    await press('Enter');
    expect(focusedRow()).to.equal(999_998);
    expect(plain(table.indexPathForSelectedRow)).to.eql(at(999_998));
    expect(document.activeElement.getAttribute('aria-selected')).to.equal('true');
    await press('Home');
    expect([focusedRow(), table.contentOffset.y]).to.eql([0, 0]);
  });

  it('tabs through the fields of its rows in order, past the bounds', async () => {
    const table = makeTable([numbers(50)], {
      rowHeight: 200,
      fill: (cell) => (cell.accessoryView ??= new UITextField()),
    });
    table.visibleCells[0].accessoryView.becomeFirstResponder();
    for (let row = 1; row < 9; row++) {
      await press('Tab');
      expect(table.indexPath({ for: document.activeElement.closest('[role=row]') }).row).to.equal(
        row,
      );
    }
  });

  it('never recycles the row being edited, and lifts it above the keyboard', async () => {
    const table = makeTable([numbers(500)], {
      fill: (cell) => (cell.accessoryView ??= new UITextField()),
    });
    const cell = table.visibleCells[8];
    cell.accessoryView.becomeFirstResponder();
    await showKeyboard(300);
    await until(() => cell.accessoryView.getBoundingClientRect().bottom <= 300);
    await table.scrollToRow({ at: at(400), position: 'top' });
    table.reloadData();
    await nextFrame();
    expect(plain(table.indexPath({ for: cell }))).to.eql(at(8));
    expect(cell.accessoryView.isFirstResponder).to.equal(true);
  });
});

describe('updates to a table', () => {
  it('slides rows into the place of a deleted one, and then completes', async () => {
    const rows = numbers(20);
    const table = makeTable([rows]);
    const deleted = table.visibleCells[1];
    const done = table.performBatchUpdates(() =>
      table.deleteRows({ at: [at(rows.splice(1, 1)[0])], with: 'fade' }),
    );
    expect(topOf(table, '2')).to.be.closeTo(104, 1);
    expect(deleted.getBoundingClientRect().top).to.equal(52);
    expect(await done).to.equal(true);
    expect(topOf(table, '2')).to.equal(52);
    await until(() => deleted.hidden);
  });

  it('reconfigures a row in the cell that it has', () => {
    const rows = numbers(5);
    const table = makeTable([rows]);
    const cell = table.visibleCells[2];
    cell.prepareForReuse = () => expect.fail('prepared');
    rows[2] = 'new';
    table.reconfigureRows({ at: [at(2)] });
    expect(cell.textLabel.text).to.equal('new');
  });

  it('refuses bad input with the numbers, and stays usable', async () => {
    const sections = [numbers(5)];
    const table = makeTable(sections);
    table.layoutIfNeeded();
    expect(() => table.insertRows({ at: [at(0)] })).to.throw(
      RangeError,
      /gives 5, but 5 .* plus 1 .* make 6/,
    );
    expect(() => table.scrollToRow({ at: at(5) })).to.throw(RangeError, /\[0, 5\].* is 5/);
    expect(() => table.dequeueReusableCell({ withIdentifier: 'x', for: at(0) })).to.throw(
      /"x".*"cell"/,
    );
    expect(() => table.register(UIView, { forCellReuseIdentifier: 'x' })).to.throw(TypeError);
    expect(() => table.endUpdates()).to.throw(/beginUpdates/);
    for (const length of [-1, NaN, 10_000_001]) {
      sections.unshift({ length });
      expect(() => table.reloadData()).to.throw(RangeError, `${length}`);
      sections.shift();
    }
    sections[0].length = 3;
    expect(() => table.deleteRows({ at: [at(4)] })).to.throw(/gives 3/);
    expect(texts(table)).to.eql(['0', '1', '2']);
    const errors = await errorsOf(() => {
      table.dataSource = { numberOfRowsInSection: () => 1, cellForRowAt: () => 'text' };
      table.layoutIfNeeded();
    });
    expect(`${errors[0]}`).to.match(/cellForRowAt gave "text" for \[0, 0\]/);
  });

  for (const seed of [1, 2, 3]) {
    it(`matches plain arrays through random batches (seed ${seed})`, async () => {
      let state = seed;
      let next = 0;
      const random = (below) => (state = (state * 48271) % 2147483647) % below;
      const newSection = () => numbers(random(12)).map(() => next++);
      const sections = numbers(5).map(newSection);
      const table = makeTable(sections, {
        ...uneven,
        allowsMultipleSelection: true,
        source: { titleForHeaderInSection: () => 'Title' },
      });
      const places = () =>
        new Map(
          sections.flatMap((rows, section) => rows.map((value, row) => [value, at(row, section)])),
        );
      const style = () => ['automatic', 'fade', 'left', 'top', 'none'][random(5)];
      let selected = [];
      for (let round = 0; round < 40; round++) {
        table.contentOffset = [0, random(Math.max(Math.floor(table.contentSize.height) - 500, 1))];
        const before = places();
        const value = [...before.keys()][random(before.size || 1)];
        if (value !== undefined && !selected.includes(value)) {
          table.selectRow({ at: before.get(value) });
          selected.push(value);
        }
        table.performBatchUpdates(() => {
          const old = [...sections];
          const gone =
            sections.length > 2 && !random(5) && sections.splice(random(sections.length), 1)[0];
          if (gone) table.deleteSections([old.indexOf(gone)], { with: style() });
          const moved = !random(5) && sections.splice(random(sections.length), 1)[0];
          if (moved) sections.splice(random(sections.length + 1), 0, moved);
          const take = () =>
            sections.flatMap((rows) =>
              rows.length && !random(3) ? rows.splice(random(rows.length), 1) : [],
            );
          const [deleted, movedRows, inserted] = [
            take(),
            take(),
            numbers(random(5)).map(() => next++),
          ];
          for (const each of [...movedRows, ...inserted]) {
            const rows = sections[random(sections.length)];
            rows.splice(random(rows.length + 1), 0, each);
          }
          const added = !random(4) && newSection();
          if (added) sections.splice(random(sections.length + 1), 0, added);
          if (added) table.insertSections([sections.indexOf(added)], { with: style() });
          if (moved) table.moveSection(old.indexOf(moved), { toSection: sections.indexOf(moved) });
          const after = places();
          table.deleteRows({ at: deleted.map((each) => before.get(each)), with: style() });
          table.insertRows({ at: inserted.map((each) => after.get(each)), with: style() });
          for (const each of movedRows)
            table.moveRow({ at: before.get(each), to: after.get(each) });
          const reloaded = [...before.keys()].filter(
            (each) => after.has(each) && !movedRows.includes(each) && !random(15),
          );
          table.reloadRows({ at: reloaded.map((each) => before.get(each)), with: style() });
          selected = selected.filter((each) => after.has(each) && !reloaded.includes(each));
        });
        const valueAt = ({ section, row }) => sections[section][row];
        expect((table.indexPathsForSelectedRows ?? []).map(valueAt)).to.eql(selected);
        expect(texts(table)).to.eql(
          table.indexPathsForVisibleRows.map((path) => `${valueAt(path)}`),
        );
        if (round % 2) continue;
        for (const animation of table.getAnimations({ subtree: true })) animation.finish();
        await nextFrame();
        for (const path of table.indexPathsForVisibleRows) {
          const { top, height } = rectOf(table, path);
          expect(top).to.be.closeTo(
            table.rectForRow({ at: path }).minY - table.contentOffset.y,
            0.6,
          );
          expect(height).to.equal(unevenHeight(valueAt(path)));
          expect(table.cellForRow({ at: path }).isSelected).to.equal(
            selected.includes(valueAt(path)),
          );
        }
      }
    });
  }
});

describe("a table's separators, headers and footers", () => {
  const lineOf = (table, row) =>
    getComputedStyle(
      table.cellForRow({ at: at(row) }).shadowRoot.querySelector('.cell'),
      '::after',
    );

  it('draws separators in its colour and insets, which a cell may override, or not at all', () => {
    const fill = (cell, value) => (cell.separatorInset = value ? [0, 5, 0, 0] : null);
    const table = makeTable([numbers(3)], {
      fill,
      separatorColor: 'red',
      separatorInset: [0, 40, 0, 30],
    });
    const { backgroundColor, left, right } = lineOf(table, 0);
    expect([backgroundColor, left, right]).to.eql(['rgb(255, 0, 0)', '40px', '30px']);
    expect(lineOf(table, 1).left).to.equal('5px');
    table.separatorStyle = 'none';
    expect(lineOf(table, 0).display).to.equal('none');
  });

  it('indents the text of a cell by its level', () => {
    const fill = (cell, indentationLevel) =>
      Object.assign(cell, { indentationLevel, indentationWidth: 25 });
    const { visibleCells } = makeTable([numbers(3)], { fill });
    const lefts = visibleCells.map((cell) => cell.textLabel.getBoundingClientRect().x);
    expect(lefts.map((left) => left - lefts[0])).to.eql([0, 25, 50]);
  });

  it('gives headers and footers their heights, and follows a change', () => {
    const table = makeTable([numbers(2), numbers(2)], {
      source: { titleForHeaderInSection: () => 'Head', titleForFooterInSection: () => 'Foot' },
      sectionHeaderHeight: 40,
      sectionFooterHeight: 30,
      sectionHeaderTopPadding: 0,
    });
    const span = ({ y, height }) => [y, height];
    expect(span(table.rectForHeader({ inSection: 1 }))).to.eql([174, 40]);
    expect(span(table.rectForFooter({ inSection: 0 }))).to.eql([144, 30]);
    expect(span(table.footerView({ forSection: 0 }).getBoundingClientRect())).to.eql([144, 30]);
    table.sectionHeaderTopPadding = 10;
    expect(rectOf(table, at(0, 1)).top).to.equal(234);
  });

  it('reuses header views, and goes by estimates for those that it has not measured', () => {
    let made = 0;
    class Header extends UITableViewHeaderFooterView {
      serial = made++;
    }
    const viewForHeaderInSection = (table, section) => {
      const header = table.dequeueReusableHeaderFooterView({ withIdentifier: 'header' });
      header.textLabel.text = `${section}`;
      return header;
    };
    const table = makeTable(
      numbers(200).map(() => [0]),
      { sectionHeaderTopPadding: 0, rowHeight: 50, estimatedSectionHeaderHeight: 90 },
    );
    expect(table.dequeueReusableHeaderFooterView({ withIdentifier: 'header' })).to.equal(null);
    table.register(Header, { forHeaderFooterViewReuseIdentifier: 'header' });
    table.delegate = { viewForHeaderInSection };
    expect(table.contentSize.height).to.be.closeTo(200 * 140, 2500);
    for (let section = 0; section < 200; section += 10)
      table.scrollToRow({ at: at(0, section), position: 'top' });
    const header = table.headerView({ forSection: 190 });
    expect([header.textLabel.text, header.reuseIdentifier]).to.eql(['190', 'header']);
    expect(made).to.be.below(60);
  });
});

describe("a table's selection from script", () => {
  it('is cleared by deselectRow, unannounced, and found by scrollToNearestSelectedRow', async () => {
    let calls = 0;
    const table = makeTable([numbers(100)], { delegate: { didDeselectRowAt: () => calls++ } });
    table.selectRow({ at: at(50) });
    await table.scrollToNearestSelectedRow({ at: 'top' });
    expect(rectOf(table, at(50)).top).to.equal(0);
    const [selected] = await colorsAt([200, 25]);
    table.deselectRow({ at: at(49) });
    expect(table.indexPathForSelectedRow.row).to.equal(50);
    table.deselectRow({ at: at(50) });
    const [cleared, other] = await colorsAt([200, 25], [200, 77]);
    expect(cleared).to.eql(other).and.not.eql(selected);
    expect([table.indexPathForSelectedRow, calls]).to.eql([null, 0]);
  });

  it('takes no clicks without allowsSelection, nor while editing unless that is allowed', async () => {
    const table = makeTable([numbers(5)], { allowsSelection: false });
    const selectedBy = async (row) => {
      await click([200, 52 * row + 25]);
      return table.indexPathForSelectedRow?.row;
    };
    expect(await selectedBy(1)).to.equal(undefined);
    Object.assign(table, { allowsSelection: true, isEditing: true });
    expect(await selectedBy(2)).to.equal(undefined);
    table.allowsSelectionDuringEditing = true;
    expect(await selectedBy(3)).to.equal(3);
  });

  it('follows the arrow keys with selectionFollowsFocus', async () => {
    const table = makeTable([numbers(5)], { selectionFollowsFocus: true });
    await click([200, 25]);
    await press('ArrowDown');
    expect(table.indexPathForSelectedRow.row).to.equal(1);
  });
});
