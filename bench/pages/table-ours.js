import { UITableView, UITableViewCell } from 'uikit-elements/table-view';
import { ROW_HEIGHT, listPage, textOf } from './rows.js';

export const { show, clear, scroll } = listPage(
  (count, selfSizes, mount) => {
    const table = new UITableView();
    if (!selfSizes) table.rowHeight = ROW_HEIGHT;
    table.register(UITableViewCell, { forCellReuseIdentifier: 'row' });
    table.dataSource = {
      numberOfRowsInSection: () => count,
      cellForRowAt(_, path) {
        const cell = table.dequeueReusableCell({ withIdentifier: 'row', for: path });
        const content = cell.defaultContentConfiguration();
        content.text = textOf(path.row, selfSizes);
        cell.contentConfiguration = content;
        return cell;
      },
    };
    return mount(table);
  },
  (cell) => cell.contentConfiguration?.text,
);
