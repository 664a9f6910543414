import { expect } from 'chai';
import {
  UIAccessibility,
  UIAccessibilityCustomAction,
  UIContextualAction,
  UISwipeActionsConfiguration,
  UITableViewCell,
  UITableViewCellDeleteConfirmationView,
  UITableViewCellEditControl,
  UITableViewCellReorderControl,
} from 'uikit-elements';
import {
  click,
  drag,
  errorsOf,
  fixture,
  press,
  repeatByTouch,
  until,
  untilStill,
} from '../../harness/index.js';

const TABLE = '<ui-table-view row-height="50" style="width: 400px; height: 400px"></ui-table-view>';

function editable({
  counts = [5],
  markup = TABLE,
  Cell = UITableViewCell,
  source = {},
  delegate = {},
} = {}) {
  const root = fixture(markup);
  const table = root.querySelector('ui-table-view') ?? root;
  const data = counts.map((length, section) =>
    Array.from({ length }, (_, row) => section * 100 + row),
  );
  const log = [];
  table.register(Cell, { forCellReuseIdentifier: 'cell' });
  table.delegate = { didSelectRowAt: (_, path) => log.push(`select ${path}`), ...delegate };
  table.dataSource = {
    numberOfSections: () => data.length,
    numberOfRowsInSection: (_, section) => data[section].length,
    cellForRowAt(_, path) {
      const cell = table.dequeueReusableCell({ withIdentifier: 'cell', for: path });
      cell.textLabel.text = `${data[path.section][path.row]}`;
      return cell;
    },
    commit(_, style, path) {
      log.push(`${style} ${path}`);
      if (style !== 'delete') return;
      data[path.section].splice(path.row, 1);
      table.deleteRows({ at: [path] });
    },
    moveRowAt(_, from, to) {
      log.push(`move ${from} ${to}`);
      data[to.section].splice(to.row, 0, ...data[from.section].splice(from.row, 1));
    },
    ...source,
  };
  const cell = (row, section = 0) => table.cellForRow({ at: { section, row } });
  cell(0);
  const texts = () => table.visibleCells.map((each) => +each.textLabel.text);
  return { root, table, data, log, cell, texts };
}
const focus = (cell) => Object.assign(cell, { tabIndex: 0 }).focus();
const find = (cell, Class) => cell.subviews.find((view) => view instanceof Class);
const buttonsOf = (cell) => [
  ...find(cell, UITableViewCellDeleteConfirmationView).shadowRoot.querySelectorAll('button'),
];
const settled = async (cell) => {
  await until(
    () => !cell.shadowRoot.getAnimations().length && !cell.getAnimations({ subtree: true }).length,
  );
  return untilStill(() => cell.contentView.getBoundingClientRect().x);
};
const actions = (log, ...titles) =>
  new UISwipeActionsConfiguration({
    actions: titles.map(
      (title) =>
        new UIContextualAction({
          title,
          handler: (_action, _view, done) => (log.push(title), done(true)),
        }),
    ),
  });

repeatByTouch();

describe('swipe actions', () => {
  for (const pointer of ['mouse', 'touch']) {
    it(`reveal Delete to a ${pointer} drag, and commit it`, async () => {
      const { cell, log, texts } = editable();
      await drag({ from: [300, 75], by: [-110, 0], with: pointer });
      const x = await settled(cell(1));
      expect(x).to.be.closeTo(-find(cell(1), UITableViewCellDeleteConfirmationView).frame.width, 1);
      expect(buttonsOf(cell(1)).map((button) => button.textContent)).to.eql(['Delete']);
      await click(buttonsOf(cell(1))[0]);
      expect(log).to.eql(['delete [0, 1]']);
      expect(texts()).to.eql([0, 2, 3, 4]);
    });

    it(`win over a pager for a ${pointer}, which keeps the side that has none`, async () => {
      const { root, cell, table } = editable({
        markup: `<ui-page-view-controller style="width: 400px; height: 400px"><ui-view>${TABLE}</ui-view><ui-view>Two</ui-view></ui-page-view-controller>`,
        source: { canEditRowAt: (_, path) => path.row !== 3 },
      });
      await drag({ from: [300, 75], by: [-110, 0], with: pointer });
      expect(cell(1).showingDeleteConfirmation).to.equal(true);
      expect(table.getBoundingClientRect().x).to.equal(0);
      await drag({ from: [380, 175], by: [-320, 0], with: pointer });
      await until(() => root.currentIndex === 1);
    });
  }

  it('perform the first action on a full swipe, unless told not to', async () => {
    const done = [];
    const configuration = actions(done, 'Pin', 'Flag');
    const { cell } = editable({
      delegate: { leadingSwipeActionsConfigurationForRowAt: () => configuration },
    });
    await drag({ from: [20, 25], by: [340, 0] });
    expect(done).to.eql(['Pin']);
    await until(() => !cell(0).showingDeleteConfirmation);
    configuration.performsFirstActionWithFullSwipe = false;
    await drag({ from: [20, 25], by: [340, 0] });
    expect(await settled(cell(0))).to.be.within(100, 200);
    expect(done).to.eql(['Pin']);
  });

  it('close after a short drag, and on a click that then selects nothing', async () => {
    const calls = [];
    const { cell, log } = editable({
      delegate: {
        willBeginEditingRowAt: (_, path) => calls.push(`begin ${path}`),
        didEndEditingRowAt: (_, path) => calls.push(`end ${path}`),
      },
    });
    await drag({ from: [300, 25], by: [-30, 0] });
    await until(() => !cell(0).showingDeleteConfirmation);
    await drag({ from: [300, 75], by: [-110, 0] });
    await click(cell(3));
    await until(() => !cell(1).showingDeleteConfirmation);
    expect(calls).to.eql(['begin [0, 0]', 'end [0, 0]', 'begin [0, 1]', 'end [0, 1]']);
    expect(log).to.eql([]);
  });

  it('are worked by keys', async () => {
    const done = [];
    const { cell, texts } = editable({
      delegate: { leadingSwipeActionsConfigurationForRowAt: () => actions(done, 'Pin', 'Flag') },
    });
    focus(cell(1));
    for (const key of ['ArrowLeft', 'ArrowRight', 'Enter']) await press(key);
    expect(done).to.eql(['Flag']);
    for (const key of ['Delete', 'Escape']) await press(key);
    expect(document.activeElement === cell(1)).to.equal(true);
    for (const key of ['Delete', 'Enter']) await press(key);
    expect(texts()).to.eql([0, 2, 3, 4]);
    expect(document.activeElement === cell(1)).to.equal(true);
  });

  it('have the table say that it is editing, and give way to those of another row', async () => {
    const { table, cell } = editable();
    await drag({ from: [300, 75], by: [-110, 0] });
    expect([table.isEditing, cell(0).isEditing]).to.eql([true, false]);
    await drag({ from: [300, 175], by: [-110, 0] });
    expect(cell(3).showingDeleteConfirmation).to.equal(true);
    table.isEditing = !table.isEditing;
    await until(() => !cell(3).showingDeleteConfirmation);
    expect(table.isEditing).to.equal(false);
  });

  it('do not come back with a reused cell', async () => {
    const { table, cell } = editable({ counts: [500] });
    await drag({ from: [300, 75], by: [-110, 0] });
    cell(1).blur();
    table.contentOffset = [0, 9000];
    expect(
      table.visibleCells.filter(
        (each) => each.showingDeleteConfirmation || each.contentView.getBoundingClientRect().x,
      ).length,
    ).to.equal(0);
  });

  it('are mirrored from right to left', async () => {
    const { cell } = editable({ markup: `<div dir="rtl" style="width: 400px">${TABLE}</div>` });
    await drag({ from: [100, 75], by: [110, 0] });
    expect(await settled(cell(1))).to.be.above(60);
    expect(buttonsOf(cell(1))[0].getBoundingClientRect().x).to.be.within(0, 30);
  });

  it('let the delegate reload the table when they end', async () => {
    const paths = [];
    const { cell, texts } = editable({
      delegate: { didEndEditingRowAt: (table, path) => (paths.push(path), table.reloadData()) },
    });
    focus(cell(0));
    for (const key of ['Delete', 'Enter']) await press(key);
    expect(paths).to.eql([null]);
    expect(texts()).to.eql([1, 2, 3, 4]);
  });

  it('cost a table that has none no recognizer', () => {
    const count = (source) => editable({ source }).table.gestureRecognizers.length;
    expect(count({}) - count({ commit: undefined })).to.equal(1);
  });

  it('refuse bad input', async () => {
    expect(() => new UIContextualAction({ title: 'A' })).to.throw(TypeError, /handler/);
    expect(() => new UISwipeActionsConfiguration({ actions: [{}] })).to.throw(
      TypeError,
      /UIContextualAction/,
    );
    const { cell } = editable({
      delegate: { trailingSwipeActionsConfigurationForRowAt: () => [] },
    });
    focus(cell(0));
    expect(`${await errorsOf(() => press('Delete'))}`).to.contain('UISwipeActionsConfiguration');
    expect(cell(0).showingDeleteConfirmation).to.equal(false);
  });
});

describe('edit mode', () => {
  it('shows the controls that the data source and the delegate ask for', async () => {
    const { table, cell, log } = editable({
      source: { canEditRowAt: (_, { row }) => row !== 0, canMoveRowAt: (_, { row }) => row !== 1 },
      delegate: {
        editingStyleForRowAt: (_, { row }) => ['delete', 'delete', 'insert', 'none'][row],
      },
    });
    table.setEditing(true, { animated: true });
    const controls = () =>
      [0, 1, 2, 3].map((row) =>
        [UITableViewCellEditControl, UITableViewCellReorderControl]
          .map((Class) => +!!find(cell(row), Class))
          .join(''),
      );
    expect(controls()).to.eql(['00', '10', '11', '01']);
    expect(await settled(cell(1))).to.equal(40);
    await click(cell(3));
    await click(find(cell(2), UITableViewCellEditControl));
    await click(find(cell(1), UITableViewCellEditControl));
    await settled(cell(1));
    await click(buttonsOf(cell(1))[0]);
    expect(log).to.eql(['insert [0, 2]', 'delete [0, 1]']);
    table.setEditing(false, { animated: true });
    await until(() => controls().join('') === '00000000');
  });

  it('has controls that Tab reaches', async () => {
    const { table, cell, log } = editable();
    table.isEditing = true;
    focus(cell(0));
    for (const key of ['Alt+ArrowDown', 'Tab', 'Tab', 'ArrowDown', 'Shift+Tab', 'Enter', 'Enter'])
      await press(key);
    expect(log).to.eql(['move [0, 0] [0, 1]', 'move [0, 1] [0, 2]', 'delete [0, 2]']);
  });

  it('hands the focus to the row when its control goes', () => {
    const { table, cell } = editable();
    table.isEditing = true;
    find(cell(2), UITableViewCellEditControl).shadowRoot.querySelector('button').focus();
    table.isEditing = false;
    expect(document.activeElement === cell(2)).to.equal(true);
  });

  it('selects several rows where that is allowed', async () => {
    const { table, cell } = editable({
      markup: TABLE.replace('row-', 'editing allows-multiple-selection-during-editing row-'),
    });
    await click(cell(0));
    await click(find(cell(2), UITableViewCellEditControl));
    expect(table.indexPathsForSelectedRows.map(({ row }) => row)).to.eql([0, 2]);
    table.isEditing = false;
    expect(table.indexPathsForSelectedRows).to.equal(null);
  });

  it('lets a cell resize its controls in layoutSubviews', async () => {
    const classes = [
      UITableViewCellEditControl,
      UITableViewCellReorderControl,
      UITableViewCellDeleteConfirmationView,
    ];
    class Cell extends UITableViewCell {
      layoutSubviews() {
        for (const view of this.subviews) {
          if (classes.some((of) => view.isKind({ of })))
            view.frame = view.frame.with({ y: 10, height: 30 });
        }
      }
    }
    const { table, cell } = editable({ Cell });
    table.setEditing(true, { animated: true });
    await settled(cell(1));
    const rects = () => classes.map((Class) => find(cell(1), Class)?.getBoundingClientRect());
    expect([rects()[0].left, rects()[1].right]).to.eql([2, 400]);
    await click(find(cell(1), classes[0]));
    await settled(cell(1));
    expect(rects().map(({ y, height }) => [y, height])).to.eql(classes.map(() => [60, 30]));
    expect(rects()[2].right).to.be.closeTo(400, 1);
  });

  for (const pointer of ['mouse', 'touch']) {
    it(`reorders by a ${pointer} drag, telling the data source once`, async () => {
      const { table, cell, log, texts } = editable();
      table.isEditing = true;
      const held = await drag({ from: [375, 25], by: [0, 110], with: pointer, release: false });
      await until(() => cell(2).getBoundingClientRect().y === 50);
      expect(cell(0).getBoundingClientRect().y).to.equal(110);
      expect(log).to.eql([]);
      await held.up();
      expect(log).to.eql(['move [0, 0] [0, 2]']);
      expect(texts()).to.eql([1, 2, 0, 3, 4]);
      await until(() =>
        table.visibleCells.every((each, row) => each.getBoundingClientRect().y === row * 50),
      );
    });
  }

  it('scrolls while a row is held at the edge', async () => {
    const { table, data, cell } = editable({ counts: [24] });
    table.isEditing = true;
    const held = await drag({ from: [375, 25], by: [0, 372], release: false });
    await until(() => table.contentOffset.y > 400);
    await until(() => table.contentOffset.y === 800);
    await held.up();
    expect(data[0].indexOf(0)).to.equal(23);
    expect(table.contentOffset.y).to.equal(800);
    expect(cell(23).textLabel.text).to.equal('0');
  });

  it('moves rows between sections by drag and by key, where the delegate lets it', async () => {
    const { table, data, cell } = editable({
      counts: [2, 2],
      delegate: {
        targetIndexPathForMoveFromRowAt: (_, from, to) => (to.section || to.row ? to : from),
      },
    });
    table.isEditing = true;
    await drag({
      from: find(cell(1), UITableViewCellReorderControl),
      to: find(cell(0, 1), UITableViewCellReorderControl),
    });
    expect(data).to.eql([[0], [100, 1, 101]]);
    for (let count = 0; count < 3; count++) await press('ArrowUp');
    expect(data).to.eql([
      [0, 1],
      [100, 101],
    ]);
  });
});

describe('custom actions', () => {
  it('are buttons that lead to their row', async () => {
    const calls = [];
    class Cell extends UITableViewCell {
      accessibilityElementDidBecomeFocused() {
        calls.push(`focus ${this.textLabel.text}`);
      }
    }
    const { table, cell } = editable({ Cell });
    const actionHandler = (action, given) =>
      calls.push(`${action.name} ${table.indexPath({ for: given })}`);
    cell(2).accessibilityCustomActions = [
      new UIAccessibilityCustomAction({ name: 'Share', actionHandler }),
    ];
    focus(cell(2));
    for (const key of ['Tab', 'Enter']) await press(key);
    expect(calls).to.eql(['focus 2', 'Share [0, 2]']);
    const { midX, midY } = UIAccessibility.focusedElement().accessibilityFrame;
    expect(table.indexPathForRow({ at: [midX, midY] }).row).to.equal(2);
  });
});
