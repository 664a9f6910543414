import { expect } from 'chai';
import {
  UIContextualAction,
  UIListContentConfiguration,
  UISwipeActionsConfiguration,
  UITableView,
  UITableViewCell,
  UITableViewHeaderFooterView,
  UIView,
} from 'uikit-elements';
import {
  click,
  fixture,
  mouse,
  nextFrame,
  press,
  repeatByTouch,
  until,
} from '../../harness/index.js';
import { at, logging, makeTable, names, strings, texts } from './support.js';

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80"/>')}`;
const cellAt = (table, row) => table.cellForRow({ at: at(row) });
const part = (view, name) => view.shadowRoot.querySelector(`[part="${name}"]`);
const rectOf = (element) => element.getBoundingClientRect();
const loneCell = (init) => fixture(new UITableViewCell({ frame: [0, 0, 300, 100], ...init }));

repeatByTouch();

describe("a table's heights", () => {
  it("come from the delegate's estimates until a row is measured", () => {
    const table = makeTable([names(100)], {
      rowHeight: UITableView.automaticDimension,
      delegate: { estimatedHeightForRowAt: (_, { row }) => (row < 50 ? 100 : 200) },
    });
    const heights = [0, 40, 90].map((row) => table.rectForRow({ at: at(row) }).height);
    expect(heights).to.eql([52, 100, 200]);
  });

  it('take the cell from a row that an empty batch collapses, and give it back', async () => {
    let height = 50;
    const table = makeTable([names(3)], {
      delegate: { heightForRowAt: (_, { row }) => (row === 1 ? height : 50) },
    });
    height = 0;
    await table.performBatchUpdates(null);
    expect([!!cellAt(table, 1), cellAt(table, 2).frame.y]).to.eql([false, 50]);
    height = 80;
    await table.performBatchUpdates(null);
    expect([texts(table), cellAt(table, 2).frame.y]).to.eql([['0', '1', '2'], 130]);
  });

  for (const [name, hide, show] of [
    ['detached', (table) => table.remove(), fixture],
    ['hidden', (table) => (table.style.display = 'none'), (table) => (table.style.display = '')],
  ]) {
    it(`are not measured by an update just after the table is ${name}`, async () => {
      const rows = names(500);
      let shown = 0;
      const table = makeTable([rows], {
        rowHeight: UITableView.automaticDimension,
        delegate: { willDisplayCell: () => shown++ },
      });
      hide(table);
      rows.shift();
      table.deleteRows({ at: [at(0)] });
      show(table);
      await nextFrame();
      expect(shown).to.be.below(20);
      expect([texts(table), table.contentSize.height]).to.eql([['1', '2', '3', '4'], 499 * 52]);
    });
  }
});

describe("a table's headers and footers", () => {
  it("are the delegate's views, at its heights, and it hears of each", () => {
    const log = [];
    const data = [names(1), []];
    const table = makeTable(data, {
      sectionHeaderTopPadding: 0,
      delegate: {
        viewForHeaderInSection: () => new UIView(),
        viewForFooterInSection: () => new UITableViewHeaderFooterView(),
        heightForHeaderInSection: () => 20,
        heightForFooterInSection: (_, section) => 30 + section,
        ...logging(log, 'willDisplayHeaderView', 'willDisplayFooterView'),
        ...logging(log, 'didEndDisplayingHeaderView', 'didEndDisplayingFooterView'),
      },
    });
    const { top, height } = rectOf(table.footerView({ forSection: 1 }));
    expect([top, height]).to.eql([120, 31]);
    expect(log.splice(0)).to.eql([
      'willDisplayHeaderView 0',
      'willDisplayFooterView 0',
      'willDisplayHeaderView 1',
      'willDisplayFooterView 1',
    ]);
    data.pop();
    table.deleteSections([1]);
    expect(log).to.eql(['didEndDisplayingHeaderView 1', 'didEndDisplayingFooterView 1']);
  });

  it('follow their estimate and their padding while out of sight', () => {
    const table = makeTable([names(40), names(40)], {
      estimatedSectionFooterHeight: 70,
      source: { titleForHeaderInSection: () => 'Top', titleForFooterInSection: () => 'End' },
    });
    expect(table.rectForFooter({ inSection: 1 }).height).to.equal(70);
    const { height } = table.rectForHeader({ inSection: 1 });
    table.sectionHeaderTopPadding = 0;
    expect(table.rectForHeader({ inSection: 1 }).height).to.equal(height);
  });

  it("leave the same gap below a group's tableHeaderView, whenever that is set", () => {
    const banner = () => new UIView({ frame: [0, 0, 0, 40] });
    const topOf = (table) => table.rectForRow({ at: at(0) }).minY;
    const early = makeTable([names(1)], { tableStyle: 'grouped', tableHeaderView: banner() });
    const late = makeTable([names(1)], { tableStyle: 'grouped' });
    const bare = topOf(late);
    late.tableHeaderView = banner();
    early.tableHeaderView = null;
    expect([topOf(late), topOf(early)]).to.eql([58, bare]);
  });

  it('give up a view that moves to the other end, and refuse one that holds the table', () => {
    const view = new UIView({ frame: [0, 0, 0, 40] });
    const table = makeTable([names(1)], { tableHeaderView: view });
    table.tableFooterView = view;
    expect(!!table.tableHeaderView).to.equal(false);
    table.layoutIfNeeded();
    expect(rectOf(view).top).to.equal(50);
    expect(() => (table.tableFooterView = table)).to.throw(/tableFooterView/);
    expect([table.isConnected, table.tableFooterView === view]).to.eql([true, true]);
  });
});

describe('a table cell', () => {
  it('has the labels and image of its style, and follows a change of style', () => {
    const cell = loneCell({ style: 'subtitle' });
    const { textLabel: text, detailTextLabel: detail, imageView: image } = cell;
    [text.text, detail.text, image.image] = ['Text', 'Detail', PICTURE];
    expect(rectOf(detail).top).to.be.at.least(rectOf(text).bottom);
    cell.cellStyle = 'value1';
    expect(rectOf(detail).right).to.be.closeTo(284, 0.01);
    cell.cellStyle = 'value2';
    expect([cell.imageView, image.getClientRects().length]).to.eql([null, 0]);
    cell.cellStyle = 'default';
    expect([cell.detailTextLabel, detail.getClientRects().length]).to.eql([null, 0]);
  });

  it('places the texts from its markup anew when its style changes', () => {
    const cell = fixture('<ui-table-view-cell text="A" detail-text="B"></ui-table-view-cell>');
    cell.cellStyle = 'value1';
    expect(rectOf(part(cell, 'secondary-text')).top).to.be.below(rectOf(part(cell, 'text')).bottom);
    cell.cellStyle = 'value2';
    expect([cell.textLabel.text, cell.detailTextLabel.text]).to.eql(['A', 'B']);
  });

  it('keeps a configuration of its own when its style changes', () => {
    const cell = loneCell();
    cell.contentConfiguration = Object.assign(cell.defaultContentConfiguration(), { text: 'Own' });
    cell.cellStyle = 'subtitle';
    expect(cell.contentConfiguration.text).to.equal('Own');
  });

  it("shows a copy of a configuration's texts, image and their properties", async () => {
    const cell = loneCell();
    const content = UIListContentConfiguration.subtitleCell();
    Object.assign(content, { text: 'Text', secondaryText: 'More', image: PICTURE });
    Object.assign(content.textProperties, { color: 'red', font: '20px serif', alignment: 'right' });
    content.secondaryTextProperties.color = 'blue';
    Object.assign(content.imageProperties, { maximumSize: [40, 40], cornerRadius: 6 });
    cell.contentConfiguration = content;
    content.text = 'Changed';
    const [text, more, image] = ['text', 'secondary-text', 'image'].map((name) => part(cell, name));
    const { color, fontSize, textAlign } = getComputedStyle(text);
    expect([text.textContent, color, fontSize, textAlign]).to.eql([
      'Text',
      'rgb(255, 0, 0)',
      '20px',
      'right',
    ]);
    expect(getComputedStyle(more).color).to.equal('rgb(0, 0, 255)');
    expect(rectOf(more).top).to.be.at.least(rectOf(text).bottom);
    await until(() => rectOf(image).width === 40 && rectOf(image).height === 40);
    expect(getComputedStyle(image).borderRadius).to.equal('6px');

    const value = Object.assign(UIListContentConfiguration.valueCell(), { secondaryText: '1' });
    cell.contentConfiguration = value;
    expect([Math.round(rectOf(more).right), image.hidden]).to.eql([284, true]);
    value.textProperties.numberOfLines = -1;
    expect(() => (cell.contentConfiguration = value)).to.throw(RangeError, /numberOfLines/);
  });

  it('hears of highlight and selection, and shows neither with no selectionStyle', async () => {
    const log = [];
    class Cell extends UITableViewCell {
      setHighlighted(highlighted, options) {
        super.setHighlighted(highlighted, options);
        log.push(`highlighted ${highlighted}`);
      }
      setSelected(selected, options) {
        super.setSelected(selected, options);
        log.push(`selected ${selected} ${options.animated}`);
      }
    }
    const table = makeTable([names(1)], { Cell });
    const cell = cellAt(table, 0);
    const shade = () => getComputedStyle(part(cell, 'cell')).backgroundColor;
    const plain = shade();
    await click(cell);
    expect(shade()).to.not.equal(plain);
    cell.selectionStyle = 'none';
    expect(shade()).to.equal(plain);
    table.deselectRow({ at: at(0), animated: true });
    expect(log).to.eql([
      'highlighted true',
      'highlighted false',
      'selected true false',
      'selected false true',
    ]);
  });

  it('is indented by the delegate', () => {
    const table = makeTable([names(2)], {
      delegate: { indentationLevelForRowAt: (_, { row }) => 2 * row },
    });
    expect(table.visibleCells.map((cell) => rectOf(cell.contentView).left)).to.eql([0, 20]);
  });

  it("keeps its detail button's press from a table around its own", async () => {
    const log = [];
    const delegate = logging(log, 'accessoryButtonTappedForRowWith');
    const outer = makeTable([names(1)], { delegate, rowHeight: 200 });
    const inner = makeTable([names(2)], { delegate });
    cellAt(outer, 0).contentView.addSubview(inner);
    cellAt(inner, 1).accessoryType = 'detailButton';
    part(cellAt(inner, 1), 'detail-button').click();
    expect(log).to.eql(['accessoryButtonTappedForRowWith [0, 1]']);
  });

  it('loses its highlight if its row is deleted under the pointer', async () => {
    const log = [];
    const data = [names(2)];
    const table = makeTable(data, {
      delegate: logging(log, 'didHighlightRowAt', 'didUnhighlightRowAt'),
    });
    const pointer = mouse();
    await pointer.down(cellAt(table, 1));
    await until(() => log.length);
    data[0].pop();
    table.deleteRows({ at: [at(1)] });
    await pointer.up();
    expect(log).to.eql(['didHighlightRowAt [0, 1]', 'didUnhighlightRowAt [0, 1]']);
    expect(table.indexPathForSelectedRow).to.equal(null);
  });
});

describe("a table's rules for selection", () => {
  const states = (table) => [
    table.ariaMultiSelectable,
    ...table.visibleCells.map((cell) => cell.ariaSelected),
  ];

  it('are told to screen readers as they change', () => {
    const table = makeTable([names(2)]);
    table.allowsMultipleSelection = true;
    expect(states(table)).to.eql(['true', 'false', 'false']);
    table.isEditing = true;
    expect(states(table)).to.eql([null, null, null]);
    table.allowsMultipleSelectionDuringEditing = true;
    table.selectRow({ at: at(1) });
    expect(states(table)).to.eql(['true', 'false', 'true']);
  });

  it('are in edit mode those for editing alone', () => {
    const table = makeTable([names(2)], {
      allowsMultipleSelection: true,
      allowsSelectionDuringEditing: true,
      allowsMultipleSelectionDuringEditing: true,
      isEditing: true,
    });
    for (const cell of table.visibleCells) cell.click();
    table.allowsMultipleSelection = table.allowsSelection = false;
    expect(strings(table.indexPathsForSelectedRows)).to.eql(['[0, 0]', '[0, 1]']);
    table.allowsMultipleSelectionDuringEditing = false;
    expect(strings(table.indexPathsForSelectedRows)).to.eql(['[0, 0]']);
  });

  it('let static cells be checked in edit mode, with no delegate', async () => {
    const table = fixture(`
      <ui-table-view editing allows-multiple-selection-during-editing>
        <ui-table-view-section><ui-table-view-cell text="A"></ui-table-view-cell></ui-table-view-section>
      </ui-table-view>`);
    await click(cellAt(table, 0));
    expect(strings(table.indexPathsForSelectedRows)).to.eql(['[0, 0]']);
  });
});

describe('a cell that is edited', () => {
  it('is told of each state, and shows the title that the delegate gives', async () => {
    const log = [];
    class Cell extends UITableViewCell {
      willTransitionToState(state) {
        log.push(`will ${state} ${this.subviews.length}`);
      }
      didTransitionToState(state) {
        log.push(`did ${state} ${this.subviews.length}`);
      }
    }
    const table = makeTable([names(1)], {
      Cell,
      source: { commit() {} },
      delegate: { titleForDeleteConfirmationButtonForRowAt: () => 'Forget' },
    });
    const cell = cellAt(table, 0);
    expect(cell.editingStyle).to.equal('none');
    table.isEditing = true;
    expect(cell.editingStyle).to.equal('delete');
    cell.focus();
    await press('Delete');
    expect(log).to.eql([
      'will showingEditControl 1',
      'did showingEditControl 2',
      'will showingEditControl,showingDeleteConfirmation 2',
      'did showingEditControl,showingDeleteConfirmation 3',
    ]);
    expect(part(cell.subviews.at(-1), 'button').textContent).to.equal('Forget');
  });

  it('is indented with no control, unless it or the delegate says not', () => {
    const table = makeTable([names(3)], {
      isEditing: true,
      delegate: {
        editingStyleForRowAt: () => 'none',
        shouldIndentWhileEditingRowAt: (_, { row }) => row !== 1,
      },
    });
    cellAt(table, 2).shouldIndentWhileEditing = false;
    const isIndented = table.visibleCells.map((cell) => rectOf(cell.contentView).left > 0);
    expect(isIndented).to.eql([true, false, false]);
  });

  it("shows an action's image, named by its title", async () => {
    const action = Object.assign(new UIContextualAction({ title: 'Flag', handler() {} }), {
      image: PICTURE,
    });
    const configuration = new UISwipeActionsConfiguration({ actions: [action] });
    const table = makeTable([names(1)], {
      delegate: { trailingSwipeActionsConfigurationForRowAt: () => configuration },
    });
    cellAt(table, 0).focus();
    await press('Delete');
    const button = part(cellAt(table, 0).subviews.at(-1), 'button');
    expect([button.ariaLabel, button.textContent]).to.eql(['Flag', '']);
    expect(button.firstElementChild.image === action.image).to.equal(true);
  });
});
