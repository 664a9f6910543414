import { fillTable, row, tableMarkup } from '../support/scenes.js';
import { click, expect, hold, spy, until } from '../support/verbs.js';

export default {
  'table-view': {
    markup: tableMarkup,
    given: () => ({ names: ['Ada', 'Grace'], show: spy() }),
    async check({ table, show }) {
      await click(table.cellForRow({ at: row(1) }));
      expect(show.calls).to.deep.equal([['Grace']]);
    },
  },
  updates: {
    markup: tableMarkup,
    given: ({ UITableViewCell }) => ({ names: fillTable([...'WXYZ'], UITableViewCell) }),
    check({ table }) {
      expect(table.visibleCells.map((cell) => cell.textLabel.text)).to.deep.equal([
        'Ada',
        'W',
        'X',
        'Y',
      ]);
    },
  },
  'which-row-was-it': {
    markup: tableMarkup,
    async given({ table, UITableViewCell, UILongPressGestureRecognizer }) {
      fillTable([...'XYZ'], UITableViewCell);
      const recognizer = new UILongPressGestureRecognizer();
      table.addGestureRecognizer(recognizer);
      await hold(table.cellForRow({ at: row(2) }));
      await until(() => recognizer.state === 'began');
      return { recognizer, cell: table.cellForRow({ at: row(1) }) };
    },
    check: ({ tapped, pointed }) => expect([tapped.row, pointed.row]).to.deep.equal([1, 2]),
  },
};
