// Scenes that the set-ups of several pages share.
import { $, spy } from './verbs.js';

const screen = 'style="width: 400px; height: 600px"';

export const navigationMarkup = `<ui-navigation-controller id="navigation" ${screen}>
  <ui-view-controller id="root" controller-title="Root"></ui-view-controller>
  <ui-view-controller id="detail" controller-title="Detail"></ui-view-controller>
</ui-navigation-controller>`;

export const tableMarkup = `<ui-table-view id="table" ${screen}></ui-table-view>`;

export const row = (index) => ({ section: 0, row: index });

/** Shows `items` in the page's table, one to a row. */
export function fillTable(items, Cell) {
  const table = $('ui-table-view');
  table.register(Cell, { forCellReuseIdentifier: 'row' });
  table.dataSource = {
    numberOfRowsInSection: () => items.length,
    cellForRowAt(table, indexPath) {
      const cell = table.dequeueReusableCell({ withIdentifier: 'row', for: indexPath });
      cell.textLabel.text = items[indexPath.row];
      return cell;
    },
  };
  table.layoutIfNeeded();
  return items;
}

/** An animation controller that ends at once, and lists its transitions in `calls`. */
export function instantAnimator() {
  const record = spy();
  return {
    calls: record.calls,
    transitionDuration: () => 0,
    animateTransition(context) {
      record(context);
      context.completeTransition(true);
    },
  };
}
