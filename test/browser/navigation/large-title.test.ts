import { expect } from 'chai';
import { UICollectionReusableView, UICollectionViewCell, UITableViewCell } from 'uikit-elements';
import {
  click,
  drag,
  emulate,
  finger,
  fixture,
  flick,
  needs,
  nextFrame,
  press,
  until,
  untilStill,
  wheel,
} from '../../harness/index.js';
import { animated, part } from './helpers.js';

const [ROW, TITLE] = [44, 52];
const $ = (selector) => document.querySelector(selector);
const topOf = (element) => Math.round(element.getBoundingClientRect().top);
const content = (height = 3000, top = '0') =>
  `<div id="start" style="height: ${height}px"><h2 id="header" style="position: sticky; top: ${top}; margin: 0; height: 30px">A</h2></div>`;
const COLUMN = 'display: flex; flex-direction: column';
const REST = 'flex: 1; min-height: 0; overflow: auto';

function fillTable(table) {
  table.rowHeight = 40;
  table.sectionHeaderTopPadding = 0;
  table.dataSource = {
    numberOfSections: () => 3,
    numberOfRowsInSection: () => 50,
    titleForHeaderInSection: (_, section) => 'ABC'[section],
    cellForRowAt: () => new UITableViewCell(),
  };
}

function fillCollection(view) {
  Object.assign(view.collectionViewLayout, {
    itemSize: [90, 90],
    headerReferenceSize: [0, 30],
    sectionHeadersPinToVisibleBounds: true,
  });
  const kind = view.constructor.elementKindSectionHeader;
  view.register(UICollectionViewCell, { forCellWithReuseIdentifier: 'c' });
  view.register(UICollectionReusableView, {
    forSupplementaryViewOfKind: kind,
    withReuseIdentifier: 'h',
  });
  view.dataSource = {
    numberOfItemsInSection: () => 500,
    cellForItemAt: (_, path) => view.dequeueReusableCell({ withReuseIdentifier: 'c', for: path }),
    viewForSupplementaryElementOfKind: (_, ofKind, path) =>
      Object.assign(
        view.dequeueReusableSupplementaryView({ ofKind, withReuseIdentifier: 'h', for: path }),
        { id: 'header' },
      ),
  };
}

/** Each gives a screen whose scroller is `#s`, with `height` points of content. */
const PAGES = {
  'a section': (height) => `<section id="s">${content(height)}</section>`,
  'a scroller in a section': (height) =>
    `<section style="${COLUMN}"><div id="s" style="${REST}">${content(height)}</div></section>`,
  'a view that pads itself': (height) =>
    `<ui-view id="s" style="overflow: auto; padding-top: var(--ui-safe-area-top)">${content(height)}</ui-view>`,
  'a scroll view': (height) =>
    `<ui-view-controller><ui-scroll-view id="s">${content(height, 'var(--ui-safe-area-top)')}</ui-scroll-view></ui-view-controller>`,
  'a scroll view in a section': (height) =>
    `<section style="${COLUMN}"><ui-scroll-view id="s" style="${REST}">${content(height)}</ui-scroll-view></section>`,
};
const SCREENS = {
  ...PAGES,
  'a table': () =>
    '<ui-view-controller><ui-table-view id="s"></ui-table-view></ui-view-controller>',
  'a table in a section': () =>
    `<section style="${COLUMN}"><ui-table-view id="s" style="${REST}"></ui-table-view></section>`,
  'a collection view': () => '<ui-collection-view id="s"></ui-collection-view>',
};

async function scene(markup) {
  const nav =
    fixture(`<ui-navigation-controller prefers-large-titles style="width: 50vw; height: 500px">
    ${markup}<p id="next"></p></ui-navigation-controller>`);
  const screen = nav.topViewController;
  screen.setAttribute('controller-title', 'Title');
  const scroller = $('#s');
  if (scroller.matches('ui-table-view')) fillTable(scroller);
  if (scroller.matches('ui-collection-view')) fillCollection(scroller);
  await nextFrame();
  await nextFrame();
  const view = screen.view ?? screen.assignedSlot.parentNode;
  return {
    nav,
    scroller,
    safeTop: () => view.safeAreaInsets.top,
    header: () => scroller.headerView?.({ forSection: 0 }) ?? $('#header'),
    /** Where the start of the content is on screen. */
    start: () =>
      Math.round($('#start') ? topOf($('#start')) : topOf(scroller) - scroller.contentOffset.y),
  };
}

/** Lists the writes to a scroller's position. */
function writesTo(scroller) {
  const writes = [];
  for (const name of ['scrollTo', 'scrollBy']) {
    scroller[name] = (...args) => (
      writes.push(name),
      Element.prototype[name].apply(scroller, args)
    );
  }
  return writes;
}

async function moveAndHold(hand, by) {
  await hand.moveBy([0, by]);
  await hand.hold();
}

const rests = async (read, expected) => {
  await until(() => expect(read()).to.equal(expected));
  expect(await untilStill(read)).to.equal(expected);
};

/** A screen of that kind in a tab, scrolled well down by the wheel. */
async function scrolledInTab(kind) {
  const { nav, start } = await scene(SCREENS[kind]());
  const tabs = document.createElement('ui-tab-bar-controller');
  tabs.style.height = '560px';
  nav.replaceWith(tabs);
  tabs.append(nav);
  await until(() => nav.assignedSlot);
  await nextFrame();
  await wheel(nav, [0, 300]);
  await until(() => start() < 0);
  await untilStill(start);
  return { tab: tabs.tabBar.shadowRoot.querySelector('button'), start };
}

for (const [kind, markup] of Object.entries(SCREENS)) {
  describe(`a large title over ${kind}`, () => {
    it('gives up its safe area, and a header sticks to the bar', async () => {
      const { nav, scroller, safeTop, header, start } = await scene(markup());
      expect([safeTop(), start()]).to.eql([ROW + TITLE, ROW + TITLE]);
      await wheel(nav, [0, 300]);
      await rests(safeTop, ROW);
      await rests(() => topOf(header()), ROW);
      scroller.scrollTop = 0;
      await rests(safeTop, ROW + TITLE);
      expect([start(), topOf(header())]).to.eql([ROW + TITLE, ROW + TITLE]);
    });

    it('moves with the content under a finger, with no write to the scroller', async function () {
      needs(this, 'nativeTouchScroll');
      const { scroller, safeTop, start } = await scene(markup());
      const writes = writesTo(scroller);
      const hand = finger();
      await hand.down([200, 400]);
      await moveAndHold(hand, -20);
      const first = await untilStill(start);
      expect(first).to.be.within(ROW + 25, ROW + TITLE - 1);
      let moved = 0;
      for (const step of [20, 15, 40, -45, -20]) {
        await moveAndHold(hand, -step);
        moved += step;
        await rests(start, first - moved);
        await until(() => safeTop() === Math.max(first - moved, ROW));
      }
      expect(writes).to.eql([]);
    });

    it('goes to the nearer end when a finger lets go', async function () {
      needs(this, 'nativeTouchScroll');
      const { safeTop, start } = await scene(markup());
      await drag({ from: [200, 400], by: [0, -22], with: 'touch' });
      await rests(start, ROW + TITLE);
      await drag({ from: [200, 400], by: [0, -46], with: 'touch' });
      await rests(start, ROW);
      expect(safeTop()).to.equal(ROW);
    });

    it('goes on the way that a wheel turned', async () => {
      const { nav, safeTop, start } = await scene(markup());
      await wheel(nav, [0, 12]);
      await rests(start, ROW);
      await wheel(nav, [0, -12]);
      await rests(start, ROW + TITLE);
      expect(safeTop()).to.equal(ROW + TITLE);
    });

    it('stays collapsed through a push, a pop and a rotation', async () => {
      const { nav, start, header, scroller } = await scene(markup());
      await wheel(nav, [0, 40]);
      await rests(start, ROW);
      await nav.pushViewController($('#next'), animated);
      expect(getComputedStyle($('#next')).paddingTop).to.equal(`${ROW + TITLE}px`);
      nav.popViewController(animated);
      await nextFrame();
      expect(start()).to.equal(ROW);
      await until(() => !nav.transitionCoordinator);
      await emulate({ viewport: { width: 700, height: 600 } });
      expect(await untilStill(start)).to.equal(ROW);
      scroller.scrollTop += 200;
      await rests(() => topOf(header()), ROW);
      scroller.scrollTop = 0;
      await rests(() => (scroller.adjustedContentInset ? start() : topOf(header())), ROW + TITLE);
    });
  });
}

describe('a large title', () => {
  for (const [kind, markup] of Object.entries(PAGES)) {
    it(`collapses all the way over ${kind} that is only a little too long`, async () => {
      const { nav, start, safeTop } = await scene(markup(500 - ROW - TITLE + 20));
      await wheel(nav, [0, 15]);
      await rests(start, ROW);
      expect(safeTop()).to.equal(ROW);
      await wheel(nav, [0, -15]);
      await rests(start, ROW + TITLE);
    });

    it(`stays out over ${kind} that fits`, async () => {
      const { nav, start, safeTop } = await scene(markup(200));
      await wheel(nav, [0, 100]);
      expect([await untilStill(start), safeTop()]).to.eql([ROW + TITLE, ROW + TITLE]);
    });

    it(`leaves ${kind} where it is when it is turned off`, async () => {
      const { nav, start, header } = await scene(markup());
      await wheel(nav, [0, 300]);
      await until(() => start() < 0);
      const before = await untilStill(start);
      nav.prefersLargeTitles = false;
      expect([await untilStill(start), topOf(header())]).to.eql([before, ROW]);
    });
  }

  it('is not written to while it coasts', async function () {
    needs(this, 'nativeTouchScroll');
    const { scroller, start } = await scene(SCREENS['a table']());
    const writes = writesTo(scroller);
    await flick({ from: [200, 400], by: [0, -40], duration: 32, with: 'touch' });
    await until(() => start() < 0);
    await untilStill(start);
    expect(writes).to.eql([]);
  });

  it('goes on the way of an arrow key', async () => {
    const { start, scroller } = await scene(PAGES['a section']());
    scroller.tabIndex = 0;
    scroller.focus();
    await press('ArrowDown');
    await until(() => start() <= ROW);
    await untilStill(start);
    scroller.scrollTop = TITLE;
    await rests(start, ROW);
    await press('ArrowUp');
    await rests(start, ROW + TITLE);
  });

  it('settles after a drag that the library drives', async () => {
    const { scroller, start } = await scene(PAGES['a scroll view']());
    scroller.physics = 'uikit';
    await drag({ from: [200, 400], by: [0, -45] });
    await rests(start, ROW);
    expect(scroller.adjustedContentInset.top).to.equal(ROW);
  });

  it('leaves an offset that script assigned, and tells of the safe area', async () => {
    const { nav, scroller, start } = await scene(PAGES['a scroll view']());
    const heard = [];
    const screen = nav.topViewController;
    screen.viewSafeAreaInsetsDidChange = () => heard.push(screen.view.safeAreaInsets.top);
    scroller.contentOffset = [0, -70];
    await until(() => heard.at(-1) === 70);
    expect([await untilStill(start), scroller.adjustedContentInset.top]).to.eql([70, 70]);
  });

  for (const isAnimated of [false, true]) {
    for (const kind of ['a table', 'a table in a section']) {
      it(`has a row of ${kind} scroll to the collapsed bar, animated: ${isAnimated}`, async () => {
        const { scroller, header } = await scene(SCREENS[kind]());
        const at = { section: 0, row: 20 };
        await scroller.scrollToRow({ at, position: 'top', animated: isAnimated });
        await rests(() => topOf(scroller.cellForRow({ at })) - header().offsetHeight, ROW);
      });
    }
  }

  for (const kind of ['a section', 'a scroll view']) {
    it(`has scrollIntoView in ${kind} end at the collapsed bar`, async () => {
      const { scroller } = await scene(PAGES[kind](1000));
      scroller.insertAdjacentHTML('beforeend', '<div id="far" style="height: 1000px"></div>');
      await nextFrame();
      $('#far').scrollIntoView();
      await rests(() => topOf($('#far')), ROW);
    });
  }

  it('lifts a sticky header that comes later, but not one of another scroller', async () => {
    const { scroller } = await scene(PAGES['a section'](1000));
    scroller.scrollTop = 300;
    await rests(() => topOf($('#header')), ROW);
    scroller.innerHTML = `${content()}<div style="overflow: auto"><p style="position: sticky; top: 0"></p></div>`;
    await rests(() => topOf($('#header')), ROW);
    expect(getComputedStyle(scroller.querySelector('p')).top).to.equal('0px');
  });

  it('does not have a collection view laid out anew as it collapses', async () => {
    const { nav, scroller, safeTop } = await scene(SCREENS['a collection view']());
    let count = 0;
    scroller.collectionViewLayout.invalidateLayout = () => count++;
    await wheel(nav, [0, 20]);
    await rests(safeTop, ROW);
    expect(count).to.equal(0);
  });

  for (const kind of ['a section', 'a scroll view']) {
    it(`restyles ${kind} of many elements once as it collapses`, async () => {
      const { scroller, start, safeTop, header } = await scene(PAGES[kind]());
      $('#start').insertAdjacentHTML('beforeend', '<i></i>'.repeat(2000));
      for (const distance of [10, 30, 45]) {
        scroller.scrollTop = distance;
        await nextFrame(2);
        expect([start(), topOf(header()), safeTop()]).to.eql([96 - distance, 96 - distance, ROW]);
      }
    });
  }

  it('comes back when its scroller is replaced', async () => {
    const { scroller, safeTop } = await scene(PAGES['a scroller in a section']());
    scroller.scrollTop = 300;
    await rests(safeTop, ROW);
    scroller.replaceWith('Empty');
    await rests(safeTop, ROW + TITLE);
  });

  it('follows the page that a pager shows', async () => {
    const { scroller, safeTop, start } = await scene(`<ui-page-view-controller>
      <ui-scroll-view id="s">${content()}</ui-scroll-view>
      <ui-scroll-view><div id="other" style="height: 3000px"></div></ui-scroll-view></ui-page-view-controller>`);
    scroller.contentOffset = [0, 200];
    await rests(safeTop, ROW);
    await scroller.parentNode.setCurrentIndex(1, animated);
    await rests(() => `${[safeTop(), topOf($('#other'))]}`, '96,96');
    await scroller.parentNode.setCurrentIndex(0, animated);
    await rests(() => `${[safeTop(), start()]}`, '44,-200');
  });

  it('follows a scroller in a shadow root', async () => {
    const { nav, scroller, safeTop } = await scene(
      '<section><div id="s" style="height: 100%"></div></section>',
    );
    scroller.attachShadow({ mode: 'open' }).innerHTML =
      `<div style="height: 100%; overflow: auto">${content()}</div>`;
    await click(nav);
    await wheel(nav, [0, 300]);
    await rests(safeTop, ROW);
  });

  for (const kind of ['a section', 'a table', 'a table in a section']) {
    it(`comes back over ${kind} when its tab is chosen again`, async () => {
      const { tab, start } = await scrolledInTab(kind);
      await click(tab);
      await rests(start, ROW + TITLE);
    });
  }

  it('comes back even if the first frame of the scroll to the top is late', async () => {
    const { tab, start } = await scrolledInTab('a table in a section');
    // The wheel's scroll must be long over, or its end would finish this one too.
    await nextFrame(20);
    const late = performance.now() + 245;
    tab.click();
    while (performance.now() < late) {
      // By now the scroll of 300 ms has reached the middle of the title.
    }
    await rests(start, ROW + TITLE);
  });

  it('goes down under a refresh control, and is all out after the refresh', async () => {
    const { nav, scroller, start, safeTop } = await scene(SCREENS['a table']());
    const control = (scroller.refreshControl = document.createElement('ui-refresh-control'));
    await wheel(nav, [0, 40]);
    await rests(start, ROW);
    await wheel(nav, [0, -60]);
    await rests(start, ROW + TITLE);
    await drag({ from: [200, 120], by: [0, 350], with: 'touch' });
    await rests(start, ROW + TITLE + 60);
    const spinner = part(control, 'spinner').getBoundingClientRect();
    expect(spinner.top).to.be.at.least(ROW);
    expect(spinner.bottom).to.be.at.most(topOf(part(nav, 'large-title')));
    control.endRefreshing();
    await rests(start, ROW + TITLE);
    expect(safeTop()).to.equal(ROW + TITLE);
  });
});
