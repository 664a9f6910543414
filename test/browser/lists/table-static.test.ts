import { expect } from 'chai';
import { UITableView, UITableViewCell, UITableViewSection } from 'uikit-elements';
import { click, fixture, nextFrame, press, repeatByTouch, until } from '../../harness/index.js';

const settings = (more = '') =>
  fixture(`
    <ui-table-view table-style="inset-grouped" style="width: 400px; height: 400px">
      <ui-table-view-section header-title="Network" footer-title="<b>Off</b> in flight">
        <ui-table-view-cell id="air" text="Airplane Mode"><ui-switch aria-label="Airplane Mode"></ui-switch></ui-table-view-cell>
        <ui-table-view-cell id="wifi" text="Wi-Fi" detail-text="Home" cell-style="value1" command="--none"></ui-table-view-cell>
      </ui-table-view-section>
      <ui-table-view-section header-title="Device">
        <ui-table-view-cell id="name" text="Name"><input aria-label="Name"></ui-table-view-cell>${more}
      </ui-table-view-section>
    </ui-table-view>`);
const ids = (table) => table.visibleCells.map(({ id }) => id);
const byId = (id) => document.getElementById(id);

repeatByTouch();

describe('static cells', () => {
  it('are the rows of their table, laid out as an inset group', () => {
    const table = settings();
    expect([table.numberOfSections, table.numberOfRows({ inSection: 0 })]).to.eql([2, 2]);
    expect(ids(table)).to.eql(['air', 'wifi', 'name']);
    const { x, y, width, height } = table.rectForRow({ at: { section: 0, row: 1 } });
    const rect = byId('wifi').getBoundingClientRect();
    expect([rect.x, rect.width, rect.height]).to.eql([16, width, 52]);
    expect([x, height]).to.eql([16, 52]);
    expect(rect.y).to.be.closeTo(y, 0.5);
    expect(byId('wifi').shadowRoot.querySelector('.beside').textContent).to.equal('Wi-FiHome');
    expect(table.footerView({ forSection: 0 }).textLabel.text).to.equal('<b>Off</b> in flight');
    const { children, shadowRoot } = table.firstElementChild;
    const rows = [shadowRoot.firstChild, ...children, shadowRoot.lastChild];
    expect(rows.map((each) => each.getAttribute('aria-rowindex'))).to.eql(['1', '2', '3', '4']);
    const header = table.headerView({ forSection: 0 }).getBoundingClientRect();
    const footer = table.footerView({ forSection: 0 }).getBoundingClientRect();
    expect([header.x, header.width, footer.x, footer.width]).to.eql([16, width, 16, width]);
    expect(header.bottom).to.be.closeTo(byId('air').getBoundingClientRect().top, 0.5);
    expect(footer.top).to.be.closeTo(rect.bottom, 0.5);
  });

  it('are never moved or hidden, however far the table scrolls', async () => {
    const table = settings('<ui-table-view-cell text="More"></ui-table-view-cell>'.repeat(40));
    const removed = [];
    new MutationObserver((records) =>
      removed.push(...records.flatMap((record) => [...record.removedNodes])),
    ).observe(table, { childList: true, subtree: true });
    await table.scrollToRow({ at: { section: 1, row: 40 } });
    table.reloadData();
    expect(table.contentOffset.y).to.be.above(1000);
    await press('Tab');
    await nextFrame();
    expect(
      removed.filter((node) => /^ui-table-view-(cell|section)$/.test(node.localName)).length,
    ).to.equal(0);
    expect(
      [...table.querySelectorAll('ui-table-view-cell')].filter((cell) => cell.offsetHeight).length,
    ).to.equal(43);
  });

  it('tell the delegate of a selection, but not of a click on a control', async () => {
    const table = settings();
    const selected = [];
    table.delegate = { didSelectRowAt: (_, path) => selected.push(`${path}`) };
    table.layoutIfNeeded();
    await click(table.querySelector('ui-switch'));
    await click(byId('wifi'));
    expect(table.querySelector('ui-switch').isOn).to.equal(true);
    expect(selected).to.eql(['[0, 1]']);
  });

  it('click a row that has a command on Enter, and do not stay selected with no delegate', async () => {
    const table = settings();
    let clicks = 0;
    byId('wifi').addEventListener('click', () => clicks++);
    table.visibleCells[0].focus();
    for (const key of ['ArrowDown', 'Enter']) await press(key);
    expect(clicks).to.equal(1);
    expect(table.indexPathForSelectedRow).to.equal(null);
  });

  it('follow the markup as it changes, and keep the focus', async () => {
    const table = settings();
    await until(() => ids(table).length);
    const input = table.querySelector('input');
    input.focus();
    byId('name').insertAdjacentHTML(
      'beforebegin',
      '<ui-table-view-cell id="new" text="New"></ui-table-view-cell>',
    );
    byId('air').hidden = true;
    await until(() => ids(table).join() === 'wifi,new,name');
    byId('air').hidden = false;
    byId('new').remove();
    await until(() => ids(table).join() === 'air,wifi,name');
    table.firstElementChild.headerTitle = 'Radios';
    await until(() => table.headerView({ forSection: 0 }).textLabel.text === 'Radios');
    expect(document.activeElement === input).to.equal(true);
    table.firstElementChild.remove();
    await until(() => ids(table).join() === 'name');
    expect(byId('name').offsetHeight).to.be.at.least(52);
    expect(document.activeElement === input).to.equal(true);
  });

  it('takes a subclass of the section, which has a tag of its own', () => {
    class Group extends UITableViewSection {}
    const table = fixture(new UITableView({ frame: [0, 0, 300, 200] }));
    table.appendChild(new Group()).append(new UITableViewCell());
    expect(table.numberOfRows({ inSection: 0 })).to.equal(1);
  });
});
