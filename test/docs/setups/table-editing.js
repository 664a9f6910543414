import { fillTable, row, tableMarkup } from '../support/scenes.js';
import { $, box, click, drag, expect, frames, press, rest, spy, until } from '../support/verbs.js';

const garden = {
  markup: tableMarkup,
  given: ({ UITableViewCell }) => ({ plants: fillTable(['Fern', 'Ivy'], UITableViewCell) }),
};

/** Drags the first row to the left, and returns its cell. */
async function swipeOpen(table, distance) {
  const cell = table.cellForRow({ at: row(0) });
  await drag([390, box(cell)[1] + 20], [-distance, 0]);
  await rest();
  return cell;
}

export default {
  'swipe-actions': {
    ...garden,
    async check({ table, plants }) {
      await swipeOpen(table, 380);
      await until(() => `${plants}` === 'Ivy');
    },
  },
  'other-actions': {
    ...garden,
    async check({ table }) {
      const cell = await swipeOpen(table, 100);
      await click([390, box(cell)[1] + 20]);
      await until(() => !cell.showingDeleteConfirmation);
    },
  },
  'restyle-the-controls': {
    markup: tableMarkup,
    async check({ table, SlimCell, UITableViewCellDeleteConfirmationView }) {
      fillTable(['Fern'], SlimCell);
      table.dataSource = { ...table.dataSource, commit: spy() };
      await frames();
      const cell = await swipeOpen(table, 100);
      expect(box(cell.firstDescendant(UITableViewCellDeleteConfirmationView))[3]).to.equal(36);
    },
  },
  'custom-actions': {
    markup: tableMarkup,
    given({ table, UITableViewCell }) {
      fillTable(['Fern', 'Ivy'], UITableViewCell);
      return { cell: table.cellForRow({ at: row(1) }), share: spy() };
    },
    async check({ cell, share }) {
      cell.shadowRoot.querySelector('[part~=custom-action]').focus();
      await press('Enter');
      expect(share.calls.map(([indexPath]) => indexPath.row)).to.deep.equal([1]);
    },
  },
  'static-cells': {
    check: () => expect($('ui-table-view').numberOfRows({ inSection: 0 })).to.equal(2),
  },
};
