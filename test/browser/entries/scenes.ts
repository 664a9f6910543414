import { click, drag, press, type, until, untilStill, wheel } from '../../harness/index.js';
import { at, find, findAll, settled } from './support.js';

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"><circle cx="12" cy="12" r="9"/></svg>',
)}`;

const tapOn = async (root, selector) => {
  await settled(root);
  await click(at(await until(() => find(root, selector), selector)));
};
const pageOf = (root) => root.ownerDocument.body;

/**
 * Small screens that between them hold every tag. Their own text is in capitals, to tell it from the
 * library's. `setUp` assigns what markup cannot say, `open` shows what is hidden at first, and `use`
 * works the screen as a person would, and waits for each result.
 */
export const scenes = {
  views: {
    markup: `
      <ui-view-controller>
        <ui-view constraints="H:|-20-[box]-20-|; V:|-30-[box(40)]">
          <ui-view id="box" background-color="tomato"></ui-view>
          <ui-view id="tile" frame="10 100 50 50" background-color="teal"></ui-view>
          <ui-stack-view frame="10 200 300 100" axis="vertical" spacing="8">
            <ui-label text="ONE"></ui-label>
            <ui-label>TWO</ui-label>
            <ui-image-view image="${ICON}"></ui-image-view>
          </ui-stack-view>
        </ui-view>
      </ui-view-controller>`,
    async use(root, { UIKeyCommand, UIPanGestureRecognizer, UIView }) {
      const [box, tile] = [find(root, '#box'), find(root, '#tile')];
      let panned = 0;
      const action = (pan) => (panned = pan.translation({ in: tile }).x);
      tile.addGestureRecognizer(new UIPanGestureRecognizer({ action }));
      await drag({ from: at(tile), by: [80, 0] });
      await until(() => panned > 40);
      Object.defineProperty(box, 'canBecomeFirstResponder', { value: true });
      box.keyCommands = [new UIKeyCommand({ input: 'k', action: 'forget' })];
      box.forget = () => (panned = 0);
      box.becomeFirstResponder();
      await press('k');
      await until(() => panned === 0);
      await UIView.animate({ withDuration: 0.05, animations: () => (tile.alpha = 0.5) });
      root.style.width = '300px';
      await until(() => box.offsetWidth === 260);
    },
  },

  controls: {
    markup: `
      <form style="display: grid; gap: 12px; padding: 16px">
        <ui-button configuration="filled">SAVE</ui-button>
        <ui-button disabled>OFF</ui-button>
        <ui-switch name="a" aria-label="A"></ui-switch>
        <ui-switch name="b" aria-label="B" on></ui-switch>
        <ui-slider value="0.25" aria-label="C"></ui-slider>
        <ui-page-control number-of-pages="5" current-page="1"></ui-page-control>
        <ui-control style="height: 20px"></ui-control>
        <ui-activity-indicator-view hides-when-stopped="false" aria-label="D"></ui-activity-indicator-view>
      </form>`,
    async use(root) {
      let presses = 0;
      find(root, 'ui-button').addTarget({ for: 'touchUpInside', action: () => presses++ });
      await tapOn(root, 'ui-button');
      await tapOn(root, 'ui-switch');
      await until(() => presses === 1 && find(root, 'ui-switch').isOn);
      const slider = find(root, 'ui-slider');
      await drag({ from: at(find(slider, '[part=thumb]')), by: [150, 0] });
      await until(() => slider.value > 0.5);
      const indicator = find(root, 'ui-activity-indicator-view');
      indicator.startAnimating();
      await until(() => indicator.shadowRoot.getAnimations().length === 1);
      indicator.stopAnimating();
      const dots = find(root, 'ui-page-control');
      dots.becomeFirstResponder();
      await press('ArrowRight');
      await until(() => dots.isFirstResponder && dots.currentPage === 2);
    },
  },

  text: {
    markup: `
      <ui-scroll-view style="height: 100%" keyboard-toolbar>
        <form style="display: grid; gap: 12px; padding: 16px">
          <ui-text-field name="a" text="ADA" clear-button-mode="always" aria-label="A"></ui-text-field>
          <ui-text-field name="b" placeholder="EMAIL"></ui-text-field>
          <ui-text-view name="c" text="NOTES" aria-label="C" style="height: 90px"></ui-text-view>
        </form>
      </ui-scroll-view>`,
    async open(root) {
      find(root, 'ui-text-field').becomeFirstResponder();
      await until(() => find(pageOf(root), '[part=done]'));
    },
    async use(root) {
      const [, field, view] = findAll(root, '[name]:not(input, textarea, slot)');
      const log = [];
      field.delegate = { textFieldDidBeginEditing: () => log.push('began') };
      await click(at(field));
      await type('A');
      await until(() => field.text === 'A' && field.isFirstResponder && log.length === 1);
      view.becomeFirstResponder();
      await type('B');
      await until(() => view.text.includes('B'));
    },
  },

  scrolling: {
    markup: `
      <ui-scroll-view style="height: 300px" content-inset="20 0 0 0">
        <ui-refresh-control></ui-refresh-control>
        <ui-view style="height: 2000px">LONG</ui-view>
      </ui-scroll-view>
      <ui-scroll-view paging-enabled style="height: 200px">
        <ui-view style="width: 300%; height: 100px">WIDE</ui-view>
      </ui-scroll-view>`,
    async use(root) {
      const [long, wide] = findAll(root, 'ui-scroll-view');
      await wheel(at(long), [0, 200]);
      await until(() => long.contentOffset.y > 0);
      await untilStill(() => long.contentOffset.y);
      await drag({ from: at(wide, 0.9), by: [-280, 0] });
      await until(() => wide.contentOffset.x === 390);
      long.refreshControl.beginRefreshing();
    },
  },

  pager: {
    markup: `
      <ui-page-view-controller page-control style="height: 100%">
        <ui-view>ONE</ui-view>
        <ui-view-controller>TWO</ui-view-controller>
        <section>THREE</section>
      </ui-page-view-controller>`,
    async use(root) {
      const pager = find(root, 'ui-page-view-controller');
      await drag({ from: at(pager, 0.9), by: [-280, 0] });
      await until(() => pager.currentIndex === 1);
      await pager.setCurrentIndex(2, { animated: true });
    },
  },

  navigation: {
    markup: `
      <ui-navigation-controller prefers-large-titles style="height: 100%">
        <section controller-title="MAIL">
          <ui-bar-button-item system-item="edit"></ui-bar-button-item>
          <ui-bar-button-item system-item="compose"></ui-bar-button-item>
          <button command="--push" commandfor="inbox">GO</button>
        </section>
        <ui-view-controller id="inbox">
          <ui-navigation-item title="INBOX" large-title-display-mode="never"></ui-navigation-item>
          <ui-bar-button-item system-item="done"></ui-bar-button-item>
        </ui-view-controller>
      </ui-navigation-controller>`,
    open: (root) => root.firstElementChild.pushViewController(root.querySelector('#inbox')),
    async use(root) {
      const stack = root.firstElementChild;
      await tapOn(root, '[commandfor]');
      await until(() => stack.viewControllers.length === 2 && !stack.transitionCoordinator);
      await drag({ from: at(stack, 0.01), by: [300, 0] });
      await until(() => stack.viewControllers.length === 1 && !stack.transitionCoordinator);
    },
  },

  tabs: {
    markup: `
      <ui-tab-bar-controller style="height: 400px">
        <section><ui-tab-bar-item title="HOME" image="${ICON}"></ui-tab-bar-item>ONE</section>
        <ui-view-controller>
          <ui-tab-bar-item title="INBOX" image="${ICON}" badge-value="3"></ui-tab-bar-item>TWO
        </ui-view-controller>
      </ui-tab-bar-controller>
      <ui-tab-bar>
        <ui-tab-bar-item title="ALL"></ui-tab-bar-item>
        <ui-tab-bar-item title="MISSED"></ui-tab-bar-item>
      </ui-tab-bar>`,
    async use(root) {
      await tapOn(root, '[part=tab]');
      await until(() => root.firstElementChild.selectedIndex === 1);
    },
  },

  table: {
    markup: '<ui-table-view aria-label="ROWS" style="height: 100%"></ui-table-view>',
    setUp(root, { UITableViewCell }) {
      const table = root.firstElementChild;
      let count = 200;
      table.register(UITableViewCell, { forCellReuseIdentifier: 'row' });
      table.dataSource = {
        numberOfRowsInSection: () => count,
        titleForHeaderInSection: () => 'PLANTS',
        cellForRowAt(table, path) {
          const cell = table.dequeueReusableCell({ withIdentifier: 'row', for: path });
          const content = cell.defaultContentConfiguration();
          Object.assign(content, { text: `ROW ${path.row}`, secondaryText: 'MORE', image: ICON });
          cell.contentConfiguration = content;
          cell.accessoryType = path.row % 2 ? 'checkmark' : 'detailDisclosureButton';
          return cell;
        },
        commit(table, style, path) {
          count--;
          table.deleteRows({ at: [path] });
        },
        canMoveRowAt: () => true,
        moveRowAt() {},
      };
    },
    async open(root) {
      root.firstElementChild.isEditing = true;
      await tapOn(root, 'button.delete');
      await until(() => find(root, 'button.destructive'));
    },
    async use(root) {
      const table = root.firstElementChild;
      await until(() => table.visibleCells.length > 3);
      await click(at(table.visibleCells[1]));
      await until(() => table.indexPathForSelectedRow?.row === 1);
      await drag({ from: at(table.visibleCells[2], 0.7), by: [-110, 0] });
      await tapOn(root, 'button.destructive');
      await until(() => table.numberOfRows({ inSection: 0 }) === 199);
      await settled(root);
      await wheel(at(table), [0, 900]);
      await until(() => table.indexPathsForVisibleRows[0].row > 0);
    },
  },

  settings: {
    markup: `
      <ui-table-view table-style="inset-grouped" aria-label="SETTINGS" style="height: 100%">
        <ui-table-view-section header-title="NETWORK" footer-title="NO RADIOS.">
          <ui-table-view-cell text="FLIGHT" image="${ICON}" selection-style="none">
            <ui-switch aria-label="FLIGHT"></ui-switch>
          </ui-table-view-cell>
          <ui-table-view-cell text="WI-FI" detail-text="HOME" cell-style="value1"
            accessory-type="disclosure-indicator"></ui-table-view-cell>
        </ui-table-view-section>
      </ui-table-view>`,
    async use(root) {
      await tapOn(root, 'ui-switch');
      await until(() => find(root, 'ui-switch').isOn);
    },
  },

  collection: {
    markup: '<ui-collection-view aria-label="ITEMS" style="height: 100%"></ui-collection-view>',
    setUp(root, { UICollectionReusableView, UICollectionViewCell }) {
      const grid = root.firstElementChild;
      const kind = grid.constructor.elementKindSectionHeader;
      grid.collectionViewLayout.itemSize = [120, 120];
      grid.collectionViewLayout.headerReferenceSize = [0, 30];
      grid.register(UICollectionViewCell, { forCellWithReuseIdentifier: 'item' });
      grid.register(UICollectionReusableView, {
        forSupplementaryViewOfKind: kind,
        withReuseIdentifier: 'header',
      });
      grid.dataSource = {
        numberOfItemsInSection: () => 200,
        cellForItemAt: (grid, path) =>
          grid.dequeueReusableCell({ withReuseIdentifier: 'item', for: path }),
        viewForSupplementaryElementOfKind: (grid, ofKind, path) =>
          grid.dequeueReusableSupplementaryView({
            ofKind,
            withReuseIdentifier: 'header',
            for: path,
          }),
      };
    },
    async use(root) {
      const grid = root.firstElementChild;
      await tapOn(root, 'ui-collection-view-cell');
      await until(() => grid.indexPathsForSelectedItems.length === 1);
      await press('ArrowRight');
      const next = grid.cellForItem({ at: { section: 0, item: 1 } });
      await until(() => grid.getRootNode().activeElement === next);
      await wheel(at(grid), [0, 900]);
      await until(() => grid.indexPathsForVisibleItems[0].item > 0);
    },
  },

  alert: {
    markup: `
      <ui-view-controller>
        <button command="--present" commandfor="rename">GO</button>
        <ui-alert-controller id="rename" controller-title="RENAME" message="ENTER A NEW NAME.">
          <ui-text-field placeholder="NAME"></ui-text-field>
          <ui-alert-action action-style="cancel">CANCEL</ui-alert-action>
          <ui-alert-action preferred>SAVE</ui-alert-action>
        </ui-alert-controller>
      </ui-view-controller>`,
    open: (root) => root.firstElementChild.present(root.querySelector('#rename')),
    async use(root) {
      await tapOn(root, '[commandfor]');
      await until(() => find(root, '[preferred]'));
      await tapOn(root, '[preferred]');
      await until(() => !root.querySelector('[ui-presented]'));
    },
  },

  sheet: {
    markup: `
      <ui-view-controller><button command="--present" commandfor="filters">GO</button></ui-view-controller>
      <ui-view-controller id="filters" modal-presentation-style="page-sheet" detents="medium large"
        prefers-grabber-visible>FILTERS</ui-view-controller>`,
    open: (root) => root.firstElementChild.present(root.querySelector('#filters')),
    async use(root) {
      await tapOn(root, '[commandfor]');
      await until(() => find(root, 'ui-grabber'));
      await settled(root);
      await press('Escape');
      await until(() => !root.querySelector('[ui-presented]'));
      // It is left open, for whatever follows.
      await scenes.sheet.open(root);
    },
  },

  menu: {
    markup: '<ui-button shows-menu-as-primary-action style="margin: 20px">SORT</ui-button>',
    setUp(root, { UIAction, UIMenu }) {
      const handler = () => (root.dataset.chosen = '');
      root.firstElementChild.menu = new UIMenu({
        title: 'ORDER',
        children: [
          new UIAction({ title: 'NAME', state: 'on', image: ICON, handler }),
          new UIAction({ title: 'DATE', attributes: ['disabled'], handler }),
          new UIAction({ title: 'REMOVE', attributes: ['destructive'], handler }),
        ],
      });
    },
    async open(root) {
      await tapOn(root, 'ui-button');
      await until(() => find(pageOf(root), '[part=item]'));
    },
    async use(root) {
      await scenes.menu.open(root);
      await tapOn(pageOf(root), '[part=item]');
      await until(() => 'chosen' in root.dataset && !find(pageOf(root), '[part=item]'));
    },
  },

  editMenu: {
    markup: '<ui-view></ui-view>',
    async open(root, { UIView, UIMenuController }) {
      const view = new UIView({ frame: [150, 300, 90, 40] });
      Object.defineProperty(view, 'canBecomeFirstResponder', { value: true });
      for (const action of ['cut', 'copy', 'select', 'selectAll', 'paste', 'delete']) {
        view[action] = () => (root.dataset.chosen = '');
      }
      root.addSubview(view);
      view.becomeFirstResponder();
      UIMenuController.shared.showMenu({ from: view, rect: view.bounds });
      await until(() => find(pageOf(root), '[part=item]'));
    },
    async use(root, library) {
      await scenes.editMenu.open(root, library);
      await tapOn(pageOf(root), '[part=item]');
      await until(() => 'chosen' in root.dataset);
    },
  },
};
